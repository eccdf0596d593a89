package org.wardrop.harness.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Quantity;
import org.wardrop.solver.Checkpoint;

/** One column of one trace as a function of another, straight between checkpoints on log-log axes. */
public final class Curve {

    private final double[] xs;
    private final double[] ys;

    Curve(List<Checkpoint> trace, ToDoubleFunction<Checkpoint> x, ToDoubleFunction<Checkpoint> y) {
        List<Checkpoint> usable = trace.stream()
                .filter(row -> Double.isFinite(x.applyAsDouble(row)) && Double.isFinite(y.applyAsDouble(row)))
                .sorted(Comparator.comparingDouble(x))
                .toList();
        xs = usable.stream().mapToDouble(x).toArray();
        ys = usable.stream().mapToDouble(y).toArray();
    }

    private Curve(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
    }

    /** Returns this curve, with lower values raised to the floor. */
    public Curve atLeast(double floor) {
        return new Curve(xs, DoubleStream.of(ys).map(y -> Math.max(y, floor)).toArray());
    }

    /** The measure is one of the gaps. */
    public static Curve of(List<Checkpoint> trace, Axis axis, Quantity gap) {
        return new Curve(
                trace.stream().filter(row -> !isOutdone(row, trace, gap)).toList(),
                axis::of,
                row -> Math.max(gap.gap(row), Quantity.LEAST_GAP));
    }

    /** An outside program's points are separate starts, so by chance one may be both slower and worse than another. */
    private static boolean isOutdone(Checkpoint row, List<Checkpoint> trace, Quantity gap) {
        return Double.isNaN(row.epochs())
                && trace.stream().anyMatch(other -> other.seconds() <= row.seconds() && gap.gap(other) < gap.gap(row));
    }

    boolean isEmpty() {
        return xs.length == 0;
    }

    /** Infinite for an empty curve. */
    public double start() {
        return isEmpty() ? Double.POSITIVE_INFINITY : xs[0];
    }

    /** The first budget above 0; infinite if there is none. */
    public double firstSpent() {
        return DoubleStream.of(xs).filter(x -> x > 0).findFirst().orElse(Double.POSITIVE_INFINITY);
    }

    /** Zero for an empty curve. */
    double end() {
        return isEmpty() ? 0 : xs[xs.length - 1];
    }

    public double[] checkpoints() {
        return xs.clone();
    }

    /** Infinite before the first checkpoint; the last value after the last. */
    public double at(double x) {
        if (x < start()) {
            return Double.POSITIVE_INFINITY;
        }
        int found = Arrays.binarySearch(xs, x);
        int before = found >= 0 ? found : -found - 2;
        if (found >= 0 || before == xs.length - 1) {
            return ys[before];
        }
        if (xs[before] <= 0 || ys[before] <= 0 || ys[before + 1] <= 0) {
            return ys[before] + (ys[before + 1] - ys[before]) * (x - xs[before]) / (xs[before + 1] - xs[before]);
        }
        // StrictMath keeps the committed tables the same on every processor and JDK.
        double share = StrictMath.log(x / xs[before]) / StrictMath.log(xs[before + 1] / xs[before]);
        return ys[before] * StrictMath.pow(ys[before + 1] / ys[before], share);
    }

    /** The geometric mean over a logarithmic axis of budgets. The trapezoid rule is exact, since the curve is straight between checkpoints. */
    public double meanOver(double from, double to) {
        if (to <= from) {
            return at(from);
        }
        double[] corners = DoubleStream.concat(
                        DoubleStream.of(from, to), DoubleStream.of(xs).filter(x -> x > from && x < to))
                .sorted()
                .toArray();
        double area = 0;
        for (int i = 1; i < corners.length; i++) {
            area += StrictMath.log(corners[i] / corners[i - 1])
                    * (StrictMath.log(at(corners[i - 1])) + StrictMath.log(at(corners[i])))
                    / 2;
        }
        return StrictMath.exp(area / StrictMath.log(to / from));
    }

    /** The first checkpoint at or below the level, never an interpolation; infinite if there is none. */
    double firstAtOrBelow(double level) {
        for (int i = 0; i < xs.length; i++) {
            if (ys[i] <= level) {
                return xs[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The least value at any checkpoint up to x, or at x itself. */
    double bestUpTo(double x) {
        double best = at(x);
        for (int i = 0; i < xs.length && xs[i] <= x; i++) {
            best = Math.min(best, ys[i]);
        }
        return best;
    }
}
