package org.wardrop.routes;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.ObjectPool;
import org.wardrop.routing.Router;
import org.wardrop.routing.ShortestTree;

/** The skims of shortest routes. Means are over a pair's trips, and a pair without trips gets the values of one route of least cost. */
@SuppressWarnings("ArrayRecordComponent")
record MeanSkims(OriginGraphs origins, double[] flows, int threads) implements RouteFlows.Skimmer {
    @Override
    public double[][] between(int layer, ZonePairs pairs, double[]... values) {
        Problem problem = origins.problem;
        ClassLayers layers = origins.layers;
        double[] times = ClassLayers.times(problem, flows);
        Router router = Router.coldHierarchy(problem, threads);
        router.customizeForDistances(IntStream.range(0, times.length)
                .mapToDouble(link -> layers.admits(layer, link)
                        ? times[link] + layers.weighed(layer, link)
                        : Double.POSITIVE_INFINITY)
                .toArray());
        LinkOrder order = router.order();
        double[][] skims = Stream.generate(() -> pairs.filled(Double.POSITIVE_INFINITY))
                .limit(1 + values.length)
                .toArray(double[][]::new);
        ObjectPool<Filler> fillers = new ObjectPool<>(() -> new Filler(origins, order, values, skims));
        router.measurePairs(pairs, (root, own, distances) -> {
            Filler filler = fillers.borrow();
            filler.fill(
                    origins.originAt(layer, root),
                    root,
                    distances,
                    own,
                    IntStream.of(own)
                            .map(pair -> problem.network().node(pairs.destinations()[pair]))
                            .toArray());
            fillers.giveBack(filler);
        });
        return skims;
    }

    /** One thread's working memory. */
    private static final class Filler {
        private final OriginGraphs origins;
        private final double[][] values;
        private final double[][] skims;
        private final boolean[] isZero;
        private final ShortestTree tree;
        private final double[] means;
        /** 1 at the nodes that the origin in hand has trips to. */
        private final double[] served;

        Filler(OriginGraphs origins, LinkOrder order, double[][] values, double[][] skims) {
            this.origins = origins;
            this.values = values;
            this.skims = skims;
            isZero = new boolean[values.length];
            IntStream.range(0, values.length)
                    .forEach(at -> isZero[at] = Arrays.stream(values[at]).allMatch(value -> value == 0));
            tree = new ShortestTree(origins.problem.network(), order, values);
            means = new double[origins.problem.network().nodeCount()];
            served = new double[means.length];
        }

        /** The origin is -1 if the root has no trips, and a node if no link touches its zone. */
        void fill(int origin, int root, Distances distances, int[] pairs, int[] nodes) {
            for (int at = 0; at < pairs.length; at++) {
                skims[0][pairs[at]] = nodes[at] < 0 ? Double.POSITIVE_INFINITY : distances.to(nodes[at]);
            }
            tree.grow(root, distances);
            markServed(origin, 1);
            for (int value = 0; value < values.length; value++) {
                double[] ofLink = values[value];
                if (origin >= 0 && !isZero[value]) {
                    origins.means(origin, (link, atTail) -> atTail + ofLink[link], means);
                }
                for (int at = 0; at < pairs.length; at++) {
                    if (Double.isFinite(skims[0][pairs[at]])) {
                        skims[1 + value][pairs[at]] = isZero[value] ? 0 : mean(value, nodes[at]);
                    }
                }
            }
            markServed(origin, 0);
        }

        private double mean(int value, int node) {
            return served[node] > 0 && !Double.isNaN(means[node]) ? means[node] : tree.sum(value, node);
        }

        private void markServed(int origin, double mark) {
            if (origin >= 0) {
                origins.setAtDestinations(origin, served, mark);
            }
        }
    }
}
