package org.wardrop.routes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.InputException;
import org.wardrop.model.LinkValue;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;

/**
 * The routes that a solution's trips take. An equilibrium fixes the flow on each link, but not whose trips make it up. Of all route flows
 * that add up to the link flows, these have the maximum entropy: they are spread most evenly, and do not depend on the algorithm or its
 * seed. Get them from {@code Result.routes()}.
 *
 * <p>A class is named by its name, which is empty in a problem without classes. Threads may share this object.
 */
public final class RouteFlows {
    /** Takes one zone's values to every zone: 0 to itself, and infinite where there is no route. */
    public interface SkimRow {
        void accept(int zone, double[] cost, double[] time, double[] distance, double[] toll);
    }

    /** Gives the skims of a model that has its own shares of the routes. */
    public interface Skimmer {
        /** For each pair its cost, and then the mean over its routes of each value of the links. */
        double[][] between(int layer, ZonePairs pairs, double[]... values);
    }

    /** Shares that a model gives match if no link's flow is off by more than this share of the largest. */
    private static final double CLOSE_ENOUGH = 1e-5;

    private final CompiledProblem compiled;
    private final OriginGraphs origins;
    private final ClassLayers layers;
    private final double[] linkFlows;
    private final double[][] byClass;
    private final double mismatch;
    private final double disproportion;
    private final int threads;
    /** Null if the routes are shortest ones. */
    private final @Nullable Skimmer skimmer;

    RouteFlows(
            CompiledProblem compiled,
            OriginGraphs origins,
            double[] linkFlows,
            double disproportion,
            int threads,
            @Nullable Skimmer skimmer) {
        this.skimmer = skimmer;
        this.compiled = compiled;
        this.origins = origins;
        this.linkFlows = linkFlows;
        this.disproportion = disproportion;
        this.threads = threads;
        layers = origins.layers;
        byClass = origins.flowsByClass();
        double largest = 0;
        for (int link = 0; link < compiled.roadCount(); link++) {
            double sum = 0;
            for (double[] flows : byClass) {
                sum += flows[link];
            }
            largest = Math.max(largest, Math.abs(sum - linkFlows[link]));
            for (double[] flows : byClass) {
                flows[link] = sum > 0 ? linkFlows[link] * (flows[link] / sum) : 0;
            }
        }
        mismatch = largest;
    }

    /** The routes of a model that shares the trips out by itself, with a graph for each origin of the flat problem. The flows are the totals on its links. */
    public static RouteFlows of(CompiledProblem compiled, RouteGraph[] graphs, double[] linkFlows, Skimmer skimmer) {
        OriginGraphs origins = new OriginGraphs(compiled.flat(), false);
        System.arraycopy(graphs, 0, origins.graphs, 0, graphs.length);
        return new RouteFlows(compiled, origins, linkFlows, 0, 1, skimmer);
    }

    /** The most by which the routes' flows on a link differ from the link's flow, in car equivalents. */
    public double mismatch() {
        return mismatch;
    }

    /**
     * Whether the {@link #mismatch} is no more than rounding. It is, if the solve kept its origins' flows, unless they are so far from
     * equilibrium that some flow only goes round a cycle. Otherwise the routes must be
     * found from the link flows alone, which succeeds only near equilibrium.
     */
    public boolean matches() {
        return mismatch <= FlowUnits.tolerance(origins.problem.totalTrips())
                || (skimmer != null
                        && mismatch
                                <= CLOSE_ENOUGH * Arrays.stream(linkFlows).max().orElse(0));
    }

    /**
     * Of the flow on links where trips have a choice, the share whose routes are as the solver left them, and so not those of maximum
     * entropy. It is 0 near equilibrium. Further from it, shortest routes cannot be told from others, or the work would take too long.
     */
    public double disproportion() {
        return matches() ? disproportion : 1;
    }

    /** The flow of all classes on each turn that has any, in car equivalents. It needs routes that {@link #matches match}. */
    public List<TurnFlow> turns() {
        TurnCounter counter = new TurnCounter(compiled, matching());
        IntStream.range(0, layers.count()).forEach(layer -> counter.add(layer, 1));
        return counter.turns();
    }

    /** The same for one class, in vehicles. */
    public List<TurnFlow> turns(String travelClass) {
        int layer = layers.layer(travelClass);
        TurnCounter counter = new TurnCounter(compiled, matching());
        counter.add(layer, 1 / layers.pce(layer));
        return counter.turns();
    }

    /**
     * The routes of one class between the zones with these ids, the busiest first. A pair can have millions, so at most {@code most} are
     * listed. A pair without trips has none. It needs routes that {@link #matches match}.
     */
    public List<Route> between(String travelClass, long originId, long destinationId, int most) {
        Problem problem = matching().problem;
        int layer = layers.layer(travelClass);
        int origin = origins.originAt(layer, zoneNode(originId));
        int destination = zoneNode(destinationId);
        for (int pair = origin < 0 ? 0 : problem.firstPair(origin);
                origin >= 0 && pair < problem.endPair(origin);
                pair++) {
            if (problem.destinationNode(pair) == destination) {
                return new RouteLister(origins.of(origin), compiled.roadCount())
                        .list(destination, problem.trips(pair) / layers.pce(layer), most);
            }
        }
        return List.of();
    }

    private int zoneNode(long id) {
        Problem problem = origins.problem;
        return IntStream.range(0, problem.zoneCount())
                .filter(zone -> problem.zoneId(zone) == id)
                .map(problem::zoneNode)
                .findFirst()
                .orElseThrow(() -> new InputException("there is no zone with the id " + id));
    }

    /**
     * Gives one class's skims, a row for each zone in the problem's order. The cost is the least between the two zones. Time, distance and
     * toll are means over the pair's trips; a pair without trips gets those of a route of least cost. Time includes turn penalties.
     */
    public void skims(String travelClass, SkimRow row) {
        int zones = origins.problem.zoneCount();
        ZonePairs.forEachBlockOfRows(origins.problem, (first, pairs) -> {
            double[][] all = skims(travelClass, pairs).all();
            for (int at = 0; at < pairs.count(); at += zones) {
                int from = at;
                double[][] own = Stream.of(all)
                        .map(skim -> Arrays.copyOfRange(skim, from, from + zones))
                        .toArray(double[][]::new);
                row.accept(first + at / zones, own[0], own[1], own[2], own[3]);
            }
        });
    }

    /** The same for these pairs alone, in time and memory that follow their number. */
    public PairSkims skims(String travelClass, ZonePairs pairs) {
        int layer = layers.layer(travelClass);
        Network network = origins.problem.network();
        double[][] found = skimmer()
                .between(
                        layer,
                        pairs.checked(origins.problem),
                        ClassLayers.times(origins.problem, linkFlows),
                        LinkValue.LENGTH.of(network),
                        IntStream.range(0, network.linkCount())
                                .mapToDouble(link -> layers.toll(layer, link))
                                .toArray());
        return new PairSkims(found[0], found[1], found[2], found[3]);
    }

    private Skimmer skimmer() {
        return skimmer != null ? skimmer : new MeanSkims(origins, linkFlows, threads);
    }

    /** For each pair, the mean over a class's routes of the sum of a value of each link and turn. It is infinite where there is no route. */
    public double[] means(int layer, ZonePairs pairs, double[] values) {
        return skimmer().between(layer, pairs, values)[1];
    }

    /** How fast the total flow on each link and turn changes, if the logarithms of the weights that share out each class's trips change at these rates. */
    public double[] response(IntFunction<double[]> ratesOfLayer) {
        return matching().response(ratesOfLayer);
    }

    OriginGraphs matching() {
        if (!matches()) {
            throw new IllegalStateException("no routes were found that add up to the link flows: they differ by up to "
                    + mismatch + " trips. Solve with Settings.keepOrigins(), or to a smaller gap");
        }
        return origins;
    }

    /** The class's flow on each link and then on each turn that is a link, in car equivalents. It must not be changed. */
    public double[] flows(int layer) {
        return byClass[layer];
    }

    public SelectedTrips select(int layer, int[] links) {
        return SelectedTrips.of(matching(), layer, compiled.roadCount(), links);
    }
}
