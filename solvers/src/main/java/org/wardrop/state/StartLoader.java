package org.wardrop.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Adjacency;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.routing.Loadings;
import org.wardrop.routing.Metric;
import org.wardrop.routing.Oracle;
import org.wardrop.routing.OriginFlows;

/**
 * Loads an origin's trips along its saved routes, backwards from their destinations. Links that are gone or closed, and
 * those that close a cycle, give their shares to the others. Trips left with no route take shortest paths.
 */
public final class StartLoader {
    private static final int NONE = -1;
    private static final byte OPEN = 1;
    private static final byte ALIVE = 2;
    private static final byte DEAD = 3;

    /** The links that the last origin uses. */
    public final IntArrayList used = new IntArrayList();

    /** Its flow on each link. The caller must clear what it takes. */
    public final long[] linkUnits;

    private final StartRoutes start;
    private final Problem problem;
    private final Network network;
    private final ClassLayers layers;
    private final FlowUnits units;
    private final Oracle oracle;
    private final int[] firstIn;
    private final int[] nextIn;
    private final int[] cursors;
    private final double[] shares;
    private final double[] sums;
    private final byte[] states;
    private final long[] nodeUnits;
    private final int[] stack;
    private final IntArrayList finished = new IntArrayList();
    private final IntArrayList entered = new IntArrayList();
    private @Nullable Metric metric;
    private int root;
    private int layer;

    /** Nothing else may customize the oracle while this is in use. */
    public StartLoader(StartRoutes start, Oracle oracle) {
        this.start = start;
        this.oracle = oracle;
        problem = start.problem;
        network = problem.network();
        layers = problem.layers();
        units = new FlowUnits(problem);
        linkUnits = new long[network.linkCount()];
        nextIn = new int[linkUnits.length];
        shares = new double[linkUnits.length];
        firstIn = new int[network.nodeCount()];
        Arrays.fill(firstIn, NONE);
        cursors = new int[firstIn.length];
        sums = new double[firstIn.length];
        states = new byte[firstIn.length];
        nodeUnits = new long[firstIn.length];
        stack = new int[firstIn.length];
    }

    /** The earlier solve, for an algorithm that can take more than flows from one of its own kind. */
    public Optional<StartRoutes.Earlier> earlier() {
        return Optional.ofNullable(start.earlier);
    }

    /** The earlier total flow on each of the problem's links. */
    public double[] linkFlows() {
        return start.linkFlows();
    }

    public OriginFlows flowsOf(int origin) {
        load(origin);
        int[] links = used.toIntArray();
        IntArrays.radixSort(links);
        return Loadings.of(links, linkUnits, units, layers.offset(layer));
    }

    public void load(int origin) {
        root = problem.originNode(origin);
        layer = layers.layerOf(origin);
        used.clear();
        finished.clear();
        states[root] = ALIVE;
        start.routes.forEachLink(
                origin,
                (saved, share) -> offer(saved < start.links.length && share > 0 ? start.links[saved] : NONE, share));
        IntArrayList stranded = new IntArrayList();
        for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
            int node = problem.destinationNode(pair);
            explore(node);
            if (states[node] == ALIVE) {
                nodeUnits[node] = units.units(problem.trips(pair));
            } else {
                stranded.add(pair);
            }
        }
        for (int at = finished.size() - 1; at >= 0; at--) {
            passBack(finished.getInt(at));
        }
        nodeUnits[root] = 0;
        states[root] = 0;
        finished.forEach(node -> states[node] = 0);
        while (!entered.isEmpty()) {
            firstIn[entered.popInt()] = NONE;
        }
        if (!stranded.isEmpty()) {
            route(origin, stranded);
        }
    }

    private void offer(int link, double share) {
        if (link >= 0
                && layers.admits(layer, link)
                && (network.isThrough(network.tail(link)) || network.tail(link) == root)) {
            shares[link] = share;
            nextIn[link] = firstIn[network.head(link)];
            firstIn[network.head(link)] = link;
            entered.add(network.head(link));
        }
    }

    /** Depth first, so that a node is finished after those that feed it. */
    private void explore(int destination) {
        int size = states[destination] == 0 ? open(destination, 0) : 0;
        while (size > 0) {
            int node = stack[size - 1];
            int link = cursors[node];
            if (link == NONE) {
                finish(node);
                size--;
            } else {
                cursors[node] = nextIn[link];
                size = states[network.tail(link)] == 0 ? open(network.tail(link), size) : size;
            }
        }
    }

    private int open(int node, int size) {
        if (firstIn[node] == NONE) {
            // The junction was split another way when the state was saved, so any of its turns may serve.
            Adjacency in = network.inLinks();
            for (int at = in.first(node); at < in.end(node); at++) {
                offer(in.link(at) < start.roads ? NONE : in.link(at), 1);
            }
        }
        states[node] = OPEN;
        cursors[node] = firstIn[node];
        stack[size] = node;
        return size + 1;
    }

    private void finish(int node) {
        double sum = 0;
        for (int link = firstIn[node]; link != NONE; link = nextIn[link]) {
            shares[link] = states[network.tail(link)] == ALIVE ? shares[link] : 0;
            sum += shares[link];
        }
        sums[node] = sum;
        states[node] = sum > 0 ? ALIVE : DEAD;
        finished.add(node);
    }

    private void passBack(int node) {
        long all = nodeUnits[node];
        long left = all;
        int largest = NONE;
        nodeUnits[node] = 0;
        for (int link = firstIn[node]; link != NONE && all > 0; link = nextIn[link]) {
            largest = largest == NONE || shares[link] > shares[largest] ? link : largest;
        }
        for (int link = firstIn[node]; link != NONE && all > 0; link = nextIn[link]) {
            left -= link == largest ? 0 : carry(link, Math.min(left, (long) (all * (shares[link] / sums[node]))));
        }
        if (all > 0) {
            carry(largest, left);
        }
    }

    private long carry(int link, long amount) {
        add(link, amount);
        nodeUnits[network.tail(link)] += amount;
        return amount;
    }

    private void add(int link, long amount) {
        if (linkUnits[link] == 0 && amount > 0) {
            used.add(link);
        }
        linkUnits[link] += amount;
    }

    private void route(int origin, IntArrayList pairs) {
        if (metric == null) {
            double[] costs = Arrays.copyOf(start.linkFlows(), problem.costs().size());
            Arrays.setAll(
                    costs,
                    entry -> entry < linkUnits.length
                            ? Math.min(1e200, problem.costs().cost(entry, costs[entry]))
                            : problem.costs().cost(entry, 0));
            metric = oracle.customize(costs);
        }
        IntArrayList path = new IntArrayList();
        metric.search(
                new int[] {origin},
                tree -> pairs.forEach(pair -> {
                    path.clear();
                    tree.appendPath(pair, path);
                    path.forEach(link -> add(link, units.units(problem.trips(pair))));
                }));
    }
}
