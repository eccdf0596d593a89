package org.wardrop.harness.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.CurveName;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunConfig;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.Statistic;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.solver.Checkpoint;

/**
 * The runs of one variant on one dataset, one for each seed.
 *
 * @param runs failed ones included
 * @param curvesByAxis keeps each run's curve once it is made
 */
public record Series(
        DatasetRecord dataset,
        Variant variant,
        String name,
        Quantity gap,
        List<StoredRun> runs,
        Map<Axis, List<Curve>> curvesByAxis) {
    public Series(DatasetRecord dataset, Variant variant, String name, Quantity gap, List<StoredRun> runs) {
        this(dataset, variant, name, gap, runs, new ConcurrentHashMap<>());
    }

    /** Returns the same runs under another name. */
    public Series named(String other) {
        return new Series(dataset, variant, other, gap, runs, curvesByAxis);
    }

    /** That of its first run. The others differ from it only in their seeds. */
    public RunConfig config() {
        return runs.get(0).config();
    }

    /** The folder of results that its runs come from. */
    public String folder() {
        return runs.get(0).folder();
    }

    public List<StoredRun> finished() {
        return runs.stream().filter(Series::counts).toList();
    }

    /** The runs that neither finished nor were refused by an outside program. */
    public long failed() {
        return runs.stream()
                .filter(run -> !counts(run) && run.record().outcome().status() != RunRecord.Status.REFUSED)
                .count();
    }

    public Stream<RunRecord.Measured> measured() {
        return finished().stream().map(run -> run.record().measured()).filter(Objects::nonNull);
    }

    /** A run that failed at once says nothing about its clock. */
    public boolean hasClock() {
        return runs.stream().anyMatch(run -> run.record().measured() != null);
    }

    public RunRecord.Clock clock() {
        return runs.stream()
                .map(run -> run.record().measured())
                .filter(Objects::nonNull)
                .map(RunRecord.Measured::clock)
                .findFirst()
                .orElse(variant.program() == null ? RunRecord.Clock.SOLVER : RunRecord.Clock.WALL);
    }

    /** Whether the text is its name, or one that a spec may call it by. */
    public boolean answersTo(String text) {
        String folder = " [" + folder() + "]";
        return text.equalsIgnoreCase(name)
                || CurveName.of(config())
                        .answersTo(text.endsWith(folder) ? text.substring(0, text.length() - folder.length()) : text);
    }

    /** Whether its trips come from a demand model. */
    public boolean respondsToCost() {
        return runs.stream().anyMatch(run -> run.config().respondsToCost());
    }

    /** An outside program has no epochs. */
    public boolean has(Axis axis) {
        return axis == Axis.SECONDS || variant.program() == null;
    }

    public Band band(Axis axis, Statistic statistic) {
        return Band.of(curves(axis).toList(), statistic);
    }

    /** What it took to reach a gap. A run that failed or stopped short counts as infinite. */
    public Spread toReach(double level, Axis axis) {
        return has(axis) ? Spread.of(DoubleStream.of(costsOf(level, axis))) : Spread.NONE;
    }

    /** The same for each run. */
    public double[] costsOf(double level, Axis axis) {
        return ofEachRun(axis, curve -> curve.firstAtOrBelow(level));
    }

    /** The same, telling a run that was stopped from one that would never have got there. */
    public Cost cost(double level, Axis axis) {
        double[] costs = costsOf(level, axis);
        double[] least = leastCostsOf(costs, level, axis);
        Spread spent = Spread.of(DoubleStream.of(costs));
        // A run that was stopped does not make the others' times uncertain.
        Spread earliest = Spread.of(
                IntStream.range(0, costs.length).mapToDouble(at -> Double.isFinite(costs[at]) ? least[at] : costs[at]));
        return new Cost(
                spent, Spread.of(DoubleStream.of(least)).median(), earliest.median() < spent.median(), refused());
    }

    public boolean reachedTarget() {
        return runs.stream()
                .allMatch(run -> counts(run)
                        && run.trace().get(run.trace().size() - 1).relativeGap()
                                <= Objects.requireNonNullElse(
                                        run.config().budget().gap(), Double.NEGATIVE_INFINITY));
    }

    public boolean refused() {
        return runs.stream().allMatch(run -> run.record().outcome().status() == RunRecord.Status.REFUSED);
    }

    /** Gives {@link Cost#least} for each run, from the result of {@link #costsOf}. */
    double[] leastCostsOf(double[] costs, double level, Axis axis) {
        return IntStream.range(0, costs.length)
                .mapToDouble(at -> new LeastCost(runs.get(at), level, axis).given(costs[at], gap, dataset))
                .toArray();
    }

    /** False for an outside program that ran, but whose targets do not have this gap. */
    boolean wasAskedFor(double level) {
        RunConfig.Program program = variant.program();
        return program == null || finished().isEmpty() || program.targets().contains(level);
    }

    /** The gap after a budget. A run that failed, or has no gap yet, counts as infinite. */
    public Spread gapAt(double budget, Axis axis) {
        return Spread.of(DoubleStream.of(ofEachRun(axis, curve -> curve.at(budget))));
    }

    private double[] ofEachRun(Axis axis, ToDoubleFunction<Curve> reading) {
        return curvesOfAll(axis).stream().mapToDouble(reading).toArray();
    }

    /** The curve of a run that failed is empty, so all that is read from it is infinite. */
    private List<Curve> curvesOfAll(Axis axis) {
        return curvesByAxis.computeIfAbsent(
                axis, unused -> runs.stream().map(run -> curveOf(run, axis)).toList());
    }

    private Curve curveOf(StoredRun run, Axis axis) {
        List<Checkpoint> trace = counts(run) ? run.trace() : List.of();
        return gap.isGap() ? Curve.of(trace, axis, gap) : new Curve(trace, axis::of, gap.in(run, dataset));
    }

    /** Its measure at the last checkpoints of the finished runs. */
    public Spread lastGap() {
        return Spread.of(finished().stream()
                .mapToDouble(run -> gap.in(run, dataset)
                        .applyAsDouble(run.trace().get(run.trace().size() - 1))));
    }

    /** A column of the last checkpoints of the finished runs. */
    public Spread last(ToDoubleFunction<Checkpoint> column) {
        return Spread.of(finished().stream()
                .mapToDouble(
                        run -> column.applyAsDouble(run.trace().get(run.trace().size() - 1))));
    }

    /** The most that the algorithm itself held at any checkpoint, where it tells. */
    public Spread storedBytes() {
        return Spread.of(finished().stream()
                .mapToDouble(run -> run.trace().stream()
                        .mapToLong(Checkpoint::storedBytes)
                        .max()
                        .orElse(0))
                .filter(bytes -> bytes > 0));
    }

    public Spread peakMemoryBytes() {
        return Spread.of(measured()
                .map(RunRecord.Measured::peakMemoryBytes)
                .filter(Objects::nonNull)
                .mapToDouble(Long::doubleValue));
    }

    /** The mean from the first checkpoint to the last, which leaves out preprocessing and the first loading. */
    public Spread secondsPerEpoch() {
        return Spread.of(finished().stream()
                .mapToDouble(run -> {
                    Checkpoint first = run.trace().get(0);
                    Checkpoint last = run.trace().get(run.trace().size() - 1);
                    return (last.seconds() - first.seconds()) / (last.epochs() - first.epochs());
                })
                .filter(Double::isFinite));
    }

    /** The largest budget that every finished run covers; zero if there is none. */
    public double end(Axis axis) {
        return curves(axis).mapToDouble(Curve::end).min().orElse(0);
    }

    /** The budget up to which no run's measure is lost in rounding, or in the optimum's uncertainty. It is infinite if that never happens. */
    public double measurableUpTo(Axis axis) {
        return finished().stream()
                .filter(run -> run.trace().stream().anyMatch(row -> gap.isTooSmall(row, dataset)))
                .mapToDouble(run -> run.trace().stream()
                        .takeWhile(row -> !gap.isTooSmall(row, dataset))
                        .mapToDouble(axis::of)
                        .max()
                        .orElse(0))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether a measure other than the gaps is infinite or NaN in some run, after it has been a number. */
    public boolean losesItsValue() {
        return !gap.isGap()
                && finished().stream()
                        .anyMatch(run -> run.trace().stream()
                                .mapToDouble(gap.in(run, dataset))
                                .dropWhile(value -> !Double.isFinite(value))
                                .anyMatch(value -> !Double.isFinite(value)));
    }

    /** The least budget at which every finished run has a gap. */
    public double start(Axis axis) {
        return curves(axis).mapToDouble(Curve::start).max().orElse(Double.POSITIVE_INFINITY);
    }

    /** What its slowest run spent on so many epochs. It is infinite if a run has fewer, and 0 for an outside program. */
    public double spentOn(double epochs, Axis axis) {
        if (!has(Axis.EPOCHS)) {
            return 0;
        }
        return last(Checkpoint::epochs).min() < epochs
                ? Double.POSITIVE_INFINITY
                : axis == Axis.EPOCHS
                        ? epochs
                        : finished().stream()
                                .mapToDouble(run -> new Curve(run.trace(), Checkpoint::epochs, axis::of).at(epochs))
                                .max()
                                .orElse(0);
    }

    /** The median of the epochs that its runs had made after this budget; NaN for an outside program. */
    public double epochsAfter(double budget, Axis axis) {
        return has(Axis.EPOCHS)
                ? Spread.of(finished().stream()
                                .mapToDouble(run -> new Curve(run.trace(), axis::of, Checkpoint::epochs).at(budget)))
                        .median()
                : Double.NaN;
    }

    /** Returns the same runs, read by another measure. */
    public Series by(Quantity measure) {
        return measure.equals(gap) ? this : new Series(dataset, variant, name, measure, runs);
    }

    public Stream<Curve> curves(Axis axis) {
        return IntStream.range(0, runs.size())
                .filter(at -> counts(runs.get(at)))
                .mapToObj(curvesOfAll(axis)::get);
    }

    private static boolean counts(StoredRun run) {
        return run.record().finished() && !run.trace().isEmpty();
    }
}
