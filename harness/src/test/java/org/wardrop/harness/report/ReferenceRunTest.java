package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.report.page.Markdown;
import org.wardrop.harness.results.folder.Reference;
import org.wardrop.harness.results.folder.Results;

class ReferenceRunTest {
    private static final Path COMMITTED = Path.of("..", "results", "reference");

    static List<String> experiments() {
        return List.of(
                "paper",
                "race",
                "multistage",
                "oracles",
                "frontier",
                "scaling",
                "dual",
                "dual-plain",
                "stable-dynamics");
    }

    @ParameterizedTest
    @MethodSource("experiments")
    void eachIsWholeCleanAndInTheJar(String experiment) throws IOException {
        Path folder = COMMITTED.resolve(experiment);
        Results results = Results.read(folder);

        assertThat(results.runs()).isNotEmpty();
        assertThat(results.absent()).isEmpty();
        assertThat(results.experiment().code().dirty())
                .as("made from uncommitted changes")
                .isFalse();
        assertThat(Reference.builtIn(experiment)).isEqualTo(results);

        StringBuilder text = new StringBuilder(Files.readString(folder.resolve("experiment.json")));
        try (ZipFile runs = new ZipFile(folder.resolve("runs.zip").toFile())) {
            for (ZipEntry entry : runs.stream().toList()) {
                text.append(new String(runs.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(text).doesNotContainPattern("(?<![\\w./-])/(home|root|Users|tmp|work|mnt|var|opt|usr)/");
        assertThat(Files.size(folder.resolve("runs.zip"))).isLessThan(4_000_000);
    }

    @Test
    void aReportDefinesTheGapOfItsOwnModel(@TempDir Path unused) {
        assertThat(page("dual", unused)).contains("TSTT").doesNotContain("overload");
        assertThat(page("stable-dynamics", unused))
                .contains("(SiouxFalls, Anaheim)", "overload")
                .doesNotContain("TSTT");
    }

    @Test
    void runsUnderADemandModelAreNoEvidenceOnThePapersClaims(@TempDir Path unused) {
        assertThat(page("multistage", unused))
                .contains("Under a demand model, sampling origins")
                .doesNotContain("Verdicts");
    }

    private static String page(String experiment, Path folder) {
        return Markdown.of(new Report(Reference.builtIn(experiment), Selection.ALL, folder).body(), false);
    }

    /** A quotation on the page may be wrapped, but not changed. */
    @Test
    void theFindingsQuoteTheReports(@TempDir Path unused) throws IOException {
        List<String> reported = new ArrayList<>();
        for (String experiment : experiments()) {
            page(experiment, unused).lines().forEach(reported::add);
        }

        assertThat(Files.readString(Path.of("../docs/reference/findings.md"))
                        .replaceAll("\n> +(?=[^-*\\s])", " ")
                        .lines()
                        .filter(line -> line.startsWith("> ") || line.startsWith("| "))
                        .map(line -> line.replaceFirst("^> ", "")))
                .hasSizeGreaterThan(10)
                .allSatisfy(line -> assertThat(reported.contains(line)).as(line).isTrue());
    }
}
