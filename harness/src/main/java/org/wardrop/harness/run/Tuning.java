package org.wardrop.harness.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wardrop.harness.analysis.Curve;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.results.TuningRecord;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.run.plan.Task;
import org.wardrop.harness.spec.AlgorithmSpec;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.solver.Checkpoint;

/** Chooses each entry's best setting from the stored runs of its trials. */
record Tuning(Results results, List<Task> tasks) {
    static final TuningRecord NONE = new TuningRecord(List.of(), Axis.EPOCHS, List.of(), List.of());

    /**
     * Means of logarithms over some runs. The first is infinite if one failed, and NaN if one has not been made.
     *
     * @param excess of the last relative gap over the target. It is exactly 0 if all reach their target, so that the cost then decides.
     */
    private record MeanRun(double excess, double spent, double target) {
        static final Comparator<MeanRun> BEST_FIRST =
                Comparator.comparingDouble(MeanRun::excess).thenComparingDouble(MeanRun::spent);
    }

    static Axis costOf(List<Task> tasks) {
        return tasks.stream().allMatch(task -> task.conditions().sharesJvm()) ? Axis.EPOCHS : Axis.SECONDS;
    }

    TuningRecord record() {
        Map<String, StoredRun> stored = results.runs().stream()
                .collect(Collectors.toMap(run -> run.config().id(), run -> run));
        Map<AlgorithmSpec, List<Task>> bySetting =
                tasks.stream().collect(Collectors.groupingBy(Task::algorithm, LinkedHashMap::new, Collectors.toList()));
        List<TuningRecord.Trial> trials = new ArrayList<>();
        List<String> unfinished = new ArrayList<>();
        Experiment.byEntry(List.copyOf(bySetting.keySet())).forEach((entry, settings) -> {
            List<TuningRecord.Trial> own = trialsOf(
                    entry,
                    settings.stream()
                            .map(each -> Objects.requireNonNull(bySetting.get(each)))
                            .toList(),
                    stored);
            trials.addAll(own);
            if (own.stream().noneMatch(TuningRecord.Trial::chosen)) {
                unfinished.add(entry);
            }
        });
        return new TuningRecord(results.experiment().datasets(), costOf(tasks), trials, unfinished);
    }

    /** None while a run is missing, since a choice from a part of the trials could differ from the final one. */
    private List<TuningRecord.Trial> trialsOf(String entry, List<List<Task>> settings, Map<String, StoredRun> stored) {
        List<MeanRun> means = settings.stream().map(own -> mean(own, stored)).toList();
        if (means.stream().anyMatch(each -> Double.isNaN(each.excess))) {
            return List.of();
        }
        int best = means.indexOf(Collections.min(means, MeanRun.BEST_FIRST));
        int count = settings.stream()
                .mapToInt(own -> own.get(0).algorithm().rounds())
                .sum();
        return IntStream.range(0, count)
                .mapToObj(number -> {
                    int setting = number % settings.size();
                    List<Task> own = round(settings.get(setting), number / settings.size());
                    MeanRun mean = mean(own, stored);
                    boolean finished = Double.isFinite(mean.excess);
                    return new TuningRecord.Trial(
                            entry,
                            number + 1,
                            Objects.requireNonNull(own.get(0).algorithm().candidate())
                                    .settings(),
                            own.size(),
                            finished ? StrictMath.exp(mean.excess + mean.target) : null,
                            finished ? StrictMath.exp(mean.spent) : null,
                            setting == best && Double.isFinite(means.get(best).excess));
                })
                .toList();
    }

    /** Each trial of a setting has an equal part of its seeds on every dataset. */
    private static List<Task> round(List<Task> setting, int round) {
        int rounds = setting.get(0).algorithm().rounds();
        return setting.stream()
                .collect(Collectors.groupingBy(Task::dataset, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(own -> own.subList(round * own.size() / rounds, (round + 1) * own.size() / rounds).stream())
                .toList();
    }

    private MeanRun mean(List<Task> some, Map<String, StoredRun> stored) {
        double gaps = 0;
        double costs = 0;
        double targets = 0;
        Axis cost = costOf(tasks);
        for (Task task : some) {
            StoredRun run = stored.get(task.config().id());
            if (run == null || !run.record().finished()) {
                gaps += run == null ? Double.NaN : Double.POSITIVE_INFINITY;
                continue;
            }
            Checkpoint last = run.trace().get(run.trace().size() - 1);
            double target =
                    Objects.requireNonNullElse(task.conditions().budget().gap(), Quantity.LEAST_GAP);

            // A last step may go past the budget, by more under one setting than under another.
            double epochs = Math.min(
                    last.epochs(),
                    Objects.requireNonNullElse(task.conditions().budget().epochs(), last.epochs()));
            double gap = epochs < last.epochs()
                    ? Curve.of(run.trace(), Axis.EPOCHS, Quantity.RELATIVE_GAP).at(epochs)
                    : Math.abs(last.relativeGap());
            gaps += StrictMath.log(Math.max(target, gap) / target);
            targets += StrictMath.log(target);
            costs += StrictMath.log(Math.max(cost.of(last), cost == Axis.EPOCHS ? 1 : Double.MIN_NORMAL));
        }
        return new MeanRun(gaps / some.size(), costs / some.size(), targets / some.size());
    }
}
