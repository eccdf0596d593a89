package org.wardrop.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.Statistic;
import org.wardrop.harness.results.Synthetic;
import org.wardrop.harness.results.folder.Results;

class ClaimReaderTest {
    @TempDir
    Path folder;

    private Path spec(String claim) throws IOException {
        return Files.writeString(folder.resolve("mine.yaml"), """
                version: 1
                experiments:
                  mine:
                    datasets: [Town, City]
                    algorithms: [fw, sofw]
                    budget: {epochs: 9}
                    claims:
                      7: {%s}
                """.formatted(claim));
    }

    private static Results stored() {
        return new Synthetic("mine")
                .dataset("Town", 10)
                .run("fw", e -> 1 / e)
                .run("sofw", 0.1, e -> 0.5 / e)
                .results();
    }

    @Test
    void aRunAndALaterReportReadTheSameClaim() throws IOException {
        Path spec = spec(
                "text: Fast., better: SOFW, than: [fw], x: epochs, datasets: [town, city], measure: bound_gap, factor: [0.5, 2], part: end");
        assertThat(Spec.load(spec, List.of("Town", "City"), List.of())
                        .defaultExperiment()
                        .claims())
                .containsExactly(new ClaimRecord(
                        "7",
                        "Fast.",
                        List.of("SOFW"),
                        List.of("fw"),
                        List.of("Town", "City"),
                        Axis.EPOCHS,
                        Quantity.BOUND_GAP,
                        0.5,
                        2.0,
                        ClaimRecord.Part.END,
                        ClaimRecord.Trend.NONE,
                        Statistic.MEDIAN,
                        null))
                .isEqualTo(Spec.applyTo(spec, stored()).experiment().claims());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "better: sofw | than",
                "better: sofw, than: bfw | no curve is called",
                "better: sofw, than: sofw alpha=0.1 | with itself",
                "better: sofw, than: fw, factor: [2, 1] | smaller first",
                "better: sofw, than: fw, factor: 0 | above 0",
                "better: sofw, than: fw, datasets: Twon | Town",
                "better: sofw, than: fw, part: middle | whole, start, end"
            })
    void aFaultNamesItsLine(String claim, String words) throws IOException {
        Path spec = spec(claim);
        assertThatThrownBy(() -> Spec.applyTo(spec, stored())).hasMessageContainingAll("mine.yaml", "line 8", words);
    }
}
