package org.wardrop.harness.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.DatasetStore;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.TuningRecord;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.run.plan.Planner;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.model.InputException;

/** Brings a result folder up to date with an experiment. If that tunes its algorithms, the trials come first. */
public final class Runner {
    /** What to do with the results as they come. Both are called while the folder is locked. */
    public interface Reporter {
        /** Returns the page that shows the results so far. It is not called after the last run. */
        Path datasetEnded();

        /** Returns whether the report is whole. */
        boolean experimentEnded();
    }

    /** The trials have a table in the experiment's report, and no report of their own. */
    private record NoReport(Path folder) implements Reporter {
        @Override
        public Path datasetEnded() {
            return folder;
        }

        @Override
        public boolean experimentEnded() {
            return true;
        }
    }

    private final Experiment experiment;
    private final Lock lock;
    private final RunOptions options;

    /** With tuning, it has every candidate, and serves only to check the options. */
    private final RunStage whole;

    private final @Nullable RunStage trials;

    /** Plans the runs, and refuses faulty local data. Nothing is written yet. */
    public Runner(Experiment experiment, Lock lock, RunOptions options) {
        this.experiment = experiment;
        this.lock = lock;
        this.options = options;
        whole = new RunStage(experiment, lock, options);
        new Planner(experiment, lock, options)
                .requireNamesIn(whole.tasks().stream()
                        .filter(task -> task.algorithm().candidate() == null
                                || experiment.seeds().contains(task.seed()))
                        .toList());
        trials = experiment.tuneOn().isEmpty()
                ? null
                : new RunStage(experiment.trials(), lock, options.forTrials(experiment.trials()));
        if (trials != null && options.shard().count() > 1 && Tuning.costOf(trials.tasks()) == Axis.SECONDS) {
            throw new InputException(
                    "--shard: under a budget in seconds, each shard could choose other settings; give 'tune-on' budgets in epochs, or use --slurm");
        }
    }

    /** See {@link RunStage#describe}. */
    public boolean describe(PrintWriter out) {
        if (trials == null) {
            return whole.describe(out);
        }
        boolean accepted = trials.describe(out);
        out.println("Then the best setting runs on the datasets, for each of: "
                + String.join(", ", Experiment.byEntry(experiment.algorithms()).keySet()));
        return new RunStage(experiment.tunedBy(Tuning.NONE), lock, options).describe(out) && accepted;
    }

    /** Returns whether every dataset could be fetched, every run that was asked for is finished, and the report is whole. */
    public boolean run(DatasetStore store, PrintWriter err, Reporter reporter) throws InterruptedException {
        if (trials == null) {
            return whole.run(store, err, reporter);
        }
        whole.requireOwnFolder();
        Path folder = new ResultFolder(options.folder()).tuning().path();
        boolean complete = trials.run(store, err, new NoReport(folder));
        TuningRecord record = new Tuning(Results.read(folder), trials.tasks()).record();
        record.trials().stream()
                .filter(TuningRecord.Trial::chosen)
                .map(best -> best.algorithm() + " is best with " + best.describe())
                .distinct()
                .forEach(err::println);
        return new RunStage(experiment.tunedBy(record), lock, options).run(store, err, reporter) && complete;
    }
}
