package org.wardrop.harness.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.cli.Invocation;
import org.wardrop.harness.cli.Main;
import org.wardrop.testing.Mirror;

/** Types the commands of the guides and the reference pages into a shell. Small files and short experiments stand in for the reader's own. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
class ManualIT {
    private static final Path JAR = Path.of(System.getProperty("wardrop.jar"));

    /** These build the project, as {@code .ci/run} does. */
    private static final Pattern BUILDS = Pattern.compile("(\\./mvnw|scripts/compare-trial) .*");

    /** CompareIT and SlurmIT run these with a repository and a cluster of their own. */
    private static final Pattern ONLY_PARSED = Pattern.compile("wardrop ((compare|history) (main|v1)|.*--slurm).*");

    @TempDir
    Path folder;

    @Test
    void everyCommandRuns() throws Exception {
        Path mirror = Mirror.folder();
        assumeTrue(new File("/usr/bin/python3").canExecute(), "Python is missing");
        prepare(mirror);
        List<Page> pages = new ArrayList<>(Page.under("docs/guides"));
        pages.addAll(Page.under("docs/reference"));
        // The Python package's own tests follow its page.
        pages.remove(Page.at("docs/guides/python.md"));
        int typed = 0;
        for (Page page : pages) {
            String spec = "";
            for (Page.Block block : page.blocks()) {
                assertThat(block.kind().equals("sh") || !block.text().startsWith("wardrop "))
                        .as(block.text())
                        .isTrue();
                if (block.kind().equals("yaml")) {
                    spec = block.text();
                } else if (block.kind().equals("sh")) {
                    for (String line : block.text().replace("\\\n", "").lines().toList()) {
                        typed += follow(line.replaceFirst("\\s+#.*", ""), spec, mirror) ? 1 : 0;
                    }
                }
            }
        }

        assertThat(typed).isGreaterThan(30);
        assertThat(folder.resolve("results/python/README.md")).content().contains("Averages in Python power=1");
        assertThat(folder.resolve("results/mine/figures/spec-grid.pdf")).isNotEmptyFile();
    }

    /** Returns whether the line was run. A spec that it names is the page's last one. */
    private boolean follow(String line, String spec, Path mirror) throws Exception {
        if (BUILDS.matcher(line).matches()) {
            return false;
        }
        if (ONLY_PARSED.matcher(line).matches()) {
            assertThat(Main.commandLine()
                            .parseArgs(line.replaceFirst("wardrop ", "").split(" +", -1))
                            .hasSubcommand())
                    .isTrue();
            return false;
        }
        Matcher named = Pattern.compile("--spec (\\S+)").matcher(line);
        if (named.find()) {
            Files.writeString(
                    folder.resolve(named.group(1)), spec.replace("    algorithms:", "    warm-up: 0\n    algorithms:"));
        }
        ProcessBuilder shell = new ProcessBuilder(
                        "sh", "-ec", line.replace("--dataset Philadelphia", "--dataset SiouxFalls"))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "HOME",
                        folder.toString(),
                        "PATH",
                        folder + "/wardrop-0.1.0/bin:" + System.getProperty("java.home") + "/bin:"
                                + System.getenv("PATH"),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "WARDROP_MIRROR",
                        mirror.toString(),
                        "WARDROP_CACHE",
                        folder + "/cache"));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(line + "\n" + output).isZero();
        return true;
    }

    private void prepare(Path mirror) throws IOException, InterruptedException {
        for (String file : List.of("solvers/examples/WeightedAverages.java", "solvers/examples/averages.py")) {
            link(file.replace("solvers/examples/", ""), Page.ROOT.resolve(file));
        }
        assertThat(new ProcessBuilder(
                                "unzip",
                                "-q",
                                JAR.resolveSibling("wardrop-0.1.0.zip").toString())
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        link("wardrop.jar", JAR);
        Files.copy(Page.ROOT.resolve("datasets.lock"), folder.resolve("datasets.lock"));
        link("my-city", Page.ROOT.resolve("docs/town"));
        for (String part : List.of("net", "trips")) {
            for (String prefix : List.of("", "data/Oslo/")) {
                link(prefix + part + ".tntp", mirror.resolve("SiouxFalls/SiouxFalls_" + part + ".tntp"));
            }
        }
        Files.writeString(folder.resolve("today.yaml"), "{version: 1, gmns: my-city}");
        Files.writeString(folder.resolve("bypass.yaml"), "{version: 1, gmns: my-city, capacity-scale: 1.2}");
        link("theirs.txt", mirror.resolve("SiouxFalls/SiouxFalls_flow.tntp"));
        Path spec = Files.writeString(folder.resolve("experiments.yaml"), """
                version: 1
                experiments:
                  paper: {datasets: SiouxFalls, algorithms: [fw, sofw], budget: {epochs: 10}, warm-up: 0}
                  race: {datasets: SiouxFalls, algorithms: [tapas, tap-b], budget: {seconds: 10, gap: 1e-8}, cores: 1, warm-up: 0}
                """);
        Invocation.of(
                        "run",
                        "paper",
                        "--spec",
                        spec,
                        "--out",
                        folder.resolve("results/paper"),
                        "--mirror",
                        mirror,
                        "--cache",
                        folder.resolve("cache"))
                .expect(0);
        link("results/before", folder.resolve("results/paper"));
        link("from-a-colleague", folder.resolve("results/paper"));
        link("results/after", folder.resolve("results/paper"));
        Invocation.of("micro", "Stages.lineSearch", "--zones=20", "--quick", "--out", folder.resolve("before.json"))
                .expect(0);
        link("after.json", folder.resolve("before.json"));
    }

    private void link(String name, Path target) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.createSymbolicLink(folder.resolve(name), target.toAbsolutePath());
    }
}
