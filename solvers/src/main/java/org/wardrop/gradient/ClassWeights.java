package org.wardrop.gradient;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Problem;
import org.wardrop.routes.RouteFlows;

/**
 * Turns weights on each class's flows into weights on the total flows. Where classes could trade routes, their flows are those of maximum entropy: a
 * route's share is proportional to the product of its links' weights.
 *
 * <p>Let H be the derivative of a class's link flows by the logarithms of those weights. Then the weights v that solve (sum of H) v = sum of Hw give
 * the same changes as the classes' weights w, while the trips are fixed. A further trip also adds the mean of w - v over its routes.
 */
final class ClassWeights {
    private static final double WANTED = 1e-10;
    private static final double ACCEPTED = 1e-6;
    private static final int MOST_STEPS = 5000;

    final double[] onTotals;
    private final double[][] byClass;
    private final Problem problem;
    /** Null if all classes have the same weights. */
    private final @Nullable RouteFlows routes;

    ClassWeights(Equilibrium at, double[][] byClass) {
        this.byClass = byClass;
        problem = at.problem;
        boolean alike = Stream.of(byClass).allMatch(own -> Arrays.equals(own, byClass[0]));
        routes = alike ? null : at.routes();
        onTotals = routes == null ? byClass[0] : projected(at, routes, byClass);
    }

    private static double[] projected(Equilibrium at, RouteFlows routes, double[][] byClass) {
        if (routes.disproportion() > 0) {
            throw new InexactGradientException("the flows of each class could not be found exactly enough");
        }
        int roads = at.compiled.roadCount();
        // Only the roads' flows are fitted, so turns have no weights.
        Function<IntFunction<double[]>, double[]> response = ofLayer -> Arrays.copyOf(routes.response(ofLayer), roads);
        double[] scales = IntStream.range(0, roads)
                .mapToDouble(link -> at.isUsed(link) ? 1 / at.flows[link] : 0)
                .toArray();
        double size = Math.sqrt(IntStream.range(0, roads)
                .mapToDouble(link -> at.flows[link]
                        * Stream.of(byClass)
                                .mapToDouble(own -> own[link] * own[link])
                                .sum())
                .sum());
        ConjugateGradients found = ConjugateGradients.solve(
                values -> {
                    double[] all = Arrays.copyOf(values, at.flows.length);
                    return response.apply(layer -> all);
                },
                response.apply(layer -> byClass[layer]),
                ConjugateGradients.diagonal(scales),
                WANTED * size,
                MOST_STEPS);
        if (found.residual() > ACCEPTED * size) {
            throw new InexactGradientException(
                    "the iteration that finds how the classes share their routes did not converge");
        }
        return Arrays.copyOf(found.solution(), at.flows.length);
    }

    boolean differ() {
        return routes != null;
    }

    ByTrips addedTo(ByTrips plain) {
        RouteFlows found = routes;
        if (found == null) {
            return plain;
        }
        return ByTrips.ofPairs(problem, (name, pairs) -> {
            int layer = problem.layers().layer(name);
            double[] means = found.means(
                    layer,
                    pairs,
                    IntStream.range(0, onTotals.length)
                            .mapToDouble(link -> byClass[layer][link] - onTotals[link])
                            .toArray());
            double[] sums = plain.between(name, pairs);
            Arrays.setAll(
                    sums,
                    pair -> sums[pair]
                            + (Double.isFinite(means[pair]) ? problem.layers().pce(layer) * means[pair] : 0));
            return sums;
        });
    }
}
