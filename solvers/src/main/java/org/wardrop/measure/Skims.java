package org.wardrop.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.routes.RouteFinder;
import org.wardrop.routing.Router;

/** The least cost of travel between every two zones, with or without trips. */
public final class Skims {
    private static final int ROWS_AT_ONCE = 64;

    /** Takes one zone's costs to every zone: 0 to itself, and infinite where there is no path. */
    public interface Row {
        void accept(int zone, double[] costToZone);
    }

    /** The same, with the mean time, distance and toll of the trips; see {@code RouteFlows.skims}. */
    public interface Parts {
        void accept(int zone, double[] cost, double[] time, double[] distance, double[] toll);
    }

    private Skims() {}

    /** Gives the rows in order of zone, at the costs that travellers meet under these link flows. It needs no classes. */
    public static void forEachOrigin(Problem given, double[] flows, Row row) {
        Problem problem = compiled(given).flat();
        if (ClassLayers.of(problem).named()) {
            throw new InputException("the problem has classes, so its skims need the name of one");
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

    /**
     * For one class, under these total link flows. Its name is empty if the problem has no classes. The routes are found from the link
     * flows alone, so the means are right only near equilibrium. {@code Result.routes()} gives them at any gap.
     */
    public static void forEachOrigin(Problem given, double[] flows, String travelClass, Parts row) {
        RouteFinder.find(
                        compiled(given).requireFixedDemand("take the skims from Result.routes()"),
                        flows,
                        null,
                        0,
                        1,
                        RouteFinder.Progress.NONE)
                .skims(travelClass, row::accept);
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
