package org.wardrop.algorithm.path;

import org.wardrop.model.FlowUnits;
import org.wardrop.model.LinkCosts;
import org.wardrop.model.Problem;

/** The flow, cost and slope of every link, kept current through each move of flow between two paths. */
final class Traffic {
    /** Two costs this close, as a share of their sum, differ only by rounding. */
    private static final double ROUNDING = 2e-16;

    private static final int MOST_RETREATS = 60;

    private final LinkCosts linkCosts;
    private final FlowUnits units;
    private final long[] flows;
    /** Each link's cost, and after it its slope. */
    private final double[] costsAndSlopes;

    private final long[] markedFlows;
    private final double[] markedCosts;
    private double curvature;
    private double bothCosts;
    private long effort;

    Traffic(Problem problem, FlowUnits units) {
        this.units = units;
        linkCosts = problem.costs();
        flows = new long[problem.network().linkCount()];
        costsAndSlopes = new double[2 * flows.length];
        markedFlows = new long[flows.length];
        markedCosts = new double[flows.length];
        refresh();
    }

    /** Adds the paths' flows, and leaves costs stale until {@link #refresh}. */
    void load(Paths paths, PathReader reader) {
        reader.open(paths);
        for (int path = 0; path < paths.pathCount(); path++) {
            reader.next();
            long flow = paths.flows[path];
            for (int at = 0; at < reader.length; at++) {
                flows[reader.links[at]] += flow;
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
    double balance(Swaps swaps, int swap, double negligible) {
        int[] runs = swaps.runs;
        double difference = difference(runs, swap);
        double gap = Math.abs(difference);
        if (gap <= ROUNDING * bothCosts) {
            return 0;
        }
        long movable = difference > 0 ? swaps.firstFlow(swap) : swaps.secondFlow(swap);
        double excess = gap * movable;
        if (excess <= negligible) {
            return excess;
        }
        long amount = Math.min(movable, units.units(gap / curvature));
        long moved = difference > 0 ? amount : -amount;
        double after = move(runs, swap, moved);
        // A slope says little about a steep or an empty link, so a step can overshoot by nearly all that it mends.
        for (int retreat = 0; retreat < MOST_RETREATS && after * Math.signum(difference) < -gap / 2; retreat++) {
            long back = moved / 2;
            after = move(runs, swap, -back);
            moved -= back;
        }
        swaps.transfer(swap, moved);
        return excess;
    }

    /** Moves flow from the first path to the second, and leaves costs stale until {@link #refresh}. */
    void shift(Swaps swaps, int swap, long amount) {
        int[] runs = swaps.runs;
        for (int at = swap + Swaps.LINKS; at < runs[swap + Swaps.END]; at++) {
            flows[runs[at]] += at < runs[swap + Swaps.MIDDLE] ? -amount : amount;
        }
        swaps.transfer(swap, amount);
    }

    /** The links visited so far. */
    long effort() {
        return effort;
    }

    /** With flow in units. */
    double totalCost() {
        double sum = 0;
        for (int link = 0; link < flows.length; link++) {
            sum += flows[link] == 0 ? 0 : flows[link] * costsAndSlopes[2 * link];
        }
        return sum;
    }

    void mark() {
        System.arraycopy(flows, 0, markedFlows, 0, flows.length);
        copyCosts(markedCosts);
    }

    /** Tells by the trapezoid rule, since the objective itself is too large a number to show so small a change. */
    boolean objectiveRoseSinceMark() {
        double change = 0;
        for (int link = 0; link < flows.length; link++) {
            long moved = flows[link] - markedFlows[link];
            change += moved == 0 ? 0 : moved * (markedCosts[link] + costsAndSlopes[2 * link]);
        }
        effort += 4L * flows.length;
        return change > 0;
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
        effort += end - swap;
        curvature = slopes;
        bothCosts = firstCost + secondCost;
        return firstCost - secondCost;
    }

    /** Moves flow from the first path to the second, and returns their new difference in cost. */
    private double move(int[] runs, int swap, long amount) {
        int middle = runs[swap + Swaps.MIDDLE];
        effort += 2L * (runs[swap + Swaps.END] - swap);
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
