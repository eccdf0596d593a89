package org.wardrop.harness.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.wardrop.harness.results.Axis;

/**
 * One variant's performance profile (Dolan and Moré, 2002). A task is a dataset with a gap level. On each task all variants are held
 * to the budget that all of them had, so one that was stopped early is never behind one that was given longer. A task that none did
 * within that budget is left out, and so is one on which an outside program was not timed.
 *
 * @param sample any series of the variant, for its name and look
 * @param ratios its median cost over the best variant's on each task, ascending; infinite where it did not get there
 */
public record Profile(Series sample, List<Double> ratios) {
    public static List<Profile> of(Study study, List<Double> levels, Axis axis) {
        List<GapGoal> tasks = tasks(study, levels, axis)
                .filter(task -> task.isTimed() && task.best() <= task.commonBudget())
                .toList();
        if (tasks.isEmpty()) {
            return List.of();
        }
        return study.variants().stream()
                .flatMap(variant -> study.series().stream()
                        .filter(each -> each.variant().equals(variant) && each.has(axis))
                        .limit(1))
                .map(sample -> new Profile(
                        sample,
                        tasks.stream()
                                .map(task -> ratio(task, sample.variant()))
                                .sorted()
                                .toList()))
                .toList();
    }

    /** The tasks that someone did, but only with more than the budget that all had. */
    public static long undecided(Study study, List<Double> levels, Axis axis) {
        return tasks(study, levels, axis)
                .filter(task -> task.isTimed() && task.best() > task.commonBudget())
                .count();
    }

    /** The tasks on which an outside program was not timed. */
    public static long untimed(Study study, List<Double> levels, Axis axis) {
        return tasks(study, levels, axis).filter(task -> !task.isTimed()).count();
    }

    private static Stream<GapGoal> tasks(Study study, List<Double> levels, Axis axis) {
        return levels.stream().flatMap(level -> GapGoal.of(study, level, axis).stream());
    }

    /** The share of tasks done within a factor of the best. */
    public double within(double factor) {
        return (double) ratios.stream().filter(ratio -> ratio <= factor).count() / ratios.size();
    }

    private static double ratio(GapGoal task, Variant variant) {
        double budget = task.commonBudget();
        return task.seriesOf(variant)
                .map(each -> each.toReach(task.level(), task.axis()).median())
                .filter(cost -> cost <= budget)
                .map(cost -> cost / task.best())
                .orElse(Double.POSITIVE_INFINITY);
    }
}
