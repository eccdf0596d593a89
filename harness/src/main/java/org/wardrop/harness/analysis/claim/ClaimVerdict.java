package org.wardrop.harness.analysis.claim;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** What the runs say of a claim. The rules work on the scores of {@link Effect#scoreWithin}. */
public enum ClaimVerdict {
    SUPPORTED,
    CONTRADICTED,
    DEPENDS_ON_THE_BUDGET,
    DEPENDS_ON_THE_NETWORK,
    NOT_SHOWN,
    TOO_LITTLE_DATA;

    /** Half of 5%. With three seeds Welch's tails are too thin, so the rules that look for a disagreement would otherwise err in 7% of experiments. */
    private static final double ERROR_RATE = 0.025;

    /**
     * Judges one comparison on one network, given a score for each stretch of budgets. To support or contradict it, all stretches must agree, so
     * their number needs no allowance. To find that it depends on the budget, any two will do, so they are held to Bonferroni's stricter limit.
     */
    static ClaimVerdict overBudgets(double... scores) {
        DoubleSummaryStatistics all = DoubleStream.of(scores).summaryStatistics();
        if (all.getMin() > limit(1) || all.getMax() < -limit(1)) {
            return all.getMin() > 0 ? SUPPORTED : CONTRADICTED;
        }
        return Math.min(all.getMax(), -all.getMin()) > limit(Math.max(1, scores.length - 1))
                ? DEPENDS_ON_THE_BUDGET
                : NOT_SHOWN;
    }

    /** Whether a score is clear, and points the other way than an earlier one. */
    static boolean reverses(double score, double earlier) {
        return Math.abs(score) > limit(1) && Math.signum(score) != Math.signum(earlier);
    }

    private static double limit(int tests) {
        return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(1 - ERROR_RATE / tests);
    }

    /** Judges one comparison on several networks, given each one's verdict, and the scores over all budgets of those with enough data. Most networks decide if all point the same way. */
    static ClaimVerdict overNetworks(List<ClaimVerdict> verdicts, double... scores) {
        if (verdicts.stream().distinct().count() < 2) {
            return verdicts.isEmpty() ? TOO_LITTLE_DATA : verdicts.get(0);
        }
        if (verdicts.contains(DEPENDS_ON_THE_BUDGET) && !verdicts.containsAll(List.of(SUPPORTED, CONTRADICTED))) {
            return DEPENDS_ON_THE_BUDGET;
        }
        if (DoubleStream.of(scores).map(Math::signum).distinct().count() > 1) {
            return pointBothWays(scores) ? DEPENDS_ON_THE_NETWORK : NOT_SHOWN;
        }
        ClaimVerdict common = scores[0] > 0 ? SUPPORTED : CONTRADICTED;
        return 2 * Collections.frequency(verdicts, common) > verdicts.size()
                ? common
                : 2 * scores.length > verdicts.size() ? NOT_SHOWN : TOO_LITTLE_DATA;
    }

    /** Gail and Simon's test (1985). It adds up the evidence of networks that point the same way, even if none is clear alone. */
    private static boolean pointBothWays(double[] scores) {
        double weaker = Math.min(
                DoubleStream.of(scores)
                        .filter(score -> score > 0)
                        .map(score -> score * score)
                        .sum(),
                DoubleStream.of(scores)
                        .filter(score -> score < 0)
                        .map(score -> score * score)
                        .sum());
        BinomialDistribution sides = new BinomialDistribution(null, scores.length - 1, 0.5);
        return ERROR_RATE
                > IntStream.range(1, scores.length)
                        .mapToDouble(count -> sides.probability(count)
                                * (1 - new ChiSquaredDistribution(null, count).cumulativeProbability(weaker)))
                        .sum();
    }

    /** A claim holds only if all of its comparisons do, so the one that speaks most against it decides. */
    static ClaimVerdict ofAll(List<ClaimVerdict> comparisons) {
        return Stream.of(
                        CONTRADICTED,
                        DEPENDS_ON_THE_BUDGET,
                        DEPENDS_ON_THE_NETWORK,
                        NOT_SHOWN,
                        TOO_LITTLE_DATA,
                        SUPPORTED)
                .filter(comparisons::contains)
                .findFirst()
                .orElse(TOO_LITTLE_DATA);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
