package org.wardrop.logit;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.Adjacency;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.LogitRoutes;
import org.wardrop.model.Model;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.VariantBuilder;
import org.wardrop.routes.RouteGraph;
import org.wardrop.routing.ObjectPool;
import org.wardrop.routing.Router;
import org.wardrop.solver.Driver;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

/** The links that each origin may use. They are part of the problem, so its algorithm, its judge and its outputs share them. It never changes. */
public final class EfficientLinks {
    /** The distances must be far more exact than the ties of {@link GraphBuilder}. */
    private static final Settings DETERMINISTIC = Settings.defaults().gap(1e-12).maxEpochs(200);

    final CompiledProblem compiled;
    final Problem problem;
    /** For each origin. They have no shares. */
    final RouteGraph[] graphs;
    /** The vector of flows at which the distances are measured. */
    private final double[] flows;

    private EfficientLinks(CompiledProblem compiled, int threads) {
        this.compiled = compiled;
        problem = compiled.flat();
        flows = problem.logitRoutes() == LogitRoutes.FREE_FLOW
                ? new double[problem.costs().size()]
                : deterministicFlows(threads);
        graphs = new RouteGraph[problem.originCount()];
        ClassLayers layers = problem.layers();
        Router router = Router.coldHierarchy(problem, threads);
        for (int layer = 0; layer < layers.count(); layer++) {
            int[] origins = IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                    .toArray();
            ObjectPool<GraphBuilder> builders = prepare(router, layer);
            router.measureFrom(IntStream.of(origins).map(problem::originNode).toArray(), (index, distances) -> {
                int origin = origins[index];
                GraphBuilder builder = builders.borrow();
                graphs[origin] = builder.build(
                        problem.originNode(origin),
                        distances,
                        IntStream.range(problem.firstPair(origin), problem.endPair(origin))
                                .map(problem::destinationNode)
                                .toArray());
                builders.giveBack(builder);
            });
        }
    }

    /** They are found on first use, which for the usual routes takes a deterministic solve. */
    public static EfficientLinks of(CompiledProblem compiled, int threads) {
        return compiled.derive(EfficientLinks.class, () -> new EfficientLinks(compiled, threads));
    }

    /** Words for a warning, if trips end in a zone that has a free link among several ways in. Of those that tie, the rule may keep only one. */
    public static Optional<String> doubt(Problem problem) {
        Network network = problem.network();
        Adjacency in = network.inLinks();
        long zones = IntStream.range(0, problem.pairCount())
                .map(problem::destinationNode)
                .distinct()
                .filter(node -> in.end(node) - in.first(node) > 1
                        && IntStream.range(in.first(node), in.end(node))
                                .map(in::link)
                                .anyMatch(link -> problem.costs().cost(link, 0) == 0))
                .count();
        return zones == 0
                ? Optional.empty()
                : Optional.of(zones
                        + " of the zones can be entered by several links, of which some cost nothing. The logit model may leave "
                        + "these out even where they are on a shortest route, so give them a small time");
    }

    private double[] deterministicFlows(int threads) {
        Result result = Driver.runCold(
                new VariantBuilder(problem).model(Model.BECKMANN).build(),
                DETERMINISTIC.threads(threads),
                checkpoint -> {},
                (epochs, seconds, leastGap) -> {});
        if (!result.feasibility().feasible()) {
            throw new InputException(
                    "the logit model takes its routes from the deterministic equilibrium, which was not found: "
                            + result.feasibility().reason());
        }
        return result.vector();
    }

    /** Customizes the router for one class's distances. */
    ObjectPool<GraphBuilder> prepare(Router router, int layer) {
        double[] costs = costsOf(layer, flows);
        router.customizeForDistances(costs);
        return new ObjectPool<>(() -> new GraphBuilder(compiled, costs));
    }

    /** What one class pays on each link at these total flows, of which those on turns may be missing. */
    double[] costsOf(int layer, double[] totals) {
        return IntStream.range(0, problem.network().linkCount())
                .mapToDouble(link -> problem.layers().admits(layer, link)
                        ? Math.min(
                                LogitLoading.MOST_COST,
                                problem.costs().cost(link, link < totals.length ? totals[link] : 0)
                                        + problem.layers().fixedCost(layer, link))
                        : Double.POSITIVE_INFINITY)
                .toArray();
    }

    /** A new vector of the flows at which the distances are measured. */
    public double[] flows() {
        return flows.clone();
    }

    public long bytes() {
        return Integer.BYTES * Stream.of(graphs).mapToLong(RouteGraph::size).sum();
    }
}
