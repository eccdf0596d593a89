package org.wardrop.algorithm.origin;

import java.util.List;
import org.wardrop.algorithm.parts.BeckmannAlgorithm;
import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/**
 * The paper's idea with the step of {@code msa}: each step loads a uniform sample of origins, and moves only their flows. It needs no objective, so it
 * also solves the logit model. It stores what {@code sofw} does.
 */
public final class SampledAveraging implements BeckmannAlgorithm {
    @Override
    public String name() {
        return "sofw-msa";
    }

    @Override
    public String description() {
        return "successive averages on a fresh uniform sample of origins in each step";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SampledDescent.ALPHA);
    }

    @Override
    public boolean solvesLogit() {
        return true;
    }

    @Override
    public Iterate start(Context context) {
        return new SampledDescent(context, origin -> 1, StepRule.AVERAGING);
    }
}
