package org.wardrop.gradient;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.InputException;
import org.wardrop.model.LinkDerivatives;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routing.Router;
import org.wardrop.routing.ShortestTree;

/**
 * Differentiates an equilibrium, as Tobin and Friesz (1988) do, but for one weighted sum of the flows and all inputs at once.
 *
 * <p>If the links' costs rise by c, the flows change by Rc, for a symmetric matrix R. So the sum with the weights w changes by c'Rw, and one
 * product y = Rw gives its derivative by every link's cost. A further trip changes it by the sum of w + Sy along a shortest route, where S
 * holds the links' slopes. With z origins and m links, finding the {@link TiedSegments} that span R takes O(zm).
 */
public final class Sensitivity {
    /** Above this relative gap, routes that tie cannot be told from those that nearly do. */
    private static final double LOOSEST_GAP = 1e-12;

    /** A route counts as shortest if it is dearer by no more than this times the gap, or the least tolerance. */
    private static final double TOLERANCE_PER_GAP = 2000;

    private static final double LEAST_TOLERANCE = 1e-10;

    private final CompiledProblem compiled;
    private final Problem problem;
    private final ClassLayers layers;
    private final double[] flows;
    private final double[] costs;
    private final double[] slopes;
    private final double tolerance;

    /** The flows are a vector of the flat problem. */
    public Sensitivity(CompiledProblem compiled, double[] flows, double gap) {
        if (compiled.given().isStableDynamics()
                || compiled.given().demandModel().responds()) {
            throw new InputException("there is no gradient under "
                    + (compiled.given().isStableDynamics() ? "stable dynamics" : "demand that responds to cost"));
        }
        if (!(Math.abs(gap) <= LOOSEST_GAP)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "a gradient needs a relative gap of 1e-12 or less to tell which routes are shortest, but this result has %.1e",
                    gap));
        }
        this.compiled = compiled;
        problem = compiled.flat();
        layers = ClassLayers.of(problem);
        this.flows = Arrays.copyOf(flows, problem.network().linkCount());
        costs = perLink(link -> problem.costs().cost(link, flows[link]));
        slopes = perLink(link -> problem.costs().slope(link, flows[link]));
        tolerance = Math.max(LEAST_TOLERANCE, TOLERANCE_PER_GAP * gap);
    }

    /** It is 0 for a closed link. */
    private double[] perLink(IntToDoubleFunction value) {
        Network network = problem.network();
        return IntStream.range(0, network.linkCount())
                .mapToDouble(link -> network.isOpen(link) ? value.applyAsDouble(link) : 0)
                .toArray();
    }

    /** Of the sum of each road's flow times its weight. */
    public Gradient ofFlows(double[] weights) {
        if (weights.length != compiled.roadCount() || !Arrays.stream(weights).allMatch(Double::isFinite)) {
            throw new InputException(
                    "a gradient needs a finite weight for each of the " + compiled.roadCount() + " links");
        }
        double[] all = Arrays.copyOf(weights, flows.length);
        return differentiate(all, all, false);
    }

    /** Of the sum of flow times time, over links and turns. */
    public Gradient ofTravelTime() {
        double[] times = ClassLayers.times(problem, flows);
        LinkDerivatives time = LinkDerivatives.ofTimes(problem);
        double[] weights =
                perLink(link -> times[link] + (flows[link] > 0 ? flows[link] * time.byFlow(link, flows[link]) : 0));
        // Two tied segments cost the same, so costs that all pay alike can be left out, and their rounding with them.
        boolean alike = IntStream.range(0, layers.count()).allMatch(layer -> layers.metric(layer) == 0);
        return differentiate(
                weights,
                perLink(link -> alike && layers.admits(0, link)
                        ? weights[link] - costs[link] - layers.fixedCost(0, link)
                        : weights[link]),
                true);
    }

    /** {@code rises} differ from the weights only by what cancels on every pair. */
    private Gradient differentiate(double[] weights, double[] rises, boolean countsTime) {
        TiedSegments tied = findPairs();
        ShiftSolver solver = new ShiftSolver(tied.pairs, slopes);
        // The solver squares its numbers, so they are brought near 1. A power of two changes no digit.
        double unit = Math.scalb(
                1.0, Math.getExponent(Arrays.stream(rises).map(Math::abs).max().orElse(0)));
        double[] shifts = solver.solve(
                        Arrays.stream(rises).map(rise -> rise / unit).toArray())
                .orElseThrow(
                        () -> new InputException(
                                "there is no gradient, because the equilibrium does not fix this sum: trips can move between routes"
                                        + " whose costs are equal and constant, and that changes it. Give links of constant cost no weight, or a small delay"));
        Arrays.setAll(shifts, pair -> shifts[pair] * unit);
        double[] byCost = new double[flows.length];
        solver.spread(shifts, byCost);
        double[] byToll = new double[flows.length];
        Arrays.setAll(shifts, pair -> shifts[pair] * tied.tollFactors.getDouble(pair));
        solver.spread(shifts, byToll);
        double[] perTrip = perLink(link -> weights[link] + slopes[link] * byCost[link]);
        return new Gradient(
                roads(byCost),
                byValue(LinkDerivatives::byCapacity, byCost, countsTime),
                byValue(LinkDerivatives::byFreeFlowTime, byCost, countsTime),
                roads(byToll),
                name -> alongRoutes(layers.layer(name), perTrip));
    }

    private double[] roads(double[] values) {
        return Arrays.copyOf(values, compiled.roadCount());
    }

    private interface Partial {
        double of(LinkDerivatives derivatives, int link, double flow);
    }

    private double[] byValue(Partial partial, double[] byCost, boolean countsTime) {
        LinkDerivatives cost = LinkDerivatives.ofCosts(problem);
        LinkDerivatives time = LinkDerivatives.ofTimes(problem);
        return roads(perLink(link -> (byCost[link] == 0 ? 0 : byCost[link] * partial.of(cost, link, flows[link]))
                + (countsTime && flows[link] > 0 ? flows[link] * partial.of(time, link, flows[link]) : 0)));
    }

    private TiedSegments findPairs() {
        Router router = Router.hierarchy(problem, 1);
        double negligible = FlowUnits.tolerance(problem.totalTrips()) / 100;
        // Link flows do not fix the flows of turns, so a turn needs none.
        TiedSegments tied = new TiedSegments(
                problem,
                router.order(),
                link -> link >= compiled.roadCount() || flows[link] > negligible,
                flows,
                tolerance,
                Sum.ofProducts(flows, costs) / Math.max(Double.MIN_NORMAL, problem.totalTrips()));
        for (int layer = 0; layer < layers.count(); layer++) {
            int[] origins = IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                    .toArray();
            double tollFactor =
                    layers.weighsNetworkTolls(layer) ? layers.factors(layer).toll() : 0;
            router.measure(
                    costsOf(layer),
                    origins,
                    (index, distances) -> tied.addPairsOf(origins[index], tollFactor, distances));
        }
        return tied;
    }

    private double[] costsOf(int layer) {
        return perLink(link -> costs[link] + layers.fixedCost(layer, link));
    }

    private double[][] alongRoutes(int layer, double[] values) {
        int[] nodes =
                IntStream.range(0, problem.zoneCount()).map(problem::zoneNode).toArray();
        int[] zones = IntStream.range(0, nodes.length)
                .filter(zone -> nodes[zone] >= 0)
                .toArray();
        double[][] sums = new double[nodes.length][nodes.length];
        Router router = Router.hierarchy(problem, 1);
        router.customizeForDistances(costsOf(layer));
        ShortestTree tree = new ShortestTree(problem.network(), router.order(), new double[][] {values});
        router.measureFrom(IntStream.of(zones).map(zone -> nodes[zone]).toArray(), (index, distances) -> {
            tree.grow(nodes[zones[index]], distances);
            for (int zone : zones) {
                sums[zones[index]][zone] =
                        Double.isFinite(distances.to(nodes[zone])) ? layers.pce(layer) * tree.sum(0, nodes[zone]) : 0;
            }
        });
        return sums;
    }
}
