package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlurmIT {
    private static final String EXPERIMENT =
            "datasets: {zones: 30}\nalgorithms: [fw, sofw]\nseeds: [1, 2]\nbudget: {epochs: 10}\n";

    @Test
    void anArrayThatLosesATaskIsRerunAndGivesTheLocalTraces(@TempDir Path state, @TempDir Path folder)
            throws Exception {
        try (LoopbackSlurm slurm = new LoopbackSlurm(state)) {
            slurm.start();
            Jar jar = new Jar(Files.createDirectory(folder.resolve("50%a $(of) it")), slurm.environment());
            jar.spec(EXPERIMENT + "warm-up: 0");

            Jar.Started held = jar.start("run", "--slurm", "--sbatch=--partition=short", "--sbatch=--hold");
            Await.until(
                    "the array is queued",
                    () -> !slurm.call("squeue", "-h").isEmpty()
                            || !held.process().isAlive());
            String array = slurm.call("squeue", "-h", "-o", "%F");
            slurm.call("scancel", array + "_2");
            slurm.call("scontrol", "release", array);
            assertThat(held.expect(3)).contains("Submitted 3 runs", "Slurm task " + array + "_2 left no result");

            assertThat(jar.start("run", "--slurm", "--sbatch=--partition=short").expect(0))
                    .contains("reusing 2 of 3", "Submitted 1 run ");

            Bench local = new Bench(folder);
            local.run(EXPERIMENT);
            assertThat(Jar.traces(jar.folder().resolve("results/trial")))
                    .hasSize(3)
                    .isEqualTo(Jar.traces(local.out()));
        }
    }
}
