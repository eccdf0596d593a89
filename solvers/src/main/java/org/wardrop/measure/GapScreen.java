package org.wardrop.measure;

import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routing.OriginLinks;
import org.wardrop.routing.Router;
import org.wardrop.routing.ShortestPathCost;

/**
 * Proves from a few origins that a gap has not been reached. The gap's numerator is a sum over the origins of what their flows cost beyond
 * their shortest paths, and no term is negative. So any part of that sum is a lower bound. It never says that a gap has been reached.
 */
final class GapScreen {
    /** The origins are searched in this many parts. */
    private static final int PARTS = 32;

    /** This gap is more than rounding can add to the sum. */
    private static final double ROUNDING = 1e-14;

    private GapScreen() {}

    /** A lower bound on the relative gap. It stops searching once that is above the target, or no longer looks as if it will be. */
    static double leastGap(Problem problem, Router router, double[] flows, OriginLinks links, double target) {
        double[] costs = new double[flows.length];
        problem.costs().fill(flows, costs);
        double total = Sum.ofProducts(flows, costs);
        if (!(total > 0 && Double.isFinite(total))) {
            return 0;
        }
        ClassLayers layers = problem.layers();
        double least = -ROUNDING;
        for (int layer = 0; layer < layers.count() && least <= target; layer++) {
            double[] own = ShortestPathCost.ofLayer(problem, costs, layer);
            router.customizeForDistances(own);
            int first = layers.firstOrigin(layer);
            int end = layers.endOrigin(layer);
            for (int part = 0;
                    part < PARTS && least <= target && (part == 0 || least * PARTS / part > target);
                    part++) {
                int[] origins = router.inBestOrder(
                        IntStream.iterate(first + part, origin -> origin < end, origin -> origin + PARTS)
                                .toArray());
                double[] shortest = ShortestPathCost.byOrigin(problem, router, origins);
                for (int at = 0; at < origins.length; at++) {
                    least += (cost(problem, links, origins[at], own) - shortest[at]) / total;
                }
            }
        }
        return least;
    }

    /** The links' flows are in any unit, which the flow out of the origin tells. */
    private static double cost(Problem problem, OriginLinks links, int origin, double[] costs) {
        Network network = problem.network();
        int root = problem.originNode(origin);
        Sum cost = new Sum();
        Sum sent = new Sum();
        links.forEachLink(origin, (link, flow) -> {
            if (link < costs.length) {
                cost.add(flow * costs[link]);
                if (network.tail(link) == root) {
                    sent.add(flow);
                }
                if (network.head(link) == root) {
                    sent.add(-flow);
                }
            }
        });
        return sent.value() > 0 ? cost.value() * (problem.originTrips(origin) / sent.value()) : 0;
    }
}
