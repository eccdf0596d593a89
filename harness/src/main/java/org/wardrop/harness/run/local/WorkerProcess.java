package org.wardrop.harness.run.local;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.wardrop.harness.results.RunRecord.Status;
import org.wardrop.harness.run.plan.Task;
import org.wardrop.harness.run.worker.Handover;
import org.wardrop.harness.run.worker.Worker;
import org.wardrop.harness.run.worker.WorkerOutcome;
import org.wardrop.harness.spec.AlgorithmSpec;
import org.wardrop.harness.system.ChildOutput;
import org.wardrop.harness.system.ClassPath;
import org.wardrop.harness.system.Collector;
import org.wardrop.harness.system.CorePinning;
import org.wardrop.harness.system.ProcessTree;
import org.wardrop.harness.system.PythonProcess;

/** A worker's JVM, as its parent sees it. */
public final class WorkerProcess implements AutoCloseable {
    /** Exit statuses of a JVM that got SIGINT or SIGTERM. */
    private static final List<Integer> SIGNALLED = List.of(130, 143);

    final ChildOutput output;
    private final Process process;
    private final ProcessTree tree;
    private final List<Object> needs;

    WorkerProcess(Task task, List<Integer> cores, Path scratch) throws IOException {
        ProcessBuilder launch = new ProcessBuilder(CorePinning.command(cores, command(task, scratch)))
                .directory(
                        (task.conditions().sharesJvm() ? scratch.resolve("..").normalize() : scratch).toFile())
                .redirectErrorStream(true);
        if (task.algorithm().python() != null) {
            launch.environment()
                    .putAll(PythonProcess.threadLimits(task.algorithm().threads()));
        }
        process = launch.start();
        output = new ChildOutput(process);
        tree = new ProcessTree(process.toHandle());
        needs = needs(task);
    }

    private static List<String> command(Task task, Path scratch) {
        List<String> options = new ArrayList<>(
                List.of("--add-modules=jdk.incubator.vector", "-XX:-UsePerfData", "-Dfile.encoding=UTF-8"));
        options.addAll(Collector.addedTo(task.conditions().jvmOptions()));
        return task.algorithm().python() != null
                ? PythonProcess.hosting(options, WorkerMain.class, scratch.toString())
                : ClassPath.current()
                        .plus(task.algorithm().jars())
                        .command(options, WorkerMain.class, scratch.toString());
    }

    /** Tasks that are equal in this can share a JVM. */
    private static List<Object> needs(Task task) {
        AlgorithmSpec algorithm = task.algorithm();
        return List.of(
                task.conditions().jvmOptions(),
                algorithm.jars(),
                algorithm.python() == null ? List.of() : List.of(algorithm.python(), algorithm.threads()));
    }

    boolean canTake(Task task) {
        return task.conditions().sharesJvm() && needs.equals(needs(task)) && process.isAlive();
    }

    /** The folder lies beside that of its first job. */
    void take(Path scratch) throws IOException {
        process.getOutputStream().write((scratch.getFileName() + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /**
     * Returns the job's report, or one that says why there is none. Checkpoints grow further apart as a run goes on, so the silence allowed
     * is the timeout plus the time that the run had already taken.
     */
    Worker.Report await(Task task, Path scratch, long start) throws InterruptedException {
        boolean startsPrograms = task.algorithm().program() != null;
        boolean staysOn = task.conditions().sharesJvm();
        Path report = Worker.report(scratch);
        while (!process.waitFor(staysOn ? 10 : 250, TimeUnit.MILLISECONDS) && !(staysOn && Files.exists(report))) {
            if (startsPrograms) {
                tree.observe();
            }
            double pulsed = Math.max(0, output.lastPulse() - start) / 1e9;
            if ((System.nanoTime() - start) / 1e9 - pulsed
                    > task.conditions().timeoutSeconds() + (startsPrograms ? 0 : pulsed)) {
                return silent(
                        Status.TIMED_OUT,
                        "hung: no checkpoint for more than " + task.conditions().timeoutSeconds()
                                + " s; if a step really takes that long, raise 'timeout' in the spec");
            }
        }
        if (Files.exists(report)) {
            return Handover.read(report, Worker.Report.class);
        }
        int status = process.exitValue();
        if (SIGNALLED.contains(status)) {
            // Ctrl-C reaches the worker too. If this JVM is on its way out as well, nothing should be stored.
            Thread.sleep(1000);
        }
        return silent(
                Status.FAILED,
                "the worker died with exit status " + status
                        + (status == 137 ? " (killed, perhaps for lack of memory)" : ""));
    }

    private static Worker.Report silent(Status status, String reason) {
        return new Worker.Report(WorkerOutcome.of(status, reason), List.of(), null);
    }

    @Override
    public void close() {
        tree.killDescendants();
        process.toHandle().destroyForcibly();
    }
}
