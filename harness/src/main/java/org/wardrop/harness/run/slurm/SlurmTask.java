package org.wardrop.harness.run.slurm;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.wardrop.harness.results.Code;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.run.local.Supervisor;
import org.wardrop.harness.run.plan.CodeIdentity;
import org.wardrop.harness.run.plan.Job;
import org.wardrop.harness.run.worker.Handover;

/** One task of a job array: runs its shard of the batch, and stores the results in the shared folder. */
final class SlurmTask {
    /** What one task is to run. */
    record Share(String resultFolder, String codeHash, List<Job> jobs) implements Serializable {}

    private SlurmTask() {}

    static Path shareFile(Path batch, int index) {
        return batch.resolve("task-" + index + ".bin");
    }

    public static void main(String[] args) throws InterruptedException {
        Path batch = Path.of(args[0]);
        int index =
                Integer.parseInt(Objects.requireNonNull(System.getenv("SLURM_ARRAY_TASK_ID"), "not in a job array"));
        // This node may have seen the folder before the share was written to it.
        for (long start = System.nanoTime();
                !Files.exists(shareFile(batch, index)) && System.nanoTime() - start < Slurm.FILES_MAY_LAG.toNanos(); ) {
            Thread.sleep(1000);
        }
        Share share = Handover.read(shareFile(batch, index), Share.class);
        Code code = CodeIdentity.current();
        if (!code.hash().equals(share.codeHash())) {
            System.err.println("Wardrop was rebuilt while this task was queued; start the command again");
            System.exit(1);
        }
        Supervisor supervisor = new Supervisor(new ResultFolder(Path.of(share.resultFolder())), batch, code, 1);
        for (Job job : share.jobs()) {
            supervisor.run(job);
        }
    }
}
