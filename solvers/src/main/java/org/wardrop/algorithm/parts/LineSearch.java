package org.wardrop.algorithm.parts;

import org.wardrop.model.LinkCosts;
import org.wardrop.model.Problem;

/**
 * Minimises the objective along a direction, by Newton's method inside a shrinking bracket, over the links that move. It keeps
 * working memory, so make one for a run, and let one thread at a time use it.
 */
public final class LineSearch {
    private static final int MOST_EVALUATIONS = 100;
    /** Newton's method converges quadratically, so a correction this small, once applied, leaves about its square. */
    private static final double TOLERANCE = 1e-4;

    private final LinkCosts costs;
    private final int[] moving;
    private final double[] changes;
    private final double[] costAndSlope = new double[2];

    private double derivative;
    private double curvature;

    public LineSearch(Problem problem) {
        costs = problem.costs();
        moving = new int[costs.size()];
        changes = new double[moving.length];
    }

    /**
     * The step from 0 to 1 at which {@code flows + step * direction} has the least objective. It is 0 only if the direction does
     * not descend. Both arrays have {@link LinkCosts#size} entries, and neither is changed.
     */
    public double bestStep(double[] flows, double[] direction) {
        if (flows.length != moving.length || direction.length != moving.length) {
            throw new IllegalArgumentException(flows.length + " flows and a direction of " + direction.length + " for "
                    + moving.length + " links");
        }
        int count = 0;
        for (int link = 0; link < direction.length; link++) {
            moving[count] = link;
            changes[count] = direction[link];
            count += direction[link] != 0 ? 1 : 0;
        }
        return bestStep(flows, moving, changes, count);
    }

    /** The same for a direction that changes only the first {@code count} of these links, each by its entry of {@code changes}. */
    public double bestStep(double[] flows, int[] links, double[] changes, int count) {
        evaluate(flows, links, changes, count, 0);
        if (!(derivative < 0)) {
            return 0;
        }
        double low = 0;
        double high = 1;
        double step = Math.min(1, -derivative / curvature);
        double lastChange = 1;
        for (int evaluation = 0; evaluation < MOST_EVALUATIONS; evaluation++) {
            evaluate(flows, links, changes, count, step);
            if (derivative == 0 || (derivative < 0 && step == 1)) {
                break;
            }
            if (derivative < 0) {
                low = step;
            } else {
                high = step;
            }
            double newton = Math.min(1, step - derivative / curvature);
            double change = Math.abs(newton - step);
            boolean inside = newton >= low && newton <= high && newton > 0;
            if (inside && change <= TOLERANCE * step) {
                return newton;
            }
            // Far above the root of a high power Newton's method crawls, and halving is faster.
            double next = inside && change < lastChange / 2 ? newton : (low + high) / 2;
            lastChange = Math.abs(next - step);
            step = next;
        }
        return step;
    }

    private void evaluate(double[] flows, int[] links, double[] changes, int count, double step) {
        double first = 0;
        double second = 0;
        for (int at = 0; at < count; at++) {
            int link = links[at];
            double change = changes[at];
            costs.costAndSlope(link, flows[link] + step * change, costAndSlope, 0);
            first += change * costAndSlope[0];
            second += change * change * costAndSlope[1];
        }
        derivative = first;
        curvature = second;
    }
}
