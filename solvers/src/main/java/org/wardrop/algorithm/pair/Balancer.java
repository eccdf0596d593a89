package org.wardrop.algorithm.pair;

import java.util.Arrays;
import org.wardrop.algorithm.parts.LinkLoads;
import org.wardrop.model.FlowUnits;

/**
 * Balances all pairs at once. A round minimizes the objective's quadratic model over the pairs' shifts, by {@link Sweeps}, and
 * only then hands the shifts to the origins. Effort is counted in sweeps, never in time, so a seed fixes the result.
 */
final class Balancer {
    /** An excess below this share of the total cost is rounding. */
    private static final double FLOOR = 2e-16;

    private static final int MOST_ROUNDS = 2;
    /** The share of its excess that a round may leave, since its model and its claims go out of date. */
    private static final double ROUND_REDUCTION = 0.05;
    /** A round begins and ends with up to this many sweeps on the true slopes. */
    private static final int PLAIN_SWEEPS = 4;

    private static final int MOST_LIMITED_SWEEPS = 200;
    /** The limit on the slopes falls by this factor while the lag is below {@link #LOW_LAG} times a sweep's gain. */
    private static final double FALL = 0.7;

    /** The lag answers a change of the limit only some sweeps later. So once the limit has had to rise, it falls more slowly. */
    private static final double LATER_FALL = 0.95;
    /** Below this lag the pairs move without changing the flow of any steep link, and the limit always falls fast. */
    private static final double NO_LAG = 0.003;

    private static final double LOW_LAG = 0.03;
    /** The limit rises by this factor while the lag is above {@link #HIGH_LAG} times a sweep's gain. */
    private static final double RISE = 1.1;

    private static final double HIGH_LAG = 0.2;
    /** Lifting the limit takes this share of the sweeps that were made under it. */
    private static final double LIFTING_SHARE = 0.3;

    private static final double SLOWEST_LIFT = 1.2;

    private final LinkLoads total;
    private final FlowClaims claims;
    private final LinkModel model;
    private final Sweeps sweeps;
    private final double tripsPerUnit;
    private final double[] changes;

    Balancer(LinkLoads total, FlowUnits units, PairPool pool, FlowClaims claims) {
        this.total = total;
        this.claims = claims;
        tripsPerUnit = units.trips(1);
        model = new LinkModel(total.linkCount());
        sweeps = new Sweeps(pool, claims, model);
        changes = new double[total.linkCount()];
    }

    /** Works until the pairs' excess cost, with flow in units, is down to the goal, or the rounds are spent. */
    void reduce(double wanted) {
        double goal = Math.max(wanted, FLOOR * total.cost());
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(goal); round++) {
            double excess = startRound(goal);
            double roundGoal = Math.max(goal / 2, ROUND_REDUCTION * excess);
            if (excess > goal && !sweepPlainly(roundGoal)) {
                sweepWithLimitedSlopes(roundGoal / 2);
                sweepPlainly(roundGoal);
            }
            claims.settle(sweeps.shifts(), safeShare(), total);
            if (excess <= goal) {
                break;
            }
        }
    }

    /** Goes on only while a few plain sweeps are enough for a round. Before a search, more work on the known pairs does not pay. */
    void reduceCheaply() {
        boolean easy = true;
        for (int round = 0; round <= MOST_ROUNDS && easy; round++) {
            easy = sweepPlainly(ROUND_REDUCTION * startRound(0));
            claims.settle(sweeps.shifts(), safeShare(), total);
        }
    }

    /** Returns the pairs' excess cost. */
    private double startRound(double goal) {
        claims.open();
        model.reset(total, tripsPerUnit);
        sweeps.reset(total, goal);
        return sweeps.sweep(true);
    }

    /** Returns whether the goal was reached. */
    private boolean sweepPlainly(double goal) {
        for (int sweep = 0; sweep < PLAIN_SWEEPS; sweep++) {
            if (sweeps.reach(goal)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A lower limit lets the pairs take longer steps, but the rises of the steep links then lag further behind their flows. So the
     * limit follows the lag. It is lifted by degrees at the end, which gives the pairs time to remove what lag is left.
     */
    private void sweepWithLimitedSlopes(double goal) {
        double steepest = model.steepestChanged();
        if (steepest == 0) {
            return;
        }
        double limit = FALL * steepest;
        model.limitSlopes(limit);
        double fall = FALL;
        int made = 1;
        for (; made < MOST_LIMITED_SWEEPS && !sweeps.reach(goal); made++) {
            double lag = model.limitSlopes(limit);
            if (lag < LOW_LAG * sweeps.gain()) {
                limit *= lag < NO_LAG * sweeps.gain() ? FALL : fall;
            } else if (lag > HIGH_LAG * sweeps.gain()) {
                limit = Math.min(steepest, RISE * limit);
                fall = LATER_FALL;
            }
        }
        sweeps.sweep(true);
        double lift = Math.max(SLOWEST_LIFT, StrictMath.pow(steepest / limit, 1 / (LIFTING_SHARE * made)));
        for (limit *= lift; limit < steepest; limit *= lift) {
            model.limitSlopes(limit);
            sweeps.sweep(false);
        }
        model.limitSlopes(Double.POSITIVE_INFINITY);
        sweeps.sweep(true);
    }

    /** The share of the shifts to carry out. The model cannot see how a link steepens, so the true costs decide. */
    private double safeShare() {
        Arrays.fill(changes, 0);
        double derivative = sweeps.addChanges(changes);
        for (double share = 1; share > 1e-9; share /= 2) {
            double rise = 0;
            for (int link = 0; link < changes.length; link++) {
                double change = changes[link];
                rise += change == 0 ? 0 : change * (total.costWith(link, share * change) - total.costWith(link, 0));
            }
            if (rise <= -1.5 * derivative) {
                return share;
            }
        }
        return 0;
    }
}
