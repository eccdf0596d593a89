package org.wardrop.algorithm.ustm;

import org.wardrop.model.LinkCosts;

/** The parts of the dual problem that concern one link, whose cost must depend on its flow. */
final class LinkDuals {
    private static final int MAX_STEPS = 100;
    private static final double TOLERANCE = 1e-12;

    private final LinkCosts functions;
    private final double[] costAndSlope = new double[2];

    /** Each link's last root, from which the next search starts. */
    private final double[] roots;

    LinkDuals(LinkCosts functions, int linkCount) {
        this.functions = functions;
        roots = new double[linkCount];
    }

    /**
     * The cost {@code t} that minimises {@code (t - t0)^2 / 2 + weight * (conjugate(t) - average * t)}, where {@code t0}
     * is the cost at no flow. It is the cost at the flow {@code x} with {@code cost(x) - t0 = weight * (average - x)},
     * found by Newton's method inside a bracket.
     */
    double proximalCost(int link, double average, double weight) {
        double free = functions.cost(link, 0);
        double low = 0;
        double high = average;
        double flow = roots[link] > 0 ? Math.min(roots[link], average) : average;
        for (int step = 0; step < MAX_STEPS && average > 0; step++) {
            functions.costAndSlope(link, flow, costAndSlope, 0);
            double residual = costAndSlope[0] - free - weight * (average - flow);
            double change = residual / (costAndSlope[1] + weight);
            if (Math.abs(change) <= TOLERANCE * flow) {
                break;
            }
            low = residual < 0 ? flow : low;
            high = residual < 0 ? high : flow;
            flow = flow - change > low && flow - change <= high ? flow - change : (low + high) / 2;
        }
        roots[link] = flow;
        return functions.cost(link, flow);
    }

    /** The most that {@code t * x - integral(x)} can be over all flows {@code x}, at the last proximal cost {@code t}. */
    double conjugate(int link) {
        double flow = roots[link];
        return functions.cost(link, flow) * flow - functions.integral(link, flow);
    }
}
