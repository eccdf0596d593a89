package org.wardrop.harness.run.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which part of an experiment to run, and where.
 *
 * @param datasets the names to keep; empty keeps all
 * @param rerun the algorithms whose stored runs are not reused, by name or label; an empty name stands for all
 * @param jobs how many runs go on at once; null means one here, and no limit under Slurm
 * @param sbatchOptions null to run on this machine
 * @param command the arguments that repeat the experiment, without {@code --dataset}
 * @param environment the variables, some of which say where outside solvers are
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
        Map<String, String> environment) {
    public RunOptions(
            Path folder,
            List<String> datasets,
            List<String> rerun,
            double budgetScale,
            Shard shard,
            @Nullable Integer jobs,
            @Nullable List<String> sbatchOptions,
            List<String> command) {
        this(folder, datasets, rerun, budgetScale, shard, jobs, sbatchOptions, command, System.getenv());
    }
}
