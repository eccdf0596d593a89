package org.wardrop.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;
import org.wardrop.routing.Router;

/** The least cost of travel between every two zones, with or without trips. */
public final class Skims {
    private static final int ROWS_AT_ONCE = 64;

    /** Takes one zone's costs to every zone: 0 to itself, and infinite where there is no path. */
    public interface Row {
        void accept(int zone, double[] costToZone);
    }

    private Skims() {}

    /** Gives the rows in order of zone, at the costs that travellers meet under these link flows. It needs no classes. */
    public static void forEachOrigin(Problem given, double[] flows, Row row) {
        Problem problem = compiled(given).flat();
        if (problem.layers().named()) {
            throw new InputException("the problem has classes, so take the skims of each from Result.routes()");
        }
        double[] costs = new double[problem.network().linkCount()];
        Arrays.setAll(costs, link -> problem.costs().travelCost(link, link < flows.length ? flows[link] : 0));
        Router router = Router.hierarchy(problem, 1);
        router.customize(costs);
        for (int first = 0; first < problem.zoneCount(); first += ROWS_AT_ONCE) {
            int end = Math.min(first + ROWS_AT_ONCE, problem.zoneCount());
            double[][] found = router.zoneCosts(IntStream.range(first, end)
                    .map(problem::zoneNode)
                    .filter(node -> node >= 0)
                    .toArray());
            for (int zone = first, next = 0; zone < end; zone++) {
                row.accept(zone, problem.zoneNode(zone) < 0 ? isolated(problem, zone) : found[next++]);
            }
        }
    }

    /** One class's least cost between each of these pairs, in a problem whose turns are links. */
    public static double[] between(Problem flat, int layer, double[] flows, ZonePairs pairs, int threads) {
        Router router = Router.hierarchy(flat, threads);
        router.customizeForDistances(IntStream.range(0, flat.network().linkCount())
                .mapToDouble(link -> flat.costs().travelCost(link, flows[link])
                        + flat.layers().fixedCost(layer, link))
                .toArray());
        double[] costs = pairs.filled(Double.POSITIVE_INFINITY);
        router.measurePairs(pairs, (root, own, distances) -> {
            for (int pair : own) {
                int node = flat.network().node(pairs.destinations()[pair]);
                costs[pair] = node < 0 ? Double.POSITIVE_INFINITY : distances.to(node);
            }
        });
        return costs;
    }

    private static CompiledProblem compiled(Problem given) {
        if (given.isStableDynamics()) {
            throw new InputException("skims of stable dynamics need its queues; give the problem of Result.atQueues()");
        }
        return CompiledProblem.of(given);
    }

    private static double[] isolated(Problem problem, int zone) {
        double[] costs = new double[problem.zoneCount()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[zone] = 0;
        return costs;
    }
}
