package org.wardrop.algorithm.origin;

import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.solver.Capability;
import org.wardrop.solver.Context;
import org.wardrop.solver.DeclaredAlgorithm;
import org.wardrop.solver.Iterate;

/**
 * The paper's weighted variant of {@link StochasticOrigin}, at the same cost: an origin's chance of being drawn grows
 * with its demand, and its move shrinks with it. The lightest origin of a sample bounds the step, so it starts slowly
 * where demand is very uneven.
 */
public final class WeightedStochasticOrigin implements DeclaredAlgorithm {
    @Override
    public Declaration declaration() {
        return new Declaration(
                "sofw-w",
                "SOFW with origins drawn in proportion to their demand",
                Capability.BECKMANN,
                SampledDescent.ALPHA,
                StepRule.STEP);
    }

    @Override
    public Iterate start(Context context) {
        return new SampledDescent(context, context.problem()::originTrips, StepRule.named(context.text(StepRule.STEP)));
    }
}
