package org.wardrop.harness.system;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The processor time that this process has used, in seconds; NaN where the system does not tell. */
public final class ProcessorTime {
    /** Linux counts it in these steps for every program, whatever its own clock. */
    public static final double TICKS_PER_SECOND = 100;

    /** Among the fields that follow the command's name in {@code /proc/self/stat}: the children's user time, and then their system time. */
    private static final int CHILDREN_FIELD = 13;

    private ProcessorTime() {}

    /** The processor time of all its threads. */
    public static double own() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(time -> time.toNanos() / 1e9)
                .orElse(Double.NaN);
    }

    /** The processor time of the processes that it started and that have ended, with those that they waited for. */
    public static double ofEndedChildren() {
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return (Long.parseLong(fields[CHILDREN_FIELD]) + Long.parseLong(fields[CHILDREN_FIELD + 1]))
                    / TICKS_PER_SECOND;
        } catch (IOException notLinux) {
            return Double.NaN;
        }
    }
}
