package org.wardrop.harness.analysis.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.results.DatasetRecord;

/**
 * One network's ratio of two gaps after the same budget.
 *
 * @param flaw why there is no ratio, or what its interval leaves out, as a clause; may be empty
 */
public record Evidence(DatasetRecord dataset, String oracle, double budget, Optional<Effect> effect, String flaw) {
    /** In less, one pause of the compiler or the collector outweighs the algorithms. */
    public static final double LEAST_SECONDS = 0.1;

    static final int LEAST_SEEDS = 3;

    static Evidence of(Duel duel, double budget, Axis axis) {
        DatasetRecord dataset = duel.baseline().dataset();
        String oracle = duel.baseline().variant().oracle();
        List<Series> sides = List.of(duel.baseline(), duel.challenger());
        double[] theirs = duel.baseline().gapsAt(budget, axis);
        double[] ours = duel.challenger().gapsAt(budget, axis);
        String obstacle;
        if (sides.stream().anyMatch(side -> side.finished().size() < side.runs().size())) {
            obstacle = "a run failed";
        } else if (sides.stream()
                .anyMatch(side -> side.variant().alpha() > 0 && side.finished().size() < LEAST_SEEDS)) {
            obstacle = "there are fewer than " + LEAST_SEEDS + " seeds";
        } else if (axis == Axis.SECONDS && budget < LEAST_SECONDS) {
            obstacle = "this comparison covers less than " + LEAST_SECONDS + " s, which is too short to time";
        } else if (!(budget > 0)
                || !DoubleStream.concat(DoubleStream.of(theirs), DoubleStream.of(ours))
                        .allMatch(Double::isFinite)) {
            obstacle = "not every run has a gap within the budget";
        } else {
            boolean timedOnce = axis == Axis.SECONDS && Math.min(theirs.length, ours.length) == 1;
            return new Evidence(
                    dataset,
                    oracle,
                    budget,
                    Optional.of(Effect.between(theirs, ours)),
                    timedOnce
                            ? "one algorithm was timed only once, so the interval does not cover the noise in its time"
                            : "");
        }
        return new Evidence(dataset, oracle, budget, Optional.empty(), obstacle);
    }
}
