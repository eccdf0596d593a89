package org.wardrop.algorithm.path;

import org.wardrop.model.FlowUnits;
import org.wardrop.model.LinkCosts;
import org.wardrop.model.Problem;

/** The flow, cost and slope of every link, kept current through each move of flow between two paths. */
final class Traffic {
    /** Two costs this close, as a share of their sum, differ only by rounding. */
    private static final double ROUNDING = 2e-16;

    private static final int MOST_RETREATS = 8;
    static final double OMEGA = Double.parseDouble(System.getProperty("omega", "1"));

    private final LinkCosts linkCosts;
    private final FlowUnits units;
    private final long[] flows;
    /** Each link's cost, and after it its slope. */
    private final double[] costsAndSlopes;

    private double curvature;
    private double bothCosts;
    long work;

    Traffic(Problem problem, FlowUnits units) {
        this.units = units;
        linkCosts = problem.costs();
        flows = new long[problem.network().linkCount()];
        costsAndSlopes = new double[2 * flows.length];
        refresh();
    }

    /** Adds the paths' flows, and leaves costs stale until {@link #refresh}. */
    void load(Paths paths) {
        for (int path = 0; path < paths.firstPath[paths.pairCount()]; path++) {
            long flow = paths.flows[path];
            for (int at = paths.firstLink[path]; at < paths.firstLink[path + 1]; at++) {
                flows[paths.links[at]] += flow;
            }
        }
    }

    void refresh() {
        for (int link = 0; link < flows.length; link++) {
            linkCosts.costAndSlope(link, units.trips(flows[link]), costsAndSlopes, 2 * link);
        }
    }

    void copyCosts(double[] costs) {
        for (int link = 0; link < flows.length; link++) {
            costs[link] = costsAndSlopes[2 * link];
        }
    }

    void copyFlows(double[] trips) {
        for (int link = 0; link < flows.length; link++) {
            trips[link] = units.trips(flows[link]);
        }
    }

    /**
     * Moves flow to the cheaper path of a swap by a Newton step, unless the excess cost of the dearer one is at most
     * {@code negligible}. Returns that excess as it was before, with flow in units.
     */
    double balance(int[] runs, int swap, long[] pathFlows, double negligible, double omega) {
        double difference = difference(runs, swap);
        int first = runs[swap + Swaps.FIRST_PATH];
        int second = runs[swap + Swaps.SECOND_PATH];
        long movable = pathFlows[difference > 0 ? first : second];
        double gap = Math.abs(difference);
        double excess = gap * movable;
        if (excess <= negligible || gap <= ROUNDING * bothCosts) {
            return gap <= ROUNDING * bothCosts ? 0 : excess;
        }
        long amount = Math.min(movable, units.units(omega * gap / curvature));
        long moved = difference > 0 ? amount : -amount;
        double after = move(runs, swap, moved);
        // A slope says little about a steep or an empty link, so a step can overshoot by more than it mends.
        for (int retreat = 0; retreat < MOST_RETREATS && after * Math.signum(difference) < -0.95 * gap; retreat++) {
            long back = moved / 2;
            after = move(runs, swap, -back);
            moved -= back;
        }
        pathFlows[first] -= moved;
        pathFlows[second] += moved;
        return excess;
    }

    /** The first path's cost less the second's. */
    private double difference(int[] runs, int swap) {
        int middle = runs[swap + Swaps.MIDDLE];
        int end = runs[swap + Swaps.END];
        double firstCost = 0;
        double secondCost = 0;
        double slopes = 0;
        for (int at = swap + Swaps.LINKS; at < middle; at++) {
            firstCost += costsAndSlopes[2 * runs[at]];
            slopes += costsAndSlopes[2 * runs[at] + 1];
        }
        for (int at = middle; at < end; at++) {
            secondCost += costsAndSlopes[2 * runs[at]];
            slopes += costsAndSlopes[2 * runs[at] + 1];
        }
        work += end - swap;
        curvature = slopes;
        bothCosts = firstCost + secondCost;
        return firstCost - secondCost;
    }

    /** Moves flow from the first path to the second, and returns their new difference in cost. */
    private double move(int[] runs, int swap, long amount) {
        int middle = runs[swap + Swaps.MIDDLE];
        work += 2L * (runs[swap + Swaps.END] - swap);
        return add(runs, swap + Swaps.LINKS, middle, -amount) - add(runs, middle, runs[swap + Swaps.END], amount);
    }

    private double add(int[] links, int from, int to, long amount) {
        double cost = 0;
        for (int at = from; at < to; at++) {
            int link = links[at];
            flows[link] += amount;
            linkCosts.costAndSlope(link, units.trips(flows[link]), costsAndSlopes, 2 * link);
            cost += costsAndSlopes[2 * link];
        }
        return cost;
    }
}
