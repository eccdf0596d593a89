package org.wardrop.algorithm.pair;

import org.wardrop.algorithm.parts.LinkLoads;

/**
 * How much each link's cost has risen under the shifts of one round, if cost is linear in flow. Flow is in units.
 *
 * <p>A steep link that many pairs share makes every step on one pair tiny, although the pairs could move far together. So the
 * slopes in use can be limited. The rest of a steep link's rise is then added between sweeps, as in the method of multipliers.
 * That changes how fast the sweeps converge, and not what they converge to.
 */
final class LinkModel {
    /** Each link's rise, and after it the slope in use. */
    private final double[] risesAndSlopes;

    private final double[] trueSlopes;
    /** The part of each link's rise that {@link #limitSlopes} added. The rest is the slope in use times the change of flow. */
    private final double[] added;

    private double curvature;

    LinkModel(int linkCount) {
        risesAndSlopes = new double[2 * linkCount];
        trueSlopes = new double[linkCount];
        added = new double[linkCount];
    }

    void reset(LinkLoads total, double tripsPerUnit) {
        for (int link = 0; link < trueSlopes.length; link++) {
            trueSlopes[link] = total.slope(link) * tripsPerUnit;
            risesAndSlopes[2 * link] = 0;
            risesAndSlopes[2 * link + 1] = trueSlopes[link];
            added[link] = 0;
        }
    }

    /** The rise of the links from {@code start} up to {@code middle}, less that of those from there up to {@code end}. */
    double difference(int[] links, int start, int middle, int end) {
        double difference = 0;
        double slopes = 0;
        for (int at = start; at < middle; at++) {
            difference += risesAndSlopes[2 * links[at]];
            slopes += risesAndSlopes[2 * links[at] + 1];
        }
        for (int at = middle; at < end; at++) {
            difference -= risesAndSlopes[2 * links[at]];
            slopes += risesAndSlopes[2 * links[at] + 1];
        }
        curvature = slopes;
        return difference;
    }

    /** The sum of the slopes in use in the last {@link #difference}. */
    double curvature() {
        return curvature;
    }

    /** Moves flow from the first run of links to the second. */
    void move(int[] links, int start, int middle, int end, double amount) {
        for (int at = start; at < middle; at++) {
            risesAndSlopes[2 * links[at]] -= amount * risesAndSlopes[2 * links[at] + 1];
        }
        for (int at = middle; at < end; at++) {
            risesAndSlopes[2 * links[at]] += amount * risesAndSlopes[2 * links[at] + 1];
        }
    }

    /** The largest slope among the links whose flow has changed. */
    double steepestChanged() {
        double steepest = 0;
        for (int link = 0; link < trueSlopes.length; link++) {
            steepest = risesAndSlopes[2 * link] == 0 ? steepest : Math.max(steepest, trueSlopes[link]);
        }
        return steepest;
    }

    /**
     * Sets the largest slope to use, and brings the rises of steeper links nearer to their true values. Returns the lag: a measure,
     * in units of the objective, of how far those rises were from their true values.
     */
    double limitSlopes(double limit) {
        double lag = 0;
        for (int link = 0; link < trueSlopes.length; link++) {
            double trueSlope = trueSlopes[link];
            double slope = risesAndSlopes[2 * link + 1];
            if ((trueSlope > limit || trueSlope > slope) && trueSlope < Double.POSITIVE_INFINITY) {
                double rise = risesAndSlopes[2 * link];
                double change = (rise - added[link]) / slope;
                double pricedChange = rise / trueSlope;
                lag += slope * (change - pricedChange) * (change - pricedChange);
                slope = Math.min(trueSlope, limit);
                added[link] = (trueSlope - slope) * pricedChange;
                risesAndSlopes[2 * link] = added[link] + slope * change;
                risesAndSlopes[2 * link + 1] = slope;
            }
        }
        return lag;
    }
}
