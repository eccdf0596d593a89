package org.wardrop.harness.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardrop.harness.results.Axis;

/** A gap level on one dataset, with the series that tried to reach it. */
record GapGoal(List<Series> rivals, double level, Axis axis) {
    /** One for each dataset on which some series reached the level, but none had it from the start. */
    static List<GapGoal> of(Study study, double level, Axis axis) {
        return study.datasets().stream()
                .map(dataset -> new GapGoal(
                        study.on(dataset).stream()
                                .filter(each -> each.has(axis))
                                .toList(),
                        level,
                        axis))
                .filter(goal -> goal.best() > 0
                        && Double.isFinite(goal.best())
                        && goal.rivals.stream()
                                .noneMatch(
                                        each -> each.toReach(level, Axis.EPOCHS).median() == 0))
                .toList();
    }

    double best() {
        return costs().mapToDouble(cost -> cost.spent().median()).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The budget that all had: the least after which one was stopped without reaching the level. */
    double commonBudget() {
        return costs().filter(Cost::stopped).mapToDouble(Cost::least).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** False if an outside program was not asked for the level, or got there only on a start with a tighter target. */
    boolean isTimed() {
        return rivals.stream().allMatch(each -> each.wasAskedFor(level)) && costs().noneMatch(Cost::upperLimit);
    }

    Stream<Cost> costs() {
        return rivals.stream().map(each -> each.cost(level, axis));
    }

    Optional<Series> seriesOf(Variant variant) {
        return rivals.stream().filter(each -> each.variant().equals(variant)).findFirst();
    }
}
