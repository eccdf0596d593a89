package org.wardrop.measure;

/**
 * What a {@link ModelJudge} made of the flows at one checkpoint.
 *
 * @param score NaN unless they are feasible
 * @param diverged whether a flow or a cost is NaN or infinite
 * @param queues the wait on each link; empty in a model without queues
 * @param overload the largest share by which a flow exceeds a hard capacity; NaN in a model without those
 */
@SuppressWarnings("ArrayRecordComponent")
public record Ruling(Score score, Feasibility feasibility, boolean diverged, double[] queues, double overload) {
    /** What sums of doubles can lose, as a share of the trips or of their cost. */
    public static final double ROUNDING = 1e-11;

    public static final Ruling DIVERGED =
            infeasible(Double.NaN, "the flows or their costs became NaN or infinite", true);

    private static final double NEAR_ROUNDING = 1e-13;

    static Ruling infeasible(double imbalance, String reason, boolean diverged) {
        Score none = new Score(Double.NaN, Double.NaN, Double.NaN);
        return new Ruling(none, new Feasibility(false, imbalance, reason), diverged, new double[0], Double.NaN);
    }

    /** Where capacities are hard, a gap counts the overload too. */
    public double withOverload(double gap) {
        return Double.isNaN(overload) ? gap : Math.max(Math.abs(gap), overload);
    }

    /** Whether a relative gap is so small that rounding may keep it from falling further. */
    public static boolean isNearRounding(double relativeGap) {
        return Math.abs(relativeGap) < NEAR_ROUNDING;
    }
}
