package org.wardrop.harness.run.program;

import static java.util.Map.entry;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.RunRecord.Clock;
import org.wardrop.harness.results.RunRecord.Status;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.run.plan.Job;
import org.wardrop.harness.run.plan.Task;
import org.wardrop.harness.run.worker.Ending;
import org.wardrop.harness.run.worker.Worker;
import org.wardrop.harness.scenario.Key;
import org.wardrop.harness.scenario.Loaded;
import org.wardrop.harness.scenario.PlainExport;
import org.wardrop.harness.scenario.Scenario;
import org.wardrop.harness.scenario.ScenarioIdentity;
import org.wardrop.harness.scenario.ScenarioLoader;
import org.wardrop.harness.spec.Program;
import org.wardrop.harness.system.ChildOutput;
import org.wardrop.harness.system.Scratch;
import org.wardrop.io.SkimFile;
import org.wardrop.io.table.Guide;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.tntp.FlowReader;
import org.wardrop.measure.BeckmannJudge;
import org.wardrop.measure.Ruling;
import org.wardrop.measure.Score;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.solver.Checkpoint;
import org.wardrop.tntp.Tntp;

/** Inside a worker: starts an outside program afresh for each target gap, and judges the flows that it writes. */
public final class ProgramRun {
    /** Programs define their gap in several ways, so a target counts as met within this factor. */
    private static final double LEEWAY = 10;

    private record Exit(
            boolean timedOut,
            int status,
            double seconds,
            @Nullable Long peakBytes,
            String output) {}

    private final Job job;
    private final Program program;
    private final Worker worker;
    private final Problem problem;
    private final Loaded loaded;
    private final Scenario plain;

    /** With the node ids that the program is given. */
    private final Network numbered;

    private final BeckmannJudge judge;
    private final List<String> warnings = new ArrayList<>();
    private final double limitSeconds;
    private final List<RunRecord.Attempt> attempts = new ArrayList<>();
    private List<String> logTail = List.of();
    private double lowerBound = Double.NEGATIVE_INFINITY;
    private double lastGap = Double.POSITIVE_INFINITY;
    private double @Nullable [] lastFlows;

    public ProgramRun(Job job, Program program, Worker worker) {
        this.job = job;
        this.program = program;
        this.worker = worker;
        loaded = ScenarioLoader.open(job.scenario(), warnings::add);
        problem = loaded.problem();
        String name = "the outside program " + job.task().algorithm().label();
        PlainExport.requirePlain(problem, name + " is given TNTP files");
        if (job.scenario().has(Key.START) || job.scenario().has(Key.SELECT_LINK)) {
            throw new InputException(name + " cannot start from a state or select links");
        }
        boolean asGiven = new ScenarioIdentity(job.scenario()).beyondPlain().isEmpty() && loaded.tntp();
        plain = asGiven ? job.scenario() : PlainExport.write(problem, worker.scratch());
        numbered = asGiven ? problem.network() : Tntp.readNetwork(plain.get(Key.NET));
        judge = new BeckmannJudge(problem, true);
        limitSeconds = Objects.requireNonNull(job.task().conditions().budget().seconds());
    }

    public Ending run() throws InterruptedException {
        Ending ending = null;
        for (double target : job.task().targets(program)) {
            if (ending == null && lastGap > target) {
                try (Scratch folder = Scratch.under(worker.scratch())) {
                    ending = attempt(target, folder.path());
                } catch (IOException e) {
                    ending = end(Status.FAILED, "could not be started: " + e.getMessage());
                }
            }
        }
        ending = ending == null ? end(Status.FINISHED, "gap reached") : ending;
        if (ending.status() == Status.FINISHED && job.task().conditions().skims()) {
            SkimFile.write(
                    worker.scratch().resolve(ResultFolder.SKIMS),
                    problem,
                    Objects.requireNonNull(lastFlows),
                    loaded.zones());
        }
        return ending;
    }

    /** Returns null if the next target is worth trying. */
    private @Nullable Ending attempt(double target, Path folder) throws IOException, InterruptedException {
        Path flowFile = folder.resolve("flows.txt");
        Exit exit = await(new ProgramLaunch(program).start(folder, placeholders(target, folder, flowFile)));
        Double reported = reportedSeconds(exit.output());
        attempts.add(new RunRecord.Attempt(target, exit.seconds(), reported, exit.peakBytes(), null));
        boolean first = lastFlows == null;
        String asked = String.format(Locale.ROOT, "asked for a gap of %.1e, ", target);
        if (exit.timedOut()) {
            return first
                    ? end(Status.TIMED_OUT, asked + "it was still running after " + limitSeconds + " s")
                    : end(Status.FINISHED, "time limit");
        }
        if (exit.status() != 0) {
            return end(Status.FAILED, asked + "it exited with status " + exit.status());
        }
        if (!Files.isRegularFile(flowFile)) {
            return end(Status.FAILED, asked + "it wrote no flows to {output}");
        }
        if (program.solveTime() != null && reported == null) {
            return end(Status.FAILED, asked + "it printed no seconds that 'solve-time' matches");
        }
        double[] flows;
        try {
            Guide guide = Guide.plain();
            flows = FlowReader.read(flowFile, numbered, guide);
            guide.remarks().of(Remarks.Kind.WARNING).stream()
                    .map(Remarks.Remark::text)
                    .filter(warning -> !warnings.contains(warning))
                    .forEach(warnings::add);
        } catch (InputException e) {
            return end(Status.FAILED, asked + "it wrote unreadable flows: " + e.getMessage());
        }
        Ruling ruling = judge.rule(flows);
        if (ruling.diverged()) {
            return end(Status.DIVERGED, asked + "it wrote flows whose costs are not finite");
        }
        if (!ruling.feasibility().feasible()) {
            return end(
                    Status.INFEASIBLE,
                    asked + "it wrote infeasible flows: " + ruling.feasibility().reason());
        }
        record(ruling.score(), reported == null ? exit.seconds() : reported);
        attempts.set(
                attempts.size() - 1,
                new RunRecord.Attempt(target, exit.seconds(), reported, exit.peakBytes(), lastGap));
        lastFlows = flows;
        if (lastGap > LEEWAY * target) {
            String missed = asked + String.format(Locale.ROOT, "it stopped with flows whose gap is %.1e", lastGap);
            return end(first ? Status.FAILED : Status.FINISHED, missed);
        }
        return null;
    }

    private void record(Score score, double seconds) {
        // Rounded flows can have a negative gap, which is as far from equilibrium as a positive one.
        lastGap = Math.abs(score.relativeGap());
        lowerBound = Math.max(lowerBound, score.lowerBound());
        worker.add(new Checkpoint(
                attempts.size(),
                Double.NaN,
                seconds,
                score.objective(),
                lastGap,
                Math.abs(score.boundGap(lowerBound)),
                0));
    }

    /** Looks often at first, to catch the memory and children of a short program, and then rarely, to disturb little. */
    private Exit await(Process process) throws InterruptedException {
        long start = System.nanoTime();
        CompletableFuture<Long> ended = process.onExit().thenApply(gone -> System.nanoTime());
        ChildOutput output = new ChildOutput(process);
        long peak = 0;
        boolean exited = false;
        for (double elapsed = 0; !exited && elapsed < limitSeconds; elapsed = (System.nanoTime() - start) / 1e9) {
            worker.children().observe();
            peak = Math.max(peak, worker.children().peakBytes());
            worker.pulse();
            exited = process.waitFor((long) Math.min(200, 2 + 100 * elapsed), TimeUnit.MILLISECONDS);
        }
        exited = exited || !process.isAlive();
        worker.children().killDescendants();
        int status = process.waitFor();
        output.awaitEnd();
        logTail = output.tail();
        return new Exit(!exited, status, (ended.join() - start) / 1e9, peak > 0 ? peak : null, output.text());
    }

    private @Nullable Double reportedSeconds(String output) {
        if (program.solveTime() == null) {
            return null;
        }
        return Pattern.compile(program.solveTime(), Pattern.MULTILINE)
                .matcher(output)
                .results()
                .reduce((earlier, later) -> later)
                .map(match -> match.group(1))
                .filter(text -> text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"))
                .map(Double::valueOf)
                .orElse(null);
    }

    private Map<String, String> placeholders(double target, Path folder, Path flowFile) {
        Task task = job.task();
        Map<String, String> values = new HashMap<>(task.algorithm().parameters());
        values.putAll(Map.ofEntries(
                entry("network", plain.get(Key.NET).toString()),
                entry("trips", plain.get(Key.TRIPS).get(0).toString()),
                entry("output", flowFile.toString()),
                entry("input", folder.resolve("input.txt").toString()),
                entry("gap", plain(target)),
                entry("seed", Long.toString(task.seed())),
                entry("threads", Integer.toString(task.algorithm().threads())),
                entry("toll-factor", plain(problem.costFactors().toll())),
                entry("distance-factor", plain(problem.costFactors().distance())),
                entry("demand-scale", plain(plain.get(Key.DEMAND_SCALE))),
                entry("objective", problem.objective().name().toLowerCase(Locale.ROOT)),
                entry("spec-folder", program.specFolder())));
        return values;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private Ending end(Status status, String reason) {
        RunRecord.Measured measured = new RunRecord.Measured(
                program.solveTime() == null ? Clock.WALL : Clock.REPORTED,
                null,
                null,
                0,
                attempts.stream()
                        .map(RunRecord.Attempt::peakMemoryBytes)
                        .filter(Objects::nonNull)
                        .max(Long::compare)
                        .orElse(null),
                problem.droppedPairs(),
                problem.droppedTrips(),
                attempts,
                RunRecord.Measured.EVERY_EPOCH,
                warnings,
                List.of());
        return new Ending(status, reason, logTail, measured);
    }
}
