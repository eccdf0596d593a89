package org.wardrop.harness.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wardrop.harness.results.RunRecord.Status;
import org.wardrop.harness.spec.Program;
import org.wardrop.model.InputException;
import org.wardrop.solver.Checkpoint;

/**
 * The JVM of one run. It writes only to its scratch folder. Its standard input is a lifeline: the system closes it
 * however the parent dies, and the worker then ends itself and whatever it started.
 */
final class Worker {
    /** All that a worker hands back. */
    record Report(Ending ending, List<Row> rows) implements Serializable {
        List<Checkpoint> trace() {
            return rows.stream().map(Row::checkpoint).toList();
        }
    }

    private record Row(
            long iteration, double epochs, double seconds, double objective, double gap, double boundGap, long bytes)
            implements Serializable {
        static Row of(Checkpoint at) {
            return new Row(
                    at.iteration(),
                    at.epochs(),
                    at.seconds(),
                    at.objective(),
                    at.relativeGap(),
                    at.boundGap(),
                    at.storedBytes());
        }

        Checkpoint checkpoint() {
            return new Checkpoint(iteration, epochs, seconds, objective, gap, boundGap, bytes);
        }
    }

    private final Scratch scratch;
    private final ProcessTree children = new ProcessTree(ProcessHandle.current());
    private final PrintStream parent = System.out;
    private final List<Row> trace = new ArrayList<>();

    private Worker(Scratch scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] args) {
        new Worker(new Scratch(Path.of(args[0]))).work();
    }

    Scratch scratch() {
        return scratch;
    }

    ProcessTree children() {
        return children;
    }

    void pulse() {
        parent.write(ChildOutput.PULSE);
        parent.flush();
    }

    void add(Checkpoint checkpoint) {
        trace.add(Row.of(checkpoint));
        pulse();
    }

    private void work() {
        holdLifeline();
        try {
            Ending ending = attempt(Handover.read(scratch.job(), Job.class));
            Handover.write(scratch.ending(), new Report(ending, List.copyOf(trace)));
        } catch (RuntimeException e) {
            System.err.println(e.getMessage());
            end(1);
        }
        end(0);
    }

    private Ending attempt(Job job) {
        try {
            Program program = job.task().algorithm().program();
            return program == null ? new SolverRun(job, this).run() : new ProgramRun(job, program, this).run();
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return Ending.of(
                    Status.FAILED,
                    "out of memory in a heap of " + megabytes + " MB; give more in the spec, as in 'heap: "
                            + 4 * megabytes + "m'");
        } catch (InputException e) {
            return Ending.of(Status.FAILED, String.valueOf(e.getMessage()));
        } catch (Throwable e) {
            StackTraceElement[] frames = e.getStackTrace();
            System.err.println(e);
            List.of(frames)
                    .subList(0, Math.min(10, frames.length))
                    .forEach(frame -> System.err.println("  at " + frame));
            return Ending.of(Status.FAILED, "crashed: " + e);
        }
    }

    private void holdLifeline() {
        InputStream lifeline = System.in;
        System.setIn(InputStream.nullInputStream());
        Runtime.getRuntime().addShutdownHook(new Thread(children::killDescendants));
        Thread watch = new Thread(
                () -> {
                    try {
                        lifeline.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException broken) {
                        // The same news as its end.
                    }
                    end(1);
                },
                "lifeline");
        watch.setDaemon(true);
        watch.start();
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
