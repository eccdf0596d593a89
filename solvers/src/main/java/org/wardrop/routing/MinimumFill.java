package org.wardrop.routing;

import java.util.Arrays;
import org.wardrop.model.Network;

/**
 * Eliminates the through nodes one by one, always taking the node whose neighbours lack the fewest edges among themselves, for each neighbour that it has. That count is kept up to date edge by edge, never recounted.
 */
final class MinimumFill {
    /** Road networks need under five edges and a few hundred triangles a link. Past these, Dijkstra is the better way. */
    private static final long EDGES_PER_LINK = 20;

    private static final long TRIANGLES_PER_LINK = 4000;

    private final int[][] neighbours;
    private final int[] degrees;
    private final long[] missing;
    private final int[] marks;
    private final int[] changed;
    private final boolean[] isChanged;
    private final int[] order;
    private final NodeHeap heap;
    private int mark;
    private int changedCount;
    private long edgesLeft;
    private long trianglesLeft;

    MinimumFill(Network network) {
        int nodes = network.nodeCount();
        neighbours = new int[nodes][];
        degrees = new int[nodes];
        missing = new long[nodes];
        marks = new int[nodes];
        changed = new int[nodes];
        isChanged = new boolean[nodes];
        heap = new NodeHeap(nodes);
        edgesLeft = EDGES_PER_LINK * network.linkCount();
        trianglesLeft = TRIANGLES_PER_LINK * network.linkCount();
        Arrays.fill(neighbours, new int[0]);
        int throughNodes = 0;
        for (int node = 0; node < nodes; node++) {
            if (network.isThrough(node)) {
                throughNodes++;
                joinToNeighbours(network, node);
            }
        }
        for (int node = 0; node < nodes; node++) {
            isChanged[node] = false;
            if (network.isThrough(node)) {
                heap.insert(node, priority(node));
            }
        }
        changedCount = 0;
        order = new int[throughNodes];
    }

    private void joinToNeighbours(Network network, int node) {
        markNeighbours(node);
        marks[node] = mark;
        for (int at = network.outLinks().first(node); at < network.outLinks().end(node); at++) {
            int link = network.outLinks().link(at);
            int head = network.head(link);
            if (network.isThrough(head) && marks[head] != mark) {
                join(node, head);
            }
        }
    }

    /** Returns false, early, if the network has no small separators. */
    boolean eliminateAll() {
        for (int step = 0; step < order.length; step++) {
            int node = heap.poll();
            edgesLeft -= missing[node];
            trianglesLeft -= (long) degrees[node] * degrees[node] / 2;
            if (edgesLeft < 0 || trianglesLeft < 0) {
                return false;
            }
            order[step] = node;
            eliminate(node);
        }
        return true;
    }

    /** The through nodes in the order of their elimination. */
    int[] order() {
        return order;
    }

    /** The neighbours that the node had when it was eliminated. */
    int[] laterNeighbours(int node) {
        return neighbours[node];
    }

    private void eliminate(int node) {
        int degree = degrees[node];
        int[] clique = Arrays.copyOf(neighbours[node], degree);
        neighbours[node] = clique;
        for (int first = 0; first < degree && missing[node] > 0; first++) {
            markNeighbours(clique[first]);
            for (int second = first + 1; second < degree; second++) {
                if (marks[clique[second]] != mark) {
                    join(clique[first], clique[second]);
                }
            }
        }
        for (int neighbour : clique) {
            missing[neighbour] -= degrees[neighbour] - degree;
            detach(neighbour, node);
            noteChange(neighbour);
        }
        while (changedCount > 0) {
            int other = changed[--changedCount];
            isChanged[other] = false;
            if (other != node) {
                heap.change(other, priority(other));
            }
        }
    }

    private long priority(int node) {
        return (missing[node] << 16) / (1 + degrees[node]) + degrees[node];
    }

    private void markNeighbours(int node) {
        mark++;
        int[] list = neighbours[node];
        for (int at = 0; at < degrees[node]; at++) {
            marks[list[at]] = mark;
        }
    }

    /** Adds an edge. The neighbours of {@code marked} must be marked, and stay so. */
    private void join(int marked, int other) {
        int shared = 0;
        int[] list = neighbours[other];
        for (int at = 0; at < degrees[other]; at++) {
            if (marks[list[at]] == mark) {
                shared++;
                missing[list[at]]--;
                noteChange(list[at]);
            }
        }
        missing[marked] += degrees[marked] - shared;
        missing[other] += degrees[other] - shared;
        attach(marked, other);
        attach(other, marked);
        marks[other] = mark;
    }

    private void attach(int node, int neighbour) {
        if (degrees[node] == neighbours[node].length) {
            neighbours[node] = Arrays.copyOf(neighbours[node], 2 * degrees[node] + 4);
        }
        neighbours[node][degrees[node]++] = neighbour;
    }

    private void detach(int from, int gone) {
        int[] list = neighbours[from];
        int at = 0;
        while (list[at] != gone) {
            at++;
        }
        list[at] = list[--degrees[from]];
    }

    private void noteChange(int node) {
        if (!isChanged[node]) {
            isChanged[node] = true;
            changed[changedCount++] = node;
        }
    }
}
