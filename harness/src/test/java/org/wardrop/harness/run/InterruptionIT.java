package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.results.folder.Results;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs signals and a shell")
class InterruptionIT {
    /** Set {@code -Dkills=20} for the full trial. */
    private static final int KILLS = Integer.getInteger("kills", 3);

    private static final String SMALL = "datasets: {zones: 30}\nalgorithms: [fw, sofw]\nbudget: {epochs: 20}\n";

    @TempDir
    Path folder;

    @Tag("slow")
    @Test
    void killsAndAFullDiskInAGermanFolderEndInTheTracesOfACleanRun() throws Exception {
        String experiment = SMALL + "seeds: "
                + new Random(1).ints(KILLS, 0, 1_000_000).boxed().toList() + "\n";
        Bench clean = new Bench(folder);
        clean.run(experiment);

        // This JVM may run in a locale that cannot spell the folder, so a shell makes it and a link leads there.
        List<String> inOddFolder = List.of("sh", "-c", """
                odd=$(printf 'Stra\\303\\237en f\\303\\274r %%s $HOME')
                [ -e link ] || { mkdir "$odd" && ln -s "$odd" link && cp experiments.yaml "$odd"; }
                cd "$odd" && exec "$@"
                """, "sh");
        Jar jar = new Jar(
                folder,
                Map.of(
                        "LC_ALL",
                        "C.UTF-8",
                        "JAVA_TOOL_OPTIONS",
                        System.getenv().getOrDefault("JAVA_TOOL_OPTIONS", "")
                                + " -Duser.language=de -Duser.country=DE"));
        jar.spec(experiment + "warm-up: 0");
        Path results = folder.resolve("link/results/trial");

        // A kill comes at a random moment, and at the latest while one more run is being stored. So however fast the
        // machine is, every kill interrupts work.
        Random moments = new Random(2);
        double nanosToStore = Double.POSITIVE_INFINITY;
        int finished = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            long start = System.nanoTime();
            double delay = 1.5 * nanosToStore * moments.nextDouble();
            long before = traceFiles(results);
            Jar.Started started = jar.startUnder(inOddFolder, "run");
            Await.until(
                    "the kill is due",
                    () -> System.nanoTime() - start > delay
                            || traceFiles(results) > before
                            || !started.process().isAlive());
            if (traceFiles(results) > before) {
                nanosToStore = System.nanoTime() - start;
            }
            assertThat(started.process().isAlive())
                    .as(Files.readString(started.log()))
                    .isTrue();
            List<ProcessHandle> workers = started.process().descendants().toList();
            if (kill % 3 == 1) {
                started.process().destroy();
            } else {
                started.process().destroyForcibly();
            }
            started.process().waitFor();
            Await.until("the workers end", () -> workers.stream().allMatch(Await::ended));
            Results stored = Results.read(results);
            assertThat(stored.absent()).allMatch(run -> run.reason().equals("not run yet"));
            assertThat(stored.runs())
                    .hasSizeGreaterThanOrEqualTo(finished)
                    .allMatch(run -> run.record().finished());
            finished = stored.runs().size();
            System.out.println(
                    "Kill " + (kill + 1) + " met " + workers.size() + " workers and left " + finished + " runs");
        }

        // To a writer, a limit on the size of files is a disk that fills in mid-file.
        List<String> fullDisk = List.of("sh", "-c", "ulimit -f 8 && cd link && exec \"$@\"", "sh");
        assertThat(jar.startUnder(fullDisk, "run").expect(3))
                .contains("File too large")
                .doesNotContain("\tat ");

        assertThat(jar.startUnder(inOddFolder, "run").expect(0)).doesNotContainPattern("\\d,\\de-");
        assertThat(Jar.traces(results)).hasSize(KILLS + 1).isEqualTo(Jar.traces(clean.out()));
    }

    private static long traceFiles(Path results) {
        String[] names = results.resolve("runs/city-30").toFile().list();
        return names == null
                ? 0
                : Stream.of(names).filter(name -> name.endsWith(".csv")).count();
    }

    @Test
    void aBusyFolderIsRefusedAndNoWorkerOutlivesItsParent() throws Exception {
        Jar jar = new Jar(folder, Map.of());
        jar.spec(SMALL + "warm-up: 1000");
        Jar.Started first = jar.start("run");
        List<ProcessHandle> workers;
        try {
            workers = first.workers();
            assertThat(jar.start("run").expect(2)).contains("another run is writing to this folder");
            assertThat(workers).isNotEmpty().noneMatch(Await::ended);
        } finally {
            first.process().destroyForcibly();
        }
        Await.until("the worker ends", () -> workers.stream().allMatch(Await::ended));
    }
}
