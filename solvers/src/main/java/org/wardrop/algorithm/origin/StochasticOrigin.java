package org.wardrop.algorithm.origin;

import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.solver.Capability;
import org.wardrop.solver.Context;
import org.wardrop.solver.DeclaredAlgorithm;
import org.wardrop.solver.Iterate;

/**
 * Stochastic Origin Frank-Wolfe (Ignashin, Yarmoshik and Raigorodskii): each step routes a uniform sample of origins
 * and moves only their flows. It stores every link that each origin has used, up to O(nm) for n origins and m links.
 * Prefer it to {@code fw} where shortest paths are dear.
 */
public final class StochasticOrigin implements DeclaredAlgorithm {
    @Override
    public Declaration declaration() {
        return new Declaration(
                "sofw",
                "Stochastic Origin Frank-Wolfe: a fresh uniform sample of origins in each step",
                Capability.BECKMANN,
                SampledDescent.ALPHA,
                StepRule.STEP_OR_THEOREM);
    }

    @Override
    public Iterate start(Context context) {
        return new SampledDescent(context, origin -> 1, StepRule.named(context.text(StepRule.STEP_OR_THEOREM)));
    }
}
