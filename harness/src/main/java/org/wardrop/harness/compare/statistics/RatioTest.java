package org.wardrop.harness.compare.statistics;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Decides from samples of a positive cost whether the head is dearer than the base. All sums are over logarithms, so
 * that swapping the sides inverts the ratio.
 *
 * @param threshold the least change that matters, as a fraction
 * @param level the p-value that one test must not exceed
 */
public record RatioTest(double threshold, double level) {
    /** The most that a whole comparison risks of calling an unchanged cost a regression. */
    static final double FAMILY_LEVEL = 0.05;

    /** The fewest pairs whose range covers the true ratio 95 times in 100. */
    public static final int LEAST_FOR_INTERVAL = 6;

    private static final int LEAST_SEEDS_APART = 3;

    /** Bonferroni's correction, for every comparison and for every time that it is looked at. */
    public static RatioTest corrected(double threshold, int comparisons, int looks) {
        return new RatioTest(threshold, FAMILY_LEVEL / Math.max(1, comparisons) / looks);
    }

    /** The fewest pairs that can detect a regression: n pairs give no p-value below 2^-n. */
    public int leastPairs() {
        return Math.max(LEAST_FOR_INTERVAL, (int) Math.ceil(-Math.log(level) / Math.log(2)));
    }

    /** The fewest samples a side that can detect a regression, if they are taken apart. */
    public int leastApart() {
        return IntStream.iterate(4, count -> count + 1)
                .filter(count -> 1 / CombinatoricsUtils.binomialCoefficientDouble(2 * count, count) <= level)
                .findFirst()
                .orElseThrow();
    }

    public static Estimate paired(double[] base, double[] head) {
        return estimate(base, head, Shifts.paired(MathArrays.ebeSubtract(logs(head), logs(base))));
    }

    public static Estimate unpaired(double[] base, double[] head) {
        return estimate(base, head, Shifts.unpaired(logs(base), logs(head)));
    }

    /**
     * For seeds too few for a rank test. Every seed of one side must be past the threshold from every seed of the other,
     * and since three seeds do that by chance up to once in ten, Student's t-test must agree at the corrected level.
     */
    public Verdict apart(double[] base, double[] head) {
        Verdict least = size(StatUtils.min(head) / StatUtils.max(base));
        if (base.length < LEAST_SEEDS_APART
                || least == Verdict.WITHIN_THRESHOLD
                || least != size(StatUtils.max(head) / StatUtils.min(base))) {
            return Verdict.INCONCLUSIVE;
        }
        boolean exact = StatUtils.variance(base) + StatUtils.variance(head) == 0;
        return exact || new TTest().homoscedasticTTest(logs(base), logs(head)) <= level ? least : Verdict.INCONCLUSIVE;
    }

    public Verdict verdict(Estimate estimate) {
        Verdict size = size(estimate.ratio());
        if (size != Verdict.WITHIN_THRESHOLD) {
            return Objects.requireNonNullElse(estimate.p(), 1.0) <= level ? size : Verdict.INCONCLUSIVE;
        }
        Double low = estimate.low();
        Double high = estimate.high();
        return low != null && high != null && size(low) == size && size(high) == size ? size : Verdict.INCONCLUSIVE;
    }

    /** The verdict on a ratio that is known exactly. */
    public Verdict size(double ratio) {
        if (ratio > 1 + threshold) {
            return Verdict.REGRESSION;
        }
        return ratio < 1 / (1 + threshold) ? Verdict.IMPROVEMENT : Verdict.WITHIN_THRESHOLD;
    }

    private static Estimate estimate(double[] base, double[] head, Shifts shifts) {
        int samples = Math.min(base.length, head.length);
        double ratio = Math.exp(shifts.median());
        return shifts.hasInterval()
                ? new Estimate(
                        median(base),
                        median(head),
                        ratio,
                        Math.exp(shifts.low()),
                        Math.exp(shifts.high()),
                        shifts.p(),
                        samples)
                : new Estimate(median(base), median(head), ratio, null, null, null, samples);
    }

    private static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    private static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }
}
