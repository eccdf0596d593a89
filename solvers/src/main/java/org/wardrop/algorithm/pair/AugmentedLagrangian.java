package org.wardrop.algorithm.pair;

import org.wardrop.solver.Algorithms;
import org.wardrop.solver.Capability;
import org.wardrop.solver.Context;
import org.wardrop.solver.DeclaredAlgorithm;
import org.wardrop.solver.Iterate;

/**
 * The method of multipliers (Hestenes; Powell, 1969) for stable dynamics, as Larsson and Patriksson (1995) used it for hard
 * capacities. Each round is a Beckmann problem, which {@link PairedSegments} takes up where it left off, and costs what that
 * does. It is the first choice for that model. With no hard capacities it is {@code tapas}.
 */
public final class AugmentedLagrangian implements DeclaredAlgorithm {
    @Override
    public Declaration declaration() {
        return new Declaration(
                Algorithms.DEFAULT_FOR_STABLE_DYNAMICS,
                "an augmented Lagrangian over tapas: the fastest for stable dynamics",
                Capability.DUAL,
                PairDescent.ALPHA);
    }

    @Override
    public Iterate start(Context context) {
        return context.problem().isStableDynamics()
                ? new MultiplierRounds(context)
                : new PairDescent(context, context.problem());
    }
}
