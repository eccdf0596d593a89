package org.wardrop.solver;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Expansion;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.model.Topology;
import org.wardrop.routing.OriginFlows;
import org.wardrop.state.Fit;
import org.wardrop.state.Refill;

/** The built-in algorithms' way to origin flows, which is not promised: those to start from, and those that a run leaves. */
public final class Origins {
    private Origins() {}

    /** Whether the result must have them. */
    public static boolean wanted(Context context) {
        return context.keepOrigins;
    }

    public static Optional<Refill> start(Context context) {
        return Optional.ofNullable(context.startState)
                .map(state -> new Fit(state, context.given))
                .or(() -> Optional.ofNullable(context.startResult).map(base -> fit(base, context)))
                .map(fit -> new Refill(fit, context.oracle()));
    }

    private static Fit fit(Result base, Context context) {
        Problem earlier = Expansion.routed(base.problem);
        return Topology.of(earlier.network())
                        .equals(Topology.of(context.problem().network()))
                ? Fit.ofVariant(earlier, base.flows, kept(base)::forEachLink, context.problem())
                : new Fit(base.state(), context.given);
    }

    public static Problem problem(Result result) {
        return result.problem;
    }

    public static IntFunction<OriginFlows> of(Result result) {
        return kept(result)::flowsOf;
    }

    static FullModelAlgorithm.ByOrigin kept(Result result) {
        FullModelAlgorithm.ByOrigin kept = result.origins;
        if (kept == null) {
            throw new IllegalStateException(
                    "origin flows need Settings.keepOrigins(), and a run that ends on feasible flows");
        }
        return kept;
    }

    /** Refuses by name an algorithm that would solve a simpler problem than this one, or leave out what is asked for. */
    public static void requireSupport(Algorithm algorithm, Problem problem, boolean origins) {
        if (problem.isStableDynamics() && !algorithm.solvesStableDynamics()) {
            throw new InputException("the algorithm " + algorithm.name() + " cannot solve stable dynamics; these can: "
                    + Algorithms.load().all().stream()
                            .filter(Algorithm::solvesStableDynamics)
                            .map(Algorithm::name)
                            .collect(Collectors.joining(", ")));
        }
        String lack = !problem.classes().isEmpty() && !algorithm.solvesClasses()
                ? "solve a problem with classes"
                : ClassLayers.hasCurves(problem) && !algorithm.solvesAnyDelay()
                        ? "solve a problem with preloads or other delay functions than BPR"
                        : origins && !(algorithm instanceof FullModelAlgorithm)
                                ? "start from a state, save one, or select links"
                                : "";
        if (!lack.isEmpty()) {
            throw new InputException("the algorithm " + algorithm.name() + " cannot " + lack + "; " + Algorithms.DEFAULT
                    + " and the Frank-Wolfe family can");
        }
    }
}
