package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.results.Reference;
import org.wardrop.harness.results.Results;

/** After a deliberate change to a table, run {@code report results/reference/NAME} and commit the outcome. */
class ReferenceRunTest {
    private static final Path COMMITTED = Path.of("..", "results", "reference");

    @ParameterizedTest
    @ValueSource(strings = {"paper", "oracles", "frontier", "scaling"})
    void theCommittedTablesFollowFromTheCommittedTraces(String experiment, @TempDir Path fresh) throws IOException {
        Results results = Results.read(COMMITTED.resolve(experiment));
        Report report = new Report(results, Selection.ALL, fresh);

        report.writeTables(report.body());

        assertThat(results.absent()).isEmpty();
        assertThat(results.experiment().code().dirty())
                .as("made from uncommitted changes")
                .isFalse();
        assertThat(Reference.builtIn(experiment))
                .as("the copy that the jar carries")
                .isEqualTo(results);
        Path tables = COMMITTED.resolve(experiment).resolve("tables");
        assertThat(fresh.resolve("tables").toFile().list())
                .contains("summary.csv")
                .containsExactlyInAnyOrder(tables.toFile().list());
        for (Path table : files(fresh)) {
            assertThat(table).hasSameTextualContentAs(tables.resolve(table.getFileName()));
        }
    }

    @Test
    void theyAreSmallAndNameNoFolderOfTheMachine() throws IOException {
        long bytes = 0;
        for (Path file : files(COMMITTED)) {
            bytes += Files.size(file);
            if (file.toString().matches(".*\\.(json|csv|md|tex)")) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContainPattern("(?<![\\w./-])/(home|root|Users|tmp|work|mnt|var|opt|usr)/");
            }
        }
        assertThat(bytes).isBetween(1L, 15_000_000L);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
