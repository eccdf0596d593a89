package org.wardrop.harness.system;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * The nanoseconds for which the calling thread and the others of its group have run, plus the garbage collector's pauses. The count for
 * the whole process would not do: it moves in steps of 10 ms, and includes the compiler.
 */
public final class ProcessorClock implements LongSupplier {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();

    /** A thread that has ended keeps its last time. */
    private final Map<Thread, Long> times = new HashMap<>();

    private long ofEnded;
    private long started;

    @Override
    @SuppressWarnings("deprecation")
    public long getAsLong() {
        if (started != threads.getTotalStartedThreadCount()) {
            started = threads.getTotalStartedThreadCount();
            findThreads();
        }
        times.replaceAll((thread, last) -> Math.max(last, threads.getThreadCpuTime(thread.getId())));
        long total = ofEnded;
        for (long time : times.values()) {
            total += time;
        }
        for (GarbageCollectorMXBean collector : collectors) {
            total += 1_000_000 * collector.getCollectionTime();
        }
        return total;
    }

    private void findThreads() {
        List.copyOf(times.keySet()).stream()
                .filter(thread -> !thread.isAlive())
                .forEach(thread -> ofEnded += Objects.requireNonNull(times.remove(thread)));
        Thread[] all = new Thread[2 * Thread.activeCount()];
        Arrays.stream(all, 0, Thread.enumerate(all)).forEach(thread -> times.putIfAbsent(thread, 0L));
    }
}
