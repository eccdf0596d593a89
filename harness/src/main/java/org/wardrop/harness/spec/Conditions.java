package org.wardrop.harness.spec;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardrop.output.Budget;

/**
 * How a dataset's runs are made. An experiment sets these for all its datasets, and each may override them.
 *
 * @param heap a worker's largest heap as the JVM spells it, or null for the JVM's default
 * @param timeoutSeconds how long a worker may stay silent before it counts as hung
 * @param repeats how often an algorithm that draws no random numbers is run, for its timing
 * @param cores how many every run is pinned to; null for no pinning
 * @param cpuClock whether seconds are processor time
 * @param sharesJvm whether runs whose seconds do not matter may follow each other in one JVM
 */
public record Conditions(
        Budget budget,
        boolean skims,
        @Nullable String heap,
        double warmUpSeconds,
        double timeoutSeconds,
        int repeats,
        @Nullable Integer cores,
        boolean cpuClock,
        boolean sharesJvm)
        implements Serializable {
    static final Conditions DEFAULT = new Conditions(Budget.NONE, false, null, 1.5, 300, 1, null, false, false);

    /** The conditions of one algorithm: its own budget applies, and seconds and epochs are multiplied by the factor. */
    public Conditions of(AlgorithmSpec algorithm, double factor) {
        Budget own = algorithm.budget().over(budget).scaled(factor);
        boolean shares = sharesJvm && own.seconds() == null && algorithm.program() == null;
        return new Conditions(
                own,
                skims,
                heap,
                shares ? 0 : warmUpSeconds,
                timeoutSeconds,
                repeats,
                shares ? null : cores,
                cpuClock,
                shares);
    }

    public Conditions unpinned() {
        return new Conditions(budget, skims, heap, warmUpSeconds, timeoutSeconds, repeats, null, cpuClock, sharesJvm);
    }

    Conditions withCpuClock(boolean cpu) {
        return new Conditions(budget, skims, heap, warmUpSeconds, timeoutSeconds, repeats, cores, cpu, sharesJvm);
    }

    Conditions forTrials() {
        return new Conditions(budget, false, heap, warmUpSeconds, timeoutSeconds, repeats, cores, cpuClock, true);
    }

    public List<String> jvmOptions() {
        return heap == null ? List.of() : List.of("-Xmx" + heap);
    }
}
