package org.wardrop.harness.archive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.RunConfig;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.results.TuningRecord;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.run.plan.PlannedDataset;
import org.wardrop.harness.run.plan.Planner;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.run.plan.Shard;
import org.wardrop.harness.run.plan.Task;
import org.wardrop.harness.spec.DatasetSpec;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.harness.spec.Spec;
import org.wardrop.model.InputException;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.Scenario;

/**
 * The spec and the options that made a result folder, found again and checked against its runs.
 *
 * @param specFile null for the copy inside the jar
 */
record RunRecipe(
        @Nullable Path specFile,
        Experiment experiment,
        List<Path> plugins,
        List<String> datasets,
        double budgetScale,
        List<DatasetSpec> planned) {
    /** Whatever is not given is looked for under the name that the stored command has. */
    static RunRecipe of(Path folder, Results results, @Nullable Path givenSpec, List<Path> givenPlugins, Lock lock) {
        List<String> command = results.experiment().command();
        Path specFile = givenSpec != null
                ? givenSpec
                : values(command, "--spec")
                        .map(name -> find(name, folder, "--spec"))
                        .findFirst()
                        .orElse(Spec.chosen(null));
        List<Path> plugins = givenPlugins.isEmpty()
                ? values(command, "--plugin")
                        .map(name -> find(name, folder, "--plugin"))
                        .toList()
                : givenPlugins;
        Experiment experiment = Spec.load(specFile, lock.names(), plugins)
                .experiment(results.experiment().name());
        List<String> datasets = results.experiment().datasets().stream()
                .filter(dataset -> dataset.data() != null)
                .map(DatasetRecord::name)
                .toList();
        double scale = values(command, "--budget-scale")
                .mapToDouble(Double::parseDouble)
                .findFirst()
                .orElse(1);
        RunOptions options = new RunOptions(folder, datasets, List.of(), scale, Shard.WHOLE, null, null, command);
        TuningRecord tuning = results.experiment().tuning();
        List<PlannedDataset> plan =
                new Planner(tuning == null ? experiment : experiment.tunedBy(tuning), lock, options).plan();
        List<PlannedDataset> trials = tuning == null
                ? List.of()
                : new Planner(experiment.trials(), lock, options.forTrials(experiment.trials())).plan();
        String origin = specFile == null ? "the bundled spec" : specFile.toString();
        results.runs().forEach(run -> requirePlanned(run, plan, origin));
        results.trialsIn(folder).ifPresent(tried -> tried.runs().forEach(run -> requirePlanned(run, trials, origin)));
        return new RunRecipe(
                specFile,
                experiment,
                plugins,
                datasets,
                scale,
                Stream.concat(plan.stream(), trials.stream())
                        .map(PlannedDataset::spec)
                        .toList());
    }

    private static Stream<String> values(List<String> command, String flag) {
        return IntStream.range(1, command.size())
                .filter(at -> command.get(at - 1).equals(flag))
                .mapToObj(command::get);
    }

    /** A record keeps no absolute path, so the file is sought in the current folder and in those above the results. */
    private static Path find(String name, Path folder, String flag) {
        return Stream.concat(
                        Stream.of(Path.of("")),
                        Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent))
                .map(place -> place.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new InputException(folder + " was made with " + name
                        + ", which is not in this folder or above the results; name it with " + flag));
    }

    /** An archive whose files did not make its results would mislead whoever checks it. */
    private static void requirePlanned(StoredRun run, List<PlannedDataset> plan, String origin) {
        RunConfig stored = run.config();
        String advice = ". Restore what was changed, or bring the results up to date with 'run'";
        List<Task> tasks = plan.stream()
                .flatMap(dataset -> dataset.tasks().stream())
                .filter(task -> task.dataset().equals(stored.dataset()))
                .toList();
        Optional<Task> task = tasks.stream()
                .filter(each -> each.config().id().equals(stored.id()))
                .findFirst();
        if (task.isEmpty()) {
            boolean edited = stored.implementationSha256() != null
                    && tasks.stream()
                            .noneMatch(each -> stored.implementationSha256().equals(each.implementationSha256()));
            throw new InputException(
                    edited
                            ? "the files of " + stored.algorithm() + " are not those that its run on "
                                    + stored.dataset() + " used" + advice
                            : origin + " no longer has the stored run of " + stored.algorithm() + " on "
                                    + stored.dataset() + advice);
        }
        Scenario scenario = task.get().scenario();
        if (!scenario.has(Key.DATASET)
                && !scenario.has(Key.ZONES)
                && !scenario.files().hashes().equals(run.record().data())) {
            throw new InputException(
                    "the files of the dataset " + stored.dataset() + " have changed since its runs" + advice);
        }
    }
}
