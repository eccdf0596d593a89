package org.wardrop.algorithm.origin;

import org.wardrop.algorithm.parts.LineSearch;
import org.wardrop.model.LinkCosts;
import org.wardrop.model.Problem;

/**
 * Changes the weights of one origin's loadings, and keeps the total flows and their costs current. A power is the dearest part of a
 * step, so the steps take costs as linear in flow, and only their sum meets the true costs.
 */
final class PairwiseSteps {
    /** The whole sum is taken unless the objective then rises at more than this share of the rate at which it first fell. */
    private static final double MOST_OVERSHOOT = 0.25;

    final double[] flows;
    final double[] costs;

    private final LinkCosts linkCosts;
    private final LineSearch search;
    private final double[] slopes;
    private final double[] costAndSlope = new double[2];

    // These have an entry for each column of the origin in hand.
    private final double[] ownCosts;
    private final double[] ownSlopes;
    private final double[] ownChanges;

    // These have an entry for each link that moves.
    private final int[] moving;
    private final double[] changes;
    private final double[] before;

    // These have an entry for each loading.
    private final double[] prices;
    private final double[] wanted;

    PairwiseSteps(Problem problem, int mostLoadings) {
        linkCosts = problem.costs();
        search = new LineSearch(problem);
        flows = new double[linkCosts.size()];
        costs = new double[flows.length];
        slopes = new double[flows.length];
        ownCosts = new double[flows.length];
        ownSlopes = new double[flows.length];
        ownChanges = new double[flows.length];
        moving = new int[flows.length];
        changes = new double[flows.length];
        before = new double[flows.length];
        prices = new double[mostLoadings + 1];
        wanted = new double[prices.length];
        refresh();
    }

    /** Call it after a change to {@link #flows}. */
    void refresh() {
        for (int link = 0; link < flows.length; link++) {
            setFlow(link, flows[link]);
        }
    }

    private void setFlow(int link, double flow) {
        flows[link] = flow < 0 ? 0 : flow;
        linkCosts.costAndSlope(link, flows[link], costAndSlope, 0);
        costs[link] = costAndSlope[0];
        slopes[link] = costAndSlope[1];
    }

    /** Takes an origin in hand, and returns what its flows cost beyond its cheapest loading. */
    double measure(WeightedLoadings origin) {
        int[] links = origin.links();
        for (int column = 0; column < origin.columns(); column++) {
            ownCosts[column] = costs[links[column]];
            ownSlopes[column] = slopes[links[column]];
            ownChanges[column] = 0;
        }
        System.arraycopy(origin.weights(), 0, wanted, 0, origin.count());
        double least = prices[cheapest(origin)];
        double gap = 0;
        for (int loading = 0; loading < origin.count(); loading++) {
            gap += wanted[loading] * (prices[loading] - least);
        }
        return gap;
    }

    /** Makes up to so many steps for the origin in hand. Returns the weight that has moved. */
    double descend(WeightedLoadings origin, int steps) {
        int made = 0;
        while (made < steps && step(origin)) {
            made++;
        }
        double share = made == 0 ? 0 : carryOut(origin);
        double[] weights = origin.weights();
        double moved = 0;
        for (int loading = 0; loading < origin.count(); loading++) {
            moved += share * Math.max(0, wanted[loading] - weights[loading]);
            weights[loading] = (1 - share) * weights[loading] + share * wanted[loading];
        }
        return moved;
    }

    /** Moves wanted weight from the dearest loading to the cheapest, until they cost the same. Returns false if they already do. */
    private boolean step(WeightedLoadings origin) {
        int to = cheapest(origin);
        int from = to;
        for (int loading = 0; loading < origin.count(); loading++) {
            from = wanted[loading] > 0 && prices[loading] > prices[from] ? loading : from;
        }
        double[] giver = origin.row(from);
        double[] taker = origin.row(to);
        double saving = 0;
        double curvature = 0;
        for (int column = 0, columns = origin.columns(); column < columns; column++) {
            double change = taker[column] - giver[column];
            saving -= change * ownCosts[column];
            curvature += change * change * ownSlopes[column];
        }
        double amount = Math.min(wanted[from], saving / curvature);
        if (!(amount > 0)) {
            return false;
        }
        wanted[from] -= amount;
        wanted[to] += amount;
        for (int column = 0, columns = origin.columns(); column < columns; column++) {
            double change = amount * (taker[column] - giver[column]);
            ownChanges[column] += change;
            ownCosts[column] += change * ownSlopes[column];
        }
        return true;
    }

    /** Prices every loading, on the links where they differ. */
    private int cheapest(WeightedLoadings origin) {
        int cheapest = 0;
        for (int loading = 0; loading < origin.count(); loading++) {
            prices[loading] = product(origin.row(loading), ownCosts, origin.columns());
            cheapest = prices[loading] < prices[cheapest] ? loading : cheapest;
        }
        return cheapest;
    }

    /** Four sums, so that no addition waits for the one before. */
    private static double product(double[] row, double[] costs, int columns) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int column = 0;
        for (; column < columns - 3; column += 4) {
            first += row[column] * costs[column];
            second += row[column + 1] * costs[column + 1];
            third += row[column + 2] * costs[column + 2];
            fourth += row[column + 3] * costs[column + 3];
        }
        for (; column < columns; column++) {
            first += row[column] * costs[column];
        }
        return (first + second) + (third + fourth);
    }

    /** Adds the sum of the steps to the flows, or the share of it that a line search finds. Returns that share. */
    private double carryOut(WeightedLoadings origin) {
        int count = 0;
        for (int column = 0; column < origin.columns(); column++) {
            moving[count] = origin.links()[column];
            changes[count] = ownChanges[column];
            count += ownChanges[column] != 0 ? 1 : 0;
        }
        double fall = 0;
        double rise = 0;
        for (int at = 0; at < count; at++) {
            int link = moving[at];
            before[at] = flows[link];
            fall -= changes[at] * costs[link];
            setFlow(link, before[at] + changes[at]);
            rise += changes[at] * costs[link];
        }
        if (rise <= MOST_OVERSHOOT * fall) {
            return 1;
        }
        for (int at = 0; at < count; at++) {
            flows[moving[at]] = before[at];
        }
        double share = search.bestStep(flows, moving, changes, count);
        for (int at = 0; at < count; at++) {
            setFlow(moving[at], before[at] + share * changes[at]);
        }
        return share;
    }
}
