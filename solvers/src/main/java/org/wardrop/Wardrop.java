package org.wardrop;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.wardrop.model.Problem;
import org.wardrop.solver.Batch;
import org.wardrop.solver.BatchException;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Driver;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.tntp.Tntp;

/**
 * Loads and solves traffic assignment problems. Bad input raises an {@link org.wardrop.model.InputException}. To cancel a solve,
 * interrupt its thread: it then throws a {@link java.util.concurrent.CancellationException} within an epoch.
 *
 * <p>Programs written against the following types keep working in later releases. Other public types are public only
 * so that Wardrop's own packages can reach them, and may change.
 *
 * <ul>
 *   <li>To load a problem: this class, {@link Tntp}, {@link org.wardrop.generate.City}, {@link Problem}, {@link
 *       org.wardrop.model.Network}, {@link org.wardrop.model.Demand}, {@link org.wardrop.model.CostFactors}, {@link
 *       org.wardrop.model.Objective} and {@link org.wardrop.model.InputException}.
 *   <li>To solve it and read the result: {@link Settings}, {@link org.wardrop.solver.Checkpoints}, {@link Result},
 *       {@link Checkpoint}, {@link org.wardrop.solver.Stop}, {@link org.wardrop.solver.BatchException}, {@link org.wardrop.measure.Judge}, {@link
 *       org.wardrop.measure.Score}, {@link org.wardrop.measure.Feasibility} and {@link org.wardrop.measure.Skims}.
 *   <li>For a planner's model: {@link org.wardrop.model.TravelClass}, {@link org.wardrop.model.DelayFunction}, {@link
 *       org.wardrop.measure.Audit}, {@link org.wardrop.select.SelectLink} and {@link org.wardrop.state.SavedState}.
 *   <li>For what follows from a result: {@link org.wardrop.measure.Totals}, {@link org.wardrop.routes.RouteFlows}, {@link
 *       org.wardrop.routes.Route} and {@link org.wardrop.routes.TurnFlow}.
 *   <li>For derivatives, and for trips that respond to cost: {@link org.wardrop.gradient.Gradient}, {@link
 *       org.wardrop.model.DemandModel} and {@link org.wardrop.model.DemandFunction}.
 *   <li>To add an algorithm: {@link org.wardrop.solver.Algorithm}, {@link org.wardrop.solver.Iterate}, {@link
 *       org.wardrop.solver.Context}, {@link org.wardrop.solver.Parameter}, {@link org.wardrop.model.LinkCosts}, {@link
 *       org.wardrop.model.Adjacency}, {@link org.wardrop.routing.Oracle}, {@link org.wardrop.routing.Metric}, {@link
 *       org.wardrop.routing.OriginFlows} and {@link org.wardrop.routing.PathTree}, with the parts {@link
 *       org.wardrop.algorithm.parts.LineSearch} and {@link org.wardrop.algorithm.parts.Sampler}.
 * </ul>
 */
public final class Wardrop {
    private Wardrop() {}

    /** The user equilibrium problem of two TNTP files. {@link Problem#builder} has the other options. */
    public static Problem load(Path network, Path trips) {
        return Tntp.readBoth(network, trips, Problem::of);
    }

    /** Solves with {@code tapas} to a relative gap of 1e-8. */
    public static Result solve(Problem problem) {
        return solve(problem, Settings.defaults());
    }

    public static Result solve(Problem problem, Settings settings) {
        return solve(problem, settings, checkpoint -> {});
    }

    /** Tells the listener of each checkpoint as it is made, with the clock stopped. */
    public static Result solve(Problem problem, Settings settings, Consumer<Checkpoint> listener) {
        return Driver.run(problem, settings, listener);
    }

    /**
     * Solves as many problems at a time as the settings have threads, and returns their results in order. Each result is what
     * {@link #solve(Problem, Settings)} gives. If some problems fail, the others are still solved, and then a {@link BatchException}
     * holds both the results and the failures.
     */
    public static List<Result> solveAll(List<Problem> problems, Settings settings) {
        return Batch.run(problems, settings);
    }
}
