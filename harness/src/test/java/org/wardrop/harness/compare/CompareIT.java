package org.wardrop.harness.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.run.PluginJar;

/** The packaged command on real repositories. */
@Timeout(900)
class CompareIT {
    private static final Path JAR = Path.of(System.getProperty("wardrop.jar")).toAbsolutePath();
    private static final String ALGORITHMS = "solvers/src/main/java/org/wardrop/algorithm/";
    private static final String SERVICES = "solvers/src/main/resources/META-INF/services/org.wardrop.solver.Algorithm";

    @TempDir
    Path temp;

    private Process compare(Checkout checkout, String... arguments) throws IOException {
        return start("compare", checkout, arguments);
    }

    private Process start(String name, Checkout checkout, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + Files.createDirectories(temp.resolve("tmp")),
                "-jar",
                JAR.toString(),
                name));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(checkout.root().toFile())
                .redirectOutput(temp.resolve("stdout").toFile())
                .redirectError(temp.resolve("stderr").toFile());
        builder.environment().put("WARDROP_CACHE", temp.resolve("cache").toString());
        builder.environment()
                .put("GITHUB_STEP_SUMMARY", temp.resolve("summary.md").toString());
        return builder.start();
    }

    private String read(String name) throws IOException {
        return Files.readString(temp.resolve(name));
    }

    private Checkout copyOfThisProject() throws Exception {
        Checkout checkout = Checkout.create(temp.resolve("checkout"));
        Path project = JAR.getParent().getParent().getParent();
        for (String part : List.of(
                "pom.xml",
                "mvnw",
                "mvnw.cmd",
                ".mvn",
                "experiments.yaml",
                "datasets.lock",
                "model/pom.xml",
                "model/src/main",
                "formats/pom.xml",
                "formats/src/main",
                "scenario/pom.xml",
                "scenario/src/main",
                "python/pom.xml",
                "python/src/main",
                "solvers/pom.xml",
                "solvers/src/main",
                "harness/pom.xml",
                "harness/src/main",
                "harness/src/dist")) {
            try (Stream<Path> files = Files.walk(project.resolve(part))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copy = checkout.root().resolve(project.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
        return checkout;
    }

    @Tag("slow")
    @Test
    void findsWhatWasPlantedBetweenTwoCommits() throws Exception {
        Checkout checkout = copyOfThisProject();
        checkout.commit();
        checkout.replace(
                ALGORITHMS + "ustm/DualIterate.java",
                "double promised =",
                "oracle.customize(probe).load(origins, unusedFlows); double promised =");
        checkout.replace(
                ALGORITHMS + "bush/BushEditor.java", "+= problem.trips(pair)", "+= 0.99 * problem.trips(pair)");
        checkout.write(
                SERVICES,
                Files.readString(checkout.root().resolve(SERVICES)).replaceAll(".*\\.GradientProjection\\R", ""));
        checkout.commit();
        Files.writeString(temp.resolve("spec.yaml"), """
                version: 1
                experiments:
                  ci:
                    datasets: [{zones: 20}]
                    algorithms: [fw, ustm, bush, gp, {name: buggy, bug: nine-tenths}]
                    set: {oracle: dijkstra}
                    budget: {epochs: 30}
                """);
        Files.writeString(temp.resolve("summary.md"), "earlier\n");
        var before = checkout.snapshot();

        int status = compare(
                        checkout,
                        "HEAD~1",
                        "HEAD",
                        "--spec=../spec.yaml",
                        "--max-seconds=0",
                        "--plugin=" + PluginJar.buggy(temp),
                        "--out=../out")
                .waitFor();

        assertThat(status).as(read("stderr")).isEqualTo(1);
        Map<String, String> verdicts = new HashMap<>();
        for (JsonNode finding :
                new ObjectMapper().readTree(read("out/comparison.json")).get("findings")) {
            verdicts.put(
                    finding.get("subject").asText().replaceFirst(".* / ", "") + " "
                            + finding.get("measure").asText(),
                    finding.get("verdict").asText());
        }
        assertThat(verdicts)
                .containsAllEntriesOf(Map.of(
                        "fw correctness",
                        "passed",
                        "fw work",
                        "identical",
                        "ustm correctness",
                        "passed",
                        "ustm work",
                        "regression",
                        "bush correctness",
                        "failed",
                        "buggy bug=nine-tenths correctness",
                        "failed",
                        "gp correctness",
                        "gone"));
        assertThat(read("stdout"))
                .contains("buggy ended on infeasible flows", "not conserved at node")
                .isEqualTo(read("out/comparison.md"));
        assertThat(read("summary.md")).startsWith("earlier\n" + read("stdout"));
        assertThat(temp.resolve("out")).isDirectoryContaining("glob:**-epochs.png");
        assertThat(checkout.snapshot()).isEqualTo(before);
        assertThat(temp.resolve("tmp")).isEmptyDirectory();
    }

    /** The repository's build only copies one of two jars, of which the second searches twice in every step of ustm. */
    @Test
    @Tag("slow")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for Maven is a shell script")
    void historyNamesTheCommitThatAddedWorkAndNoOtherAndResumes() throws Exception {
        String file = "ustm/DualIterate";
        Path source = Files.writeString(
                temp.resolve("DualIterate.java"),
                Files.readString(Path.of("..", ALGORITHMS, file + ".java"))
                        .replace(
                                "double promised =",
                                "oracle.customize(probe).load(origins, unusedFlows); double promised ="));
        Path slow = Files.copy(JAR, temp.resolve("slow.jar"));
        ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "-cp",
                        JAR.toString(),
                        "-d",
                        temp.resolve("classes").toString(),
                        source.toString());
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "uf",
                        slow.toString(),
                        "-C",
                        temp.resolve("classes").toString(),
                        "org/wardrop/algorithm/" + file + ".class");
        Checkout checkout = Checkout.create(temp.resolve("checkout"));
        for (int commit = 0; commit < 8; commit++) {
            checkout.write(
                    "mvnw",
                    "mkdir -p harness/target && cp '" + (commit < 5 ? JAR : slow) + "' harness/target/wardrop.jar # "
                            + commit + "\n");
            checkout.commit();
        }
        checkout.git("tag", "planted", "HEAD~2");
        String planted = Files.readString(checkout.root().resolve(".git/refs/tags/planted"))
                .substring(0, 10);
        Files.writeString(
                temp.resolve("spec.yaml"),
                "version: 1\nexperiments:\n  ci: {datasets: [{zones: 20}], algorithms: [ustm], budget: {epochs: 30}}\n");
        for (String progress : List.of(": comparing", ": compared before")) {
            assertThat(start(
                                    "history",
                                    checkout,
                                    "HEAD~7..",
                                    "--spec=../spec.yaml",
                                    "--samples=2",
                                    "--max-seconds=0",
                                    "--out=../out")
                            .waitFor())
                    .as(read("stderr"))
                    .isZero();
            assertThat(read("stderr")).contains(progress);
            assertThat(Pattern.compile("[0-9a-f]{10}")
                            .matcher(read("stdout"))
                            .results()
                            .map(MatchResult::group))
                    .containsExactly(planted);
        }
        assertThat(read("stdout")).contains("work regression");
        assertThat(temp.resolve("out/history.png")).isNotEmptyFile();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no signal that lets a process tidy up")
    void anInterruptedBuildLeavesNothingBehind() throws Exception {
        Checkout checkout = Checkout.create(temp.resolve("checkout"));
        Path started = temp.resolve("started");
        checkout.write("mvnw", "sleep 600 & touch '" + started + "'; wait\n");
        checkout.commit();
        var before = checkout.snapshot();

        Process compare = compare(checkout, "HEAD");
        while (!Files.exists(started) && compare.isAlive()) {
            Thread.sleep(20);
        }
        List<ProcessHandle> children = compare.descendants().toList();
        compare.destroy();
        compare.waitFor();

        assertThat(children).as(read("stderr")).isNotEmpty();
        // An orphan that nobody has reaped yet counts as alive, but has no command any more.
        assertThat(children).allMatch(child -> child.info().command().isEmpty());
        assertThat(checkout.snapshot()).isEqualTo(before);
        assertThat(temp.resolve("tmp")).isEmptyDirectory();
        assertThat(temp.resolve("cache/builds")).doesNotExist();
    }

    @Tag("slow")
    @Test
    void aProblemWithADemandModelIsTimed() throws Exception {
        Checkout checkout = Checkout.create(temp.resolve("checkout"));
        checkout.write("mvnw", "mkdir -p harness/target && cp '" + JAR + "' harness/target/wardrop.jar\n");
        checkout.commit();
        Files.writeString(temp.resolve("spec.yaml"), """
                version: 1
                experiments:
                  ci:
                    datasets: [{zones: 20, demand-model: gravity, sensitivity: 0.1}]
                    algorithms: [tapas]
                    budget: {gap: 1e-4}
                """);
        assertThat(compare(checkout, "HEAD", "HEAD", "--spec=../spec.yaml", "--max-rounds=10", "--out=../out")
                        .waitFor())
                .as(read("stderr"))
                .isZero();
        assertThat(read("stdout"))
                .contains("passed")
                .containsPattern("(?i)time.*\\d")
                .doesNotContain("died");
    }
}
