package org.wardrop.harness.run.worker;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.Load;
import org.wardrop.harness.results.RunRecord.Status;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.run.plan.Job;
import org.wardrop.harness.system.ChildOutput;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.harness.system.ProcessTree;
import org.wardrop.io.OutputFile;
import org.wardrop.model.InputException;
import org.wardrop.python.plugin.PythonException;
import org.wardrop.solver.Checkpoint;

/**
 * The JVM of one run, or of several trials in turn. It writes only to its scratch folder. Its standard input is a lifeline: the system closes it
 * however the parent dies, and the worker then ends itself and whatever it started.
 */
public final class Worker {
    /** All that a worker hands back. */
    public record Report(
            WorkerOutcome ending,
            List<Checkpoint> trace,
            @Nullable Load load) implements Serializable {}

    /** Does a job in this JVM. */
    public interface Work {
        WorkerOutcome run(Job job, Worker worker) throws ReflectiveOperationException, InterruptedException;
    }

    private final Path scratch;
    private final ProcessTree children = new ProcessTree(ProcessHandle.current());
    private final PrintStream parent = System.out;
    private final List<Checkpoint> trace = new ArrayList<>();

    private @Nullable Load load;

    public Worker(Path scratch) {
        this.scratch = scratch;
    }

    public static Path job(Path scratch) {
        return scratch.resolve("job.bin");
    }

    public static Path report(Path scratch) {
        return scratch.resolve("report.bin");
    }

    public Path scratch() {
        return scratch;
    }

    public ProcessTree children() {
        return children;
    }

    public void pulse() {
        parent.write(ChildOutput.PULSE);
        parent.flush();
    }

    public void add(Checkpoint checkpoint) {
        trace.add(checkpoint);
        pulse();
    }

    /** Adds a span in which the run was timed. Its processor time may be NaN. */
    public void timed(double elapsedSeconds, double cpuSeconds) {
        double cpu = cpuSeconds + (load == null ? 0 : Objects.requireNonNullElse(load.cpuSeconds(), Double.NaN));
        double average = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        load = new Load(
                elapsedSeconds + (load == null ? 0 : load.elapsedSeconds()),
                Double.isNaN(cpu) ? null : cpu,
                average < 0 ? null : average,
                1);
    }

    /** Leaves the final flows for the result folder. */
    public void storeFlows(OutputFile.Content flows) {
        storePacked(ResultFolder.FLOWS, flows);
    }

    void storePacked(String attachment, OutputFile.Content content) {
        OutputFile.writeBytes(scratch.resolve(attachment), out -> {
            GZIPOutputStream packed = new GZIPOutputStream(out);
            Writer text = new BufferedWriter(new OutputStreamWriter(packed, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
            packed.finish();
        });
    }

    /** Does the job in this folder. If that shares its JVM and has finished, it goes on with the next. It never returns. */
    public static void serve(Path first, Work work) {
        Worker worker = new Worker(first);
        BlockingQueue<Path> next = worker.holdLifeline();
        try {
            while (worker.work(work)) {
                worker = new Worker(next.take());
            }
        } catch (RuntimeException | InterruptedException e) {
            System.err.println(e.getMessage());
            worker.end(1);
        }
        worker.end(0);
    }

    /** Returns whether the JVM may take another job. */
    private boolean work(Work work) {
        Job job = Handover.read(job(scratch), Job.class);
        WorkerOutcome ending = attempt(work, job);
        Handover.write(report(scratch), new Report(ending, List.copyOf(trace), load));
        return job.task().conditions().sharesJvm() && ending.status() == Status.FINISHED;
    }

    private WorkerOutcome attempt(Work work, Job job) {
        try {
            return work.run(job, this);
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return WorkerOutcome.of(
                    Status.FAILED,
                    "out of memory in a heap of " + megabytes + " MB; give more in the spec, as in 'heap: "
                            + 4 * megabytes + "m'");
        } catch (InputException e) {
            return WorkerOutcome.of(Status.FAILED, FlagAdvice.withKeys(e.advised()));
        } catch (PythonException e) {
            System.err.println(e);
            return WorkerOutcome.of(Status.FAILED, "crashed: " + e.getMessage());
        } catch (Throwable e) {
            StackTraceElement[] frames = e.getStackTrace();
            System.err.println(e);
            List.of(frames)
                    .subList(0, Math.min(10, frames.length))
                    .forEach(frame -> System.err.println("  at " + frame));
            return WorkerOutcome.of(Status.FAILED, "crashed: " + e);
        }
    }

    /** Each line on the lifeline names the folder of a further job. */
    private BlockingQueue<Path> holdLifeline() {
        BlockingQueue<Path> folders = new LinkedBlockingQueue<>();
        BufferedReader lifeline = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        System.setIn(InputStream.nullInputStream());
        Runtime.getRuntime().addShutdownHook(new Thread(children::killDescendants));
        Thread watch = new Thread(
                () -> {
                    try {
                        lifeline.lines().map(scratch::resolveSibling).forEach(folders::add);
                    } catch (UncheckedIOException broken) {
                        // The same news as its end.
                    }
                    end(1);
                },
                "lifeline");
        watch.setDaemon(true);
        watch.start();
        return folders;
    }

    /** Halts, so that no thread or hook of a plugin can keep the JVM alive. */
    private void end(int status) {
        try {
            children.killDescendants();
            System.out.flush();
        } finally {
            Runtime.getRuntime().halt(status);
        }
    }
}
