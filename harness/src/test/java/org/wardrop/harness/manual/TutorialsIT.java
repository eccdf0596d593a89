package org.wardrop.harness.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.testing.Mirror;

/**
 * Follows the README and the tutorials as a reader would, in a copy of the checkout that has never been built. An {@code sh} block
 * is typed into a shell. A {@code text} block must be what the block before it printed, where "..." stands for lines that are left
 * out. A block after the words "as `NAME`:" is saved under that name.
 */
@Tag("slow")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
class TutorialsIT {
    private static final Pattern SAVED_AS = Pattern.compile("as\\s+`([^`]+)`:$");
    private static final Pattern TIMES = Pattern.compile("[\\d.]+ s\\b|\\d+:\\d\\d:\\d\\d");

    /** The command that runs this test. */
    private static final String TEST_COMMAND = "./mvnw verify";

    /** The pages share one copy, so each Maven command is run only once. */
    private static final Set<String> BUILT = new HashSet<>(Set.of(TEST_COMMAND));

    @TempDir
    static Path home;

    private static Path clone;

    @BeforeAll
    static void copyTheCheckout() throws IOException {
        clone = home.resolve("wardrop");
        Files.walkFileTree(Page.ROOT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes unused) throws IOException {
                String name = Page.ROOT.relativize(folder).toString();
                if (name.matches("\\.git|python/(?!src).*|\\w+/(target|src/test\\w*)|results/(?!reference).*")) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                Files.createDirectories(clone.resolve(name));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes unused) throws IOException {
                Files.copy(file, clone.resolve(Page.ROOT.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
                return FileVisitResult.CONTINUE;
            }
        });
        // The build that runs this test has already run the linters.
        Files.writeString(clone.resolve(".mvn/maven.config"), "-Dfast\n--batch-mode\n");
    }

    @Test
    void theReadme() throws Exception {
        Mirror.folder();
        Path spec = clone.resolve("experiments.yaml");
        Files.writeString(
                spec,
                Files.readString(spec)
                        .replaceFirst(
                                "(?s)\n  paper:\n.*?\n\n",
                                "\n  paper: {datasets: SiouxFalls, algorithms: [fw, sofw], budget: {epochs: 10}, warm-up: 0}\n\n"));

        follow(Page.at("README.md"));

        assertThat(clone.resolve("results/quick/index.html")).content().contains("Oracle", "city-400");
        assertThat(clone.resolve("results/paper/figures/gap-seconds-SiouxFalls.png"))
                .isNotEmptyFile();
        assertThat(clone.resolve("results/paper-reference/index.html"))
                .content()
                .contains("Verdicts");
    }

    @Test
    void anAlgorithmOfOnesOwn() throws Exception {
        follow(Page.at("docs/tutorials/own-algorithm.md"));

        assertThat(home.resolve("my-algorithm/results/mine/figures/gap-epochs-city-100.svg"))
                .content()
                .contains("long-steps stretch=1.5", "sofw");
        assertThat(home.resolve("my-algorithm/paper.pdf")).isNotEmptyFile();
    }

    @Test
    void aTollStudy() throws Exception {
        follow(Page.at("docs/tutorials/toll-study.md"));

        assertThat(home.resolve("my-town/change.csv"))
                .content()
                .containsPattern("\ncentre,ab,.*,-\\d+[.\\d]*\n")
                .containsPattern("\nnorth,ab,.*,\\d+[.\\d]*\n");
        assertThat(home.resolve("my-town/change.png")).isNotEmptyFile();
    }

    private static void follow(Page page) throws IOException, InterruptedException {
        Files.writeString(home.resolve("folder"), clone.toString());
        Files.writeString(home.resolve("path"), System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
        String printed = "";
        for (Page.Block block : page.blocks()) {
            Matcher name = SAVED_AS.matcher(block.introduction());
            if (name.find()) {
                Files.writeString(Path.of(Files.readString(home.resolve("folder")), name.group(1)), block.text());
            } else if (block.kind().equals("sh")) {
                printed = type(block.text());
            } else if (block.kind().equals("text")) {
                assertThat(plain(printed)).as(printed).containsSubsequence(excerpts(block.text()));
            } else if (!block.kind().equals("python") || !page.equals(Page.at("README.md"))) {
                // python/tests/test_installing.py installs the package, and runs the README's program with it.
                fail("no test runs this block of %s:\n%s", page.file(), block.text());
            }
        }
    }

    private static List<String> excerpts(String shown) {
        return Pattern.compile("(?m)^\\.\\.\\.\n")
                .splitAsStream(shown)
                .filter(part -> !part.isBlank())
                .map(part -> plain(part).stripTrailing())
                .toList();
    }

    /** Times differ from run to run, and the last digits of a long number from processor to processor. */
    private static String plain(String output) {
        return TIMES.matcher(output.replace(home.toString(), "~"))
                .replaceAll("TIME")
                .replaceAll("(\\.\\d{4})\\d+", "$1")
                .replaceAll("[ \t]+", " ");
    }

    /** The working folder and the PATH carry over from one block to the next. */
    private static String type(String commands) throws IOException, InterruptedException {
        String script = commands.lines()
                .filter(line -> !line.startsWith("./mvnw") || BUILT.add(line.replaceFirst("\\s+#.*", "")))
                .collect(Collectors.joining(
                        "\n",
                        "cd \"$(cat ~/folder)\"\nPATH=$(cat ~/path)\n",
                        "\nprintf %s \"$PWD\" >~/folder\nprintf %s \"$PATH\" >~/path\n"));
        ProcessBuilder shell = new ProcessBuilder("bash", "-eo", "pipefail", "-c", script).redirectErrorStream(true);
        shell.environment().put("HOME", home.toString());
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment().put("WARDROP_CACHE", home + "/cache");
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(commands + output).isZero();
        return output.replaceAll("(?m)^(Picked up JAVA_TOOL_OPTIONS|WARNING: Using incubator).*\n", "");
    }
}
