package org.wardrop.harness.compare.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.Quantity;
import org.wardrop.solver.Checkpoint;

/**
 * One side's solve of one case with one seed.
 *
 * @param fault why it is wrong, or null; a sound run has a trace
 * @param peakBytes NaN where the system does not tell
 */
public record Run(List<Checkpoint> trace, @Nullable String fault, double peakBytes) {

    public static Run faulty(String fault) {
        return new Run(List.of(), fault, Double.NaN);
    }

    /**
     * Repeats of one solve as one run, in which each stretch between two checkpoints takes the least time that it ever
     * took. Other processes and the collector only ever lengthen a stretch.
     */
    public static Run quickest(List<List<Checkpoint>> repeats, double peakBytes) {
        List<Checkpoint> longest = Collections.max(repeats, Comparator.comparingInt(List::size));
        List<Checkpoint> trace = new ArrayList<>();
        double seconds = 0;
        for (Checkpoint at : longest) {
            int row = trace.size();
            seconds += repeats.stream()
                    .filter(other -> row < other.size() && other.get(row).iteration() == at.iteration())
                    .mapToDouble(other -> other.get(row).seconds()
                            - (row == 0 ? 0 : other.get(row - 1).seconds()))
                    .min()
                    .orElseThrow();
            trace.add(new Checkpoint(
                    at.iteration(),
                    at.epochs(),
                    seconds,
                    at.objective(),
                    at.relativeGap(),
                    at.boundGap(),
                    at.storedBytes()));
        }
        return new Run(trace, null, peakBytes);
    }

    public Checkpoint last() {
        return trace.get(trace.size() - 1);
    }

    double bestGap() {
        return trace.stream()
                .mapToDouble(Quantity.RELATIVE_GAP::gap)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A column where the gap first falls to the target, interpolated so that one checkpoint more is not a jump. */
    double at(double target, ToDoubleFunction<Checkpoint> column) {
        int row = 0;
        while (row < trace.size() - 1 && !(Math.abs(trace.get(row).relativeGap()) <= target)) {
            row++;
        }
        Checkpoint after = trace.get(row);
        Checkpoint before = trace.get(Math.max(0, row - 1));
        double share = Math.log(before.relativeGap() / target) / Math.log(before.relativeGap() / after.relativeGap());
        double end = column.applyAsDouble(after);
        return share > 0 && share < 1 ? end - (1 - share) * (end - column.applyAsDouble(before)) : end;
    }

    /** The seconds per epoch from the start point to the target; NaN if it takes none. */
    double pace(double target) {
        return (at(target, Checkpoint::seconds) - trace.get(0).seconds())
                / (at(target, Checkpoint::epochs) - trace.get(0).epochs());
    }

    /** Whether the traces agree to the bit at every iteration that both have. Unless a clock ended them, they must end together too. */
    boolean follows(Run other, boolean clocked) {
        long end = Math.min(last().iteration(), other.last().iteration());
        Map<Long, Checkpoint> theirs = other.trace.stream()
                .collect(Collectors.toMap(Checkpoint::iteration, row -> row, (first, later) -> later));
        // An algorithm may change its flows when a clock ends it, so that row need not agree.
        List<Checkpoint> shared = trace.stream()
                .filter(row -> theirs.containsKey(row.iteration()) && !(clocked && row.iteration() == end))
                .toList();
        return !shared.isEmpty()
                && (clocked || last().iteration() == other.last().iteration())
                && shared.stream().allMatch(row -> same(row, Objects.requireNonNull(theirs.get(row.iteration()))));
    }

    private static boolean same(Checkpoint one, Checkpoint other) {
        return Double.compare(one.epochs(), other.epochs()) == 0
                && Double.compare(one.objective(), other.objective()) == 0
                && Double.compare(one.relativeGap(), other.relativeGap()) == 0;
    }

    public static String overdue(double limitSeconds) {
        return "still running after " + limitSeconds + " s; if it needs longer, raise 'timeout' in the spec";
    }
}
