package org.wardrop.gradient;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routes.RouteFinder;
import org.wardrop.routes.RouteFlows;
import org.wardrop.routing.Distances;
import org.wardrop.routing.OriginLinks;
import org.wardrop.routing.Router;

/**
 * Flows that are exact enough to tell which routes are shortest. A small gap does not ensure that, because it weighs each route by its
 * flow. So every link that an origin uses is checked, and the solve goes on until none of them is a detour.
 */
final class Equilibrium {
    /** These are detours, as a share of the route's cost or of the mean trip's, whichever is more. */
    private static final double WANTED_DETOUR = 1e-11;

    /** {@link Kinks} must tell ties from the differences that its small steps make. */
    private static final double WANTED_FOR_KINKS = 1e-13;

    private static final double ACCEPTED_DETOUR = 1e-8;

    /** A route counts as shortest if its detour is within this many times the longest that is used. */
    private static final double MARGIN = 10;

    private static final double FLAT = 1e-6;

    private static final int LONGEST_REFINEMENT = 16;

    final FurtherSolve solve;
    final CompiledProblem compiled;
    final Problem problem;
    final ClassLayers layers;
    final double[] flows;
    final double[] costs;
    final double[] slopes;
    final double meanCost;

    /** A link with no more flow than this counts as unused. */
    final double negligible;

    private final OriginLinks origins;
    private final Router router;
    private final double wantedDetour;
    private double longestDetour;
    private double longestRoute;

    private Equilibrium(FurtherSolve solve) {
        this.solve = solve;
        compiled = solve.problem();
        problem = compiled.flat();
        layers = problem.layers();
        origins = solve.origins().orElseThrow();
        flows = Arrays.copyOf(solve.flows(), problem.network().linkCount());
        costs = perLink(link -> problem.costs().cost(link, flows[link]));
        slopes = perLink(link -> problem.costs().slope(link, flows[link]));
        meanCost = Sum.ofProducts(flows, costs) / Math.max(Double.MIN_NORMAL, problem.totalTrips());
        negligible = FlowUnits.tolerance(problem.totalTrips()) / 100;
        wantedDetour = Kinks.areAffordable(compiled.given()) ? WANTED_FOR_KINKS : WANTED_DETOUR;
        router = Router.hierarchy(problem, 1);
        forEachOrigin(this::checkRoutes);
        if (wantedDetour == WANTED_FOR_KINKS) {
            Arrays.setAll(slopes, link -> isFlat(link) ? 0 : slopes[link]);
        }
    }

    static Equilibrium from(FurtherSolve given) {
        Equilibrium last = new Equilibrium(
                given.origins().isPresent()
                        ? given
                        : given.solve(given.problem().given()));
        Equilibrium best = last;
        for (int epochs = 1; best.longestDetour > best.wantedDetour && epochs <= LONGEST_REFINEMENT; epochs *= 2) {
            last = new Equilibrium(last.solve.continued(epochs));
            best = last.longestDetour < best.longestDetour ? last : best;
        }
        if (!(best.longestDetour <= ACCEPTED_DETOUR)) {
            throw new InexactGradientException(String.format(
                    Locale.ROOT,
                    "even after further solving, a used route is dearer than the shortest by %.1e of its cost",
                    best.longestDetour));
        }
        return best;
    }

    /** Those of maximum entropy. */
    RouteFlows routes() {
        return RouteFinder.find(compiled, solve.flows(), origins, 0, 1, RouteFinder.Progress.NONE);
    }

    /** Whether the link's delay is so small that ties hide it. Its flow may then be left over from the solve, and so may its slope. */
    private boolean isFlat(int link) {
        return slopes[link] * flows[link] <= largestTie() && slopes[link] * problem.totalTrips() <= FLAT * meanCost;
    }

    boolean isConstant(int link) {
        return problem.costs().cost(link, problem.totalTrips())
                == problem.costs().cost(link, 0);
    }

    /** Whether the link has a delay, but none that can be told at this flow. Its flow then grows faster than any change that causes it. */
    boolean isAllButEmpty(int link) {
        return !isConstant(link) && (slopes[link] == 0 || !isUsed(link));
    }

    private void checkRoutes(int origin, Distances distances) {
        for (int link : linksOf(origin).toIntArray()) {
            int place = router.order().places[link];
            double detour = distances.detour(place);
            double cost = Math.max(meanCost, distances.toHead(place));
            longestRoute = Math.max(longestRoute, cost);
            longestDetour = detour > 0 ? Math.max(longestDetour, detour / cost) : longestDetour;
        }
    }

    /** The links on which the origin has more than a negligible flow. */
    IntList linksOf(int origin) {
        int root = problem.originNode(origin);
        double[] leaving = {0};
        origins.forEachLink(
                origin,
                (link, flow) ->
                        leaving[0] += link < flows.length && problem.network().tail(link) == root ? flow : 0);
        double least = negligible * leaving[0] / problem.originTrips(origin);
        IntList used = new IntArrayList();
        origins.forEachLink(origin, (link, flow) -> {
            if (flow > least && link < flows.length) {
                used.add(link);
            }
        });
        return used;
    }

    /** The sum of the values along a route that the class takes between two zones. It is 0 if it has no trips there. */
    double sumOnOwnRoute(int layer, int from, int to, double[] values) {
        Network network = problem.network();
        Int2DoubleMap sums = new Int2DoubleOpenHashMap(Map.of(problem.zoneNode(from), 0.0));
        int[] own = IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                .filter(origin -> problem.originNode(origin) == problem.zoneNode(from))
                .flatMap(origin -> linksOf(origin).intStream().sorted())
                .toArray();
        for (int reached = 0; reached < sums.size(); ) {
            reached = sums.size();
            IntStream.of(own)
                    .filter(link -> sums.containsKey(network.tail(link)))
                    .forEach(link -> sums.putIfAbsent(network.head(link), sums.get(network.tail(link)) + values[link]));
        }
        return sums.get(problem.zoneNode(to));
    }

    private void forEachOrigin(Router.Visitor visitor) {
        for (int layer = 0; layer < layers.count(); layer++) {
            int[] own = router.inBestOrder(IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                    .toArray());
            router.measure(costsOf(layer), own, (index, distances) -> visitor.visit(own[index], distances));
        }
    }

    /** A route counts as shortest if it is dearer by no more than this share. */
    double tolerance() {
        return MARGIN * Math.max(wantedDetour, longestDetour);
    }

    /** The most by which any route that counts as shortest is dearer. */
    double largestTie() {
        return tolerance() * longestRoute;
    }

    /** Link flows do not fix the flows of turns, so a turn needs none. */
    boolean isUsed(int link) {
        return link >= compiled.roadCount() || flows[link] > negligible;
    }

    /** The ties among these links. Of a road that is free in both directions, an origin that uses one direction gets only that. */
    TiedSegments ties(IntPredicate links) {
        Network network = problem.network();
        return ties(links, origin -> {
            LongSet backwards = new LongOpenHashSet();
            origins.forEachLink(origin, (link, flow) -> {
                if (flow > 0 && link < costs.length && costs[link] == 0) {
                    backwards.add((long) network.head(link) << 32 | network.tail(link));
                }
            });
            return link -> costs[link] > 0 || !backwards.contains((long) network.tail(link) << 32 | network.head(link));
        });
    }

    /** The same, where each origin may take only some of them. */
    TiedSegments ties(IntPredicate links, IntFunction<IntPredicate> ofOrigin) {
        TiedSegments tied = new TiedSegments(problem, router.order(), links, flows, tolerance(), meanCost);
        forEachOrigin((origin, distances) ->
                tied.addPairsOf(origin, ofOrigin.apply(origin), tollFactor(layers.layerOf(origin)), distances));
        return tied;
    }

    /** The weight that the network's tolls have for a class. */
    double tollFactor(int layer) {
        return layers.weighsNetworkTolls(layer) ? layers.factors(layer).toll() : 0;
    }

    double[] costsOf(int layer) {
        return perLink(link -> costs[link] + layers.fixedCost(layer, link));
    }

    /** It is 0 for a closed link. */
    double[] perLink(IntToDoubleFunction value) {
        Network network = problem.network();
        return IntStream.range(0, network.linkCount())
                .mapToDouble(link -> network.isOpen(link) ? value.applyAsDouble(link) : 0)
                .toArray();
    }
}
