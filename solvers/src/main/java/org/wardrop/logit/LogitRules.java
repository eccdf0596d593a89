package org.wardrop.logit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.wardrop.gradient.FurtherSolve;
import org.wardrop.gradient.Gradient;
import org.wardrop.gradient.Weights;
import org.wardrop.measure.ModelJudge;
import org.wardrop.measure.ModelRules;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Model;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;
import org.wardrop.routes.RouteFinder;
import org.wardrop.routes.RouteFlows;
import org.wardrop.routing.Metric;
import org.wardrop.routing.Oracle;
import org.wardrop.routing.OriginFlows;
import org.wardrop.routing.OriginLinks;
import org.wardrop.routing.PathTree;
import org.wardrop.routing.Router;

/** A route's share of its pair's trips is proportional to exp(-dispersion x cost), among the routes on the origin's {@link EfficientLinks}. */
public final class LogitRules implements ModelRules {
    @Override
    public Model model() {
        return Model.LOGIT;
    }

    @Override
    public String defaultAlgorithm() {
        return "newton";
    }

    @Override
    public ModelJudge judge(CompiledProblem problem, Function<Problem, Router> router) {
        return new LogitJudge(problem, router);
    }

    /** Its loadings are the logit ones, and its paths still the shortest. */
    @Override
    public Oracle oracle(CompiledProblem problem, Router router, LongConsumer searches) {
        LogitLoading loading = new LogitLoading(problem, router.threads(), false);
        Oracle shortest = router.oracle();
        return given -> {
            if (given.length != problem.flat().costs().size()) {
                throw new IllegalArgumentException(
                        given.length + " costs for " + problem.flat().costs().size() + " entries");
            }
            Router.requireFinite(problem.flat().network(), given, false);
            double[] costs = given.clone();
            return new Metric() {
                @Override
                public double load(int[] origins, double[] flows) {
                    searches.accept(origins.length);
                    return loading.load(costs, origins, flows);
                }

                @Override
                public List<OriginFlows> loadEach(int[] origins) {
                    searches.accept(origins.length);
                    IntFunction<OriginFlows> own = loading.byOrigin(costs);
                    OriginFlows[] flows = new OriginFlows[origins.length];
                    router.forEach(origins.length, at -> flows[at] = own.apply(origins[at]));
                    return List.of(flows);
                }

                @Override
                public void search(int[] origins, Consumer<PathTree> visitor) {
                    shortest.customize(costs).search(origins, visitor);
                }
            };
        };
    }

    @Override
    public RouteFlows routes(
            CompiledProblem problem,
            double[] flows,
            @Nullable OriginLinks solver,
            double gap,
            int threads,
            RouteFinder.Progress progress) {
        LogitLoading loading = new LogitLoading(problem, threads, true);
        double[] vector = Arrays.copyOf(flows, loading.problem.costs().size());
        loading.load(loading.costsAt(vector), loading.problem.origins(), new double[vector.length]);
        double[] totals = Arrays.copyOf(flows, loading.problem.network().linkCount());
        return RouteFlows.of(problem, loading.kept, totals, new LogitSkims(loading.efficient, totals, threads));
    }

    @Override
    public double[] costs(CompiledProblem problem, int layer, double[] flows, ZonePairs pairs, int threads) {
        return new LogitSkims(EfficientLinks.of(problem, threads), flows, threads).between(layer, pairs)[0];
    }

    @Override
    public Gradient gradient(FurtherSolve solve, @Nullable Weights weights, boolean sided) {
        return weights == null ? new LogitGradient(solve).ofTravelTime() : new LogitGradient(solve).of(weights);
    }
}
