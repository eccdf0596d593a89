package org.wardrop.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;

/**
 * What all trips would cost on their shortest paths (SPTT), for judging flows. To give paths, the hierarchy must count a free link
 * as slightly dear, and so may miss the shortest one. So this uses distances alone, which are exact.
 */
public final class ShortestPathCost {
    private ShortestPathCost() {}

    /** {@code costs} is a whole vector of the oracle's problem. */
    public static double of(Problem problem, Oracle oracle, double[] costs) {
        ClassLayers layers = problem.layers();
        Router router = Router.behind(oracle);
        Sum total = new Sum();
        for (int layer = 0; layer < layers.count(); layer++) {
            router.customizeForDistances(ofLayer(problem, costs, layer));
            Arrays.stream(byOrigin(
                            problem,
                            router,
                            router.inBestOrder(IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                                    .toArray())))
                    .forEach(total::add);
        }
        return total.value();
    }

    /** What one class pays on each link. */
    public static double[] ofLayer(Problem problem, double[] costs, int layer) {
        ClassLayers layers = problem.layers();
        int offset = layers.offset(layer);
        double[] own = new double[problem.network().linkCount()];
        Arrays.setAll(own, link -> costs[link] + (layers.named() ? costs[offset + link] : 0));
        return own;
    }

    /** The cost of each of these origins, under the costs of {@link Router#customizeForDistances}. */
    public static double[] byOrigin(Problem problem, Router router, int[] origins) {
        FlowUnits units = new FlowUnits(problem);
        double[] costs = new double[origins.length];
        router.measureOrigins(origins, (index, distances) -> {
            Sum sum = new Sum();
            for (int pair = problem.firstPair(origins[index]); pair < problem.endPair(origins[index]); pair++) {
                sum.add(units.trips(units.units(problem.trips(pair))) * distances.to(problem.destinationNode(pair)));
            }
            costs[index] = sum.value();
        });
        return costs;
    }
}
