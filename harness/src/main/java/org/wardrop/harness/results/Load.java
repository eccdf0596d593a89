package org.wardrop.harness.results;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How much of the machine a run had while it was timed.
 *
 * @param elapsedSeconds on the wall clock: of the solve with its checkpoints, or of all starts of an outside program
 * @param cpuSeconds the processor time of all its threads and processes in that span; null where the system does not tell
 * @param loadAverage the system's over the last minute, when the run ended; null where it has none
 * @param jobs how many runs the command made at a time on this machine
 */
public record Load(
        double elapsedSeconds,
        @Nullable Double cpuSeconds,
        @Nullable Double loadAverage,
        int jobs) implements Serializable {
    /** Processor time is counted in steps of 0.01 s, so it says little about a shorter run. */
    private static final double LEAST_SECONDS = 0.2;

    private static final double LEAST_SHARE = 0.8;

    /** The run itself, with its compiler, and the command that started it can keep this many more threads waiting than there are cores. */
    private static final double OWN_LOAD = 1;

    public Load withJobs(int count) {
        return new Load(elapsedSeconds, cpuSeconds, loadAverage, count);
    }

    /** Why the run's seconds are probably too high, as a clause; empty if nothing shows that. */
    public Optional<String> disturbance(int cores) {
        if (jobs > 1) {
            return Optional.of("--jobs let " + jobs + " runs share the machine");
        }
        if (cpuSeconds != null && elapsedSeconds >= LEAST_SECONDS && cpuSeconds < LEAST_SHARE * elapsedSeconds) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "a processor was working on it for only %.0f%% of its time",
                    100 * cpuSeconds / elapsedSeconds));
        }
        return loadAverage != null && loadAverage > cores + OWN_LOAD
                ? Optional.of(String.format(
                        Locale.ROOT, "the machine was busy, with a load of %.1f on %d cores", loadAverage, cores))
                : Optional.empty();
    }
}
