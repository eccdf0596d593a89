package org.wardrop.logit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wardrop.gradient.ByTrips;
import org.wardrop.gradient.FurtherSolve;
import org.wardrop.gradient.Gradient;
import org.wardrop.gradient.InexactGradientException;
import org.wardrop.gradient.LinkChain;
import org.wardrop.gradient.Weights;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;

/**
 * Differentiates the logit equilibrium, with the efficient links held fixed.
 *
 * <p>Let v be what a further car of a class on each link adds to the sum, once the others have settled. Then y = -Hv, added over the classes, is the sum's
 * derivative by each link's cost. v is the class's own weights plus Sy, so y solves the equations of a Newton step.
 */
final class LogitGradient {
    private static final double EXACT_GAP = 1e-13;
    private static final int MOST_STEPS = 200;
    private static final double WANTED = 1e-11;
    private static final double ACCEPTED = 1e-7;
    private static final int MOST_PRODUCTS = 3000;

    private final CompiledProblem compiled;
    private final Problem problem;
    private final ClassLayers layers;
    private final int links;
    private final NewtonSteps steps;
    private final double[] flows;
    private final double[] slopes;
    private final LogitSkims skims;
    /** For each class, the loading of the weights on its costs, and the sum of those weights times the costs. */
    private final double[][] costLoads;

    private final double[] weighedCosts;

    LogitGradient(FurtherSolve solve) {
        compiled = solve.problem();
        problem = compiled.flat();
        layers = problem.layers();
        links = problem.network().linkCount();
        steps = new NewtonSteps(new LogitLoading(compiled, solve.threads(), true), solve.flows(), passes -> {});
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0;
                step < MOST_STEPS && steps.gap() > EXACT_GAP && (steps.gap() > WANTED || steps.gap() < before / 2);
                step++) {
            before = steps.gap();
            steps.step();
        }
        require(steps.gap() <= ACCEPTED, "the logit equilibrium could not be found exactly enough");
        flows = Arrays.copyOf(steps.flows(), links);
        slopes = steps.slopes();
        skims = new LogitSkims(steps.loading.efficient, flows, solve.threads());
        costLoads = new double[layers.count()][links];
        weighedCosts = new double[layers.count()];
    }

    private static void require(boolean exact, String fault) {
        if (!exact) {
            throw new InexactGradientException(fault);
        }
    }

    Gradient ofTravelTime() {
        double[] times = ClassLayers.times(problem, flows);
        return gradient(perLink(link -> times[link]), new double[layers.count()][links], flows);
    }

    Gradient of(Weights weights) {
        weights.check(compiled.given());
        for (int layer = 0; layer < layers.count(); layer++) {
            int own = layer;
            weights.forEachOfCosts(
                    layers.name(layer),
                    (pairs, values) -> weighedCosts[own] += skims.load(own, pairs, values, costLoads[own]));
        }
        return gradient(weights.ofFlows(problem), weights.ofClassFlows(problem), weights.ofTimes(problem));
    }

    private Gradient gradient(double[] ofFlows, double[][] ofClasses, double[] ofTimes) {
        double[] added = overClasses((layer, link) -> costLoads[layer][link]);
        double[] byTime = perLink(link -> ofTimes[link] + added[link]);
        IntFunction<double[]> own =
                layer -> perLink(link -> ofFlows[link] + ofClasses[layer][link] + slopes[link] * byTime[link]);
        double[] side =
                Arrays.stream(steps.loading.respond(own)).map(change -> -change).toArray();
        FlowResponse response = FlowResponse.to(steps.loading, slopes, steps.flows(), side, WANTED, MOST_PRODUCTS);
        require(
                response.residualShare() <= ACCEPTED,
                "the iteration that finds how the flows respond did not converge");
        double[] byCost = response.move();
        double[] byToll = overClasses((layer, link) -> layers.weighsNetworkTolls(layer)
                ? layers.factors(layer).toll() * (byCost[layers.offset(layer) + link] + costLoads[layer][link])
                : 0);
        ByTrips byTrips = ByTrips.ofPairs(problem, (name, pairs) -> {
            int layer = layers.layer(name);
            double[] perCar = own.apply(layer);
            Arrays.setAll(perCar, link -> perCar[link] + slopes[link] * byCost[link]);
            return Arrays.stream(skims.between(layer, pairs, perCar)[1])
                    .map(mean -> Double.isFinite(mean) ? layers.pce(layer) * mean : 0)
                    .toArray();
        });
        return new Gradient(
                LinkChain.of(compiled, flows, byCost, byTime, added),
                () -> Arrays.copyOf(byToll, compiled.roadCount()),
                byTrips,
                byDispersion(byCost));
    }

    /** A larger dispersion moves the trips as all of the class's costs would if they grew in proportion. */
    private Map<String, Double> byDispersion(double[] byCost) {
        Map<String, Double> derivatives = new HashMap<>(Map.of("", 0.0));
        for (int layer = 0; layer < layers.count(); layer++) {
            double[] costs = steps.loading.efficient.costsOf(layer, flows);
            Sum sum = new Sum();
            sum.add(-weighedCosts[layer]);
            for (int link = 0; link < links; link++) {
                sum.add(
                        Double.isFinite(costs[link])
                                ? costs[link] * (byCost[layers.offset(layer) + link] + costLoads[layer][link])
                                : 0);
            }
            double own = sum.value() / problem.dispersion(layer);
            derivatives.put(layers.name(layer), own);
            if (layers.named() && !problem.classes().get(layer).hasOwnDispersion()) {
                derivatives.merge("", own, Double::sum);
            }
        }
        return derivatives;
    }

    private interface OfClass {
        double of(int layer, int link);
    }

    private double[] overClasses(OfClass value) {
        return perLink(link -> IntStream.range(0, layers.count())
                .mapToDouble(layer -> value.of(layer, link))
                .sum());
    }

    /** It is 0 for a closed link. */
    private double[] perLink(IntToDoubleFunction value) {
        return IntStream.range(0, links)
                .mapToDouble(link -> problem.network().isOpen(link) ? value.applyAsDouble(link) : 0)
                .toArray();
    }
}
