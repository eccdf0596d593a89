package org.wardrop.measure;

import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wardrop.gradient.FurtherSolve;
import org.wardrop.gradient.Gradient;
import org.wardrop.gradient.Sensitivity;
import org.wardrop.gradient.Weights;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Model;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;
import org.wardrop.routes.RouteFinder;
import org.wardrop.routes.RouteFlows;
import org.wardrop.routing.Oracle;
import org.wardrop.routing.OriginLinks;
import org.wardrop.routing.Router;

/** What a {@link Model} means for a solve. Each model has one of these, which {@link ServiceLoader} finds. */
public interface ModelRules {
    static ModelRules of(Model model) {
        return ServiceLoader.load(ModelRules.class, ModelRules.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(rules -> rules.model() == model)
                .findFirst()
                .orElseThrow();
    }

    Model model();

    /** The name of the algorithm that runs unless the user chooses one. */
    String defaultAlgorithm();

    /** {@code router} makes a router for the flat problem that nothing else uses. */
    ModelJudge judge(CompiledProblem problem, Function<Problem, Router> router);

    /** The oracle that algorithms get, given the one for shortest paths. It tells {@code searches} of those that it makes without that one. */
    default Oracle oracle(CompiledProblem problem, Router router, LongConsumer searches) {
        return router.oracle();
    }

    /** See {@link RouteFinder#find}. */
    default RouteFlows routes(
            CompiledProblem problem,
            double[] flows,
            @Nullable OriginLinks solver,
            double gap,
            int threads,
            RouteFinder.Progress progress) {
        return RouteFinder.find(problem, flows, solver, gap, threads, progress);
    }

    /** What one class counts as the cost between each of these pairs, at these flows on the roads. */
    default double[] costs(CompiledProblem problem, int layer, double[] flows, ZonePairs pairs, int threads) {
        return Skims.between(problem.flat(), layer, flows, pairs, threads);
    }

    /** Without weights, it is that of the total travel time. See {@link Sensitivity#of}. */
    default Gradient gradient(FurtherSolve solve, @Nullable Weights weights, boolean sided) {
        return weights == null ? Sensitivity.ofTravelTime(solve) : Sensitivity.of(solve, weights, sided);
    }

    /** A problem whose link times follow from its flows alone, and are these costs at the solution. */
    default Problem withQueuesFixed(Problem problem, Supplier<double[]> costs) {
        return problem;
    }

    /** Beckmann's model, with trips that are fixed or respond to cost. */
    final class Beckmann implements ModelRules {
        @Override
        public Model model() {
            return Model.BECKMANN;
        }

        @Override
        public String defaultAlgorithm() {
            return "tapas";
        }

        @Override
        public ModelJudge judge(CompiledProblem problem, Function<Problem, Router> router) {
            return problem.given().demandModel().responds()
                    ? new DemandJudge(problem, router, null)
                    : new BeckmannJudge(problem, router, false);
        }
    }

    /** Nesterov and de Palma's model. */
    final class StableDynamics implements ModelRules {
        @Override
        public Model model() {
            return Model.STABLE_DYNAMICS;
        }

        @Override
        public String defaultAlgorithm() {
            return "lagrangian";
        }

        @Override
        public ModelJudge judge(CompiledProblem problem, Function<Problem, Router> router) {
            return new StableDynamicsJudge(new BeckmannJudge(problem, router, false));
        }

        @Override
        public Problem withQueuesFixed(Problem problem, Supplier<double[]> costs) {
            return StableDynamicsJudge.frozen(problem, costs.get());
        }
    }
}
