package org.wardrop.harness.run.local;

import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.wardrop.harness.run.backend.Backend;
import org.wardrop.harness.run.backend.FinishedRun;
import org.wardrop.harness.run.backend.RunCounts;
import org.wardrop.harness.run.plan.Job;

/** Runs jobs on this machine, a fixed number at a time. */
public final class LocalBackend implements Backend {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletionService<FinishedRun> endings = new ExecutorCompletionService<>(threads);
    private final Supervisor supervisor;
    private final int slots;
    private final RunCounts tally;
    private int running;

    public LocalBackend(Supervisor supervisor, int slots, RunCounts tally) {
        this.supervisor = supervisor;
        this.slots = slots;
        this.tally = tally;
    }

    @Override
    public void submit(List<Job> jobs) throws InterruptedException {
        for (Job job : jobs) {
            var unused = endings.submit(() -> supervisor.run(job));
            if (++running == slots) {
                collect();
            }
        }
    }

    @Override
    public void drain() throws InterruptedException {
        while (running > 0) {
            collect();
        }
    }

    private void collect() throws InterruptedException {
        try {
            running--;
            tally.ended(endings.take().get());
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        try {
            threads.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        supervisor.close();
    }
}
