package org.wardrop.logit;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardrop.model.Adjacency;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Network;
import org.wardrop.routes.RouteGraph;
import org.wardrop.routing.Distances;

/**
 * Lists the efficient links that lead from a root to some nodes (Dial, 1971). One thread owns it.
 *
 * <p>A link is efficient if its head is farther from the root than its tail. If both are equally far, it must lie on a shortest route, and its head must
 * need more roads on such a route. At a junction with turn rules, a link's head counts as the start of the next link, so it is the turn that is tested.
 */
final class GraphBuilder {
    /** Distances that differ by less than this share are equal. */
    private static final double TIE = 1e-9;

    private static final int UNKNOWN = Integer.MAX_VALUE;
    private static final byte OPEN = 1;
    private static final byte DONE = 2;

    private final Network network;
    private final int roads;
    private final double[] costs;
    /** For each link, the node whose distance its head must exceed; -1 for the turn by which a trip starts. */
    private final int[] comparedWith;

    private final double[] distanceOf;
    private final int[] roadsTo;
    private final byte[] states;
    private final int[] cursors;
    private final IntArrayList stack = new IntArrayList();
    private final IntArrayList entries = new IntArrayList();
    private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    private int root;
    private boolean counted;

    /** The costs are those of the distances, and infinite on links that may not be used. */
    GraphBuilder(CompiledProblem compiled, double[] costs) {
        this.costs = costs;
        network = compiled.flat().network();
        roads = compiled.roadCount();
        comparedWith = IntStream.range(0, network.linkCount())
                .map(link ->
                        link < roads ? link : compiled.turns().orElseThrow().entering(link))
                .map(road -> road < 0 ? -1 : network.tail(road))
                .toArray();
        distanceOf = new double[network.nodeCount()];
        roadsTo = new int[distanceOf.length];
        states = new byte[distanceOf.length];
        cursors = new int[distanceOf.length];
    }

    /** It leaves out the nodes that no route reaches, and those that are -1. */
    RouteGraph build(int from, Distances distances, int[] wanted) {
        root = from;
        counted = false;
        Arrays.setAll(distanceOf, distances::to);
        Arrays.fill(states, (byte) 0);
        states[root] = DONE;
        entries.clear();
        for (int node : wanted) {
            if (node >= 0 && states[node] == 0 && Double.isFinite(distanceOf[node])) {
                searchBackFrom(node);
            }
        }
        return RouteGraph.of(network, root, entries.toIntArray());
    }

    /** By depth, so that a node is listed after those that feed it. */
    private void searchBackFrom(int start) {
        Adjacency in = network.inLinks();
        open(start);
        while (!stack.isEmpty()) {
            int node = stack.topInt();
            if (cursors[node] == in.end(node)) {
                list(stack.popInt());
                continue;
            }
            int link = in.link(cursors[node]++);
            if (states[network.tail(link)] == 0 && isEfficient(link)) {
                open(network.tail(link));
            }
        }
    }

    private void open(int node) {
        states[node] = OPEN;
        cursors[node] = network.inLinks().first(node);
        stack.push(node);
    }

    /** A tail that is still open would close a cycle, which only a chain of near ties can make. */
    private void list(int node) {
        Adjacency in = network.inLinks();
        int first = entries.size();
        for (int at = in.first(node); at < in.end(node); at++) {
            if (states[network.tail(in.link(at))] == DONE && isEfficient(in.link(at))) {
                entries.add(~in.link(at));
            }
        }
        if (entries.size() == first + 1) {
            entries.set(first, ~entries.getInt(first));
        }
        states[node] = entries.size() > first ? DONE : 0;
    }

    private boolean isEfficient(int link) {
        int head = network.head(link);
        if (!isUsable(link) || head == root) {
            return false;
        }
        int before = comparedWith[link];
        double farther = before < 0 ? Double.POSITIVE_INFINITY : distanceOf[head] - distanceOf[before];
        return Math.abs(farther) > TIE * distanceOf[head]
                ? farther > 0
                : isShortest(link) && roadsTo(head) > roadsTo(before);
    }

    private boolean isUsable(int link) {
        int tail = network.tail(link);
        return costs[link] + distanceOf[tail] < Double.POSITIVE_INFINITY && (tail == root || network.isThrough(tail));
    }

    private boolean isShortest(int link) {
        return distanceOf[network.tail(link)] + costs[link] <= distanceOf[network.head(link)] * (1 + TIE);
    }

    /** The fewest roads on a shortest route. They are counted when the first tie needs them. */
    private int roadsTo(int node) {
        if (!counted) {
            counted = true;
            countRoads();
        }
        return roadsTo[node];
    }

    private void countRoads() {
        Adjacency out = network.outLinks();
        Arrays.fill(roadsTo, UNKNOWN);
        roadsTo[root] = 0;
        queue.enqueue(root);
        while (!queue.isEmpty()) {
            int node = queue.dequeueInt();
            for (int at = out.first(node); at < out.end(node); at++) {
                int link = out.link(at);
                int count = roadsTo[node] + (link < roads ? 1 : 0);
                if (count < roadsTo[network.head(link)] && isUsable(link) && isShortest(link)) {
                    roadsTo[network.head(link)] = count;
                    queue.enqueue(network.head(link));
                }
            }
        }
    }
}
