package org.wardrop.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The calling thread and its assistants. Idle assistants end by themselves, so there is nothing to close. */
public final class WorkerThreads {
    private static final int TAKEN_AT_ONCE = 64;

    private final int threads;
    private final ThreadPoolExecutor assistants;

    public WorkerThreads(int threads) {
        this.threads = threads;
        int size = Math.max(1, threads - 1);
        assistants = new ThreadPoolExecutor(size, size, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "wardrop-oracle");
            thread.setDaemon(true);
            return thread;
        });
        assistants.allowCoreThreadTimeOut(true);
    }

    /** Runs {@code work} for each number from 0 up to {@code count}, in no fixed order, and waits for them all. */
    public void forEach(int count, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        run(Math.min(threads, 1 + count / (4 * TAKEN_AT_ONCE)), member -> {
            for (int first = next.getAndAdd(TAKEN_AT_ONCE); first < count; first = next.getAndAdd(TAKEN_AT_ONCE)) {
                for (int at = first; at < Math.min(count, first + TAKEN_AT_ONCE); at++) {
                    work.accept(at);
                }
            }
        });
    }

    /** Runs {@code work} for the members numbered from 0 up to {@code members}, and waits for them all. */
    void run(int members, IntConsumer work) {
        if (members == 1) {
            work.accept(0);
            return;
        }
        List<CompletableFuture<Void>> shifts = new ArrayList<>();
        for (int member = 1; member < members; member++) {
            int number = member;
            shifts.add(CompletableFuture.runAsync(() -> work.accept(number), assistants));
        }
        shifts.add(CompletableFuture.runAsync(() -> work.accept(0), Runnable::run));
        try {
            CompletableFuture.allOf(shifts.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
