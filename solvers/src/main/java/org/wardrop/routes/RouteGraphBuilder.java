package org.wardrop.routes;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Adjacency;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.OriginLinks;
import org.wardrop.routing.ShortestTree;

/**
 * Makes an origin's {@link RouteGraph} from the links that the solver gave it, and the other links on its shortest routes. The shares
 * are the solver's. If the solver's flows by origin are not known, the trips take one route to each node.
 *
 * <p>It visits only the nodes that lie before a destination or a link in use. Links are known by their places in the {@link LinkOrder}, in which the distances are read fastest.
 */
final class RouteGraphBuilder {

    private static final byte OUT = 0;
    private static final byte AWAITED = 1;
    private static final byte REACHED = 2;

    private final Problem problem;
    private final Network network;
    private final LinkOrder order;
    private final double tolerance;
    private final double negligible;
    private final Adjacency outPlaces;

    /** The links that any origin may be given although it does not use them. */
    private final boolean[] open;

    private final BitSet busy;
    private final double[] used;
    private final byte[] states;
    private final int[] awaited;
    private final boolean[] placed;
    private final boolean[] needed;
    private final double[] distanceOf;
    private final boolean[] visited;
    private final IntArrayList region = new IntArrayList();
    private final IntArrayList ready = new IntArrayList();
    private final IntArrayList waiting = new IntArrayList();
    private final IntHeapPriorityQueue nearest;
    private final IntArrayList onCycles = new IntArrayList();
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList entries = new IntArrayList();
    private final DoubleArrayList shares = new DoubleArrayList();
    private boolean cyclic;

    /** The links that the last origin uses although they lie on no shortest route. */
    final IntArrayList detours = new IntArrayList();

    /**
     * @param busy the links that an origin may be given although it does not use them
     * @param tolerance how much more than the least cost a shortest route may cost
     * @param negligible a flow on a detour that is left out
     */
    RouteGraphBuilder(Problem problem, LinkOrder order, BitSet busy, double tolerance, double negligible) {
        this.problem = problem;
        this.order = order;
        this.busy = busy;
        this.tolerance = tolerance;
        this.negligible = negligible;
        network = problem.network();
        int nodeCount = network.nodeCount();
        used = new double[order.links.length];
        states = new byte[used.length];
        open = new boolean[used.length];
        busy.stream().forEach(link -> open[order.places[link]] = network.isThrough(network.tail(link)));
        outPlaces = new Adjacency(
                nodeCount + 1,
                IntStream.range(0, used.length)
                        .map(place -> order.links[place] == LinkOrder.SPARE ? nodeCount : order.tails[place])
                        .toArray());
        awaited = new int[nodeCount];
        placed = new boolean[nodeCount];
        needed = new boolean[nodeCount];
        visited = new boolean[nodeCount];
        distanceOf = new double[nodeCount];
        nearest = new IntHeapPriorityQueue((one, other) -> Double.compare(distanceOf[one], distanceOf[other]));
    }

    /** Builds the graph of these origins, which are at one node. */
    RouteGraph build(int[] origins, @Nullable OriginLinks solver, Distances distances) {
        int root = problem.originNode(origins[0]);
        forgetRegion();
        visit(root);
        double trips = 0;
        for (int origin : origins) {
            trips += problem.originTrips(origin);
            if (solver != null) {
                solver.forEachLink(origin, this::use);
            }
            for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
                needed[problem.destinationNode(pair)] = true;
                visit(problem.destinationNode(pair));
            }
        }
        double starting = -arriving(root);
        for (int at = outPlaces.first(root); at < outPlaces.end(root); at++) {
            starting += used[outPlaces.link(at)];
        }
        admitLinks(root, distances, negligible * starting / trips);
        cyclic = arriving(root) > 0;
        sortNodes(root, distances);
        entries.clear();
        shares.clear();
        for (int at = nodes.size() - 1; at >= 0; at--) {
            if (cyclic || needed[nodes.getInt(at)]) {
                addLinksInto(nodes.getInt(at), at == 0 ? starting : 0);
            }
        }
        return new RouteGraph(
                network,
                root,
                IntArrays.reverse(entries.toIntArray()),
                DoubleArrays.reverse(shares.toDoubleArray()),
                cyclic);
    }

    private void use(int link, double flow) {
        if (link < order.places.length && flow > 0) {
            used[order.places[link]] += flow;
            visit(network.head(link));
        }
    }

    private void visit(int node) {
        if (!visited[node]) {
            visited[node] = true;
            region.add(node);
        }
    }

    private void forgetRegion() {
        while (!region.isEmpty()) {
            int node = region.popInt();
            for (int place = order.first[node]; place < order.end[node]; place++) {
                used[place] = 0;
                states[place] = OUT;
            }
            visited[node] = false;
            needed[node] = false;
            placed[node] = false;
            awaited[node] = 0;
        }
    }

    private double arriving(int node) {
        double sum = 0;
        for (int place = order.first[node]; place < order.end[node]; place++) {
            sum += used[place];
        }
        return sum;
    }

    private void admitLinks(int root, Distances distances, double least) {
        detours.clear();
        for (int at = 0; at < region.size(); at++) {
            admitLinksInto(region.getInt(at), root, distances, least);
        }
    }

    private void admitLinksInto(int node, int root, Distances distances, double least) {
        for (int place = order.first[node]; place < order.end[node]; place++) {
            boolean shortest = distances.by(place) - distances.toHead(place) * (1 + ShortestTree.ROUNDING) <= tolerance;
            if (!shortest && used[place] > 0) {
                if (used[place] <= least && 2 * used[place] < arriving(node)) {
                    used[place] = 0;
                } else {
                    detours.add(order.links[place]);
                }
            }
            boolean allowed = open[place] || (order.tails[place] == root && busy.get(order.links[place]));
            if ((shortest && allowed) || used[place] > 0) {
                states[place] = AWAITED;
                awaited[node]++;
                visit(order.tails[place]);
            }
        }
    }

    /** Lists each node once the links into it have been reached. */
    private void sortNodes(int root, Distances distances) {

        nodes.clear();
        onCycles.clear();
        ready.add(root);
        while (!ready.isEmpty() || breakCycle(distances)) {
            int node = ready.popInt();
            nodes.add(node);
            placed[node] = true;
            for (int at = outPlaces.first(node); at < outPlaces.end(node); at++) {
                int place = outPlaces.link(at);
                int head = order.heads[place];
                if (states[place] == AWAITED && !placed[head]) {
                    states[place] = REACHED;
                    (--awaited[head] == 0 ? ready : waiting).add(head);
                }
            }
        }
    }

    /**
     * Picks the nearest node that has been reached but awaits further links, which it must then do without. Free links in both
     * directions are the usual cause. If every such node awaits a link in use, the flows themselves have a cycle.
     */
    private boolean breakCycle(Distances distances) {
        while (!waiting.isEmpty()) {
            int node = waiting.popInt();
            if (!placed[node]) {
                distanceOf[node] = distances.to(node);
                nearest.enqueue(node);
            }
        }
        while (!nearest.isEmpty()) {
            int node = nearest.dequeueInt();
            if (!placed[node]) {
                (cyclic || !awaitsFlow(node) ? ready : onCycles).add(node);
                if (!ready.isEmpty()) {
                    return true;
                }
            }
        }
        onCycles.removeIf(node -> placed[node]);
        cyclic |= !onCycles.isEmpty();
        onCycles.forEach(nearest::enqueue);
        onCycles.clear();
        return !nearest.isEmpty() && breakCycle(distances);
    }

    private boolean awaitsFlow(int node) {
        for (int place = order.first[node]; place < order.end[node]; place++) {
            if (states[place] == AWAITED && used[place] > 0) {
                return true;
            }
        }
        return false;
    }

    /** Flows with cycles are not fitted, so they need no other links than their own. */
    private boolean belongs(int place) {
        return cyclic ? used[place] > 0 && placed[order.tails[place]] : states[place] == REACHED;
    }

    /** Adds them in reverse, so the fullest comes last. {@code starting} is the flow that begins at the node. */
    private void addLinksInto(int node, double starting) {
        int fullest = -1;
        int count = 0;
        double all = starting;
        for (int place = order.first[node]; place < order.end[node]; place++) {
            if (belongs(place)) {
                fullest = fullest < 0 || used[place] > used[fullest] ? place : fullest;
                all += used[place];
                needed[order.tails[place]] = true;
                count++;
            }
        }
        if (count == 1 && starting == 0) {
            entries.add(order.links[fullest]);
        } else if (count > 0) {
            for (int place = order.first[node]; place < order.end[node]; place++) {
                if (place != fullest && belongs(place)) {
                    entries.add(~order.links[place]);
                    shares.add(all > 0 ? used[place] / all : 0);
                }
            }
            entries.add(~order.links[fullest]);
            shares.add(all > 0 ? used[fullest] / all : 1);
        }
    }
}
