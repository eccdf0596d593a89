package org.wardrop.algorithm.origin;

import java.util.List;
import org.wardrop.algorithm.parts.BeckmannAlgorithm;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/**
 * SOFW with pairwise steps and with origins drawn by their gaps, both after Osokin and others (2016). Each origin keeps a few of its
 * all-or-nothing loadings, and a step moves weight from the dearest to the cheapest. For k loadings it stores O(k) numbers for each link
 * on which they differ. It needs the fewest epochs of the Frank-Wolfe methods.
 */
public final class PairwiseOrigin implements BeckmannAlgorithm {
    static final Parameter LOADINGS =
            Parameter.integer("loadings", 8, 2, 100, "the most loadings that an origin keeps");
    static final Parameter MOVES =
            Parameter.integer("moves", 6, 1, 100, "the most pairwise steps of an origin after each search");

    @Override
    public String name() {
        return "sofw-pairwise";
    }

    @Override
    public String description() {
        return "SOFW with pairwise steps for each origin, and origins drawn by their gaps";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SampledDescent.ALPHA, LOADINGS, MOVES);
    }

    @Override
    public Iterate start(Context context) {
        return new PairwiseDescent(context);
    }
}
