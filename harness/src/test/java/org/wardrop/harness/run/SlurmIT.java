package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SlurmIT {
    private static final String EXPERIMENT =
            "datasets: {zones: 30}\nalgorithms: [fw, sofw]\nseeds: [1, 2]\nbudget: {epochs: 10}\n";

    @Tag("slow")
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

    /** These stand-ins say that the array has completed, and only then let its task write. */
    @Tag("slow")
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-ins are shell scripts")
    void resultsThatAppearAfterTheirTaskHasEndedAreNotLost(@TempDir Path folder) throws Exception {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.writeString(bin.resolve("sbatch"), """
   #!/bin/sh
   while [ "${1#--}" != "$1" ]; do shift; done
   (until [ -e asked ]; do sleep 0.1; done; SLURM_ARRAY_TASK_ID=1 sh "$@") >/dev/null 2>&1 &
   echo 7
   """);
        Files.writeString(bin.resolve("squeue"), """
   #!/bin/sh
   case "$*" in *--states=all*) touch asked; echo "ended 1 COMPLETED" ;; esac
   """);
        Stream.of(bin.toFile().listFiles()).forEach(script -> script.setExecutable(true));
        Jar jar = new Jar(folder, Map.of("PATH", bin + File.pathSeparator + System.getenv("PATH")));
        jar.spec("datasets: {zones: 20}\nalgorithms: fw\nbudget: {epochs: 2}\nwarm-up: 0");
        assertThat(jar.start("run", "--slurm").expect(0))
                .contains("for the last results to appear", "[1/1] city-20, fw: gap");
    }
}
