package org.wardrop.algorithm.bush;

import java.util.Arrays;
import org.wardrop.algorithm.parts.LinkLoads;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;
import org.wardrop.routing.LinkVisitor;
import org.wardrop.routing.OriginLinks;
import org.wardrop.routing.SpanningTrees;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;

/** The state of {@link AlgorithmB}: a bush for each origin. */
final class Bushes implements Iterate, OriginLinks {
    private static final int MAX_PASSES = 100;

    /** The share of the excess cost that the passes may leave before the bushes are renewed. */
    private static final double REDUCTION = 0.01;

    /** A pass skips the bushes whose excess is below this share of the mean. */
    private static final double FOCUS = 0.5;

    /** A skipped bush's excess goes stale as the others move, so now and then a pass skips none. */
    private static final int PASSES_PER_FULL_PASS = 10;

    private final Context context;
    private final FlowUnits units;
    private final LinkLoads total;
    private final double[] flows;
    private final BushEditor editor;
    private final FlowShifter shifter;
    private final Bush[] bushes;

    Bushes(Context context) {
        this.context = context;
        Problem problem = context.problem();
        units = new FlowUnits(problem);
        total = new LinkLoads(problem, units);
        flows = new double[total.linkCount()];
        double[] costs = new double[flows.length];
        total.copyCosts(costs);
        editor = new BushEditor(problem, total);
        shifter = new FlowShifter(problem.network(), total, units);
        bushes = new Bush[problem.originCount()];
        SpanningTrees tree = new SpanningTrees(problem);
        for (int origin = 0; origin < bushes.length; origin++) {
            bushes[origin] = editor.plant(origin, tree.grow(problem.originNode(origin), costs));
        }
        recount();
    }

    @Override
    public void step() {
        for (Bush bush : bushes) {
            editor.improve(bush);
            shifter.equilibrate(bush);
        }
        context.countSearches(bushes.length);
        double excess = excess();
        double goal = REDUCTION * excess;
        for (int pass = 0; pass < MAX_PASSES && excess > goal; pass++) {
            double bar = pass % PASSES_PER_FULL_PASS == 0 ? 0 : FOCUS * excess / bushes.length;
            for (Bush bush : bushes) {
                if (bush.excess >= bar) {
                    shifter.equilibrate(bush);
                }
            }
            excess = excess();
        }
        recount();
    }

    /** Sums the bushes afresh, so that the rounding of millions of small shifts does not pile up. */
    private void recount() {
        Arrays.fill(flows, 0);
        for (Bush bush : bushes) {
            for (int slot = 0; slot < bush.size; slot++) {
                flows[bush.links[slot]] += bush.flows[slot];
            }
        }
        total.setFlows(flows);
    }

    private double excess() {
        double sum = 0;
        for (Bush bush : bushes) {
            sum += bush.excess;
        }
        return sum;
    }

    @Override
    public double[] flows() {
        return flows;
    }

    @Override
    public long storedBytes() {
        long bytes = 0;
        for (Bush bush : bushes) {
            bytes += bush.bytes();
        }
        return bytes;
    }

    @Override
    public void forEachLink(int origin, LinkVisitor visitor) {
        for (int slot = 0; slot < bushes[origin].size; slot++) {
            visitor.visit(bushes[origin].links[slot], bushes[origin].flows[slot]);
        }
    }
}
