package org.wardrop.harness.cli.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.appraisal.Appraisal;
import org.wardrop.harness.cli.options.DatasetOptions;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.cli.options.KeyFlags;
import org.wardrop.harness.cli.options.Summary;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.io.table.Remarks;
import org.wardrop.measure.Totals;
import org.wardrop.model.InputException;
import org.wardrop.model.Message;
import org.wardrop.model.Problem;
import org.wardrop.output.AppraisalWriter;
import org.wardrop.output.Output;
import org.wardrop.output.OutputGuard;
import org.wardrop.output.OutputPath;
import org.wardrop.output.Outputs;
import org.wardrop.output.SolveEnding;
import org.wardrop.output.SolvedScenario;
import org.wardrop.routing.Router;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioLoader;
import org.wardrop.solver.Driver;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "appraise",
        description = "Solves a base and a project, and gives the users' benefit and what else changes.",
        sortOptions = false,
        footer = {
            "",
            "The benefit is in vehicles times the unit of time. It follows the rule of a half if the trips differ.",
            "Exit code: 0 done, 2 bad input, 3 gap not reached or dataset unavailable.",
            "",
            "Example:",
            "  wardrop appraise today.yaml bypass.yaml --map change.png"
        })
public final class AppraiseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "BASE", description = "The scenario file of the base.")
    private Path baseFile = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "PROJECT",
            description = "That of the project. Its map shows the change from the base.")
    private Path projectFile = Path.of("");

    @Option(
            names = "--gap",
            paramLabel = "X",
            description = "The relative gap of both solves. Default: ${DEFAULT-VALUE}.")
    private double gap = 1e-12;

    @Option(
            names = "--by-zone",
            paramLabel = "FILE",
            description = "Writes the benefit of the trips from and to each zone, as CSV.")
    private @Nullable Path zoneFile;

    @Mixin
    private DatasetOptions datasets;

    private int exitCode = ExitCode.DONE;

    @Spec
    void addAFlagForEachOutput(CommandSpec own) {
        KeyFlags.add(own, AppraisalWriter.keys());
    }

    @Override
    public Integer call() {
        Settings settings = Settings.defaults().gap(gap).keepKnownOrigins();
        Outputs outputs = new Outputs(KeyFlags.read(command, AppraisalWriter.keys()));
        List<Scenario> scenarios =
                Stream.of(baseFile, projectFile).map(Scenario::read).toList();
        for (Scenario scenario : scenarios) {
            scenario.requireOneSource();
            OutputGuard guard = new OutputGuard(scenario, datasets.get());
            Remarks remarks = new Remarks();
            outputs.check(scenario, guard, remarks);
            // The table of links is checked again, so that the two are not one file.
            guard.check(
                    Stream.concat(Stream.ofNullable(zoneFile), outputs.files(Output.LINKS).stream())
                            .map(file -> new OutputPath(file, "csv"))
                            .toList(),
                    remarks);
        }
        List<LoadedScenario> loaded = scenarios.stream().map(this::load).toList();
        SolvedScenario base = solve(loaded.get(0), settings);
        SolvedScenario project = solve(loaded.get(1), settings);
        Appraisal appraisal = Appraisal.of(base.result(), project.result());
        describe(appraisal, base, project);
        appraisal.warnings().forEach(this::warn);
        AppraisalWriter writer = new AppraisalWriter(base, project);
        Optional.ofNullable(zoneFile).ifPresent(file -> writer.writeZones(file, appraisal));
        int told = project.loaded().remarks().of(Remarks.Kind.WARNING).size();
        writer.writeLinks(
                outputs,
                datasets.get(),
                scenarios.get(1).title() + ", against " + scenarios.get(0).title());
        project.loaded().remarks().of(Remarks.Kind.WARNING).stream().skip(told).forEach(this::warn);
        return exitCode;
    }

    private LoadedScenario load(Scenario scenario) {
        return ScenarioLoader.open(scenario.fetchedFrom(datasets.get()), this::warn)
                .withoutDemand();
    }

    private void warn(Message warning) {
        command.commandLine().getErr().println("warning: " + FlagAdvice.withFlags(warning));
    }

    private SolvedScenario solve(LoadedScenario loaded, Settings settings) {
        Problem problem = loaded.problem();
        ProgressLine progress = new ProgressLine(command.commandLine().getErr());
        Result result =
                Driver.runCold(problem, loaded.prepare(settings).threads(Router.usefulThreads(problem)), progress);
        SolveEnding ending =
                new SolveEnding(settings.algorithmFor(problem.model()).name(), result, gap);
        ending.failure().ifPresent(failure -> {
            throw new InputException(loaded.scenario().name() + ": " + failure);
        });
        ending.shortfall().ifPresent(why -> {
            warn(why);
            exitCode = ExitCode.INCOMPLETE;
        });
        return new SolvedScenario(loaded, result, progress);
    }

    private void describe(Appraisal appraisal, SolvedScenario base, SolvedScenario project) {
        Summary summary = new Summary(command.commandLine().getOut())
                .put("base_gap", base.result().last().relativeGap())
                .put("project_gap", project.result().last().relativeGap())
                .put("benefit", appraisal.benefit())
                .put("noise", appraisal.noise())
                .put("unvalued_trips", appraisal.unvaluedTrips());
        List<String> names = base.loaded().classNames();
        putChanges(names.stream().map(appraisal::change).toList(), "", summary);
        for (String name : names) {
            if (!name.isEmpty()) {
                summary.put("benefit_" + name, appraisal.benefit(name));
                putChanges(List.of(appraisal.change(name)), "_" + name, summary);
            }
        }
    }

    private static void putChanges(List<Totals> changes, String suffix, Summary summary) {
        summary.put(
                        "trips_change" + suffix,
                        changes.stream().mapToDouble(Totals::trips).sum())
                .put(
                        "time_change" + suffix,
                        changes.stream().mapToDouble(Totals::time).sum())
                .put(
                        "distance_change" + suffix,
                        changes.stream().mapToDouble(Totals::distance).sum())
                .put(
                        "revenue_change" + suffix,
                        changes.stream().mapToDouble(Totals::revenue).sum());
    }
}
