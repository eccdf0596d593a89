package org.wardrop.harness.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.solver.Checkpoint;

/** Finds what one run needs at least to reach a level. An outside program's checkpoints are separate starts, each with a tighter target. */
record LeastCost(StoredRun run, double level, Axis axis) {
    /** {@code cost} is that of its first checkpoint at or below the level, or infinite. */
    double given(double cost, Quantity measure, DatasetRecord dataset) {
        if (Double.isInfinite(cost)) {
            return run.record().stoppedByBudget() ? spentInVain() : cost;
        }
        if (starts().isEmpty()) {
            return cost;
        }
        ToDoubleFunction<Checkpoint> value = measure.in(run, dataset);
        if (measure.isGap()
                && run.trace().stream().anyMatch(row -> value.applyAsDouble(row) <= level && wasToStopThere(row))) {
            return cost;
        }
        // It passed the level at some time after the longest start that fell short.
        return run.trace().stream()
                .filter(row -> value.applyAsDouble(row) > level)
                .mapToDouble(axis::of)
                .filter(spent -> spent < cost)
                .max()
                .orElse(Math.min(cost, RunRecord.Attempt.LEAST_SECONDS));
    }

    /** Whether the checkpoint's start had a target no tighter than the level. */
    private boolean wasToStopThere(Checkpoint row) {
        return starts().stream().limit(row.iteration()).allMatch(start -> start.target() >= level);
    }

    /** An outside program's last start may have been ended at the time limit, and then it left no checkpoint. */
    private double spentInVain() {
        double spent =
                run.trace().isEmpty() ? 0 : axis.of(run.trace().get(run.trace().size() - 1));
        List<RunRecord.Attempt> starts = starts();
        if (starts.size() <= run.trace().size()
                || level > starts.get(starts.size() - 1).target()) {
            return spent;
        }
        RunRecord.Attempt ended = starts.get(starts.size() - 1);
        double offTheClock =
                starts.size() == 1 ? 0 : starts.get(starts.size() - 2).wallSeconds() - spent;
        return Math.max(
                spent,
                Objects.requireNonNullElse(ended.reportedSeconds(), ended.wallSeconds() - Math.max(0, offTheClock)));
    }

    private List<RunRecord.Attempt> starts() {
        RunRecord.Measured measured = run.record().measured();
        return measured == null ? List.of() : measured.attempts();
    }
}
