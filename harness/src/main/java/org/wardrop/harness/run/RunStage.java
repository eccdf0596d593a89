package org.wardrop.harness.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.dataset.DatasetStore;
import org.wardrop.dataset.DatasetUnavailableException;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.results.Code;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Entrants;
import org.wardrop.harness.results.ExperimentRecord;
import org.wardrop.harness.results.Optimum;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.folder.FolderLock;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.run.backend.Backend;
import org.wardrop.harness.run.backend.Progress;
import org.wardrop.harness.run.backend.RunCounts;
import org.wardrop.harness.run.local.LocalBackend;
import org.wardrop.harness.run.local.Supervisor;
import org.wardrop.harness.run.plan.CodeIdentity;
import org.wardrop.harness.run.plan.Job;
import org.wardrop.harness.run.plan.Optima;
import org.wardrop.harness.run.plan.PlannedDataset;
import org.wardrop.harness.run.plan.Planner;
import org.wardrop.harness.run.plan.Refusals;
import org.wardrop.harness.run.plan.Reuse;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.run.plan.Task;
import org.wardrop.harness.run.slurm.Slurm;
import org.wardrop.harness.run.slurm.SlurmBackend;
import org.wardrop.harness.spec.DatasetSpec;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.harness.spec.Program;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.io.Scratch;
import org.wardrop.model.InputException;
import org.wardrop.scenario.DataHashes;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioIdentity;
import org.wardrop.scenario.ScenarioLoader;

/** Brings one result folder up to date with an experiment whose settings are fixed. */
final class RunStage {

    private final Experiment experiment;
    private final Lock lock;
    private final RunOptions options;
    private final ResultFolder folder;
    private final Path work;
    private final Code code = CodeIdentity.current();
    private final Reuse reuse;
    private final List<PlannedDataset> datasets;
    private final List<Task> share;
    private final Entrants entrants;

    /** What the folder held when this began to run. */
    private Optional<ExperimentRecord> earlier = Optional.empty();

    /** Plans the runs, and refuses faulty local data. Nothing is written yet. */
    RunStage(Experiment experiment, Lock lock, RunOptions options) {
        this.experiment = experiment;
        this.lock = lock;
        this.options = options;
        folder = new ResultFolder(options.folder());
        work = options.folder().resolve(".work");
        Planner planner = new Planner(experiment, lock, options);
        datasets = planner.plan();
        entrants = planner.entrants();
        List<Task> all = tasks();
        share = options.shard().of(all, Task::cost).stream()
                .filter(options::wants)
                .toList();
        reuse = new Reuse(options, code, all);
    }

    /**
     * Lists the runs, and returns whether none will be refused. It fetches no data, so a run shown as stored is still repeated if its
     * files have changed. A ready entry's refusal is a result like any other.
     */
    boolean describe(PrintWriter out) {
        Map<String, Refusals> refusals = new HashMap<>();
        boolean accepted = true;
        for (Task task : share) {
            Optional<String> refusal = refusals.computeIfAbsent(task.dataset(), name -> new Refusals(task.scenario()))
                    .of(task.algorithm());
            out.println((refusal.isPresent() ? "refused " : reuse.find(task).isPresent() ? "stored  " : "to run  ")
                    + task.describe() + ": "
                    + refusal.orElse(task.conditions().budget().describe()));
            Program program = task.algorithm().program();
            accepted &= refusal.isEmpty() || (program != null && program.peer() != null);
        }
        entrants.skipped().forEach(out::println);
        out.println(estimate());
        return accepted;
    }

    /** All its runs, over all shards. */
    List<Task> tasks() {
        return datasets.stream().flatMap(dataset -> dataset.tasks().stream()).toList();
    }

    private String estimate() {
        List<Task> missing =
                share.stream().filter(task -> reuse.find(task).isEmpty()).toList();
        return missing.size() + " of " + share.size() + " runs to do, roughly "
                + Progress.clock(missing.stream().mapToDouble(Task::cost).sum())
                + " one at a time if all datasets are available, into " + folder.path();
    }

    /** Returns whether every dataset could be fetched, every run of this shard is finished, and the report is whole. */
    boolean run(DatasetStore store, PrintWriter err, Runner.Reporter reporter) throws InterruptedException {
        FolderLock held = new FolderLock(folder.path());
        try (held) {
            ExperimentRecord record = opening();
            awaitEarlierArray(err);
            new Scratch(work).close();
            folder.removePartialFiles();
            folder.write(record);
            entrants.skipped().forEach(err::println);
            err.println(estimate() + ". The same command resumes after an interruption.");
            err.flush();
            boolean complete = runMissing(record, store, err, reporter::datasetEnded);
            new Scratch(work).close();
            return reporter.experimentEnded() && complete;
        }
    }

    private boolean runMissing(
            ExperimentRecord opening, DatasetStore store, PrintWriter err, Supplier<Path> refreshPage)
            throws InterruptedException {
        Map<String, List<Task>> byDataset = share.stream().collect(Collectors.groupingBy(Task::dataset));
        ExperimentRecord record = opening;
        try (Progress progress = new Progress(experiment.name(), share, err)) {
            RunCounts tally = new RunCounts(progress, refreshPage);
            try (Backend backend = backend(tally)) {
                for (PlannedDataset dataset : datasets) {
                    List<Task> tasks = byDataset.getOrDefault(dataset.spec().name(), List.of());
                    if (tasks.isEmpty()) {
                        continue;
                    }
                    Prepared prepared = prepare(dataset, tasks, store, tally);
                    record = record.with(prepared.record());
                    folder.write(record);
                    backend.submit(prepared.jobs());
                }
                backend.drain();
            }
            return tally.complete();
        }
    }

    private record Prepared(DatasetRecord record, List<Job> jobs) {}

    private Prepared prepare(PlannedDataset dataset, List<Task> tasks, DatasetStore store, RunCounts tally) {
        DatasetRecord.Unavailable unavailable;
        try {
            Scenario scenario = dataset.spec()
                    .scenario()
                    .files()
                    .fetch(lock, store, () -> Scratch.under(work).path());
            DataHashes data = scenario.files().hashes();
            requireUntrained(data);
            List<Task> reused = new ArrayList<>();
            List<Job> jobs = new ArrayList<>();
            for (Task task : tasks) {
                if (reuse.claim(task, data)) {
                    reused.add(task);
                } else {
                    jobs.add(new Job(task, scenario, data));
                }
            }
            if (!jobs.isEmpty() && !scenario.has(Key.ZONES)) {
                // One refusal here, in place of the same one from every worker.
                Consumer<String> warn = warning -> tally.say("warning: " + warning);
                Optional.ofNullable(dataset.warnings())
                        .ifPresentOrElse(
                                known -> known.forEach(warn),
                                () -> ScenarioLoader.open(
                                        scenario, warning -> warn.accept(FlagAdvice.withKeys(warning))));
            }
            Optimum optimum = optimum(dataset.spec(), scenario, data, tally).orElse(null);
            tally.expect(dataset.spec().name(), reused, jobs.size());
            return new Prepared(dataset.counted(scenario).stored(data, null, optimum), jobs);
        } catch (DatasetUnavailableException e) {
            unavailable = new DatasetRecord.Unavailable(e.reason(), e.remedy());
        } catch (InputException e) {

            unavailable = new DatasetRecord.Unavailable(
                    FlagAdvice.withKeys(e.advised()),
                    !dataset.spec().scenario().has(Key.DATASET)
                            ? "Correct 'net' and 'trips' in the spec; they are relative to its folder"
                            : "Correct a copy of its files, and name them with 'net' and 'trips' in the spec");
        }
        tally.unavailable(dataset.spec().name(), tasks, unavailable.reason());
        return new Prepared(dataset.stored(null, unavailable, null), List.of());
    }

    /** The spec cannot tell that two files are copies of each other. */
    private void requireUntrained(DataHashes data) {
        Stream.ofNullable(experiment.tuning())
                .flatMap(trials -> trials.datasets().stream())
                .filter(trained ->
                        trained.data() != null && trained.data().networkSha256().equals(data.networkSha256()))
                .findFirst()
                .ifPresent(trained -> {
                    throw new DatasetUnavailableException(
                            "its network is that of " + trained.name() + ", on which the algorithms were tuned",
                            "Take it out of 'datasets' or of 'tune-on'");
                });
    }

    /** A solve is made once, while the code, the data and the model stay the same. */
    private Optional<Optimum> optimum(DatasetSpec dataset, Scenario fetched, DataHashes data, RunCounts tally) {
        Map<String, Object> model = new ScenarioIdentity(dataset.scenario()).stored();
        return Optima.inLock(dataset.scenario(), lock)
                .or(() -> earlier.filter(before -> before.code().hash().equals(code.hash()))
                        .flatMap(before -> before.dataset(dataset.name()))
                        .filter(before -> data.equals(before.data())
                                && before.planned().stream()
                                        .limit(1)
                                        .flatMap(id -> folder.intact(id).stream())
                                        .anyMatch(run -> run.config().model().equals(model)))
                        .map(DatasetRecord::optimum))
                .or(() -> {
                    if (!Optimum.isNeededBy(experiment.figures(), experiment.claims())) {
                        return Optional.empty();
                    }
                    tally.say(dataset.name() + ": solving for the least objective");
                    return Optima.bySolving(fetched);
                });
    }

    private Backend backend(RunCounts tally) {
        Supervisor supervisor = new Supervisor(folder, work, code, Objects.requireNonNullElse(options.jobs(), 1));
        return options.sbatchOptions() == null
                ? new LocalBackend(supervisor, supervisor.jobs(), tally)
                : new SlurmBackend(supervisor, options.sbatchOptions(), Optional.ofNullable(options.jobs()), tally);
    }

    /** With {@code --dataset}, what the same code stored for the experiment's other datasets stays in the report. */
    private ExperimentRecord opening() {
        earlier = folder.experiment();
        requireOwnFolder();
        List<DatasetRecord> all = new ArrayList<>();
        datasets.forEach(dataset -> all.add(dataset.stored(
                null, null, Optima.inLock(dataset.spec().scenario(), lock).orElse(null))));
        earlier.filter(before -> before.code().hash().equals(code.hash())).ifPresent(before -> {
            for (DatasetSpec dataset : experiment.datasets()) {
                if (all.stream().noneMatch(planned -> planned.name().equals(dataset.name()))) {
                    before.dataset(dataset.name()).ifPresent(all::add);
                }
            }
        });
        List<String> command = new ArrayList<>(options.command());
        if (all.size() < experiment.datasets().size()) {
            all.forEach(dataset -> command.addAll(List.of("--dataset", dataset.name())));
        }

        return new ExperimentRecord(
                experiment.name(),
                experiment.description(),
                command,
                new Quantity(experiment.axis()),
                code,
                all,
                experiment.figures(),
                experiment.claims(),
                entrants,
                experiment.tuning());
    }

    void requireOwnFolder() {
        folder.experiment()
                .map(ExperimentRecord::name)
                .filter(name -> !name.equalsIgnoreCase(experiment.name()))
                .ifPresent(other -> {
                    throw new InputException(folder.path() + " holds the experiment '" + other
                            + "'; choose another --out for '" + experiment.name() + "'");
                });
    }

    /** An array outlives a command that was killed, and goes on writing to the folder. */
    private void awaitEarlierArray(PrintWriter err) throws InterruptedException {
        Slurm slurm = new Slurm(work);
        if (!slurm.active()) {
            return;
        }
        if (options.sbatchOptions() == null) {
            throw new InputException(folder.path() + ": Slurm job " + slurm.id()
                    + " is still writing to this folder; add --slurm to wait for it, or end it with scancel");
        }
        err.println("Waiting for Slurm job " + slurm.id() + ", which an earlier command submitted");
        err.flush();
        for (long start = System.nanoTime(); slurm.active(); ) {
            Thread.sleep(SlurmBackend.pauseMillis(start));
        }
    }
}
