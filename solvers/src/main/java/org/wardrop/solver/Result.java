package org.wardrop.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.measure.Feasibility;
import org.wardrop.measure.Ruling;
import org.wardrop.measure.StableDynamicsJudge;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Problem;
import org.wardrop.state.SavedState;
import org.wardrop.state.StartRoutes;

/** The flows that a run ended with, and how it got there. */
public final class Result {
    final CompiledProblem compiled;
    final @Nullable OriginIterate origins;
    final double[] flows;

    private final Problem problem;
    private final Ruling ruling;
    private final List<Checkpoint> trace;
    private final Stop stop;
    private final String oracle;
    private final String kernel;

    Result(
            Context context,
            double[] flows,
            List<Checkpoint> trace,
            Stop stop,
            Ruling ruling,
            @Nullable Iterate iterate) {
        compiled = context.compiled;
        problem = compiled.given();
        boolean keeps = context.keepOrigins && ruling.feasibility().feasible();
        origins = keeps && iterate instanceof OriginIterate kept ? kept : null;
        this.flows = flows.clone();
        this.ruling = ruling;
        this.trace = List.copyOf(trace);
        this.stop = stop;
        oracle = context.oracleName();
        kernel = context.kernelName();
    }

    /** A new array of the flow on each link, in the network's order: in car equivalents, and without preloads. */
    public double[] flows() {
        return Arrays.copyOf(flows, Math.min(flows.length, problem.network().linkCount()));
    }

    /** The same for one class, in vehicles. */
    public double[] flows(String travelClass) {
        ClassLayers layers = ClassLayers.of(compiled.flat());
        int layer = layers.layer(travelClass);
        return perLink(link -> flows[layers.offset(layer) + link] / layers.pce(layer));
    }

    /** A new array of the cost that a traveller meets on each link. With classes, it is the time that they share. */
    public double[] costs() {
        double[] queues = ruling.queues();
        return perLink(
                link -> problem.costs().travelCost(link, flows[link]) + (link < queues.length ? queues[link] : 0));
    }

    /** Under stable dynamics, the largest share by which a flow exceeds its capacity; otherwise NaN. */
    public double overload() {
        return ruling.overload();
    }

    /** Under stable dynamics, (objective - dual value) / objective; otherwise NaN. A checkpoint's gap is the worse of the two. */
    public double dualityGap() {
        return Double.isNaN(overload()) ? Double.NaN : ruling.score().relativeGap();
    }

    /** The problem for {@code Skims}: under stable dynamics, one whose times are fixed at these, queues included. */
    public Problem atQueues() {
        return problem.isStableDynamics() ? StableDynamicsJudge.frozen(problem, costs()) : problem;
    }

    /** The same for one class; infinite where it is banned. */
    public double[] costs(String travelClass) {
        ClassLayers layers = ClassLayers.of(problem);
        int layer = layers.layer(travelClass);
        double[] shared = costs();
        return perLink(link -> shared[link] + layers.fixedCost(layer, link));
    }

    private double[] perLink(IntToDoubleFunction value) {
        return IntStream.range(0, Math.min(flows.length, problem.network().linkCount()))
                .mapToDouble(value)
                .toArray();
    }

    /** For a later solve to {@link Settings#start} from. It needs {@link Settings#keepOrigins}. */
    public SavedState state() {
        return StartRoutes.save(compiled, flows, Origins.of(this));
    }

    public List<Checkpoint> trace() {
        return trace;
    }

    /** The checkpoint of {@link #flows}. */
    public Checkpoint last() {
        return trace.get(trace.size() - 1);
    }

    public Stop stop() {
        return stop;
    }

    /** Whether {@link #flows} carry the demand, and if not, why. They always do if the gap was reached. */
    public Feasibility feasibility() {
        return ruling.feasibility();
    }

    /** The oracle that ran: {@code cch}, {@code dijkstra}, or {@code none} if the algorithm used neither. */
    public String oracle() {
        return oracle;
    }

    /** The hierarchy's kernel: {@code scalar}, {@code vector-} and its lanes, or {@code none}. */
    public String kernel() {
        return kernel;
    }
}
