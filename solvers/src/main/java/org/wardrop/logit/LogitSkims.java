package org.wardrop.logit;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.model.ZonePairs;
import org.wardrop.routes.RouteFlows;
import org.wardrop.routes.RouteGraph;
import org.wardrop.routing.ObjectPool;
import org.wardrop.routing.Router;

/** Values between any zones, with or without trips, under the logit shares at some total flows. A pair's cost is its expected least cost. */
@SuppressWarnings("ArrayRecordComponent")
record LogitSkims(EfficientLinks efficient, double[] flows, int threads) implements RouteFlows.Skimmer {
    /** Takes a root's graph with its shares, and for each node its expected least cost. It gets only the pairs that have a route, and their nodes. */
    private interface Visitor {
        void visit(RouteGraph graph, double[] ofNode, int[] pairs, int[] nodes);
    }

    @Override
    public double[][] between(int layer, ZonePairs pairs, double[]... values) {
        double[][] skims = Stream.generate(() -> pairs.filled(Double.POSITIVE_INFINITY))
                .limit(1 + values.length)
                .toArray(double[][]::new);
        forEachRoot(layer, pairs, threads, (graph, ofNode, own, nodes) -> {
            for (int skim = 0; skim < skims.length; skim++) {
                if (skim > 0) {
                    graph.sums(values[skim - 1], ofNode);
                }
                for (int at = 0; at < own.length; at++) {
                    skims[skim][own[at]] = ofNode[nodes[at]];
                }
            }
        });
        return skims;
    }

    /** Adds each pair's amount to the links of its routes, and returns the sum of the amounts times the expected least costs. */
    double load(int layer, ZonePairs pairs, double[] amounts, double[] linkFlows) {
        double[] ending = new double[efficient.problem.network().nodeCount()];
        Sum expected = new Sum();
        forEachRoot(layer, pairs, 1, (graph, ofNode, own, nodes) -> {
            for (int at = 0; at < own.length; at++) {
                ending[nodes[at]] += amounts[own[at]];
                expected.add(amounts[own[at]] * ofNode[nodes[at]]);
            }
            graph.load(ending, linkFlows);
        });
        return expected.value();
    }

    private void forEachRoot(int layer, ZonePairs pairs, int count, Visitor visitor) {
        Problem problem = efficient.problem;
        Network network = problem.network();
        double[] costs = efficient.costsOf(layer, flows);
        Router router = Router.coldHierarchy(problem, count);
        ObjectPool<GraphBuilder> builders = efficient.prepare(router, layer);
        IntUnaryOperator node = pair -> network.node(pairs.destinations()[pair]);
        router.measurePairs(pairs, (root, all, distances) -> {
            int[] own = IntStream.of(all)
                    .filter(pair -> node.applyAsInt(pair) >= 0 && Double.isFinite(distances.to(node.applyAsInt(pair))))
                    .toArray();
            int[] nodes = IntStream.of(own).map(node).toArray();
            GraphBuilder builder = builders.borrow();
            RouteGraph links = builder.build(root, distances, nodes);
            builders.giveBack(builder);
            RouteGraph graph = links.withShares(new double[links.shareCount]);
            double[] ofNode = new double[network.nodeCount()];
            graph.weigh(costs, problem.dispersion(layer), ofNode);
            visitor.visit(graph, ofNode, own, nodes);
        });
    }
}
