package org.wardrop.harness.cli.experiment;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.cli.options.DatasetOptions;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.cli.options.PluginOptions;
import org.wardrop.harness.report.Report;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.results.FileNames;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.run.Runner;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.run.plan.Shard;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.harness.spec.Spec;
import org.wardrop.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Makes the runs of an experiment that are not yet stored, and then writes its report.",
        sortOptions = false,
        footer = {
            "",
            "Each run gets a fresh JVM. Finished runs are kept, so the same command resumes after any interruption.",
            "Exits with 3 if a dataset could not be fetched or a run failed.",
            "",
            "Examples:",
            "  wardrop run paper --dataset SiouxFalls",
            "  wardrop run mine --spec mine.yaml --slurm --sbatch=--time=30"
        })
public final class RunCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "EXPERIMENT",
            description = "Its name in the spec. Default: quick, or the spec's only one.")
    private @Nullable String name;

    @Option(
            names = "--spec",
            paramLabel = "F",
            description =
                    "The YAML file of experiments. Default: experiments.yaml in this folder, or else Wardrop's own.")
    private @Nullable Path specFile;

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder. Default: results/EXPERIMENT.")
    private @Nullable Path out;

    @Option(
            names = "--dataset",
            paramLabel = "NAME",
            description = "Runs only this dataset of the experiment. Repeatable.")
    private List<String> datasets = new ArrayList<>();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "Runs only this algorithm, or one curve such as 'sofw alpha=0.1'. Repeatable.")
    private List<String> algorithms = new ArrayList<>();

    @Option(
            names = "--seed",
            split = ",",
            paramLabel = "N",
            description = "Runs only this seed of the experiment. Repeatable.")
    private List<Long> seeds = new ArrayList<>();

    @Option(
            names = "--rerun",
            arity = "0..1",
            fallbackValue = "",
            paramLabel = "ALGORITHM",
            description = "Repeats the stored runs of this algorithm, or of all. Repeatable.")
    private List<String> rerun = new ArrayList<>();

    @Option(names = "--budget-scale", paramLabel = "X", description = "Multiplies every budget's seconds and epochs.")
    private double budgetScale = 1;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description =
                    "How many runs to make at once. Runs on one machine slow each other down. Default: 1, and no limit with --slurm.")
    private @Nullable Integer jobs;

    @Option(
            names = "--dry-run",
            description =
                    "Checks the spec and lists the runs, with those that will be refused. It fetches and writes nothing.")
    private boolean dryRun;

    @Mixin
    private PluginOptions plugins;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description =
                    "Splits the runs into N parts, and makes only part I. The default folder is then results/EXPERIMENT-shard-I-of-N.")
    private @Nullable String shard;

    @Option(names = "--slurm", description = "Submits the missing runs as a Slurm job array, and waits for it.")
    private boolean slurm;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for sbatch, as in --sbatch=--partition=short. Repeatable.")
    private List<String> sbatchOptions = new ArrayList<>();

    @Mixin
    private DatasetOptions data;

    @Override
    public Integer call() throws InterruptedException {
        checkOptions();
        PrintWriter err = command.commandLine().getErr();
        Lock lock = data.get().lock();
        Spec spec = Spec.load(Spec.chosen(specFile), lock.names(), plugins.jars());
        Experiment experiment = name == null ? spec.defaultExperiment() : spec.experiment(name);
        if (!plugins.jars().isEmpty()
                && experiment.algorithms().stream().allMatch(each -> each.jars().isEmpty() && each.python() == null)) {
            err.println("warning: '" + experiment.name()
                    + "' uses nothing from --plugin; add your algorithm's name to its 'algorithms' in a spec");
        }
        RunOptions options = options(experiment);
        Runner runner = new Runner(experiment, lock, options);
        if (dryRun) {
            if (!runner.describe(command.commandLine().getOut())) {
                throw new InputException("the runs marked 'refused' would fail; change the spec");
            }
            return ExitCode.DONE;
        }
        return runner.run(
                        data.get().storeFor(lock),
                        err,
                        reporter(options.folder(), command.commandLine().getOut(), err))
                ? ExitCode.DONE
                : ExitCode.INCOMPLETE;
    }

    private void checkOptions() {
        if (!(budgetScale > 0 && Double.isFinite(budgetScale))) {
            throw new InputException("--budget-scale must be a number above 0, not " + budgetScale);
        }
        if (jobs != null && jobs < 1) {
            throw new InputException("--jobs must be 1 or more, not " + jobs);
        }
        if (!slurm && !sbatchOptions.isEmpty()) {
            throw new InputException("--sbatch needs --slurm");
        }
        for (String option : sbatchOptions) {
            if (!option.startsWith("-")) {
                throw new InputException(
                        "--sbatch takes one option with its value, as in --sbatch=--time=30, not '" + option + "'");
            }
        }
    }

    private RunOptions options(Experiment experiment) {
        Shard share = shard == null ? Shard.WHOLE : Shard.parse(shard);
        String suffix = share.count() == 1 ? "" : "-shard-" + share.index() + "-of-" + share.count();
        Path folder = out == null ? Path.of("results", FileNames.safe(experiment.name()) + suffix) : out;
        List<String> repeat = new ArrayList<>(List.of("run", experiment.name()));
        if (specFile != null) {
            repeat.addAll(List.of("--spec", specFile.toString()));
        }
        plugins.jars().forEach(jar -> repeat.addAll(List.of("--plugin", jar.toString())));
        if (budgetScale != 1) {
            repeat.addAll(List.of("--budget-scale", Double.toString(budgetScale)));
        }
        List<String> again =
                rerun.isEmpty() && command.commandLine().getParseResult().hasMatchedOption("--rerun")
                        ? List.of("")
                        : rerun;
        return new RunOptions(folder, datasets, again, budgetScale, share, jobs, slurm ? sbatchOptions : null, repeat)
                .only(algorithms, seeds);
    }

    static Runner.Reporter reporter(Path folder, PrintWriter out, PrintWriter err) {
        return new Runner.Reporter() {
            private final ConcurrentMap<Figure, byte[]> drawn = new ConcurrentHashMap<>();

            @Override
            public Path datasetEnded() {
                return report().write().page();
            }

            @Override
            public boolean experimentEnded() {
                Report report = report();
                boolean drawn = ReportCommand.publish(report.write(), out, err);
                report.remedies().forEach(out::println);
                out.flush();
                return drawn;
            }

            private Report report() {
                return new Report(Results.read(folder), Selection.ALL, folder, drawn);
            }
        };
    }
}
