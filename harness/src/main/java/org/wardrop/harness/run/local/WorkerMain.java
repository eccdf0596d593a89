package org.wardrop.harness.run.local;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.run.program.ProgramRun;
import org.wardrop.harness.run.worker.SolverRun;
import org.wardrop.harness.run.worker.Worker;
import org.wardrop.harness.spec.Program;
import org.wardrop.python.plugin.PythonHost;

/** The entry point of a worker's JVM, whose one argument is its scratch folder. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] args) {
        hosted(args, null);
    }

    /** The host is there if the algorithm is written in Python. */
    public static void hosted(String[] args, @Nullable PythonHost host) {
        Worker.serve(Path.of(args[0]), (job, worker) -> {
            Program program = job.task().algorithm().program();
            return program == null ? new SolverRun(job, worker, host).run() : ProgramRun.run(job, program, worker);
        });
    }
}
