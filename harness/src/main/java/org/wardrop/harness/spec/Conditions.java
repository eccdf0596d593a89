package org.wardrop.harness.spec;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Objective;

/**
 * What an experiment sets for all its datasets and each of them may override.
 *
 * @param tollFactor null leaves it to the lock file, or else the network's header; so does {@code distanceFactor}
 * @param heap a worker's largest heap as the JVM spells it, or null for the JVM's default
 * @param timeoutSeconds how long a worker may stay silent before it counts as hung
 */
public record Conditions(
        Budget budget,
        Objective objective,
        double demandScale,
        @Nullable Double tollFactor,
        @Nullable Double distanceFactor,
        boolean dropUnreachable,
        boolean skims,
        @Nullable String heap,
        double warmUpSeconds,
        double timeoutSeconds)
        implements Serializable {
    static final Conditions DEFAULT =
            new Conditions(Budget.NONE, Objective.USER, 1, null, null, false, false, null, 1.5, 300);

    /** With seconds and epochs multiplied. */
    public Conditions scaled(double factor) {
        return with(budget.scaled(factor), tollFactor, distanceFactor);
    }

    /** With these factors wherever the spec gave none. */
    public Conditions orFactors(CostFactors factors) {
        return with(
                budget,
                Objects.requireNonNullElse(tollFactor, factors.toll()),
                Objects.requireNonNullElse(distanceFactor, factors.distance()));
    }

    private Conditions with(Budget limits, @Nullable Double toll, @Nullable Double distance) {
        return new Conditions(
                limits,
                objective,
                demandScale,
                toll,
                distance,
                dropUnreachable,
                skims,
                heap,
                warmUpSeconds,
                timeoutSeconds);
    }
}
