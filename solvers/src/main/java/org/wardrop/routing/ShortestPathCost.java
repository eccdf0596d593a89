package org.wardrop.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;

/**
 * What all trips would cost on their shortest paths (SPTT), for judging flows. To give paths, the hierarchy must count a free link
 * as slightly dear, and so may miss the shortest one. Where that could happen, this uses distances alone, which are exact.
 */
public final class ShortestPathCost {
    private ShortestPathCost() {}

    /** {@code costs} is a whole vector of the oracle's problem. */
    public static double of(Problem problem, Oracle oracle, double[] costs) {
        ClassLayers layers = ClassLayers.of(problem);
        Network network = problem.network();
        double[][] byLayer = new double[layers.count()][network.linkCount()];
        for (int layer = 0; layer < byLayer.length; layer++) {
            int offset = layers.offset(layer);
            Arrays.setAll(byLayer[layer], link -> costs[link] + (layers.named() ? costs[offset + link] : 0));
        }
        if (Arrays.stream(byLayer).noneMatch(own -> hasFreeRoad(network, own))) {
            return oracle.customize(costs).load(problem.origins(), new double[costs.length]);
        }
        FlowUnits units = new FlowUnits(problem);
        double[] byOrigin = new double[problem.originCount()];
        for (int layer = 0; layer < byLayer.length; layer++) {
            int[] origins = IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                    .toArray();
            Router.behind(oracle).measure(byLayer[layer], origins, (index, distances) -> {
                Sum sum = new Sum();
                for (int pair = problem.firstPair(origins[index]); pair < problem.endPair(origins[index]); pair++) {
                    sum.add(units.trips(units.units(problem.trips(pair)))
                            * distances.to(problem.destinationNode(pair)));
                }
                byOrigin[origins[index]] = sum.value();
            });
        }
        Sum total = new Sum();
        Arrays.stream(byOrigin).forEach(total::add);
        return total.value();
    }

    /** The connectors of closed zones are outside the hierarchy, and keep their costs. */
    private static boolean hasFreeRoad(Network network, double[] costs) {
        return IntStream.range(0, costs.length)
                .anyMatch(link -> costs[link] == 0
                        && network.isThrough(network.tail(link))
                        && network.isThrough(network.head(link)));
    }
}
