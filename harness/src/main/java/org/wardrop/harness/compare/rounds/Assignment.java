package org.wardrop.harness.compare.rounds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.compare.build.Side;
import org.wardrop.harness.compare.build.Workspace;
import org.wardrop.harness.compare.finding.Case;
import org.wardrop.harness.compare.finding.Run;
import org.wardrop.harness.results.folder.Trace;
import org.wardrop.harness.scenario.PlainExport;
import org.wardrop.harness.scenario.Scenario;
import org.wardrop.harness.scenario.ScenarioLoader;
import org.wardrop.harness.spec.AlgorithmSpec;
import org.wardrop.harness.spec.Conditions;
import org.wardrop.harness.system.Scratch;
import org.wardrop.measure.BeckmannJudge;
import org.wardrop.measure.Ruling;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.solver.Checkpoint;
import org.wardrop.tntp.Tntp;

/** One dataset's files, which both sides get, and the one judge of what they make of them. */
public final class Assignment {
    private final Scenario scenario;
    private final Conditions conditions;
    private final Problem problem;

    /** Both sides get the problem as plain TNTP in the folder, which every release reads. */
    public Assignment(Problem problem, Conditions conditions, Path folder) {

        this.conditions = conditions;
        scenario = PlainExport.write(problem, folder);
        this.problem = ScenarioLoader.open(scenario, warning -> {}).problem();
    }

    /** Runs the side's {@code solve} as a user would, and says what is wrong with the outcome, if anything. */
    @Nullable
    String check(Side side, AlgorithmSpec algorithm, long seed) throws InterruptedException {
        try (Scratch folder = side.workspace().folder()) {
            Path flows = folder.path().resolve("flows.tntp");
            Path trace = folder.path().resolve("trace.csv");
            List<String> arguments = new ArrayList<>(List.of("solve", "--flows=" + flows, "--trace=" + trace));
            arguments.addAll(PlainExport.flags(scenario));
            settings(algorithm, seed).forEach((flag, value) -> arguments.add("--" + flag + "=" + value));
            algorithm.parameters().forEach((name, value) -> arguments.add("--set=" + name + "=" + value));
            algorithm.jars().forEach(jar -> arguments.add("--plugin=" + jar));
            Workspace.Exit exit = side.run(conditions.jvmOptions(), arguments, limitSeconds());
            if (exit.timedOut()) {
                return Run.overdue(limitSeconds());
            }
            if (!Files.exists(flows) || !Files.exists(trace)) {
                return "ended with exit code " + exit.status() + " and no flows: " + exit.complaint();
            }
            try {
                return fault(Tntp.readFlows(flows, problem.network()), Trace.read(trace));
            } catch (InputException unreadable) {
                return "wrote an unreadable file: "
                        + String.valueOf(unreadable.getMessage()).replace(folder.path() + "/", "");
            }
        }
    }

    SolverProcess startProcess(Side side, AlgorithmSpec algorithm, long seed) {
        Map<String, Object> properties = settings(algorithm, seed);
        algorithm.parameters().forEach((name, value) -> properties.put("set." + name, value));
        if (!algorithm.jars().isEmpty()) {
            properties.put("class", algorithm.className());
        }
        List<String> options = new ArrayList<>(conditions.jvmOptions());
        properties.forEach((key, value) -> options.add("-D" + Stopwatch.PREFIX + key + "=" + value));
        return new SolverProcess(side, options, algorithm.jars(), PlainExport.flags(scenario), limitSeconds());
    }

    /** A side's own account of its gap counts only if its flows bear it out. */
    @Nullable
    String fault(double[] flows, List<Checkpoint> trace) {
        Ruling ruling = new BeckmannJudge(problem, false).rule(flows);
        if (!ruling.feasibility().feasible()) {
            return "infeasible flows: " + ruling.feasibility().reason();
        }
        if (trace.isEmpty()) {
            return "wrote an empty trace";
        }
        double claimed = trace.get(trace.size() - 1).relativeGap();
        double judged = ruling.score().relativeGap();
        return Math.abs(judged - claimed) <= 1e-3 * Math.abs(judged) + 1e-13
                ? null
                : "its trace ends at a gap of " + Case.scientific(claimed) + ", but its flows have "
                        + Case.scientific(judged);
    }

    private double limitSeconds() {
        return conditions.timeoutSeconds()
                + Objects.requireNonNullElse(conditions.budget().seconds(), 0.0);
    }

    /** Only what the spec sets is passed, so that a changed default is compared like any other change. */
    private Map<String, Object> settings(AlgorithmSpec algorithm, long seed) {
        Map<String, Object> settings =
                new TreeMap<>(Map.of("algorithm", algorithm.name(), "seed", seed, "threads", algorithm.threads()));
        Optional.ofNullable(conditions.budget().gap()).ifPresent(gap -> settings.put("gap", gap));
        Optional.ofNullable(conditions.budget().epochs()).ifPresent(epochs -> settings.put("max-epochs", epochs));
        Optional.ofNullable(conditions.budget().seconds()).ifPresent(seconds -> settings.put("max-seconds", seconds));
        return settings;
    }
}
