package org.wardrop.gradient;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.LinkDerivatives;

/**
 * A weighted sum at one equilibrium, in terms of its links. A pair's least cost is the sum of the costs on a shortest route, so a weight on it is a
 * weight on the cost of each of those links.
 *
 * @param flows how fast the sum changes with each link's total flow
 * @param rises the same but for what cancels on every pair of segments
 * @param times how fast it changes with each link's time at a fixed flow, given the flows at which it is taken
 * @param costs the same for a cost that is added for all classes, and {@code tolls} for the network's tolls
 * @param byClass whether the classes' flows have different weights
 * @param further makes the derivatives by trips whole, given those at fixed weights on the total flows
 */
@SuppressWarnings("ArrayRecordComponent")
record Terms(
        double[] flows,
        double[] rises,
        UnaryOperator<double[]> times,
        double[] costs,
        double[] tolls,
        UnaryOperator<ByTrips> further,
        boolean byClass) {
    /** The function takes the equilibrium whose routes count, which is this one or a nearby one. */
    static Function<Equilibrium, Terms> of(Weights weights, Equilibrium at) {
        ClassWeights byClass = new ClassWeights(at, weights.ofClassFlows(at.problem));
        double[] ofFlows = weights.ofFlows(at.problem);
        double[] ofTimes = weights.ofTimes(at.problem);
        LinkDerivatives time = LinkDerivatives.ofTimes(at.problem);
        return routes -> {
            double[] costs = new double[ofFlows.length];
            double[] tolls = new double[ofFlows.length];
            for (int layer = 0; layer < at.layers.count(); layer++) {
                addLeastCosts(weights, layer, routes, costs, tolls);
            }
            double[] times = at.perLink(link -> ofTimes[link] + costs[link]);
            double[] flows = at.perLink(link -> ofFlows[link]
                    + byClass.onTotals[link]
                    + (times[link] == 0 || at.slopes[link] == 0 ? 0 : times[link] * time.byFlow(link, at.flows[link])));
            return new Terms(flows, flows, any -> times, costs, tolls, byClass::addedTo, byClass.differ());
        };
    }

    private static void addLeastCosts(Weights weights, int layer, Equilibrium routes, double[] costs, double[] tolls) {
        weights.forEachOfCosts(routes.layers.name(layer), (pairs, values) -> {
            double[] own = new double[costs.length];
            new TripSums(
                            routes,
                            own,
                            routes.perLink(link -> routes.problem.costs().travelCost(link, routes.flows[link])))
                    .load(layer, pairs, values, own);
            for (int link = 0; link < own.length; link++) {
                costs[link] += own[link];
                tolls[link] += own[link] * routes.tollFactor(layer);
            }
        });
    }

    /** The sum of flow times time, over links and turns. */
    static Terms ofTravelTime(Equilibrium at) {
        ClassLayers layers = at.layers;
        double[] flows = at.flows;
        double[] times = ClassLayers.times(at.problem, flows);
        LinkDerivatives time = LinkDerivatives.ofTimes(at.problem);
        double[] weights =
                at.perLink(link -> times[link] + (flows[link] > 0 ? flows[link] * time.byFlow(link, flows[link]) : 0));
        // Two tied segments cost the same, so costs that all pay alike can be left out, and their rounding with them.
        boolean alike = IntStream.range(0, layers.count()).allMatch(layer -> layers.metric(layer) == 0);
        double[] rises = at.perLink(link -> alike && layers.admits(0, link)
                ? weights[link] - at.costs[link] - layers.fixedCost(0, link)
                : weights[link]);
        double[] none = new double[flows.length];
        return new Terms(weights, rises, UnaryOperator.identity(), none, none, UnaryOperator.identity(), false);
    }
}
