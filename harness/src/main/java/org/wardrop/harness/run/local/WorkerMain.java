package org.wardrop.harness.run.local;

import java.nio.file.Path;
import org.wardrop.harness.run.program.ProgramRun;
import org.wardrop.harness.run.worker.SolverRun;
import org.wardrop.harness.run.worker.Worker;
import org.wardrop.harness.spec.Program;

/** The entry point of a worker's JVM, whose one argument is its scratch folder. */
final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] args) {
        new Worker(Path.of(args[0])).work((job, worker) -> {
            Program program = job.task().algorithm().program();
            return program == null ? new SolverRun(job, worker).run() : ProgramRun.run(job, program, worker);
        });
    }
}
