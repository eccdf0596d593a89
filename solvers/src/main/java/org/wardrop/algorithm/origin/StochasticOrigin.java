package org.wardrop.algorithm.origin;

import java.util.List;
import java.util.stream.IntStream;
import org.wardrop.algorithm.parts.BeckmannAlgorithm;
import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.model.LinkCosts;
import org.wardrop.model.Problem;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/**
 * Stochastic Origin Frank-Wolfe (Ignashin, Yarmoshik and Raigorodskii): each step routes a uniform sample of origins
 * and moves only their flows. It stores every link that each origin has used, up to O(nm) for n origins and m links.
 * Prefer it to {@code fw} where shortest paths are dear.
 */
public final class StochasticOrigin implements BeckmannAlgorithm {
    @Override
    public String name() {
        return "sofw";
    }

    @Override
    public String description() {
        return "Stochastic Origin Frank-Wolfe: a fresh uniform sample of origins in each step";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SampledDescent.ALPHA, StepRule.STEP_OR_THEOREM);
    }

    @Override
    public Iterate start(Context context) {
        StepRule rule = StepRule.named(context.text(StepRule.STEP_OR_THEOREM));
        if (rule == StepRule.THEOREM || rule == StepRule.PRINTED) {
            context.record("origins", context.problem().originCount());
            context.record("curvature", mostCurvature(context.problem()));
        }
        return new SampledDescent(context, origin -> 1, rule);
    }

    /**
     * An upper bound on the theorem's curvature constant, with an origin as a block. A step changes an origin's flow on a link by at most
     * its trips, and no link carries more than all trips. The built-in delay functions are steepest at one end of that range.
     */
    static double mostCurvature(Problem problem) {
        LinkCosts costs = problem.costs();
        double slopes = IntStream.range(0, costs.size())
                .mapToDouble(link -> Math.max(costs.slope(link, 0), costs.slope(link, problem.totalTrips())))
                .sum();
        return slopes
                * IntStream.of(problem.origins())
                        .mapToDouble(problem::originTrips)
                        .map(trips -> trips * trips)
                        .sum();
    }
}
