package org.wardrop.harness.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.compare.finding.CaseTest;
import org.wardrop.harness.compare.output.Comparison;
import org.wardrop.harness.results.Code;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.ExperimentRecord;
import org.wardrop.harness.results.Machine;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunConfig;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.model.InputException;
import org.wardrop.scenario.DataHashes;

class StoredComparisonTest {
    @TempDir
    Path temp;

    /** Each algorithm with three seeds, and the epochs that it takes for a digit of the gap. */
    private Path folder(String name, String cpu, String trips, Map<String, Integer> algorithms) {
        ResultFolder folder = new ResultFolder(temp.resolve(name));
        Code code = new Code(name, null, false);
        DataHashes data = new DataHashes("net", trips);
        List<String> planned = new ArrayList<>();
        algorithms.forEach((algorithm, epochs) -> {
            for (int seed = 1; seed <= 3; seed++) {
                RunConfig config = new RunConfig(
                        "city",
                        algorithm,
                        null,
                        Map.of("default", name),
                        seed,
                        1,
                        new RunConfig.Budget(null, null, 1e-4),
                        Map.of("objective", "user"),
                        null,
                        null,
                        null,
                        null,
                        null);
                folder.write(
                        new RunRecord(
                                config,
                                data,
                                code,
                                new Machine(cpu, 2, "os", "jvm"),
                                "2026-01-01T00:00:00Z",
                                "none",
                                RunRecord.Outcome.finished("gap"),
                                new RunRecord.Measured(
                                        RunRecord.Clock.SOLVER,
                                        "cch",
                                        "scalar",
                                        1,
                                        1000L,
                                        0,
                                        0,
                                        List.of(),
                                        null,
                                        null,
                                        null),
                                null),
                        CaseTest.trace(epochs + seed, 1, 1000));
                planned.add(config.id());
            }
        });
        folder.write(new ExperimentRecord(
                "trial",
                "",
                List.of("run"),
                Quantity.RELATIVE_GAP,
                code,
                List.of(new DatasetRecord("city", DatasetRecord.Source.GENERATED, 1, 1, "", data, null, planned, null)),
                null,
                null,
                null,
                null));
        return folder.path();
    }

    @Test
    void foldersAreMatchedByAlgorithmAndSeed() throws IOException {
        Comparison comparison = StoredComparison.folders(
                folder("base", "cpu", "trips", Map.of("same", 10, "worse", 10, "old", 10)),
                folder("head", "cpu", "trips", Map.of("same", 10, "worse", 20, "young", 10)),
                0.1);
        assertThat(comparison.regressed()).isTrue();
        assertThat(comparison.markdown())
                .containsPattern("city / same \\| epochs.*identical")
                .containsPattern("city / same \\| time.*inconclusive")
                .containsPattern("city / worse \\| epochs.*regression")
                .contains("city / young | new", "city / old | gone");

        comparison.write(temp.resolve("out"));
        JsonNode json =
                new ObjectMapper().readTree(temp.resolve("out/comparison.json").toFile());
        assertThat(json.get("version").asInt()).isEqualTo(1);
        assertThat(json.findValuesAsText("verdict")).containsOnlyOnce("regression");
    }

    @Test
    void timesFromOtherHardwareAreNotCompared() {
        Comparison comparison = StoredComparison.folders(
                folder("base", "one", "trips", Map.of("a", 10)),
                folder("head", "other", "trips", Map.of("a", 10)),
                0.1);
        assertThat(comparison.markdown())
                .contains("different hardware", "identical")
                .doesNotContain("### Time");
    }

    @Test
    void runsOnOtherDataAreNotCompared() {
        Comparison comparison = StoredComparison.folders(
                folder("base", "cpu", "few", Map.of("a", 10)), folder("head", "cpu", "many", Map.of("a", 30)), 0.1);
        assertThat(comparison.regressed()).isFalse();
        assertThat(comparison.complete()).isFalse();
        assertThat(comparison.markdown()).contains("**Incomplete**", "was not compared");
    }

    private Path jmh(String name, String mode, String unit, double score, int forks) throws IOException {
        String raw = IntStream.range(0, forks)
                .mapToObj(fork -> IntStream.range(0, 10)
                        .mapToObj(i -> score * (1 + 0.002 * fork))
                        .toList()
                        .toString())
                .collect(Collectors.joining(","));
        return Files.writeString(temp.resolve(name), """
                [{"benchmark": "a.B.c", "mode": "%s", "params": {"zones": "9"},
                  "primaryMetric": {"score": %s, "scoreUnit": "%s", "rawData": [%s]}}]
                """.formatted(mode, score, unit, raw));
    }

    @Test
    void aHigherScoreIsWorseForATimeAndBetterForAThroughput() throws IOException {
        assertThat(StoredComparison.scores(jmh("a", "avgt", "ms/op", 1, 5), jmh("b", "avgt", "ms/op", 2, 5), 0.1)
                        .regressed())
                .isTrue();
        Path slow = jmh("a", "thrpt", "ops/s", 1, 5);
        Path fast = jmh("b", "thrpt", "ops/s", 2, 5);
        assertThat(StoredComparison.scores(slow, fast, 0.1).markdown())
                .containsPattern("\\| 1 \\| 2.01 \\| 0.50 .* improvement");
        assertThat(StoredComparison.scores(fast, slow, 0.1).regressed()).isTrue();
    }

    @Test
    void unitsAreConverted() throws IOException {
        assertThat(StoredComparison.scores(jmh("a", "avgt", "ms/op", 1, 5), jmh("b", "avgt", "us/op", 1000, 5), 0.1)
                        .markdown())
                .contains("within threshold");
    }

    @Test
    void theIterationsOfOneForkAreOneSample() throws IOException {
        assertThat(StoredComparison.scores(jmh("a", "avgt", "ms/op", 1, 1), jmh("b", "avgt", "ms/op", 2, 1), 0.1)
                        .markdown())
                .contains("| 1 | inconclusive |");
    }

    @Test
    void otherJsonIsRefusedByName() throws IOException {
        Path other = Files.writeString(temp.resolve("other.json"), "[{\"a\": 1}]");
        assertThatThrownBy(() -> StoredComparison.scores(other, other, 0.1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("other.json, result 1");
    }
}
