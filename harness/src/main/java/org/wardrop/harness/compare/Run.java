package org.wardrop.harness.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.wardrop.solver.Checkpoint;

/**
 * One side's solve of one case with one seed.
 *
 * @param fault why it is wrong, or null; a sound run has a trace
 * @param peakBytes NaN where the system does not tell
 */
record Run(List<Checkpoint> trace, @Nullable String fault, double peakBytes) {
    private static final int LEAST_FOR_PACE = 20;

    static Run faulty(String fault) {
        return new Run(List.of(), fault, Double.NaN);
    }

    double bestGap() {
        return trace.stream()
                .mapToDouble(Checkpoint::relativeGap)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A column where the gap first falls to the target, interpolated so that one checkpoint more is not a jump. */
    double at(double target, ToDoubleFunction<Checkpoint> column) {
        int row = 0;
        while (row < trace.size() - 1 && !(trace.get(row).relativeGap() <= target)) {
            row++;
        }
        Checkpoint after = trace.get(row);
        Checkpoint before = trace.get(Math.max(0, row - 1));
        double share = Math.log(before.relativeGap() / target) / Math.log(before.relativeGap() / after.relativeGap());
        double end = column.applyAsDouble(after);
        return share > 0 && share < 1 ? end - (1 - share) * (end - column.applyAsDouble(before)) : end;
    }

    /**
     * The lower decile of the seconds per epoch, or NaN for a short trace. The compiler's warm-up and other processes
     * only ever lengthen an epoch, so the quick ones show the code's own speed.
     */
    double pace() {
        double[] paces = IntStream.range(1, trace.size())
                .mapToDouble(
                        row -> (trace.get(row).seconds() - trace.get(row - 1).seconds())
                                / (trace.get(row).epochs() - trace.get(row - 1).epochs()))
                .filter(Double::isFinite)
                .toArray();
        return paces.length < LEAST_FOR_PACE ? Double.NaN : StatUtils.percentile(paces, 10);
    }

    /** Whether the traces agree to the bit as far as both go. A clock may have ended one in mid-epoch. */
    boolean follows(Run other, boolean clocked) {
        int rows = Math.min(trace.size(), other.trace.size()) - (clocked ? 1 : 0);
        return rows > 0
                && (clocked || trace.size() == other.trace.size())
                && IntStream.range(0, rows).allMatch(row -> same(trace.get(row), other.trace.get(row)));
    }

    private static boolean same(Checkpoint one, Checkpoint other) {
        return one.iteration() == other.iteration()
                && Double.compare(one.epochs(), other.epochs()) == 0
                && Double.compare(one.objective(), other.objective()) == 0
                && Double.compare(one.relativeGap(), other.relativeGap()) == 0;
    }
}
