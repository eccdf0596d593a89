package org.wardrop.harness.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.harness.results.Axis;

/**
 * The variants in the order of their mean cost to one gap level. The problems are the datasets that all of them were run on and that
 * at least one solved.
 *
 * @param entries best first
 */
public record Ranking(double level, Axis axis, int problems, List<Entry> entries, Entry baseline) {
    private static final List<Double> USUAL_LEVELS = List.of(1e-4, 1e-8);

    /** The standard deviation that is assumed for a time that was measured only once, as a share of it. */
    public static final double ASSUMED_NOISE = 0.15;

    public static final double ASSUMED_FREEDOM = 30;

    /**
     * One variant's result.
     *
     * @param solved the problems on which its median run reached the level
     * @param stopped those on which its budget ended that run first
     * @param mean the shifted geometric mean over problems and runs. Unless it is exact, the true mean is at least this.
     * @param exact whether every run reached the level, at a time that is known
     * @param failed whether some run would not have reached it under any budget
     * @param repeated whether it ran more than once on every problem
     * @param listedAt orders the entries: the logarithm of the shifted mean, but with the measured time wherever a run reached the level
     */
    public record Entry(
            Series sample,
            int solved,
            int stopped,
            Effect mean,
            boolean exact,
            boolean failed,
            boolean repeated,
            double listedAt) {
        /** Whether it costs less by more than noise explains, whatever the stopped runs would have taken. */
        boolean beats(Entry other) {
            return exact && (other.failed || mean.over(other.mean).high() < 1);
        }

        private boolean equalsWithoutNoise(Entry other) {
            return exact
                    && other.exact
                    && mean.log() == other.mean.log()
                    && mean.variance() + other.mean.variance() == 0;
        }
    }

    /** Added to each cost before the geometric mean is taken, and subtracted after, so that tiny costs do not dominate it. */
    public static double shift(Axis axis) {
        return axis == Axis.SECONDS ? 0.1 : 1;
    }

    /** Ranks at the tightest level that was asked for and reached, and at the usual ones that are looser. */
    public static List<Ranking> of(Study study, Axis axis) {
        double asked = study.tightestTarget();
        List<Ranking> all = Stream.concat(
                        study.levelsToRank(axis).stream().filter(level -> level > asked),
                        Stream.of(asked).filter(level -> level > 0))
                .flatMap(level -> of(study, level, axis).stream())
                .toList();
        return all.stream()
                .filter(ranking ->
                        USUAL_LEVELS.contains(ranking.level) || ranking.level == all.get(all.size() - 1).level)
                .toList();
    }

    public static Optional<Ranking> of(Study study, double level, Axis axis) {
        List<Variant> variants = study.series().stream()
                .filter(each -> each.has(axis))
                .map(Series::variant)
                .distinct()
                .toList();
        List<GapGoal> problems = GapGoal.of(study, level, axis).stream()
                .filter(goal -> goal.rivals().size() == variants.size())
                .toList();
        if (problems.isEmpty()) {
            return Optional.empty();
        }
        List<Entry> entries =
                variants.stream().map(variant -> entry(variant, problems)).toList();
        Entry baseline = entries.stream()
                .filter(entry -> study.isBaseline(entry.sample))
                .findFirst()
                .orElse(entries.get(0));
        Comparator<Entry> order = Comparator.comparing(Entry::failed)
                .thenComparingInt(entry -> -entry.solved)
                .thenComparingDouble(Entry::listedAt);
        return Optional.of(new Ranking(
                level, axis, problems.size(), entries.stream().sorted(order).toList(), baseline));
    }

    /** A run that failed counts with the most that any variant spent on its problem. */
    private static Entry entry(Variant variant, List<GapGoal> problems) {
        List<Effect> means = new ArrayList<>();
        List<Effect> listed = new ArrayList<>();
        List<Cost> costs = new ArrayList<>();
        boolean failed = false;
        boolean exact = true;
        double shift = shift(problems.get(0).axis());
        for (GapGoal goal : problems) {
            Series series = goal.seriesOf(variant).orElseThrow();
            double most = goal.costs()
                    .mapToDouble(Cost::least)
                    .filter(Double::isFinite)
                    .max()
                    .orElseThrow();
            double[] measured = series.costsOf(goal.level(), goal.axis());
            double[] least = series.leastCostsOf(measured, goal.level(), goal.axis());
            failed |= DoubleStream.of(least).anyMatch(Double::isInfinite);
            exact &= DoubleStream.of(measured).allMatch(Double::isFinite) && Arrays.equals(least, measured);
            DoubleStream measuredOrLeast = IntStream.range(0, least.length)
                    .mapToDouble(run -> Double.isFinite(measured[run]) ? measured[run] : least[run]);
            listed.add(shiftedMean(measuredOrLeast, shift, most));
            Effect mean = shiftedMean(DoubleStream.of(least), shift, most);
            double noise = ASSUMED_NOISE * (1 - shift / mean.ratio());
            means.add(
                    least.length == 1 && goal.axis() == Axis.SECONDS
                            ? new Effect(mean.log(), noise * noise, ASSUMED_FREEDOM)
                            : mean);
            costs.add(series.cost(goal.level(), goal.axis()));
        }
        return new Entry(
                problems.get(0).seriesOf(variant).orElseThrow(),
                (int) costs.stream()
                        .filter(cost -> Double.isFinite(cost.spent().median()))
                        .count(),
                (int) costs.stream().filter(Cost::stopped).count(),
                Effect.pooled(means).minus(shift),
                exact,
                failed,
                costs.stream().allMatch(cost -> cost.spent().count() > 1),
                Effect.pooled(listed).log());
    }

    private static Effect shiftedMean(DoubleStream costs, double shift, double ifFailed) {
        return Effect.meanOf(costs.map(cost -> shift + (Double.isFinite(cost) ? cost : ifFailed))
                .toArray());
    }

    /** The best place that the entry may have. */
    public long bestPlace(Entry entry) {
        return 1 + entries.stream().filter(other -> other.beats(entry)).count();
    }

    /** The worst. Entries whose means are exactly equal share a place. */
    public long worstPlace(Entry entry) {
        return 1
                + entries.stream()
                        .filter(other ->
                                !other.equals(entry) && !entry.beats(other) && !entry.equalsWithoutNoise(other))
                        .count();
    }

    public Effect ratio(Entry entry) {
        return entry.equals(baseline) ? new Effect(0, 0, 1) : entry.mean.over(baseline.mean);
    }
}
