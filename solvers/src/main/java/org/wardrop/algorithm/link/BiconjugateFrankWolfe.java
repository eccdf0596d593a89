package org.wardrop.algorithm.link;

import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;

/**
 * Bi-conjugate Frank-Wolfe (Mitradjieva and Lindberg, 2013): each direction is conjugate to the two before. It adds
 * O(m) work and memory to {@code fw}, for m links, and is the usual link-based method in practice.
 */
public final class BiconjugateFrankWolfe implements Algorithm {
    @Override
    public String name() {
        return "bfw";
    }

    @Override
    public String description() {
        return "bi-conjugate Frank-Wolfe";
    }

    @Override
    public boolean randomized() {
        return false;
    }

    @Override
    public Iterate start(Context context) {
        return new BlockDescent(context, 1, 2, StepRule.LINE_SEARCH);
    }
}
