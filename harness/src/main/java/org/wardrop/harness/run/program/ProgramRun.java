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
import java.util.Optional;
import java.util.Set;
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
import org.wardrop.harness.run.worker.Worker;
import org.wardrop.harness.run.worker.WorkerOutcome;
import org.wardrop.harness.spec.Program;
import org.wardrop.harness.system.ChildOutput;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.harness.system.ProcessorTime;
import org.wardrop.io.Scratch;
import org.wardrop.io.convert.TntpExport;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Remarks;
import org.wardrop.measure.BeckmannJudge;
import org.wardrop.measure.Judgement;
import org.wardrop.measure.Score;
import org.wardrop.model.Capability;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Message;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.output.SkimWriter;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.ScenarioLoader;
import org.wardrop.solver.Checkpoint;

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
    private final LoadedScenario loaded;
    private final ProgramFiles files;
    private final BeckmannJudge judge;
    private final List<String> warnings;
    private final double limitSeconds;
    private final List<RunRecord.Attempt> attempts = new ArrayList<>();
    private List<String> logTail = List.of();
    private double lowerBound = Double.NEGATIVE_INFINITY;
    private double lastGap = Double.POSITIVE_INFINITY;
    private double @Nullable [] lastFlows;

    private ProgramRun(Job job, Program program, Worker worker, LoadedScenario loaded, List<String> warnings) {
        this.job = job;
        this.program = program;
        this.worker = worker;
        this.loaded = loaded;
        this.warnings = warnings;
        problem = loaded.problem();
        files = new ProgramFiles(loaded, job.scenario(), program, worker.scratch());
        judge = new BeckmannJudge(problem, true);
        limitSeconds = Objects.requireNonNull(job.task().conditions().budget().seconds());
    }

    /** A problem that a ready entry cannot take is a result. With the user's own program it is a fault of the spec. */
    public static WorkerOutcome run(Job job, Program program, Worker worker) throws InterruptedException {
        List<String> warnings = new ArrayList<>();
        LoadedScenario loaded =
                ScenarioLoader.open(job.scenario(), warning -> warnings.add(FlagAdvice.withKeys(warning)));
        CompiledProblem compiled = CompiledProblem.of(loaded.problem());
        Set<Capability> needed = loaded.problem().needs();
        job.scenario().needs().stream().filter(Capability.ORIGIN_FLOWS::equals).forEach(needed::add);
        Optional<String> obstacle = program.lacks(needed)
                .or(() -> TntpExport.obstacle(compiled).map(what -> "TNTP files cannot hold this problem's " + what))
                .or(() -> Optional.of("it does not solve the system optimum")
                        .filter(text ->
                                program.peer() != null && loaded.problem().objective() != Objective.USER));
        return obstacle.isPresent()
                ? WorkerOutcome.of(program.peer() == null ? Status.FAILED : Status.REFUSED, obstacle.get())
                : new ProgramRun(job, program, worker, loaded, warnings).run();
    }

    private WorkerOutcome run() throws InterruptedException {
        WorkerOutcome ending = null;
        for (double target : job.task().targets(program)) {
            if (ending == null && lastGap > target) {
                try (Scratch folder = Scratch.under(worker.scratch())) {
                    ending = attempt(target, folder.path());
                } catch (IOException e) {
                    ending = end(Status.FAILED, "could not be started: " + e.getMessage());
                }
            }
        }
        ending = ending == null ? end(Status.FINISHED, RunRecord.Outcome.GAP_REACHED) : ending;
        if (ending.status() == Status.FINISHED) {
            worker.storeFlows(out -> files.write(out, Objects.requireNonNull(lastFlows)));
        }
        if (ending.status() == Status.FINISHED && job.task().conditions().skims()) {
            SkimWriter.of(loaded, Objects.requireNonNull(lastFlows))
                    .write(worker.scratch().resolve(ResultFolder.SKIMS));
        }
        return ending;
    }

    /** Returns null if the next target is worth trying. */
    private @Nullable WorkerOutcome attempt(double target, Path folder) throws IOException, InterruptedException {
        Path flowFile = folder.resolve("flows.txt");
        double cpu = ProcessorTime.ofEndedChildren();
        Exit exit = await(new ProgramLaunch(program)
                .start(
                        folder,
                        placeholders(target, folder, flowFile),
                        files.plain.get(Key.TRIPS).stream()
                                .map(file -> seenFrom(folder, file))
                                .toList()));
        double used = ProcessorTime.ofEndedChildren() - cpu;
        if (!exit.timedOut()) {
            // The processes that were killed with a program take their processor time with them.
            worker.timed(exit.seconds(), used);
        }
        Double reported = reportedSeconds(exit.output());
        attempts.add(new RunRecord.Attempt(target, exit.seconds(), reported, exit.peakBytes(), null));
        boolean first = lastFlows == null;
        String asked = String.format(Locale.ROOT, "asked for a gap of %.1e, ", target);
        if (exit.timedOut()) {
            return first
                    ? end(Status.TIMED_OUT, asked + "it was still running after " + limitSeconds + " s")
                    : end(Status.FINISHED, RunRecord.Outcome.TIME_LIMIT);
        }
        if (exit.status() != 0) {
            return Optional.ofNullable(program.refusal())
                    .filter(pattern -> first)
                    .flatMap(pattern -> lastGroup(pattern, exit.output()))
                    .map(reason -> end(Status.REFUSED, reason.strip()))
                    .orElseGet(() -> end(Status.FAILED, asked + "it exited with status " + exit.status()));
        }
        if (!Files.isRegularFile(flowFile)) {
            return end(Status.FAILED, asked + "it wrote no flows to {output}");
        }
        if (!program.solveTime().isEmpty() && reported == null) {
            return end(Status.FAILED, asked + "it printed no seconds that 'solve-time' matches");
        }
        double[] flows;
        try {
            ReadContext context = ReadContext.plain();
            flows = files.read(flowFile, context);
            context.remarks().of(Remarks.Kind.WARNING).stream()
                    .map(Message::text)
                    .filter(warning -> !warnings.contains(warning))
                    .forEach(warnings::add);
        } catch (InputException e) {
            return end(Status.FAILED, asked + "it wrote unreadable flows: " + e.getMessage());
        }
        Judgement judgement = judge.rule(flows);
        if (judgement.diverged()) {
            return end(Status.DIVERGED, asked + "it wrote flows whose costs are not finite");
        }
        if (!judgement.feasibility().feasible()) {
            return end(
                    Status.INFEASIBLE,
                    asked + "it wrote infeasible flows: "
                            + judgement.feasibility().reason());
        }
        record(
                judgement.score(),
                reported != null
                        ? reported
                        : clock() == Clock.PROCESS_CPU
                                ? Math.max(used, 1 / ProcessorTime.TICKS_PER_SECOND)
                                : exit.seconds());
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

    /** Null unless every pattern gives a number. */
    private @Nullable Double reportedSeconds(String output) {
        double sum = program.solveTime().stream()
                .mapToDouble(pattern -> lastGroup(pattern, output)
                        .filter(text -> text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"))
                        .map(Double::valueOf)
                        .orElse(Double.NaN))
                .sum();
        return program.solveTime().isEmpty() || Double.isNaN(sum)
                ? null
                : sum > 0 ? sum : RunRecord.Attempt.LEAST_SECONDS;
    }

    private static Optional<String> lastGroup(String pattern, String output) {
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(output)
                .results()
                .reduce((earlier, later) -> later)
                .map(match -> match.group(1));
    }

    private Map<String, String> placeholders(double target, Path folder, Path flowFile) {
        Task task = job.task();
        Map<String, String> values = new HashMap<>(task.algorithm().parameters());
        values.putAll(Map.ofEntries(
                entry("network", seenFrom(folder, files.plain.get(Key.NET)).toString()),
                entry(
                        "trips",
                        seenFrom(folder, files.plain.get(Key.TRIPS).get(0)).toString()),
                entry("output", seenFrom(folder, flowFile).toString()),
                entry("input", folder.resolve("input.txt").toString()),
                entry("gap", plain(target)),
                entry("seed", Long.toString(task.seed())),
                entry("threads", Integer.toString(task.algorithm().threads())),
                entry("toll-factor", plain(problem.costFactors().toll())),
                entry("distance-factor", plain(problem.costFactors().distance())),
                entry("demand-scale", plain(files.plain.get(Key.DEMAND_SCALE))),
                entry("objective", problem.objective().name().toLowerCase(Locale.ROOT)),
                entry("spec-folder", program.specFolder())));
        return values;
    }

    /** A ready entry gets relative paths, which hold none of the user's names. tap-b, for one, takes a tilde for the start of a comment. */
    private Path seenFrom(Path folder, Path file) {
        return program.peer() == null
                ? file
                : folder.toAbsolutePath()
                        .normalize()
                        .relativize(file.toAbsolutePath().normalize());
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private WorkerOutcome end(Status status, String reason) {
        RunRecord.Measured measured = new RunRecord.Measured(
                clock(),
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
        return new WorkerOutcome(status, reason, logTail, measured);
    }

    private Clock clock() {
        boolean counted = job.task().conditions().cpuClock() && Double.isFinite(ProcessorTime.ofEndedChildren());
        return !program.solveTime().isEmpty() ? Clock.REPORTED : counted ? Clock.PROCESS_CPU : Clock.WALL;
    }
}
