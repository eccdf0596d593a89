package org.wardrop.solver;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.gradient.Gradient;
import org.wardrop.gradient.Weights;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.model.VariantBuilder;
import org.wardrop.model.ZonePairs;

/**
 * Fits a problem's trips to traffic counts. It minimizes the sum of (flow - count)^2 / count, plus a weight times the distance from the first table. That
 * distance is twice the relative entropy, which for small changes is the sum of change^2 / trips. A pair without trips gets none.
 *
 * <p>The unknowns are the logarithms of each pair's factor. They follow the gradient of the equilibrium, with steps of Barzilai and Borwein. The error has kinks where routes
 * come into use, so a step may raise it for a while, and the best point is kept.
 */
public final class TripFit {
    /** The vehicles on some links together: those of one class, or of all if it is null. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Count(int[] links, @Nullable String travelClass, double vehicles) {}

    private static final Settings TIGHT =
            Settings.defaults().gap(1e-12).maxEpochs(100).keepOrigins();
    /** No step changes a pair's trips by more than e to this power. */
    private static final double LONGEST_STEP = 0.5;

    private static final int MOST_HALVINGS = 8;
    /** A step must get below the largest of so many of the last errors. */
    private static final int REMEMBERED = 10;

    private final Problem problem;
    private final ClassLayers layers;
    private final List<Count> counts;
    private final double priorWeight;
    private final Settings settings;
    private final List<ZonePairs> pairs = new ArrayList<>();
    /** The first trips of each class's pairs, one class after another. */
    private final double[] prior;

    @SuppressWarnings("ArrayRecordComponent")
    private record Point(double[] logFactors, Result result, double error) {}

    public TripFit(Problem problem, List<Count> counts, double priorWeight, int threads) {
        if (!(priorWeight >= 0 && Double.isFinite(priorWeight))
                || counts.isEmpty()
                || !counts.stream().allMatch(count -> count.vehicles >= 0 && Double.isFinite(count.vehicles))) {
            throw new InputException(
                    "a fit needs at least one count, and neither the counts nor the weight of the first table may be negative or infinite");
        }
        this.problem = CompiledProblem.of(problem)
                .requireFixedDemand("only a fixed table can be fitted")
                .given();
        this.counts = List.copyOf(counts);
        this.priorWeight = priorWeight;
        layers = problem.layers();
        settings = TIGHT.threads(threads);
        DoubleArrayList trips = new DoubleArrayList();
        for (int layer = 0; layer < layers.count(); layer++) {
            Demand table = ClassLayers.scaledDemand(problem, layer);
            pairs.add(ZonePairs.of(table));
            IntStream.range(0, table.pairCount()).forEach(pair -> trips.add(table.trips(pair)));
        }
        prior = trips.toDoubleArray();
    }

    /** Returns the equilibria of the first table and of the fitted one. It takes at most so many steps, and tells each as it begins. */
    public List<Result> run(int steps, IntConsumer progress) {
        Point point = at(new double[prior.length], settings);
        Result first = point.result;
        Point best = point;
        double[] errors = new double[REMEMBERED];
        double[] slope = slope(point);
        double length = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps; step++) {
            progress.accept(step);
            errors[step % REMEMBERED] = point.error;
            Point next = searchAlong(
                    point, slope, length, Arrays.stream(errors).max().orElseThrow());
            if (next == null) {
                break;
            }
            double[] nextSlope = slope(next);
            Sum moved = new Sum();
            Sum bent = new Sum();
            for (int pair = 0; pair < prior.length; pair++) {
                double move = next.logFactors[pair] - point.logFactors[pair];
                moved.add(prior[pair] * move * move);
                bent.add(prior[pair] * move * (nextSlope[pair] - slope[pair]));
            }
            length = bent.value() > 0 ? moved.value() / bent.value() : Double.POSITIVE_INFINITY;
            point = next;
            slope = nextSlope;
            best = next.error < best.error ? next : best;
        }
        return List.of(first, best.result);
    }

    /** Null if no step gets below that error. */
    private @Nullable Point searchAlong(Point from, double[] slope, double longest, double error) {
        double length = Math.min(
                longest,
                LONGEST_STEP / Arrays.stream(slope).map(Math::abs).max().orElse(0));
        for (int halving = 0; halving < MOST_HALVINGS && Double.isFinite(length); halving++, length /= 2) {
            double own = length;
            Point next = at(
                    IntStream.range(0, slope.length)
                            .mapToDouble(pair -> from.logFactors[pair] - own * slope[pair])
                            .toArray(),
                    settings.start(from.result));
            if (next.error < error) {
                return next;
            }
        }
        return null;
    }

    private Point at(double[] logFactors, Settings start) {
        VariantBuilder variant = new VariantBuilder(problem);
        Sum error = new Sum();
        for (int layer = 0, at = 0; layer < pairs.size(); layer++) {
            Demand.Builder table = Demand.builder();
            for (int pair = 0; pair < pairs.get(layer).count(); pair++, at++) {
                double factor = StrictMath.exp(logFactors[at]);
                table.add(pairs.get(layer).origins()[pair], pairs.get(layer).destinations()[pair], prior[at] * factor);
                error.add(2 * priorWeight * prior[at] * (factor * (logFactors[at] - 1) + 1));
            }
            variant.demand(layer, table.build());
        }
        Result result = Driver.run(variant.build(), start, checkpoint -> {});
        double[] flows = flows(result, counts);
        for (int at = 0; at < flows.length; at++) {
            double miss = flows[at] - counts.get(at).vehicles;
            error.add(miss * miss / Math.max(1, counts.get(at).vehicles));
        }
        return new Point(logFactors, result, error.value());
    }

    /** The error's derivative by each pair's trips. */
    private double[] slope(Point point) {
        double[] flows = flows(point.result, counts);
        Weights weights = Weights.NONE;
        for (int layer = 0; layer < layers.count(); layer++) {
            double[] own = new double[problem.network().linkCount()];
            for (int at = 0; at < flows.length; at++) {
                Count count = counts.get(at);
                for (int link : counts(count, layers.name(layer)) ? count.links : new int[0]) {
                    own[link] += 2 * (flows[at] - count.vehicles) / Math.max(1, count.vehicles);
                }
            }
            weights = weights.onFlows(layers.name(layer), own);
        }
        Gradient gradient = point.result.gradient(weights, false);
        double[] slope = IntStream.range(0, layers.count())
                .mapToObj(layer -> gradient.trips(layers.name(layer), pairs.get(layer)))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        Arrays.setAll(slope, pair -> slope[pair] + 2 * priorWeight * point.logFactors[pair]);
        return slope;
    }

    private static boolean counts(Count count, String travelClass) {
        return count.travelClass == null || count.travelClass.equals(travelClass);
    }

    /** What a result has in place of each count. */
    public static double[] flows(Result result, List<Count> counts) {
        ClassLayers layers = result.assigned().given().layers();
        double[] flows = new double[counts.size()];
        for (int layer = 0; layer < layers.count(); layer++) {
            String name = layers.name(layer);
            double[] own = result.flows(name);
            Arrays.setAll(
                    flows,
                    at -> flows[at]
                            + (counts(counts.get(at), name)
                                    ? IntStream.of(counts.get(at).links)
                                            .mapToDouble(link -> own[link])
                                            .sum()
                                    : 0));
        }
        return flows;
    }
}
