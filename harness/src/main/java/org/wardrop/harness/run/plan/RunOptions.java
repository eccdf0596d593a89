package org.wardrop.harness.run.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.spec.Experiment;

/**
 * Which part of an experiment to run, and where.
 *
 * @param datasets the names to keep; empty keeps all
 * @param rerun the algorithms whose stored runs are not reused, by name or label; an empty name stands for all
 * @param jobs how many runs go on at once; null means one here, and no limit under Slurm
 * @param sbatchOptions null to run on this machine
 * @param command the arguments that repeat the experiment, without {@code --dataset}
 * @param environment the variables, some of which say where outside solvers are
 * @param algorithms the only ones to run now, as {@code seeds} are; empty for all. The others stay in the plan.
 */
public record RunOptions(
        Path folder,
        List<String> datasets,
        List<String> rerun,
        double budgetScale,
        Shard shard,
        @Nullable Integer jobs,
        @Nullable List<String> sbatchOptions,
        List<String> command,
        Map<String, String> environment,
        List<String> algorithms,
        List<Long> seeds) {
    public RunOptions(
            Path folder,
            List<String> datasets,
            List<String> rerun,
            double budgetScale,
            Shard shard,
            @Nullable Integer jobs,
            @Nullable List<String> sbatchOptions,
            List<String> command) {
        this(
                folder,
                datasets,
                rerun,
                budgetScale,
                shard,
                jobs,
                sbatchOptions,
                command,
                System.getenv(),
                List.of(),
                List.of());
    }

    public RunOptions only(List<String> someAlgorithms, List<Long> someSeeds) {
        return new RunOptions(
                folder,
                datasets,
                rerun,
                budgetScale,
                shard,
                jobs,
                sbatchOptions,
                command,
                environment,
                someAlgorithms,
                someSeeds);
    }

    /** Whether the run is among those asked for, shards aside. */
    public boolean wants(Task task) {
        return (algorithms.isEmpty() || algorithms.stream().anyMatch(task::isOf))
                && (seeds.isEmpty() || seeds.contains(task.seed()));
    }

    /** A choice rests on all of an entry's trials, so these options leave out only other algorithms. */
    public RunOptions forTrials(Experiment trials) {
        Predicate<String> isTried =
                name -> name.isEmpty() || trials.algorithms().stream().anyMatch(each -> each.answersTo(name));
        return new RunOptions(
                new ResultFolder(folder).tuning().path(),
                List.of(),
                rerun.stream().filter(isTried).toList(),
                budgetScale,
                Shard.WHOLE,
                jobs,
                sbatchOptions,
                command,
                environment,
                algorithms,
                List.of());
    }
}
