package org.wardrop.harness.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.solver.Checkpoint;

/**
 * One series held against its twin in a reference run, by epochs, which do not depend on the machine.
 *
 * @param epochs how far both go
 * @param factor the most by which the median of the best gap so far left the reference's range over seeds
 * @param note why it could not be compared, or where it differs most
 */
public record Reproduction(Series series, Outcome outcome, double epochs, double factor, String note) {
    /** Ties between shortest paths may break differently, which moves a gap by less than this. */
    public static final double TOLERANCE = 2;

    /** Below this, gaps differ by rounding alone. */
    private static final double ROUNDING = 1e-12;

    /** How a series compares. */
    public enum Outcome {
        IDENTICAL,
        AGREES,
        DIFFERS,
        NOT_COMPARED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public static List<Reproduction> of(Study mine, Study reference) {
        return mine.series().stream().map(series -> of(series, reference)).toList();
    }

    private static Reproduction of(Series mine, Study reference) {
        Optional<Series> twin = reference.series().stream()
                .filter(theirs -> theirs.dataset()
                                .name()
                                .equalsIgnoreCase(mine.dataset().name())
                        && theirs.variant().algorithm().equals(mine.variant().algorithm())
                        && theirs.variant().parameters().equals(mine.variant().parameters())
                        && !theirs.finished().isEmpty())
                .min(Comparator.comparing(theirs -> !theirs.name().equals(mine.name())));
        if (twin.isEmpty()) {
            return notCompared(mine, "not in the reference, or not finished there");
        }
        StoredRun ours = mine.runs().get(0);
        StoredRun theirs = twin.get().runs().get(0);
        if (!ours.record().data().equals(theirs.record().data())
                || !ours.config().model().equals(theirs.config().model())) {
            return notCompared(mine, "other data or cost factors");
        }
        if (mine.finished().size() < mine.runs().size()) {
            return new Reproduction(mine, Outcome.DIFFERS, Double.NaN, Double.NaN, "a run failed");
        }
        return compare(mine, twin.get());
    }

    private static Reproduction compare(Series mine, Series theirs) {
        double end = Math.min(mine.end(Axis.EPOCHS), theirs.end(Axis.EPOCHS));
        if (identical(mine, theirs)) {
            return new Reproduction(mine, Outcome.IDENTICAL, mine.has(Axis.EPOCHS) ? end : Double.NaN, 1, "");
        }
        if (!mine.has(Axis.EPOCHS)) {
            return notCompared(mine, "an outside program has no epochs, and its flows are not the same");
        }
        double worst = Double.NaN;
        double worstEpoch = 0;
        for (double epoch : ladder(end)) {
            Spread ours = best(mine, epoch);
            Spread range = best(theirs, epoch);
            double factor = Math.max(1, Math.max(ours.median() / range.max(), range.min() / ours.median()));
            // The bound gap is empty early on, which says nothing unless one side alone still has none at the end.
            boolean telling = Double.isFinite(factor) || (epoch == end && !Double.isNaN(factor));
            if (telling && (Double.isNaN(worst) || factor > worst)) {
                worst = factor;
                worstEpoch = epoch;
            }
        }
        if (Double.isNaN(worst)) {
            return notCompared(mine, "no epoch at which both have a gap");
        }
        return worst <= TOLERANCE
                ? new Reproduction(mine, Outcome.AGREES, end, worst, "")
                : new Reproduction(mine, Outcome.DIFFERS, end, worst, "most at epoch " + Math.round(worstEpoch));
    }

    private static Spread best(Series series, double epoch) {
        return Spread.of(series.curves(Axis.EPOCHS).mapToDouble(curve -> Math.max(ROUNDING, curve.bestUpTo(epoch))));
    }

    private static List<Double> ladder(double end) {
        List<Double> epochs = new ArrayList<>();
        for (double decade = 1; decade <= end; decade *= 10) {
            epochs.addAll(List.of(decade, 2 * decade, 5 * decade));
        }
        epochs.add(end);
        return epochs.stream().filter(epoch -> epoch >= 1 && epoch <= end).toList();
    }

    /** Every seed has a twin, with the same bits at each iteration that both recorded. */
    private static boolean identical(Series mine, Series theirs) {
        return mine.finished().stream()
                .allMatch(run -> theirs.finished().stream()
                        .anyMatch(twin ->
                                twin.config().seed() == run.config().seed() && sameBits(run.trace(), twin.trace())));
    }

    private static boolean sameBits(List<Checkpoint> ours, List<Checkpoint> theirs) {
        Map<Long, List<Double>> expected =
                theirs.stream().collect(Collectors.toMap(Checkpoint::iteration, Reproduction::bits, (a, b) -> a));
        List<Checkpoint> shared = ours.stream()
                .filter(row -> expected.containsKey(row.iteration()))
                .toList();
        return shared.size() >= Math.min(2, Math.min(ours.size(), theirs.size()))
                && !shared.isEmpty()
                && shared.stream().allMatch(row -> bits(row).equals(expected.get(row.iteration())));
    }

    private static List<Double> bits(Checkpoint row) {
        return List.of(row.epochs(), row.objective(), row.relativeGap());
    }

    private static Reproduction notCompared(Series series, String why) {
        return new Reproduction(series, Outcome.NOT_COMPARED, Double.NaN, Double.NaN, why);
    }
}
