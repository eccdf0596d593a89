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

    /** Takes one zone's costs to every zone: 0 to itself, and infinite where there is no path. */
    public interface Row {
        void accept(int zone, double[] costToZone);
    }

    private Skims() {}

    /** Gives the rows in order of zone, at the costs that travellers meet under these link flows. It needs no classes. Under the logit model they are expected least costs. */
    public static void forEachOrigin(Problem given, double[] flows, Row row) {
        CompiledProblem compiled = compiled(given);
        Problem problem = compiled.flat();
        if (problem.layers().named()) {
            throw new InputException("the problem has classes, so take the skims of each from Result.routes()");
        }
        ModelRules rules = ModelRules.of(given.model());
        ZonePairs.forEachBlockOfRows(problem, (first, pairs) -> {
            double[] costs = rules.costs(compiled, 0, flows, pairs, 1);
            for (int at = 0; at < costs.length; at += problem.zoneCount()) {
                row.accept(first + at / problem.zoneCount(), Arrays.copyOfRange(costs, at, at + problem.zoneCount()));
            }
        });
    }

    /** One class's least cost between each of these pairs, in a problem whose turns are links. */
    static double[] between(Problem flat, int layer, double[] flows, ZonePairs pairs, int threads) {
        Router router = Router.hierarchy(flat, threads);
        router.customizeForDistances(IntStream.range(0, flat.network().linkCount())
                .mapToDouble(link -> flat.costs().travelCost(link, link < flows.length ? flows[link] : 0)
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
}
