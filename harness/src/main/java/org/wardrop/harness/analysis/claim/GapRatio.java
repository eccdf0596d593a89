package org.wardrop.harness.analysis.claim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Curve;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.Ranking;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.Entrants;
import org.wardrop.harness.results.Machine;
import org.wardrop.harness.results.Statistic;

/**
 * The gap of one curve divided by that of a curve which is claimed to be better, on one network. Above 1, the second is ahead.
 *
 * @param from the least budget that is judged, and {@code to} the largest
 * @param stretches the ratio over each of some equal parts of that range, in which the budget at most doubles; empty if there is an obstacle.
 *     The last tenth of the budget follows as a further stretch if it clearly reverses the last one.
 * For a bound, each checkpoint is a stretch. For a trend with the budget, the one value is the factor by which the ratio grows for each tenfold budget.
 * @param middles the budget in the middle of each stretch
 * @param whole the ratio over the whole range; for a bound, at the checkpoint that fits the claim least
 * @param obstacle why these runs cannot be judged, or else empty
 */
public record GapRatio(
        Series better,
        Series than,
        Axis axis,
        double from,
        double to,
        List<Effect> stretches,
        List<Double> middles,
        Optional<Effect> whole,
        String obstacle) {
    /** Before this, the gap depends mostly on how an algorithm makes its first flows. */
    private static final double FIRST_EPOCH = 5;
    /** In less, one pause of the compiler or the collector outweighs the algorithms. */
    private static final double LEAST_SECONDS = 0.1;

    private static final int LEAST_SEEDS = 3;

    /** The end of the range is judged from this share of it on. A single checkpoint would follow a gap that goes up and down. */
    private static final double CLOSING_SHARE = 0.9;
    /** Stands for a value of 0 or less, which meets any bound but has no logarithm. */
    private static final double NEARLY_ZERO = 1e-100;

    static GapRatio of(Series better, Series than, Axis axis, ClaimRecord claim, Entrants entrants) {
        ClaimRecord.Part part = claim.part();
        List<Series> sides = List.of(better, than);
        double to = Math.min(covered(better, than, axis), covered(than, better, axis));
        if (claim.trend() == ClaimRecord.Trend.BUDGET) {
            // A curve has no rate after it has ended, or below what can be measured.
            to = sides.stream()
                    .mapToDouble(side -> Math.min(side.end(axis), side.measurableUpTo(axis)))
                    .min()
                    .orElseThrow();
        } else {
            to = Math.min(to, Math.max(better.measurableUpTo(axis), than.measurableUpTo(axis)));
        }
        double first = Math.min(settled(better, axis), settled(than, axis));
        double from = Math.max(settled(better, axis), settled(than, axis));
        if (axis == Axis.SECONDS && part != ClaimRecord.Part.START && first <= to) {
            // If one has ended before the other has five epochs, only that moment can be judged.
            from = Math.min(from, to);
        }
        if (claim.below() != null) {
            // A bound is claimed from the first step on.
            from = better.curves(axis).mapToDouble(Curve::firstSpent).max().orElse(from);
        }
        from = Math.max(from, Math.max(better.start(axis), than.start(axis)));
        to = part == ClaimRecord.Part.START ? Math.min(to, 2 * from) : to;
        from = part == ClaimRecord.Part.END ? Math.max(from, to / 2) : from;
        String obstacle = obstacle(sides, axis, entrants);
        if (obstacle.isEmpty() && (from > to || (axis == Axis.SECONDS && to < LEAST_SECONDS))) {
            obstacle = from > to
                    ? "no common budget with a " + (better.gap().isGap() ? "gap" : "value")
                            + (claim.below() == null ? " from 5 epochs on" : "")
                    : "under " + LEAST_SECONDS + " s";
        }
        from = axis == Axis.SECONDS ? Math.max(from, LEAST_SECONDS) : from;
        if (obstacle.isEmpty() && claim.trend() == ClaimRecord.Trend.BUDGET && to < 2 * from) {
            obstacle = "the budget does not double";
        }
        if (obstacle.isEmpty()) {
            GapRatio ratio = claim.isBound()
                    ? atCheckpoints(better, than, axis, from, to, claim)
                    : over(better, than, axis, from, to, claim);
            if (ratio.whole.isPresent() && ratio.stretches.stream().allMatch(each -> Double.isFinite(each.log()))) {
                return ratio;
            }
            obstacle = ratio.whole.isEmpty() ? "the bound is below what can be measured" : "a value is not above 0";
        }
        return new GapRatio(
                better, than, axis, Double.NaN, Double.NaN, List.of(), List.of(), Optional.empty(), obstacle);
    }

    /** Runs that ended at their target keep their last gap for any larger budget, as long as the rival never gets that far. */
    private static double covered(Series side, Series rival, Axis axis) {
        return side.reachedTarget() && rival.lastGap().min() > side.lastGap().max()
                ? Double.POSITIVE_INFINITY
                : side.end(axis);
    }

    /** What it takes until all runs have five epochs, or have reached their target. */
    private static double settled(Series side, Axis axis) {
        return Math.min(
                side.spentOn(FIRST_EPOCH, axis),
                side.reachedTarget() ? side.last(axis::of).max() : Double.POSITIVE_INFINITY);
    }

    private static String obstacle(List<Series> sides, Axis axis, Entrants entrants) {
        for (Series side : sides) {
            if (!side.has(axis)) {
                return "an outside program has no epochs";
            } else if (side.finished().size() < side.runs().size()) {
                return "a run did not finish";
            } else if (!side.gap().isGap() && Double.isInfinite(side.start(axis))) {
                return "a run has no value for " + side.gap();
            } else if (side.losesItsValue()) {
                return side.gap() + " becomes infinite or NaN";
            } else if (entrants.isRandomized(side.config()) && side.runs().size() < LEAST_SEEDS) {
                return "fewer than " + LEAST_SEEDS + " seeds";
            }
        }
        Machine first = sides.get(0).runs().get(0).record().machine();
        return axis == Axis.SECONDS
                        && sides.stream()
                                .flatMap(side -> side.runs().stream())
                                .anyMatch(run -> !run.record().machine().timesLike(first))
                ? "timed on different machines"
                : "";
    }

    /** A mean over a stretch could hide where a bound is broken. A value that is too small to measure can only speak for the bound. */
    private static GapRatio atCheckpoints(
            Series better, Series bound, Axis axis, double from, double to, ClaimRecord claim) {
        BiFunction<Double, Double, Effect> ratio = ratio(better, bound, axis, claim);
        double measurable = better.measurableUpTo(axis);
        List<Double> budgets = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        better.curves(axis).flatMapToDouble(run -> DoubleStream.of(run.checkpoints())))
                .filter(at -> at >= from && at <= to)
                .sorted()
                .distinct()
                .filter(at -> at <= measurable || ratio.apply(at, at).ratio() > claim.leastFactor())
                .boxed()
                .toList();
        List<Effect> each = budgets.stream().map(at -> ratio.apply(at, at)).toList();
        return new GapRatio(
                better,
                bound,
                axis,
                from,
                budgets.isEmpty() ? from : budgets.get(budgets.size() - 1),
                each,
                budgets,
                each.stream()
                        .min(Comparator.comparingDouble(
                                one -> one.roomWithin(claim.leastFactor(), claim.upperFactor()))),
                "");
    }

    private static GapRatio over(Series better, Series than, Axis axis, double from, double to, ClaimRecord claim) {
        BiFunction<Double, Double, Effect> ratio = ratio(better, than, axis, claim);
        if (claim.trend() == ClaimRecord.Trend.BUDGET) {
            double middle = Math.sqrt(from * to);
            Effect growth =
                    ratio.apply(middle, to).over(ratio.apply(from, middle)).toThe(1 / StrictMath.log10(to / middle));
            return new GapRatio(
                    better, than, axis, from, to, List.of(growth), List.of(middle), Optional.of(growth), "");
        }
        int count = Math.max(1, (int) Math.ceil(StrictMath.log(to / from) / StrictMath.log(2) - 1e-9));
        double step = StrictMath.pow(to / from, 1.0 / count);
        List<Effect> stretches = new ArrayList<>();
        List<Double> middles = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            stretches.add(ratio.apply(from * StrictMath.pow(step, at), from * StrictMath.pow(step, at + 1.0)));
            middles.add(from * StrictMath.pow(step, at + 0.5));
        }
        if (CLOSING_SHARE * to > middles.get(count - 1)) {
            // The mean over the last stretch can hide that the curves cross within it.
            Effect closing = ratio.apply(CLOSING_SHARE * to, to);
            if (ClaimVerdict.reverses(
                    closing.scoreWithin(claim.leastFactor(), claim.upperFactor()),
                    stretches.get(count - 1).scoreWithin(claim.leastFactor(), claim.upperFactor()))) {
                stretches.add(closing);
                middles.add(Math.sqrt(CLOSING_SHARE) * to);
            }
        }
        return new GapRatio(better, than, axis, from, to, stretches, middles, Optional.of(ratio.apply(from, to)), "");
    }

    /** The ratio between any two budgets. */
    private static BiFunction<Double, Double, Effect> ratio(Series better, Series than, Axis axis, ClaimRecord claim) {
        List<Curve> ours = better.curves(axis)
                .map(run -> claim.isBound() ? run.atLeast(NEARLY_ZERO) : run)
                .toList();
        List<Curve> theirs = than.curves(axis).toList();
        return (least, most) -> meanGap(theirs, axis, least, most, claim.statistic())
                .over(meanGap(ours, axis, least, most, claim.statistic()));
    }

    /** A run that was timed once is assumed to be as noisy in time as the ranking assumes. */
    private static Effect meanGap(List<Curve> runs, Axis axis, double from, double to, Statistic statistic) {
        double[] each = runs.stream().mapToDouble(run -> run.meanOver(from, to)).toArray();
        Effect mean = statistic == Statistic.MEAN ? Effect.arithmeticMeanOf(each) : Effect.meanOf(each);
        if (runs.size() > 1 || axis != Axis.SECONDS) {
            return mean;
        }
        Curve run = runs.get(0);
        double shift = 1 + Ranking.ASSUMED_NOISE;
        double noise = DoubleStream.of(shift, 1 / shift)
                .map(factor -> run.meanOver(Math.max(run.start(), factor * from), Math.max(run.start(), factor * to)))
                .map(gap -> Math.abs(StrictMath.log(gap) - mean.log()))
                .max()
                .orElseThrow();
        return new Effect(mean.log(), noise * noise, Ranking.ASSUMED_FREEDOM);
    }

    /** The budgets at which the ratio passes 1, by interpolation between the middles of the stretches. */
    public List<Double> crossings() {
        return IntStream.range(1, stretches.size())
                .filter(at -> stretches.get(at - 1).log() * stretches.get(at).log() < 0)
                .mapToObj(at -> {
                    double before = stretches.get(at - 1).log();
                    return middles.get(at - 1)
                            * StrictMath.pow(
                                    middles.get(at) / middles.get(at - 1),
                                    before / (before - stretches.get(at).log()));
                })
                .toList();
    }

    /** The epochs that the one with fewer had made at the largest budget; NaN for two outside programs. */
    public double lastEpoch() {
        return axis == Axis.EPOCHS
                ? to
                : Spread.of(Stream.of(better, than).mapToDouble(side -> side.epochsAfter(to, axis)))
                        .min();
    }
}
