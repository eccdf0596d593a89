package org.wardrop.measure;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.routing.Router;

/** The least cost of travel between every two zones, with or without trips. */
public final class Skims {
    private static final int ROWS_AT_ONCE = 64;

    /** Takes one zone's costs to every zone: 0 to itself, and infinite where there is no path. */
    public interface Row {
        void accept(int zone, double[] costToZone);
    }

    /** The same, with what those paths take. Time includes turn penalties. Of several cheapest paths, one is described. */
    public interface Parts {
        void accept(int zone, double[] cost, double[] time, double[] distance, double[] toll);
    }

    private Skims() {}

    /** Gives the rows in order of zone, at the costs that travellers meet under these link flows. It needs no classes. */
    public static void forEachOrigin(Problem given, double[] flows, Row row) {
        Problem problem = flat(given);
        if (ClassLayers.of(problem).named()) {
            throw new InputException("the problem has classes, so its skims need the name of one");
        }
        double[] costs = new double[problem.network().linkCount()];
        Arrays.setAll(costs, link -> problem.costs().travelCost(link, link < flows.length ? flows[link] : 0));
        Router router = Router.hierarchy(problem, 1);
        router.customize(costs);
        inBatches(
                problem,
                roots -> List.of(router.zoneCosts(roots)),
                Function.identity(),
                (found, zone) -> row.accept(zone, found));
    }

    /** For one class, under these total link flows. Its name is empty if the problem has no classes. */
    public static void forEachOrigin(Problem given, double[] flows, String travelClass, Parts row) {
        Problem problem = flat(given);
        ClassLayers layers = ClassLayers.of(problem);
        int layer = layers.layer(travelClass);
        double[][] values = new double[4][problem.network().linkCount()];
        values[1] = ClassLayers.times(problem, flows);
        Arrays.setAll(
                values[0],
                link -> layers.admits(layer, link)
                        ? values[1][link] + layers.weighed(layer, link)
                        : Double.POSITIVE_INFINITY);
        Arrays.setAll(values[2], problem.network()::length);
        Arrays.setAll(values[3], link -> layers.toll(layer, link));
        Router router = Router.hierarchy(problem, 1);
        router.customize(values[0]);
        inBatches(
                problem,
                roots -> List.of(router.zoneSums(roots, values)),
                alone -> new double[][] {alone, alone.clone(), alone.clone(), alone.clone()},
                (found, zone) -> row.accept(zone, found[0], found[1], found[2], found[3]));
    }

    private static Problem flat(Problem given) {
        if (given.isStableDynamics()) {
            throw new InputException("skims of stable dynamics need its queues; give the problem of Result.atQueues()");
        }
        return CompiledProblem.of(given).flat();
    }

    private static <T> void inBatches(
            Problem problem, Function<int[], List<T>> search, Function<double[], T> ofIsolated, ObjIntConsumer<T> row) {
        for (int first = 0; first < problem.zoneCount(); first += ROWS_AT_ONCE) {
            int end = Math.min(first + ROWS_AT_ONCE, problem.zoneCount());
            Iterator<T> found = search.apply(IntStream.range(first, end)
                            .map(problem::zoneNode)
                            .filter(node -> node >= 0)
                            .toArray())
                    .iterator();
            for (int zone = first; zone < end; zone++) {
                row.accept(problem.zoneNode(zone) < 0 ? ofIsolated.apply(isolated(problem, zone)) : found.next(), zone);
            }
        }
    }

    private static double[] isolated(Problem problem, int zone) {
        double[] costs = new double[problem.zoneCount()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[zone] = 0;
        return costs;
    }
}
