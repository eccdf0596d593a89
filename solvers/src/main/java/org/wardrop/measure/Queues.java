package org.wardrop.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.DelayFunction;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routing.Oracle;
import org.wardrop.routing.ShortestPathCost;

/**
 * How near flows and queues are to the equilibrium of stable dynamics, which is a linear programme: the least cost at free
 * flow within the capacities. The queues are its multipliers.
 *
 * @param objective the flows' cost at free flow
 * @param dualValue no flows within the capacities cost less: shortest paths with the queues, less each queue times its capacity
 * @param overload the largest share by which a flow exceeds its capacity
 */
public record Queues(double objective, double dualValue, double overload) {
    /** Flows with more overload than this are no solution, however loosely meant. */
    public static final double MOST_OVERLOAD = 1e-3;

    static Queues of(Problem problem, Oracle oracle, double[] flows, double[] queues) {
        double[] costs = new double[flows.length];
        problem.costs().fill(flows, costs);
        double objective = Sum.ofProducts(flows, costs);
        Arrays.setAll(costs, link -> costs[link] + queues[link]);
        double shortest = ShortestPathCost.of(problem, oracle, costs);
        return new Queues(objective, shortest - worth(problem, queues), Math.max(0, largestLoad(problem, flows) - 1));
    }

    /** Negative where overload makes the flows cheaper than any that fit. */
    public double dualityGap() {
        return asScore().relativeGap();
    }

    /** What a target must be met by. */
    public double gap() {
        return Math.max(Math.abs(dualityGap()), overload);
    }

    /** With the dual value in place of the cost of shortest paths. */
    Score asScore() {
        return new Score(objective, objective, dualValue);
    }

    public static double largestLoad(Problem problem, double[] flows) {
        return IntStream.range(0, flows.length)
                .filter(link -> problem.network().hasLimit(link))
                .mapToDouble(link -> flows[link] / problem.network().capacity(link))
                .max()
                .orElse(0);
    }

    /** No flows carry the demand unless capacities are multiplied by at least this, whatever prices, from 0 up, links are given. */
    public static double leastGrowth(Problem problem, Oracle oracle, double[] prices) {
        double worth = worth(problem, prices);
        return worth > 0 ? ShortestPathCost.of(problem, oracle, prices) / worth : 0;
    }

    private static double worth(Problem problem, double[] prices) {
        return Sum.ofProducts(
                prices,
                IntStream.range(0, prices.length)
                        .mapToDouble(problem.network()::capacity)
                        .toArray());
    }

    /** A problem whose times are fixed at these costs of stable dynamics, for skims. */
    public static Problem frozen(Problem problem, double[] costs) {
        Network network = problem.network();
        Problem.Builder frozen =
                Problem.builder(network, ClassLayers.served(problem).build()).costFactors(problem.costFactors());
        double[] queues = within(problem, costs);
        IntStream.range(0, costs.length)
                .forEach(link ->
                        frozen.delay(link, DelayFunction.bpr(network.freeFlowTime(link) + queues[link], 1, 0, 0)));
        return frozen.build();
    }

    /** The queues in these costs. A link without a limit has none, and any queues give a true bound. */
    static double[] within(Problem problem, double[] costs) {
        return IntStream.range(0, costs.length)
                .mapToDouble(link -> problem.network().hasLimit(link) && Double.isFinite(costs[link])
                        ? Math.max(0, costs[link] - problem.costs().cost(link, 0))
                        : 0)
                .toArray();
    }
}
