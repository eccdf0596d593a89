package org.wardrop.harness.compare;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;
import org.apache.commons.math3.util.MathArrays;

/**
 * Decides from samples of a positive cost whether the head is dearer than the base. All sums are over logarithms, so
 * that swapping the sides inverts the ratio.
 *
 * @param threshold the least change that matters, as a fraction
 * @param level the p-value that one test must not exceed
 */
record RatioTest(double threshold, double level) {
    /** The most that a whole comparison risks of calling an unchanged cost a regression. */
    static final double FAMILY_LEVEL = 0.05;

    private static final int LEAST_FOR_INTERVAL = 4;
    private static final int RESAMPLES = 1000;

    /** The exact distribution takes 2^n steps. */
    private static final int MOST_FOR_EXACT = 20;

    /** Bonferroni's correction, for every comparison and for every time that it is looked at. */
    static RatioTest corrected(double threshold, int comparisons, int looks) {
        return new RatioTest(threshold, FAMILY_LEVEL / Math.max(1, comparisons) / looks);
    }

    /** For samples taken in pairs: the Hodges-Lehmann ratio and Wilcoxon's signed-rank test. */
    static Estimate paired(double[] base, double[] head) {
        double[] changes = MathArrays.ebeSubtract(logs(head), logs(base));
        double[] nonzero = Arrays.stream(changes).filter(change -> change != 0).toArray();
        double twoSided = nonzero.length == 0
                ? 1
                : new WilcoxonSignedRankTest()
                        .wilcoxonSignedRankTest(new double[nonzero.length], nonzero, nonzero.length <= MOST_FOR_EXACT);
        return estimate(
                base, head, hodgesLehmann(changes), twoSided, random -> hodgesLehmann(resample(changes, random)));
    }

    /** For samples taken apart: the ratio of the medians and the Mann-Whitney test. */
    static Estimate unpaired(double[] base, double[] head) {
        double[] before = logs(base);
        double[] after = logs(head);
        return estimate(
                base,
                head,
                median(after) - median(before),
                new MannWhitneyUTest().mannWhitneyUTest(before, after),
                random -> median(resample(after, random)) - median(resample(before, random)));
    }

    Verdict verdict(Estimate estimate) {
        Verdict size = size(estimate.ratio());
        if (size != Verdict.WITHIN_THRESHOLD) {
            return Objects.requireNonNullElse(estimate.p(), 1.0) <= level ? size : Verdict.INCONCLUSIVE;
        }
        Double low = estimate.low();
        Double high = estimate.high();
        return low != null && high != null && size(low) == size && size(high) == size ? size : Verdict.INCONCLUSIVE;
    }

    /** The verdict on a ratio that is known exactly. */
    Verdict size(double ratio) {
        if (ratio > 1 + threshold) {
            return Verdict.REGRESSION;
        }
        return ratio < 1 / (1 + threshold) ? Verdict.IMPROVEMENT : Verdict.WITHIN_THRESHOLD;
    }

    private static Estimate estimate(
            double[] base, double[] head, double change, double twoSided, ToDoubleFunction<RandomGenerator> resampled) {
        int samples = Math.min(base.length, head.length);
        if (samples < LEAST_FOR_INTERVAL) {
            return new Estimate(median(base), median(head), Math.exp(change), null, null, null, samples);
        }
        RandomGenerator random = new Well19937c(1);
        double[] changes = new double[RESAMPLES];
        Arrays.setAll(changes, i -> resampled.applyAsDouble(random));
        return new Estimate(
                median(base),
                median(head),
                Math.exp(change),
                Math.exp(StatUtils.percentile(changes, 2.5)),
                Math.exp(StatUtils.percentile(changes, 97.5)),
                Math.min(1, twoSided) / 2,
                samples);
    }

    /** The median of the means of all pairs: the shift that the signed-rank test is about. */
    private static double hodgesLehmann(double[] values) {
        double[] means = new double[values.length * (values.length + 1) / 2];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            for (int j = i; j < values.length; j++) {
                means[count++] = (values[i] + values[j]) / 2;
            }
        }
        return median(means);
    }

    private static double[] resample(double[] values, RandomGenerator random) {
        double[] drawn = new double[values.length];
        Arrays.setAll(drawn, i -> values[random.nextInt(values.length)]);
        return drawn;
    }

    private static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    private static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }
}
