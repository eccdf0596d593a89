package org.wardrop.gradient;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;

/** A number that depends on an equilibrium: a weighted sum of its flows, times and least costs. Each method returns a copy with one more part. */
public final class Weights {
    public static final Weights NONE = new Weights(List.of());

    /** What a part weighs. */
    enum Kind {
        FLOWS,
        CLASS_FLOWS,
        TIMES,
        COSTS
    }

    /** Only costs have pairs. */
    @SuppressWarnings("ArrayRecordComponent")
    record Part(Kind kind, String travelClass, ZonePairs pairs, double[] values) {}

    private final List<Part> parts;

    private Weights(List<Part> parts) {
        this.parts = parts;
    }

    /** A weight for each link's flow, in car equivalents. */
    public Weights onFlows(double[] weights) {
        return with(Kind.FLOWS, "", ZonePairs.NONE, weights);
    }

    /** A weight for one class's flow on each link, in vehicles, as {@code Result.flows} gives it. */
    public Weights onFlows(String travelClass, double[] weights) {
        return with(Kind.CLASS_FLOWS, travelClass, ZonePairs.NONE, weights);
    }

    /** A weight for each link's travel time. That of a closed link does not count. */
    public Weights onTimes(double[] weights) {
        return with(Kind.TIMES, "", ZonePairs.NONE, weights);
    }

    /** A weight for one class's least cost between each of these pairs. That of a pair without a path does not count. The name is empty in a problem without classes. */
    public Weights onCosts(String travelClass, ZonePairs pairs, double[] weights) {
        return with(Kind.COSTS, travelClass, pairs, weights);
    }

    private Weights with(Kind kind, String travelClass, ZonePairs pairs, double[] weights) {
        return new Weights(Stream.concat(parts.stream(), Stream.of(new Part(kind, travelClass, pairs, weights.clone())))
                .toList());
    }

    /** Refuses weights that do not fit the problem. */
    public void check(Problem problem) {
        for (Part part : parts) {
            int count = part.kind == Kind.COSTS
                    ? part.pairs.checked(problem).count()
                    : problem.network().linkCount();
            if (part.values.length != count || !Arrays.stream(part.values).allMatch(Double::isFinite)) {
                throw new InputException("a gradient needs a finite weight for each of the " + count
                        + (part.kind == Kind.COSTS ? " pairs" : " links"));
            }
            if (part.kind == Kind.COSTS || part.kind == Kind.CLASS_FLOWS) {
                var unused = problem.layers().layer(part.travelClass);
            }
        }
    }

    /** The weight of each link's total flow. The links of a flat problem include its turns, which get none. */
    public double[] ofFlows(Problem flat) {
        return sum(flat, part -> part.kind == Kind.FLOWS);
    }

    public double[] ofTimes(Problem flat) {
        double[] weights = sum(flat, part -> part.kind == Kind.TIMES);
        Arrays.setAll(weights, link -> flat.network().isOpen(link) ? weights[link] : 0);
        return weights;
    }

    /** For each class, the weight of its flow on each link, in car equivalents. */
    public double[][] ofClassFlows(Problem flat) {
        ClassLayers layers = flat.layers();
        return IntStream.range(0, layers.count())
                .mapToObj(layer -> Arrays.stream(sum(
                                flat,
                                part -> part.kind == Kind.CLASS_FLOWS && part.travelClass.equals(layers.name(layer))))
                        .map(weight -> weight / layers.pce(layer))
                        .toArray())
                .toArray(double[][]::new);
    }

    public void forEachOfCosts(String travelClass, BiConsumer<ZonePairs, double[]> action) {
        parts.stream()
                .filter(part -> part.kind == Kind.COSTS && part.travelClass.equals(travelClass))
                .forEach(part -> action.accept(part.pairs, part.values));
    }

    private double[] sum(Problem flat, Predicate<Part> which) {
        double[] sum = new double[flat.network().linkCount()];
        parts.stream()
                .filter(which)
                .forEach(
                        part -> IntStream.range(0, part.values.length).forEach(link -> sum[link] += part.values[link]));
        return sum;
    }
}
