package org.wardrop.harness.compare.finding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.compare.statistics.Estimate;
import org.wardrop.harness.compare.statistics.RatioTest;
import org.wardrop.harness.compare.statistics.Verdict;
import org.wardrop.solver.Checkpoint;

/**
 * One algorithm on one dataset, and how its runs become findings.
 *
 * @param gap the budget's target, if it has one
 * @param clocked whether the budget has a limit in seconds
 */
public record Case(
        String dataset,
        String algorithm,
        boolean randomized,
        @Nullable Double gap,
        boolean clocked) {
    /** Work, time, pace and memory. */
    public static final int COMPARISONS = 4;

    /** Ends the detail of a failure that is not new. */
    public static final String BASE_FAILS_TOO = " (the base fails too)";
    /** Below this, which side has the smaller gap is a matter of rounding. */
    private static final double LEAST_GAP = 1e-13;

    /** A head that misses a target with this many times the base's epochs was not merely unlucky. */
    private static final int BEYOND_LUCK = 2;

    public String name() {
        return name(dataset, algorithm);
    }

    public static String name(String dataset, String algorithm) {
        return dataset + " / " + algorithm;
    }

    public Finding correctness(List<Pair> pairs) {
        Optional<String> fixed = Optional.empty();
        for (Pair pair : pairs) {
            String seed = "seed " + pair.seed() + ": ";
            if (pair.head().fault() != null) {
                return Finding.correctness(
                        name(),
                        Verdict.FAILED,
                        seed + pair.head().fault() + (pair.base().fault() == null ? "" : BASE_FAILS_TOO));
            }
            if (pair.base().fault() != null) {
                fixed = fixed.or(
                        () -> Optional.of("the base, " + seed + pair.base().fault()));
            } else if (gap != null && losesTarget(pair, gap)) {
                return Finding.correctness(
                        name(),
                        Verdict.FAILED,
                        seed + "no longer reaches a gap of " + scientific(gap) + "; its best is "
                                + scientific(pair.head().bestGap()));
            }
        }
        return Finding.correctness(name(), fixed.isPresent() ? Verdict.FIXED : Verdict.PASSED, fixed.orElse(""));
    }

    /** A clock or a seed can end a run just short of its target. That is a matter for work and time, with their tests. */
    private boolean losesTarget(Pair pair, double target) {
        return pair.base().bestGap() <= target
                && pair.head().bestGap() > target
                && (!(clocked || randomized)
                        || pair.head().last().epochs() >= BEYOND_LUCK * epochsTo(target, pair.base()));
    }

    /** Correctness, and the rest if both sides ran soundly. */
    public List<Finding> findings(List<Pair> pairs, RatioTest test) {
        List<Finding> findings = new ArrayList<>(List.of(correctness(pairs)));
        if (pairs.stream()
                .anyMatch(pair -> pair.base().fault() != null || pair.head().fault() != null)) {
            return findings;
        }
        // An outside program has no epochs.
        Optional<Finding> work = Double.isNaN(pairs.get(0).head().last().epochs()
                        + pairs.get(0).base().last().epochs())
                ? Optional.empty()
                : Optional.of(work(pairs, test));
        work.ifPresent(findings::add);
        cost(Measure.TIME, "s", pairs, test, (pair, run) -> run.at(target(pair), Checkpoint::seconds))
                .ifPresent(findings::add);
        // Dearer epochs are no loss if fewer of them are needed.
        Estimate epochs = work.map(Finding::estimate).orElse(null);
        if (epochs != null && test.size(epochs.ratio()) != Verdict.IMPROVEMENT) {
            cost(Measure.PACE, "ms/epoch", pairs, test, (pair, run) -> 1e3 * run.pace(target(pair)))
                    .ifPresent(findings::add);
        }
        cost(Measure.MEMORY, "MB", pairs, test, (pair, run) -> run.peakBytes() / 1e6)
                .ifPresent(findings::add);
        return findings;
    }

    /**
     * Stored results cannot be given more seeds, and a few seeds never satisfy a rank test. */
    public Finding withSeedsApart(Finding finding, List<Pair> pairs, RatioTest test) {
        if (finding.measure() != Measure.WORK || finding.verdict() != Verdict.INCONCLUSIVE) {
            return finding;
        }
        Verdict verdict = test.apart(column(pairs, this::epochs, true), column(pairs, this::epochs, false));
        return new Finding(name(), Measure.WORK, verdict, finding.estimate(), finding.unit(), finding.detail());
    }

    private Finding work(List<Pair> pairs, RatioTest test) {
        boolean identical = pairs.stream().allMatch(pair -> pair.head().follows(pair.base(), clocked));
        List<Pair> seeds = randomized ? pairs : pairs.subList(0, 1);
        Estimate estimate = RatioTest.paired(column(seeds, this::epochs, true), column(seeds, this::epochs, false));
        Verdict verdict = randomized ? test.verdict(estimate) : test.size(estimate.ratio());
        double loosest = seeds.stream().mapToDouble(this::target).max().orElseThrow();
        return new Finding(
                name(),
                Measure.WORK,
                identical ? Verdict.IDENTICAL : verdict,
                estimate,
                "epochs",
                "to a gap of " + scientific(loosest) + (identical ? "" : "; the traces differ"));
    }

    private Optional<Finding> cost(
            Measure measure, String unit, List<Pair> pairs, RatioTest test, ToDoubleBiFunction<Pair, Run> value) {
        double[] base = column(pairs, value, true);
        double[] head = column(pairs, value, false);
        if (!Arrays.stream(base).allMatch(each -> each > 0)
                || !Arrays.stream(head).allMatch(each -> each > 0)) {
            return Optional.empty();
        }
        Estimate estimate = RatioTest.paired(base, head);
        return Optional.of(new Finding(name(), measure, test.verdict(estimate), estimate, unit, ""));
    }

    /** The budget's gap if both runs reach it, and otherwise the smallest that both do. */
    private double target(Pair pair) {
        return Math.max(
                gap == null ? LEAST_GAP : gap,
                Math.max(pair.base().bestGap(), pair.head().bestGap()));
    }

    private double epochs(Pair pair, Run run) {
        return epochsTo(target(pair), run);
    }

    /** At least one, so that a target met at the start gives a finite ratio. */
    private static double epochsTo(double target, Run run) {
        return Math.max(1, run.at(target, Checkpoint::epochs));
    }

    private static double[] column(List<Pair> pairs, ToDoubleBiFunction<Pair, Run> value, boolean ofBase) {
        return pairs.stream()
                .mapToDouble(pair -> value.applyAsDouble(pair, ofBase ? pair.base() : pair.head()))
                .toArray();
    }

    public static String scientific(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }
}
