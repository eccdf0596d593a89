package org.wardrop.harness.run.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.wardrop.harness.results.Code;
import org.wardrop.harness.results.Machine;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.RunRecord.Status;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.run.backend.FinishedRun;
import org.wardrop.harness.run.plan.CodeIdentity;
import org.wardrop.harness.run.plan.Job;
import org.wardrop.harness.run.plan.Task;
import org.wardrop.harness.run.worker.Handover;
import org.wardrop.harness.run.worker.Worker;
import org.wardrop.harness.run.worker.WorkerOutcome;
import org.wardrop.harness.system.CorePinning;
import org.wardrop.io.Scratch;
import org.wardrop.solver.Checkpoint;

/** Runs one job in a fresh JVM, or in an idle one that it may share, and stores how it ended. Whatever the worker does costs that one run. */
public record Supervisor(
        ResultFolder folder, Path scratchParent, Code code, int jobs, CorePinning pinning, Queue<WorkerProcess> idle)
        implements AutoCloseable {
    /** {@code jobs} says how many runs go on at a time on this machine. */
    public Supervisor(ResultFolder folder, Path scratchParent, Code code, int jobs) {
        this(folder, scratchParent, code, jobs, new CorePinning(), new ConcurrentLinkedQueue<>());
    }

    public FinishedRun run(Job job) throws InterruptedException {
        List<Integer> cores =
                pinning.take(Objects.requireNonNullElse(job.task().conditions().cores(), 0));
        try (Scratch scratch = Scratch.under(scratchParent)) {
            Handover.write(Worker.job(scratch.path()), job);
            String started = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
            long start = System.nanoTime();
            WorkerProcess worker = workerFor(job.task(), cores, scratch.path());
            Worker.Report report = await(worker, job.task(), scratch.path(), start);
            double wallSeconds = (System.nanoTime() - start) / 1e9;
            if (!CodeIdentity.hash().equals(code.hash())) {
                throw new IOException("Wardrop was rebuilt during the experiment; start the command again");
            }
            WorkerOutcome ending = report.ending();
            List<Checkpoint> trace = report.trace();
            List<String> log = ending.logTail().isEmpty() ? worker.output.tail() : ending.logTail();
            RunRecord record = new RunRecord(
                    job.task().config(),
                    job.data(),
                    code,
                    Machine.current(),
                    started,
                    job.task().warmUp(),
                    new RunRecord.Outcome(
                            ending.status(), ending.reason(), ending.status() == Status.FINISHED ? List.of() : log),
                    ending.measured() == null ? null : ending.measured().withWallSeconds(wallSeconds),
                    report.load() == null ? null : report.load().withJobs(jobs));
            return new FinishedRun(job, new StoredRun(record, trace), store(record, trace, scratch));
        } catch (IOException e) {
            throw new UncheckedIOException(job.task().describe() + ": " + e.getMessage(), e);
        } finally {
            pinning.release(cores);
        }
    }

    /** The attachments of an earlier run go before its record does, and ours come after ours, so the two always match. */
    private Optional<Path> store(RunRecord record, List<Checkpoint> trace, Scratch scratch) throws IOException {
        folder.removeAttachments(record.config().id());
        Optional<Path> superseded = folder.write(record, trace);
        if (record.finished()) {
            folder.attach(record.config().id(), scratch.path()::resolve);
        }
        return superseded;
    }

    private WorkerProcess workerFor(Task task, List<Integer> cores, Path scratch) throws IOException {
        for (WorkerProcess worker : List.copyOf(idle)) {
            if (worker.canTake(task) && idle.remove(worker)) {
                worker.take(scratch);
                return worker;
            }
        }
        return new WorkerProcess(task, cores, scratch);
    }

    private Worker.Report await(WorkerProcess worker, Task task, Path scratch, long start) throws InterruptedException {
        boolean staysOn = false;
        try {
            Worker.Report report = worker.await(task, scratch, start);
            staysOn = task.conditions().sharesJvm() && report.ending().status() == Status.FINISHED;
            return report;
        } finally {
            if (staysOn) {
                idle.add(worker);
            } else {
                worker.close();
                worker.output.awaitEnd();
            }
        }
    }

    /** Ends the JVMs that wait for a further job. */
    @Override
    public void close() {
        idle.forEach(WorkerProcess::close);
    }
}
