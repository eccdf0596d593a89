package org.wardrop.routes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.ObjectPool;
import org.wardrop.routing.Router;
import org.wardrop.routing.ShortestTree;

/** Computes {@link RouteFlows#skims} for one class: some rows at a time, or for a list of pairs. */
final class MeanSkims {
    private static final int ROWS_AT_ONCE = 64;
    private static final int COST = 0;
    private static final int TIME = 1;
    private static final int DISTANCE = 2;
    private static final int TOLL = 3;
    private static final int SKIMS = 4;

    private final OriginGraphs origins;
    private final Problem problem;
    private final Network network;
    private final int layer;
    private final double[][] values = new double[SKIMS][];
    private final int[] zoneNodes;
    private final int[] zoneOfNode;
    private final Router router;
    private final LinkOrder order;

    /** For each skim, whether its value is 0 on every link. */
    private final boolean[] isZero = new boolean[SKIMS];

    MeanSkims(OriginGraphs origins, int layer, double[] flows, int threads) {
        this.origins = origins;
        this.layer = layer;
        problem = origins.problem;
        network = problem.network();
        ClassLayers layers = origins.layers;
        values[TIME] = ClassLayers.times(problem, flows);
        values[DISTANCE] = perLink(network::length);
        values[TOLL] = perLink(link -> layers.toll(layer, link));
        values[COST] = perLink(link -> layers.admits(layer, link)
                ? values[TIME][link] + layers.weighed(layer, link)
                : Double.POSITIVE_INFINITY);
        IntStream.range(0, SKIMS)
                .forEach(skim -> isZero[skim] = Arrays.stream(values[skim]).allMatch(value -> value == 0));
        zoneNodes =
                IntStream.range(0, problem.zoneCount()).map(problem::zoneNode).toArray();
        zoneOfNode = new int[network.nodeCount()];
        IntStream.range(0, zoneNodes.length)
                .filter(zone -> zoneNodes[zone] >= 0)
                .forEach(zone -> zoneOfNode[zoneNodes[zone]] = zone);
        router = Router.coldHierarchy(problem, threads);
        order = router.order();
    }

    private double[] perLink(IntToDoubleFunction value) {
        return IntStream.range(0, network.linkCount()).mapToDouble(value).toArray();
    }

    void forEachRow(RouteFlows.SkimRow row) {
        router.customizeForDistances(values[COST]);
        ObjectPool<RowMaker> makers = new ObjectPool<>(RowMaker::new);
        for (int first = 0; first < zoneNodes.length; first += ROWS_AT_ONCE) {
            int start = first;
            double[][][] rows = new double[Math.min(ROWS_AT_ONCE, zoneNodes.length - first)][SKIMS][zoneNodes.length];
            int[] roots = Arrays.stream(zoneNodes, first, first + rows.length)
                    .filter(node -> node >= 0)
                    .toArray();
            Stream.of(rows).flatMap(Stream::of).forEach(skim -> Arrays.fill(skim, Double.POSITIVE_INFINITY));
            router.measureFrom(roots, (index, distances) -> {
                RowMaker maker = makers.borrow();
                maker.fill(roots[index], distances, zoneNodes, rows[zoneOfNode[roots[index]] - start]);
                makers.giveBack(maker);
            });
            for (int at = 0; at < rows.length; at++) {
                for (double[] skim : rows[at]) {
                    skim[first + at] = 0;
                }
                row.accept(first + at, rows[at][COST], rows[at][TIME], rows[at][DISTANCE], rows[at][TOLL]);
            }
        }
    }

    /** The means of other values. After this call it gives no skims. */
    double[] of(double[] others, ZonePairs pairs) {
        values[TIME] = others;
        Arrays.fill(isZero, true);
        isZero[TIME] = false;
        return between(pairs).time();
    }

    PairSkims between(ZonePairs pairs) {
        router.customizeForDistances(values[COST]);
        ObjectPool<RowMaker> makers = new ObjectPool<>(RowMaker::new);
        double[][] skims = Stream.generate(() -> pairs.filled(Double.POSITIVE_INFINITY))
                .limit(SKIMS)
                .toArray(double[][]::new);
        router.measurePairs(pairs, (root, own, distances) -> {
            RowMaker maker = makers.borrow();
            double[][] row = new double[SKIMS][own.length];
            maker.fill(
                    root,
                    distances,
                    IntStream.of(own)
                            .map(pair -> network.node(pairs.destinations()[pair]))
                            .toArray(),
                    row);
            makers.giveBack(maker);
            for (int skim = 0; skim < SKIMS; skim++) {
                for (int at = 0; at < own.length; at++) {
                    skims[skim][own[at]] = row[skim][at];
                }
            }
        });
        return new PairSkims(skims[COST], skims[TIME], skims[DISTANCE], skims[TOLL]);
    }

    /** One thread's working memory. */
    private final class RowMaker {
        private final ShortestTree tree = new ShortestTree(network, order, values);
        private final double[] means = new double[network.nodeCount()];
        /** 1 at the nodes that the origin in hand has trips to. */
        private final double[] served = new double[means.length];

        /** A node is -1 for a zone that no link touches. */
        void fill(int root, Distances distances, int[] nodes, double[][] row) {
            Arrays.setAll(row[COST], at -> nodes[at] < 0 ? Double.POSITIVE_INFINITY : distances.to(nodes[at]));
            int origin = origins.originAt(layer, root);
            tree.grow(root, distances);
            markServed(origin, 1);
            for (int skim = TIME; skim < SKIMS; skim++) {
                double[] ofLink = values[skim];
                if (origin >= 0 && !isZero[skim]) {
                    origins.means(origin, (link, atTail) -> atTail + ofLink[link], means);
                }
                for (int at = 0; at < nodes.length; at++) {
                    row[skim][at] = Double.isInfinite(row[COST][at])
                            ? Double.POSITIVE_INFINITY
                            : isZero[skim] ? 0 : value(skim, nodes[at]);
                }
            }
            markServed(origin, 0);
        }

        private double value(int skim, int node) {
            return served[node] > 0 && !Double.isNaN(means[node]) ? means[node] : tree.sum(skim, node);
        }

        private void markServed(int origin, double mark) {
            if (origin >= 0) {
                origins.setAtDestinations(origin, served, mark);
            }
        }
    }
}
