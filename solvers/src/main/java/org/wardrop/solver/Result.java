package org.wardrop.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.measure.Feasibility;
import org.wardrop.measure.Queues;
import org.wardrop.measure.Referee;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Expansion;
import org.wardrop.model.Problem;
import org.wardrop.state.Fit;
import org.wardrop.state.SavedState;

/** The flows that a run ended with, and how it got there. */
public final class Result {
    final Problem problem;
    final FullModelAlgorithm.@Nullable ByOrigin origins;
    final double[] flows;
    private final double[] queues;
    private final @Nullable Queues queueScore;
    private final List<Checkpoint> trace;
    private final Stop stop;
    private final Feasibility feasibility;
    private final String oracle;
    private final String kernel;

    Result(
            Context context,
            double[] flows,
            double[] queues,
            List<Checkpoint> trace,
            Stop stop,
            Referee.Ruling ruling,
            @Nullable Iterate iterate) {
        feasibility = ruling.feasibility();
        this.queues = queues.clone();
        queueScore = ruling.queues();
        problem = context.given;
        origins =
                Origins.wanted(context) && feasibility.feasible() && iterate instanceof FullModelAlgorithm.ByOrigin kept
                        ? kept
                        : null;
        this.flows = flows.clone();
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
        ClassLayers layers = ClassLayers.of(Expansion.routed(problem));
        int layer = layers.layer(travelClass);
        return perLink(link -> flows[layers.offset(layer) + link] / layers.pce(layer));
    }

    /** A new array of the cost that a traveller meets on each link. With classes, it is the time that they share. */
    public double[] costs() {
        return perLink(
                link -> problem.costs().travelCost(link, flows[link]) + (link < queues.length ? queues[link] : 0));
    }

    /** Under stable dynamics, the largest share by which a flow exceeds its capacity; otherwise NaN. */
    public double overload() {
        return queueScore == null ? Double.NaN : queueScore.overload();
    }

    /** Under stable dynamics, (objective - dual value) / objective; otherwise NaN. A checkpoint's gap is the worse of the two. */
    public double dualityGap() {
        return queueScore == null ? Double.NaN : queueScore.dualityGap();
    }

    /** The problem for {@code Skims}: under stable dynamics, one whose times are fixed at these, queues included. */
    public Problem atQueues() {
        return problem.isStableDynamics() ? Queues.frozen(problem, costs()) : problem;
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
        return Fit.save(problem, flows, Origins.of(this));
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
        return feasibility;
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
