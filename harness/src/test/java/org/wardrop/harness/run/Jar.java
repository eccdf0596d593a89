package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.solver.Checkpoint;

/** The packaged program, started in a folder as a user would. */
record Jar(Path folder, Map<String, String> environment) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String PATH = System.getProperty("wardrop.jar");

    record Started(Process process, Path log) {
        /** Waits for this exit code, and returns all that was printed. */
        String expect(int status) throws IOException, InterruptedException {
            try {
                assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ended").isTrue();
            } finally {
                process.destroyForcibly();
            }
            String text = Files.readString(log);
            assertThat(process.exitValue()).as(text).isEqualTo(status);
            return text;
        }

        /** Waits until a run is under way, and returns its worker. */
        List<ProcessHandle> workers() {
            List<ProcessHandle> found = new ArrayList<>();
            Await.until("a worker starts", () -> found.addAll(process.children().toList()) || !process.isAlive());
            return found;
        }
    }

    void spec(String experiment) throws IOException {
        Files.writeString(
                folder.resolve("experiments.yaml"), "version: 1\nexperiments:\n  trial:\n" + experiment.indent(4));
    }

    Started start(String... arguments) throws IOException {
        return startUnder(List.of(), arguments);
    }

    /** @param wrapper a command that runs the rest of its arguments */
    Started startUnder(List<String> wrapper, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        // The harness itself computes little, and starts sooner without the optimizing compiler.
        command.addAll(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-jar", PATH));
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile(folder, "output", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        return new Started(builder.start(), log);
    }

    /** Every trace of a complete result folder, the seconds aside. */
    static Map<String, List<Checkpoint>> traces(Path results) {
        Results stored = Results.read(results);
        assertThat(stored.complete()).isTrue();
        Map<String, List<Checkpoint>> traces = new TreeMap<>();
        stored.runs()
                .forEach(run -> traces.put(
                        run.config().id(),
                        run.trace().stream()
                                .map(at -> new Checkpoint(
                                        at.iteration(),
                                        at.epochs(),
                                        0,
                                        at.objective(),
                                        at.relativeGap(),
                                        at.boundGap(),
                                        at.storedBytes()))
                                .toList()));
        return traces;
    }
}
