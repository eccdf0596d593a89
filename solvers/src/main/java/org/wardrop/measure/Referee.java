package org.wardrop.measure;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Problem;
import org.wardrop.routing.Oracle;

/**
 * Decides whether the score of each of one run's flows may be believed. It asks more than {@link Judge#feasibility},
 * which lets rounded files pass: an error in the flows must also be too small to account for their gap.
 */
public final class Referee {
    /** What sums of doubles can lose, as a share of the trips or of their cost. */
    public static final double ROUNDING = 1e-11;
    /** Missing trips lower the gap by about their share, so that share may be at most this part of the gap. */
    private static final double MOST_UNACCOUNTED = 0.1;

    private static final double NEAR_ROUNDING = 1e-13;

    /** A try costs two loadings, so after the first few it is made at only one look in so many. */
    private static final int PROOF_EVERY = 16;

    private static final Score NO_SCORE = new Score(Double.NaN, Double.NaN, Double.NaN);

    /**
     * What the referee made of some flows.
     *
     * @param score NaN unless they are feasible
     * @param diverged whether a flow or a cost is NaN or infinite
     * @param queues under stable dynamics, for flows that carry the demand
     */
    public record Ruling(
            Score score,
            Feasibility feasibility,
            boolean diverged,
            @Nullable Queues queues) {
        Ruling(Score score, Feasibility feasibility, boolean diverged) {
            this(score, feasibility, diverged, null);
        }

        /** Under stable dynamics a gap counts the overload too. */
        public double withOverload(double gap) {
            return queues == null ? gap : Math.max(Math.abs(gap), queues.overload());
        }

        public static final Ruling DIVERGED = new Ruling(
                NO_SCORE, new Feasibility(false, Double.NaN, "the flows or their costs became NaN or infinite"), true);

        private static Ruling infeasible(double imbalance, String reason) {
            return new Ruling(NO_SCORE, new Feasibility(false, imbalance, reason), false);
        }
    }

    private final Judge judge;
    private final int size;
    private final boolean rounded;
    /** By convexity any flows, feasible or not, give a value that no feasible objective is below. */
    private double leastObjective = Double.NEGATIVE_INFINITY;

    private double[] earlierQueues;
    private long proofsTried;

    private Referee(Problem problem, Judge judge, boolean rounded) {
        this.judge = judge;
        size = problem.costs().size();
        earlierQueues = new double[problem.isStableDynamics() ? size : 0];
        this.rounded = rounded;
    }

    /** For flows at full precision, with an oracle that nothing else uses. */
    public static Referee exact(Problem problem, Oracle oracle) {
        return new Referee(problem, new Judge(problem, oracle), false);
    }

    /** For flows that were printed with as few as six digits. */
    public static Referee ofRounded(Problem problem) {
        return new Referee(problem, new Judge(problem), true);
    }

    public Ruling rule(double[] flows) {
        if (flows.length != size) {
            return Ruling.infeasible(Double.NaN, "there are " + flows.length + " flows for " + size + " links");
        }
        Score score = judge.score(flows);
        if (Double.isNaN(score.objective()) && !usesClosedLink(flows)) {
            return Ruling.DIVERGED;
        }
        Feasibility plain = judge.feasibility(flows, score);
        Optional<String> fault = plain.feasible() ? finerFault(score) : Optional.of(plain.reason());
        if (score.lowerBound() > leastObjective && Arrays.stream(flows).allMatch(flow -> flow >= 0)) {
            leastObjective = score.lowerBound();
        }
        return fault.map(reason -> Ruling.infeasible(plain.imbalance(), reason))
                .orElse(new Ruling(score, plain, false));
    }

    /** For stable dynamics. Flows that carry the demand are feasible, and their overload is part of their gap. */
    public Ruling rule(double[] flows, double[] queues) {
        Ruling carried = rule(flows);
        if (!carried.feasibility().feasible()) {
            return carried;
        }
        if (queues.length != size
                || !IntStream.range(0, size)
                        .allMatch(link -> queues[link] == 0
                                || (queues[link] > 0
                                        && Double.isFinite(queues[link])
                                        && judge.problem.network().hasLimit(link)))) {
            return Ruling.infeasible(
                    carried.feasibility().imbalance(),
                    "there must be a finite queue, from 0 up, for each link, and none where there is no limit");
        }
        Queues score = Queues.of(judge.problem, judge.oracle, flows, queues);
        return shareFault(score.gap())
                .map(reason -> Ruling.infeasible(carried.feasibility().imbalance(), reason))
                .orElse(new Ruling(score.asScore(), carried.feasibility(), false, score));
    }

    /**
     * Prices that prove that no flows fit the capacities, if these queues give any. Where little is lacking, the way in which the
     * queues have grown proves it long before they do themselves.
     */
    public Optional<double[]> proofOfOverload(double[] queues) {
        double[] before = earlierQueues;
        if (Long.bitCount(++proofsTried) == 1) {
            earlierQueues = queues.clone();
        } else if (proofsTried % PROOF_EVERY != 0) {
            return Optional.empty();
        }
        double[] growth = IntStream.range(0, size)
                .mapToDouble(link -> Math.max(0, queues[link] - before[link]))
                .toArray();
        return Stream.of(queues, growth)
                .filter(prices -> Queues.leastGrowth(judge.problem, judge.oracle, prices) > 1 + 1e-9)
                .findFirst();
    }

    private boolean usesClosedLink(double[] flows) {
        return IntStream.range(0, flows.length).anyMatch(link -> judge.isClosed(link) && flows[link] > 0);
    }

    private Optional<String> finerFault(Score score) {
        if (leastObjective - score.objective() > (rounded ? Judge.ROUNDED_SHORTFALL : ROUNDING) * score.totalCost()) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the objective is %.13g, but no flows that carry all trips have less than %.13g",
                    score.objective(),
                    leastObjective));
        }
        if (rounded) {
            return Optional.empty();
        }
        if (score.relativeGap() < -ROUNDING) {
            return Optional.of(Judge.tooCheap("", score.totalCost(), score.shortestPathCost()));
        }
        return shareFault(score.relativeGap());
    }

    private Optional<String> shareFault(double gap) {
        double share = judge.unaccountedShare();
        return share > Math.max(ROUNDING, MOST_UNACCOUNTED * gap)
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "flow is not conserved: %.1e of the trips are unaccounted for, too many to tell a gap of %.1e",
                        share,
                        gap))
                : Optional.empty();
    }

    /** Whether a relative gap is so small that rounding may keep it from falling further. */
    public static boolean isNearRounding(double relativeGap) {
        return Math.abs(relativeGap) < NEAR_ROUNDING;
    }
}
