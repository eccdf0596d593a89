package org.wardrop.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wardrop.model.Problem;

/** Solves many problems side by side. Each is taken from the list only when a thread is free for it. */
public final class Batch {
    private Batch() {}

    public static List<Result> run(List<Problem> problems, Settings settings) {
        return run(problems.size(), settings, (index, each) -> Driver.run(problems.get(index), each, checkpoint -> {}));
    }

    /** {@code solve} is given a problem's index, and the settings with its share of the threads. */
    public static List<Result> run(int count, Settings settings, BiFunction<Integer, Settings, Result> solve) {
        int workers = Math.max(1, Math.min(settings.threads, count));
        Settings each = settings.threads(settings.threads / workers);
        ExecutorService pool = Executors.newFixedThreadPool(workers, task -> {
            Thread thread = new Thread(task, "wardrop-batch");
            thread.setDaemon(true);
            return thread;
        });
        try {
            return collect(IntStream.range(0, count)
                    .mapToObj(index -> pool.submit(() -> solve.apply(index, each)))
                    .toList());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the solves were interrupted");
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<Result> collect(List<Future<Result>> solves) throws InterruptedException {
        List<Optional<Result>> results = new ArrayList<>();
        SortedMap<Integer, Throwable> failures = new TreeMap<>();
        for (Future<Result> solve : solves) {
            try {
                results.add(Optional.of(solve.get()));
            } catch (ExecutionException failed) {
                failures.put(results.size(), failed.getCause() == null ? failed : failed.getCause());
                results.add(Optional.empty());
            }
        }
        if (!failures.isEmpty()) {
            throw new BatchException(results, failures);
        }
        return results.stream().map(Optional::orElseThrow).toList();
    }
}
