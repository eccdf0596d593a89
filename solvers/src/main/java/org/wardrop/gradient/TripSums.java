package org.wardrop.gradient;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.MatrixMemory;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.Router;
import org.wardrop.routing.ShortestTree;

/** Adds up a value of each link along a shortest route between each two zones. It keeps no solver's state alive. */
final class TripSums implements ByTrips {
    /** Two sums agree if they differ by less than this share of their terms. */
    private static final double AGREEMENT = 1e-7;

    /** How many free links a route may have, and still win a tie with one that has an unused link. */
    private static final double UNUSED = 100;

    private final Problem problem;
    private final ClassLayers layers;
    private final double[] values;

    /** Unused links and free ones cost slightly more here. So a tie goes to a used route, and never round a cycle. */
    private final double[] costs;

    private final double largestTie;

    TripSums(Equilibrium at, double[] values) {
        this(at, values, at.costs);
    }

    /** The routes are shortest under these costs, which differ from the equilibrium's under the system objective. */
    TripSums(Equilibrium at, double[] values, double[] linkCosts) {
        this.values = values;
        problem = at.problem;
        layers = at.layers;
        largestTie = at.largestTie();
        costs = at.perLink(
                link -> linkCosts[link] + largestTie * (!at.isUsed(link) ? UNUSED : linkCosts[link] > 0 ? 0 : 1));
    }

    private interface Visitor {
        void visit(int zone, ShortestTree tree, Distances distances, LinkOrder order);
    }

    private Router router(int layer) {
        Router router = Router.hierarchy(problem, 1);
        router.customizeForDistances(IntStream.range(0, costs.length)
                .mapToDouble(link -> problem.network().isOpen(link) ? costs[link] + layers.fixedCost(layer, link) : 0)
                .toArray());
        return router;
    }

    private void forEachZone(int layer, Visitor visitor) {
        int[] zones = IntStream.range(0, problem.zoneCount())
                .filter(zone -> problem.zoneNode(zone) >= 0)
                .toArray();
        Router router = router(layer);
        ShortestTree tree = new ShortestTree(problem.network(), router.order(), new double[][] {values});
        router.measureFrom(IntStream.of(zones).map(problem::zoneNode).toArray(), (index, distances) -> {
            tree.grow(problem.zoneNode(zones[index]), distances);
            visitor.visit(zones[index], tree, distances, router.order());
        });
    }

    /** The derivatives by one vehicle of the class. */
    @Override
    public double[][] matrix(String travelClass) {
        int layer = layers.layer(travelClass);
        MatrixMemory.require(problem.zoneCount(), 1, "ask for the gradient by a list of pairs");
        double[][] sums = new double[problem.zoneCount()][problem.zoneCount()];
        forEachZone(layer, (from, tree, distances, order) -> {
            for (int to = 0; to < sums.length; to++) {
                sums[from][to] = sum(layer, tree, distances, problem.zoneNode(to));
            }
        });
        return sums;
    }

    /** The same for some pairs. */
    @Override
    public double[] between(String travelClass, ZonePairs pairs) {
        int layer = layers.layer(travelClass);
        double[] sums = new double[pairs.count()];
        Router router = router(layer);
        ShortestTree tree = new ShortestTree(problem.network(), router.order(), new double[][] {values});
        router.measurePairs(pairs.checked(problem), (root, own, distances) -> {
            tree.grow(root, distances);
            for (int pair : own) {
                sums[pair] = sum(layer, tree, distances, problem.network().node(pairs.destinations()[pair]));
            }
        });
        return sums;
    }

    /** Adds each pair's amount to the links of its route. */
    void load(int layer, ZonePairs pairs, double[] amounts, double[] linkFlows) {
        Router router = router(layer);
        ShortestTree tree = new ShortestTree(problem.network(), router.order(), new double[0][]);
        router.measurePairs(pairs, (root, own, distances) -> {
            tree.grow(root, distances);
            for (int pair : own) {
                int node = problem.network().node(pairs.destinations()[pair]);
                if (node >= 0 && Double.isFinite(distances.to(node))) {
                    tree.load(node, amounts[pair], linkFlows);
                }
            }
        });
    }

    private double sum(int layer, ShortestTree tree, Distances distances, int node) {
        return node >= 0 && Double.isFinite(distances.to(node)) ? layers.pce(layer) * tree.sum(0, node) : 0;
    }

    /** The zones from which two tied routes, used or not, have different sums. */
    BitSet ambiguousZones(int layer) {
        BitSet zones = new BitSet();
        forEachZone(layer, (zone, tree, distances, order) -> {
            for (int link = 0; link < costs.length; link++) {
                int place = order.places[link];
                int tail = order.tails[place];
                // A route may have paid the extra cost of an unused link on each of its links.
                if (Math.abs(distances.detour(place)) <= UNUSED * largestTie * costs.length
                        && (problem.network().isThrough(tail) || tail == problem.zoneNode(zone))) {
                    double before = tree.sum(0, tail);
                    double after = tree.sum(0, order.heads[place]);
                    if (Math.abs(before + values[link] - after) > AGREEMENT * (Math.abs(before) + Math.abs(after))) {
                        zones.set(zone);
                    }
                }
            }
        });
        return zones;
    }
}
