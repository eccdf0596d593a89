package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.results.folder.Results;

/** Follows docs/guides/extending.md, with our own jar as the outside program. */
class ExtendingIT {
    @ParameterizedTest
    @CsvSource({"PathShifting, path-shifting", "MySofw, origins"})
    void anExamplePassesTheCheck(String example, String line, @TempDir Path folder) throws Exception {
        PluginJar.build(Path.of("../solvers/examples/" + example + ".java"), Jar.PATH, folder);

        assertThat(new Jar(folder, Map.of())
                        .start("algorithms", "--check", "--plugin", "plugin.jar")
                        .expect(0))
                .contains(line, "delay-and-preload", "No fault was found.");
    }

    @Tag("slow")
    @Test
    void aPluginAndAProgramShareAFigureWithOurs(@TempDir Path folder) throws Exception {
        List<String> library = new ArrayList<>();
        for (String module : List.of("model", "solvers")) {
            try (Stream<Path> built = Files.list(Path.of("..", module, "target"))) {
                built.map(Path::toString)
                        .filter(file -> file.matches(".*-[\\d.]+\\.jar"))
                        .forEach(library::add);
            }
        }
        PluginJar.build(
                Path.of("../solvers/examples/WeightedAverages.java"), String.join(File.pathSeparator, library), folder);
        Files.writeString(folder.resolve("mine.yaml"), """
                version: 1
                plugins: [plugin.jar]
                experiments:
                  mine:
                    datasets: [{zones: 30}, SiouxFalls]
                    budget: {gap: 1e-3, seconds: 100}
                    warm-up: 0
                    algorithms:
                      - fw
                      - {name: mswa, power: 1}
                      - name: outsider
                        command: ['%s', -jar, '%s', solve, --net, '{network}', --trips, '{trips}',
                                  --algorithm, fw, --gap, '{gap}', --flows, '{output}']
                        gaps: [1e-2]
                """.formatted(Jar.JAVA, Jar.PATH));
        Jar jar = new Jar(folder, Map.of("WARDROP_MIRROR", folder.toString(), "WARDROP_CACHE", folder + "/cache"));

        assertThat(jar.start("run", "--spec", "mine.yaml", "--dry-run").expect(0))
                .contains("6 of 6 runs to do");
        assertThat(folder.resolve("results")).doesNotExist();

        // The mirror is empty, which leaves the experiment incomplete.
        assertThat(jar.start("run", "--spec", "mine.yaml", "--jobs", "2").expect(3))
                .contains("SiouxFalls is left out");
        List<StoredRun> runs = Results.read(folder.resolve("results/mine")).runs();
        assertThat(runs)
                .hasSize(3)
                .allSatisfy(run -> assertThat(
                                run.trace().get(run.trace().size() - 1).relativeGap())
                        .isBetween(0.0, 1e-3));
        assertThat(runs)
                .map(run -> run.record().measured().clock())
                .containsExactly(RunRecord.Clock.SOLVER, RunRecord.Clock.SOLVER, RunRecord.Clock.WALL);
        assertThat(folder.resolve("results/mine/README.md")).content().contains("mswa", "outsider");
        assertThat(folder.resolve("results/mine")).isDirectoryRecursivelyContaining("glob:**city-30*.png");
    }
}
