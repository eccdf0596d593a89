package org.wardrop.harness.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.Trace;
import org.wardrop.harness.run.Inputs;
import org.wardrop.harness.run.Scratch;
import org.wardrop.harness.spec.AlgorithmSpec;
import org.wardrop.harness.spec.Conditions;
import org.wardrop.measure.Feasibility;
import org.wardrop.measure.Judge;
import org.wardrop.model.InputException;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.solver.Checkpoint;
import org.wardrop.tntp.Tntp;

/** One dataset's files, which both sides get, and the one judge of what they make of them. */
final class Assignment {
    private final Inputs inputs;
    private final Conditions conditions;
    private final Problem problem;
    private final Judge judge;

    Assignment(Inputs inputs, Conditions conditions) {
        this.inputs = inputs;
        this.conditions = conditions;
        problem = inputs.load(conditions);
        judge = new Judge(problem);
    }

    Run solve(Side side, AlgorithmSpec algorithm, long seed) throws InterruptedException {
        try (Scratch folder = side.workspace().folder()) {
            Path flows = folder.path().resolve("flows.tntp");
            Path trace = folder.path().resolve("trace.csv");
            List<String> arguments = arguments(algorithm, seed);
            arguments.addAll(List.of("--flows", flows.toString(), "--trace", trace.toString()));
            double limit = conditions.timeoutSeconds()
                    + Objects.requireNonNullElse(conditions.budget().seconds(), 0.0);
            Workspace.Exit exit = side.run(
                    conditions.heap() == null ? List.of() : List.of("-Xmx" + conditions.heap()), arguments, limit);
            if (exit.timedOut()) {
                return Run.faulty(
                        "still running after " + limit + " s; if it needs longer, raise 'timeout' in the spec");
            }
            if (!Files.exists(flows) || !Files.exists(trace)) {
                return Run.faulty("ended with exit code " + exit.status() + " and no flows: " + exit.complaint());
            }
            try {
                List<Checkpoint> rows = Trace.read(trace);
                return new Run(rows, fault(Tntp.readFlows(flows, problem.network()), rows), exit.peakBytes());
            } catch (InputException unreadable) {
                return Run.faulty("wrote an unreadable file: "
                        + String.valueOf(unreadable.getMessage()).replace(folder.path() + "/", ""));
            }
        }
    }

    /** A side's own account of its gap counts only if its flows bear it out. */
    @Nullable
    String fault(double[] flows, List<Checkpoint> trace) {
        Feasibility feasibility = judge.feasibility(flows);
        if (!feasibility.feasible()) {
            return "infeasible flows: " + feasibility.reason();
        }
        if (trace.isEmpty()) {
            return "wrote an empty trace";
        }
        double claimed = trace.get(trace.size() - 1).relativeGap();
        double judged = judge.score(flows).relativeGap();
        return Math.abs(judged - claimed) <= 1e-3 * Math.abs(judged) + 1e-13
                ? null
                : "its trace ends at a gap of " + Case.scientific(claimed) + ", but its flows have "
                        + Case.scientific(judged);
    }

    /** Only what the spec sets is passed, so that a changed default is compared like any other change. */
    private List<String> arguments(AlgorithmSpec algorithm, long seed) {
        List<String> arguments = new ArrayList<>(List.of("solve"));
        option(arguments, "--net", inputs.network());
        option(arguments, "--trips", inputs.trips());
        option(arguments, "--algorithm", algorithm.name());
        new TreeMap<>(algorithm.parameters()).forEach((name, value) -> option(arguments, "--set", name + "=" + value));
        algorithm.jars().forEach(jar -> option(arguments, "--plugin", jar));
        option(arguments, "--seed", seed);
        option(arguments, "--threads", algorithm.threads());
        option(arguments, "--gap", conditions.budget().gap());
        option(arguments, "--max-epochs", conditions.budget().epochs());
        option(arguments, "--max-seconds", conditions.budget().seconds());
        option(arguments, "--toll-factor", conditions.tollFactor());
        option(arguments, "--distance-factor", conditions.distanceFactor());
        option(arguments, "--demand-scale", conditions.demandScale() == 1 ? null : conditions.demandScale());
        option(arguments, "--unreachable", conditions.dropUnreachable() ? "drop" : null);
        if (conditions.objective() != Objective.USER) {
            option(arguments, "--objective", conditions.objective().name().toLowerCase(Locale.ROOT));
        }
        return arguments;
    }

    private static void option(List<String> arguments, String flag, @Nullable Object value) {
        if (value != null) {
            arguments.add(flag + "=" + value);
        }
    }
}
