package org.wardrop.logit;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routes.RouteGraph;
import org.wardrop.routing.ObjectPool;
import org.wardrop.routing.OriginFlows;
import org.wardrop.routing.Router;
import org.wardrop.routing.ShortestPathCost;

/**
 * Shares the trips among their routes on the efficient links, with one pass forward and one back for each origin. Flows and costs are whole vectors of
 * the problem. One thread at a time may call it.
 */
public final class LogitLoading {
    /** Sums of such costs stay finite, also times any dispersion. */
    static final double MOST_COST = 1e200;
    /** Each class's origins are added up in this many parts, whatever the threads, so that these change no bit. */
    private static final int PARTS = 16;

    final EfficientLinks efficient;
    final Problem problem;
    /** For each origin, with the shares of the last loading; empty unless they are kept. */
    final RouteGraph[] kept;

    private final ClassLayers layers;
    private final Router workers;
    private final ObjectPool<Memory> memories;

    /** One thread's working memory. Between origins, {@code ending} and {@code changes} hold zeros. */
    private final class Memory {
        final double[] ofNode = new double[problem.network().nodeCount()];
        final double[] ending = new double[ofNode.length];
        final double[] changes = new double[ofNode.length];
        final double[] shares = new double[problem.network().linkCount()];

        /** Returns the sum over the origin's trips of the value at their destination. */
        double addTrips(int origin) {
            double sum = 0;
            for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
                ending[problem.destinationNode(pair)] = problem.trips(pair);
                sum += problem.trips(pair) * ofNode[problem.destinationNode(pair)];
            }
            return sum;
        }
    }

    private interface Pass {
        double run(int origin, int layer, Memory memory, double[] linkFlows);
    }

    /** With {@code keepsShares} it takes three times the memory, and can {@link #respond}. */
    public LogitLoading(CompiledProblem compiled, int threads, boolean keepsShares) {
        efficient = EfficientLinks.of(compiled, threads);
        problem = efficient.problem;
        layers = problem.layers();
        kept = Stream.of(efficient.graphs)
                .filter(graph -> keepsShares)
                .map(graph -> graph.withShares(new double[graph.shareCount]))
                .toArray(RouteGraph[]::new);
        workers = Router.dijkstra(problem, threads);
        memories = new ObjectPool<>(Memory::new);
    }

    public double[] costsAt(double[] flows) {
        double[] costs = new double[flows.length];
        problem.costs().fill(flows, costs);
        return costs;
    }

    /** Overwrites the flows with the loading of these origins, and returns the sum of their trips' expected least costs. */
    public double load(double[] costs, int[] origins, double[] flows) {
        double[][] own = ofLayers(costs);
        return addUp(
                origins,
                flows,
                (origin, layer, memory, linkFlows) -> load(
                        origin,
                        own[layer],
                        kept.length > 0 ? kept[origin] : scratch(origin, memory),
                        memory,
                        linkFlows));
    }

    private double[][] ofLayers(double[] costs) {
        return IntStream.range(0, layers.count())
                .mapToObj(layer -> Arrays.stream(ShortestPathCost.ofLayer(problem, costs, layer))
                        .map(cost -> Math.min(cost, MOST_COST))
                        .toArray())
                .toArray(double[][]::new);
    }

    private RouteGraph scratch(int origin, Memory memory) {
        return efficient.graphs[origin].withShares(memory.shares);
    }

    private double load(int origin, double[] costs, RouteGraph graph, Memory memory, double[] linkFlows) {
        graph.weigh(costs, problem.dispersion(layers.layerOf(origin)), memory.ofNode);
        double expected = memory.addTrips(origin);
        graph.load(memory.ending, linkFlows);
        return expected;
    }

    /** Gives any origin's own loading at these costs. Several threads may call the function at once. */
    public IntFunction<OriginFlows> byOrigin(double[] costs) {
        double[][] own = ofLayers(costs);
        return origin -> {
            int layer = layers.layerOf(origin);
            double[] flows = new double[problem.network().linkCount()];
            Memory memory = memories.borrow();
            load(origin, own[layer], scratch(origin, memory), memory, flows);
            memories.giveBack(memory);
            return layers.named() ? OriginFlows.of(flows).repeatedAt(layers.offset(layer)) : OriginFlows.of(flows);
        };
    }

    /** How fast the last loading falls if each class's cost of each link rises at these rates. That is the product with H, the loading's derivative with the other sign. */
    public double[] respond(IntFunction<double[]> ratesOfLayer) {
        double[][] rates = IntStream.range(0, layers.count())
                .mapToObj(layer -> Arrays.stream(ratesOfLayer.apply(layer))
                        .map(rate -> rate * problem.dispersion(layer))
                        .toArray())
                .toArray(double[][]::new);
        double[] changes = new double[problem.costs().size()];
        addUp(problem.origins(), changes, (origin, layer, memory, linkChanges) -> {
            memory.addTrips(origin);
            kept[origin].respond(rates[layer], memory.ending, memory.ofNode, memory.changes, linkChanges);
            return 0;
        });
        return changes;
    }

    private double addUp(int[] origins, double[] vector, Pass pass) {
        Arrays.fill(vector, 0);
        Sum total = new Sum();
        for (int layer = 0; layer < layers.count(); layer++) {
            int own = layer;
            int[] some = IntStream.of(origins)
                    .filter(origin -> layers.layerOf(origin) == own)
                    .toArray();
            double[][] parts =
                    new double[Math.min(PARTS, some.length)][problem.network().linkCount()];
            double[] values = new double[parts.length];
            workers.forEach(parts.length, part -> {
                Memory memory = memories.borrow();
                for (int at = part; at < some.length; at += parts.length) {
                    values[part] += pass.run(some[at], own, memory, parts[part]);
                }
                memories.giveBack(memory);
            });
            Arrays.stream(values).forEach(total::add);
            for (double[] part : parts) {
                for (int link = 0; link < part.length; link++) {
                    vector[link] += part[link];
                    vector[layers.offset(layer) + link] += layers.named() ? part[link] : 0;
                }
            }
        }
        return total.value();
    }

    /** Sheffi and Powell's objective (1982), which is least at the equilibrium. {@code expected} is what {@link #load} returns at the flows' costs. */
    public double objective(double[] flows, double[] costs, double expected) {
        Sum sum = new Sum();
        sum.add(-expected);
        for (int link = 0; link < problem.network().linkCount(); link++) {
            sum.add(
                    flows[link] > 0
                            ? flows[link] * costs[link] - problem.costs().integral(link, flows[link])
                            : 0);
        }
        return sum.value();
    }

    /** The sum over the roads of the difference between a loading and the flows, over that of the flows. */
    public double gap(double[] flows, double[] loading) {
        Sum apart = new Sum();
        Sum all = new Sum();
        for (int link = 0; link < efficient.compiled.roadCount(); link++) {
            apart.add(Math.abs(loading[link] - flows[link]));
            all.add(Math.abs(flows[link]));
        }
        return apart.value() == 0 ? 0 : apart.value() / all.value();
    }

    public long bytes() {
        return efficient.bytes()
                + Double.BYTES
                        * Stream.of(kept).mapToLong(graph -> graph.shareCount).sum();
    }
}
