package org.wardrop.measure;

import org.wardrop.demand.DemandScore;

/**
 * What a {@link ModelJudge} made of the flows at one checkpoint.
 *
 * @param score NaN unless they are feasible
 * @param diverged whether a flow or a cost is NaN or infinite
 * @param queues the wait on each link; empty in a model without queues
 * @param overload the largest share by which a flow exceeds a hard capacity; NaN in a model without those
 */
@SuppressWarnings("ArrayRecordComponent")
public record Judgement(
        Score score, Feasibility feasibility, boolean diverged, double[] queues, double overload, DemandScore demand) {
    /** What sums of doubles can lose, as a share of the trips or of their cost. */
    public static final double ROUNDING = 1e-11;

    public static final Judgement DIVERGED =
            infeasible(Double.NaN, "the flows or their costs became NaN or infinite", true);

    private static final double NEAR_ROUNDING = 1e-13;

    Judgement(Score score, Feasibility feasibility, boolean diverged, double[] queues, double overload) {
        this(score, feasibility, diverged, queues, overload, DemandScore.NONE);
    }

    static Judgement infeasible(double imbalance, String reason, boolean diverged) {
        Score none = new Score(Double.NaN, Double.NaN, Double.NaN);
        return new Judgement(none, new Feasibility(false, imbalance, reason), diverged, new double[0], Double.NaN);
    }

    /** The same flows under another model's score. */
    public Judgement with(Score other) {
        return new Judgement(other, feasibility, diverged, queues, overload, demand);
    }

    /** Beckmann's objective, plus the potential of trips that respond to cost. */
    public double objective() {
        return score.objective() + demand.potential();
    }

    public double lowerBound() {
        return score.lowerBound() + demand.potential() - demand.excess();
    }

    /** The worst of the relative gap, the overload of hard capacities and the demand gap. */
    public double gap() {
        return withOthers(score.relativeGap(), demand.gap());
    }

    public double boundGap(double bestLowerBound) {
        return withOthers(
                bestLowerBound > 0 ? (objective() - bestLowerBound) / bestLowerBound : Double.NaN, Double.NaN);
    }

    private double withOthers(double gap, double demandGap) {
        double other = Double.isNaN(overload) ? demandGap : overload;
        return Double.isNaN(other) ? gap : Math.max(Math.abs(gap), other);
    }

    /** Whether a relative gap is so small that rounding may keep it from falling further. */
    public static boolean isNearRounding(double relativeGap) {
        return Math.abs(relativeGap) < NEAR_ROUNDING;
    }
}
