package org.wardrop.solver;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.gradient.Gradient;
import org.wardrop.gradient.Weights;
import org.wardrop.measure.ClassFlows;
import org.wardrop.measure.Feasibility;
import org.wardrop.measure.Judgement;
import org.wardrop.measure.ModelRules;
import org.wardrop.measure.Totals;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Demand;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;
import org.wardrop.routes.RouteFinder;
import org.wardrop.routes.RouteFlows;
import org.wardrop.routing.OriginLinks;
import org.wardrop.state.SavedState;
import org.wardrop.state.StartRoutes;

/** The flows that a run ended with, and how it got there. */
public final class Result {
    private final ModelRules rules;
    final CompiledProblem compiled;
    final @Nullable OriginIterate origins;
    final double[] flows;

    final CompiledProblem asked;
    private final Problem problem;
    private final Judgement judgement;
    private final List<Checkpoint> trace;
    private final Stop stop;
    private final String oracle;
    private final String kernel;
    final int threads;
    private final @Nullable OriginLinks originLinks;

    /** They take about half as much memory as the solver did, and can be found again. */
    private SoftReference<RouteFlows> routes = new SoftReference<>(null);

    Result(
            Context context,
            double[] flows,
            List<Checkpoint> trace,
            Stop stop,
            Judgement judgement,
            @Nullable Iterate iterate) {
        rules = context.rules;
        asked = context.compiled;
        compiled = context.assigned();
        problem = compiled.given();
        boolean known = context.keepKnownOrigins && iterate instanceof OriginLinks links && links.knowsOrigins();
        boolean keeps =
                (context.keepOrigins || known) && judgement.feasibility().feasible();
        origins = keeps && iterate instanceof OriginIterate kept ? kept : null;
        originLinks = known ? (OriginLinks) iterate : origins;
        this.flows = flows.clone();
        this.judgement = judgement;
        this.trace = List.copyOf(trace);
        this.stop = stop;
        oracle = context.oracleName();
        kernel = context.kernelName();
        threads = context.threads;
    }

    /** A new array of the flow on each link, in the network's order: in car equivalents, and without preloads. */
    public double[] flows() {
        return Arrays.copyOf(flows, Math.min(flows.length, problem.network().linkCount()));
    }

    /**
     * The same for one class, in vehicles. Where classes could trade routes, an equilibrium does not fix their flows. They are then those
     * of the {@link #routes}, if these match the link flows, and otherwise the solver's own.
     */
    public double[] flows(String travelClass) {
        ClassLayers layers = problem.layers();
        int layer = layers.layer(travelClass);
        double[] own = flatFlows(layer);
        return perLink(link -> own[link] / layers.pce(layer));
    }

    /** A new array of the algorithm's whole vector, with its turns and classes. It is not promised. */
    public double[] vector() {
        return flows.clone();
    }

    private double[] flatFlows(int layer) {
        ClassLayers layers = compiled.flat().layers();
        RouteFlows found = layers.count() > 1 && feasibility().feasible() ? routes() : null;
        return found != null && found.matches()
                ? found.flows(layer)
                : Arrays.copyOfRange(
                        flows,
                        layers.offset(layer),
                        layers.offset(layer) + compiled.flat().network().linkCount());
    }

    /**
     * Which routes the trips take. The first call finds them, which can take nearly as long as the solve. With {@link
     * Settings#keepOrigins} they add up to the link flows at any gap. The flows must be feasible.
     */
    public RouteFlows routes() {
        return routes(RouteFinder.Progress.NONE);
    }

    /** The same, with reports of progress. */
    public synchronized RouteFlows routes(RouteFinder.Progress progress) {
        RouteFlows found = routes.get();
        if (found == null) {
            if (!feasibility().feasible()) {
                throw new IllegalStateException(
                        "infeasible flows have no routes: " + feasibility().reason());
            }
            found = rules.routes(compiledAtQueues(), flows, originLinks, last().relativeGap(), threads, progress);
            routes = new SoftReference<>(found);
        }
        return found;
    }

    private CompiledProblem compiledAtQueues() {
        Problem fixed = atQueues();
        return fixed.equals(problem) ? compiled : CompiledProblem.of(fixed);
    }

    /** The trips, time, distance and revenue of all vehicles. */
    public Totals totals() {
        return classFlows().totals();
    }

    /** The same for one class. */
    public Totals totals(String travelClass) {
        return classFlows().totals(problem.layers().layer(travelClass));
    }

    private ClassFlows classFlows() {
        return new ClassFlows(compiledAtQueues().flat(), flows, this::flatFlows);
    }

    /** A new array of the cost that a traveller meets on each link. With classes, it is the time that they share. */
    public double[] costs() {
        double[] queues = judgement.queues();
        return perLink(
                link -> problem.costs().travelCost(link, flows[link]) + (link < queues.length ? queues[link] : 0));
    }

    /** Under stable dynamics, the largest share by which a flow exceeds its capacity; otherwise NaN. */
    public double overload() {
        return judgement.overload();
    }

    /** Under stable dynamics, (objective - dual value) / objective; otherwise NaN. A checkpoint's gap is the worse of the two. */
    public double dualityGap() {
        return Double.isNaN(overload()) ? Double.NaN : judgement.score().relativeGap();
    }

    /**
     * If the trips respond to cost, the sum of their differences from the model's trips at these costs, as a share of all trips; otherwise
     * NaN. A checkpoint's gap is the worse of this and the {@link #assignmentGap}.
     */
    public double demandGap() {
        return judgement.demand().gap();
    }

    /** If the trips respond to cost, the relative gap of the flows for the trips that they carry; otherwise NaN. */
    public double assignmentGap() {
        return Double.isNaN(demandGap()) ? Double.NaN : judgement.score().relativeGap();
    }

    /** One class's final trips, in vehicles. With fixed demand they are its table, scaled. Trips that were dropped are left out. The name is empty in a problem without classes. */
    public Demand trips(String travelClass) {
        int layer = problem.layers().layer(travelClass);
        return ClassLayers.carried(problem, layer);
    }

    /**
     * The derivatives of the sum of each link's flow, in car equivalents, times its weight. They are those of the exact
     * equilibrium, so it solves on as far as it must; {@link Settings#keepOrigins} saves it most of that work. It needs fixed demand, and no hard capacities.
     */
    public Gradient gradient(double[] weights) {
        return gradient(Weights.NONE.onFlows(weights));
    }

    /** The same for a sum that may also weigh a class's flows, the links' times and the least costs between zones. */
    public Gradient gradient(Weights weights) {
        return gradient(weights, true);
    }

    Gradient gradient(Weights weights, boolean sided) {
        return rules.gradient(new FurtherSolves(this, false), weights, sided);
    }

    /** One class's least cost between each of these pairs of zones. It is infinite where there is no path. */
    public double[] costs(String travelClass, ZonePairs pairs) {
        return rules.costs(
                compiledAtQueues(), problem.layers().layer(travelClass), flows, pairs.checked(problem), threads);
    }

    /** The same for the total travel time on links and turns, in car equivalents. */
    public Gradient travelTimeGradient() {
        return rules.gradient(new FurtherSolves(this, false), null, true);
    }

    /** The problem for {@code Skims}: under stable dynamics, one whose times are fixed at these, queues included. */
    public Problem atQueues() {
        return rules.withQueuesFixed(problem, this::costs);
    }

    /** The same for one class; infinite where it is banned. */
    public double[] costs(String travelClass) {
        ClassLayers layers = problem.layers();
        int layer = layers.layer(travelClass);
        double[] shared = costs();
        return perLink(link -> shared[link] + layers.fixedCost(layer, link));
    }

    private double[] perLink(IntToDoubleFunction value) {
        return IntStream.range(0, Math.min(flows.length, problem.network().linkCount()))
                .mapToDouble(value)
                .toArray();
    }

    /** What a later solve can {@link Settings#start} from. It needs {@link Settings#keepOrigins}. */
    public SavedState state() {
        return StartRoutes.save(compiled, flows, keptOrigins()::flowsOf);
    }

    /** Whether a solve can start from it. */
    public boolean hasOrigins() {
        return origins != null;
    }

    public OriginIterate keptOrigins() {
        if (origins == null) {
            throw new IllegalStateException(
                    "origin flows need Settings.keepOrigins(), and a run that ends on feasible flows");
        }
        return origins;
    }

    /** Whether it came from a solve of this problem. */
    public boolean isOf(Problem solved) {
        return asked.given().equals(solved);
    }

    /** The problem whose trips the flows carry. */
    public CompiledProblem assigned() {
        return compiled;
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
        return judgement.feasibility();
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
