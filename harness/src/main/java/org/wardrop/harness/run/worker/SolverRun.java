package org.wardrop.harness.run.worker;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.wardrop.Wardrop;
import org.wardrop.dataset.Datasets;
import org.wardrop.generate.City;
import org.wardrop.harness.results.ClassTotal;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.RunRecord.Clock;
import org.wardrop.harness.results.RunRecord.Status;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.run.plan.Job;
import org.wardrop.harness.run.plan.Task;
import org.wardrop.harness.spec.Conditions;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.harness.system.ProcessTree;
import org.wardrop.harness.system.ProcessorClock;
import org.wardrop.harness.system.ProcessorTime;
import org.wardrop.model.Problem;
import org.wardrop.output.Output;
import org.wardrop.output.OutputWriter;
import org.wardrop.output.Outputs;
import org.wardrop.output.SolvedScenario;
import org.wardrop.python.plugin.PythonAlgorithm;
import org.wardrop.python.plugin.PythonHost;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.ScenarioLoader;
import org.wardrop.select.SelectLink;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Checkpoints;
import org.wardrop.solver.Driver;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stop;

/** Inside a worker: warms up, then solves with a built-in algorithm or a plugin. */
public record SolverRun(Job job, Worker worker, @Nullable PythonHost host) {
    /** No spec can ask for a negative seed, so the warm-up never meets the problem to be timed. */
    private static final long WARM_UP_SEED = -1;

    private static final int WARM_UP_EPOCHS = 10;

    public WorkerOutcome run() throws ReflectiveOperationException {
        Conditions conditions = job.task().conditions();
        Settings settings = settings();
        warmUp(settings, conditions);
        List<String> warnings = new ArrayList<>();
        LoadedScenario loaded =
                ScenarioLoader.open(job.scenario(), warning -> warnings.add(FlagAdvice.withKeys(warning)));
        Problem problem = loaded.problem();
        Settings prepared = loaded.prepare(settings.keepKnownOrigins());
        System.gc();
        worker.pulse();

        Settings limited =
                conditions.budget().limit(conditions.cpuClock() ? prepared.clock(processorClock()) : prepared);
        double cpu = ProcessorTime.own();
        long start = System.nanoTime();
        // Without a warm-up, the run is what the command 'solve' does.
        Result result = conditions.warmUpSeconds() == 0 && !conditions.sharesJvm()
                ? Driver.runCold(problem, limited, worker::add)
                : Wardrop.solve(problem, limited, worker::add);
        worker.timed((System.nanoTime() - start) / 1e9, ProcessorTime.own() - cpu);
        Long peakBytes = conditions.sharesJvm() ? null : ProcessTree.peakBytesOf(ProcessHandle.current());
        SolvedScenario solved = result.feasibility().feasible()
                ? new SolvedScenario(loaded, result, (task, share) -> worker.pulse())
                : null;
        boolean means = conditions.skims() && !problem.classes().isEmpty();
        if (solved != null
                && (means || loaded.selectedLinks().length > 0)
                && !solved.routes().matches()) {
            warnings.add(solved.mismatch() + ". Mean skims may be far off, and selected trips are not stored");
        }
        RunRecord.Measured measured = new RunRecord.Measured(
                conditions.cpuClock() ? Clock.CPU : Clock.SOLVER,
                result.oracle(),
                result.kernel(),
                0,
                peakBytes,
                problem.droppedPairs(),
                problem.droppedTrips(),
                List.of(),
                RunRecord.Measured.EVERY_EPOCH,
                warnings,
                solved == null ? List.of() : storedTotals(solved));
        if (result.stop() == Stop.DIVERGED) {
            return new WorkerOutcome(Status.DIVERGED, reason(result.stop()), List.of(), measured);
        }
        if (solved == null) {
            return new WorkerOutcome(
                    Status.INFEASIBLE,
                    "infeasible flows: " + result.feasibility().reason(),
                    List.of(),
                    measured);
        }
        worker.storeFlows(solved::writeFlows);
        if (problem.demandModel().responds()) {
            worker.storePacked(ResultFolder.FINAL_TRIPS, out -> solved.writeTrips(out, result::trips));
        }
        Outputs outputs = conditions.skims()
                ? Outputs.NONE.with(Output.SKIMS, worker.scratch().resolve(ResultFolder.SKIMS))
                : Outputs.NONE;
        if (solved.selected() != null) {
            outputs = outputs.with(Output.SELECTED_TRIPS, worker.scratch().resolve(ResultFolder.SELECTED_TRIPS))
                    .with(Output.FLOWS, worker.scratch().resolve(ResultFolder.SELECTED_FLOWS));
        }
        var unused = new OutputWriter(outputs, loaded, Datasets.usual(), "").write(solved);
        return new WorkerOutcome(Status.FINISHED, reason(result.stop()), List.of(), measured);
    }

    private LongSupplier processorClock() {
        return host != null && job.task().algorithm().python() != null ? host::processorNanos : new ProcessorClock();
    }

    /** The totals for a run's record. There are none if the problem has neither classes nor selected links. */
    private static List<ClassTotal> storedTotals(SolvedScenario solved) {
        SelectLink selected = solved.selected();
        if (solved.loaded().problem().classes().isEmpty() && selected == null) {
            return List.of();
        }
        List<ClassTotal> stored = new ArrayList<>();
        solved.totals()
                .forEach((name, own) -> stored.add(new ClassTotal(
                        name,
                        own.trips(),
                        own.time(),
                        own.distance(),
                        own.revenue(),
                        selected == null ? null : selected.trips(name).total())));
        return stored;
    }

    private Settings settings() throws ReflectiveOperationException {
        PythonAlgorithm python = job.task().algorithm().python();
        Algorithm algorithm = python != null
                ? python.in(host)
                : Class.forName(job.task().algorithm().className())
                        .asSubclass(Algorithm.class)
                        .getConstructor()
                        .newInstance();
        return Settings.of(algorithm)
                .set(job.task().algorithm().parameters())
                .seed(job.task().seed())
                .threads(job.task().algorithm().threads())
                .checkpoints(Checkpoints.LOGARITHMIC);
    }

    private void warmUp(Settings settings, Conditions conditions) {
        double seconds = conditions.warmUpSeconds();
        if (seconds == 0) {
            return;
        }
        City city = City.generate(Task.WARM_UP_ZONES, WARM_UP_SEED);
        Problem other = Problem.builder(city.network(), city.demand())
                .objective(job.scenario().get(Key.OBJECTIVE))
                .build();
        double end = busySeconds() + seconds;
        for (double left = seconds; left > 0; left = end - busySeconds()) {
            Wardrop.solve(other, settings.maxEpochs(WARM_UP_EPOCHS).maxSeconds(left), checkpoint -> worker.pulse());
        }
    }

    /**
     * Processor time, so that a busy machine leaves the code no colder than a quiet one. Elapsed time counts a little
     * too, or the warm-up of a plugin that only waits for its own threads would never end.
     */
    private static double busySeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9 + System.nanoTime() / 1e9 / 20;
    }

    private static String reason(Stop stop) {
        return switch (stop) {
            case GAP_REACHED -> RunRecord.Outcome.GAP_REACHED;
            case EPOCH_LIMIT -> RunRecord.Outcome.EPOCH_LIMIT;
            case TIME_LIMIT -> RunRecord.Outcome.TIME_LIMIT;
            case STALLED -> "stalled: neither the objective nor the gap improves";
            case DIVERGED -> "the flows or their costs became NaN or infinite";
        };
    }
}
