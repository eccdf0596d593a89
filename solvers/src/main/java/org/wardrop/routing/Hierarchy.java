package org.wardrop.routing;

import java.util.Arrays;
import java.util.Optional;
import org.wardrop.model.Network;
import org.wardrop.model.Topology;

/**
 * The topology of a customizable contraction hierarchy (Dibbelt, Strasser and Wagner, 2016): immutable, and valid for
 * all costs and closures. Through nodes are ranked in post-order of the elimination tree; closed zones have no rank. An edge joins a
 * rank to a higher one, and holds two arcs: {@code 2 * edge} runs up and {@code 2 * edge + 1} down.
 */
final class Hierarchy {
    static final int NONE = -1;

    final int size;
    final int[] rankOfNode;
    /** The edges from a rank upward are {@code firstEdge[rank]} up to the next rank's, in ascending order of top. */
    final int[] firstEdge;

    final int[] tops;
    final TableRows rows;
    final int[] arcOfLink;

    private Hierarchy(Network network, MinimumFill elimination) {
        size = elimination.order().length;
        rankOfNode = postOrder(network.nodeCount(), elimination);
        firstEdge = new int[size + 1];
        for (int node : elimination.order()) {
            firstEdge[rankOfNode[node] + 1] = elimination.laterNeighbours(node).length;
        }
        for (int rank = 0; rank < size; rank++) {
            firstEdge[rank + 1] += firstEdge[rank];
        }
        tops = new int[firstEdge[size]];
        for (int node : elimination.order()) {
            listEdges(rankOfNode[node], elimination.laterNeighbours(node));
        }
        rows = new TableRows(firstEdge, tops);
        arcOfLink = new int[network.linkCount()];
        for (int link = 0; link < arcOfLink.length; link++) {
            arcOfLink[link] = arc(rankOfNode[network.tail(link)], rankOfNode[network.head(link)]);
        }
    }

    /** What a topology keeps of its hierarchy. */
    private record Ordering(Optional<Hierarchy> hierarchy) {}

    /** The topology's hierarchy, which is built on first use. Empty if it would be too large to pay. */
    static Optional<Hierarchy> shared(Network network) {
        return Topology.of(network).derive(Ordering.class, () -> order(network)).hierarchy();
    }

    /** Builds it even if the topology has one. */
    static void build(Network network) {
        Ordering built = order(network);
        Topology.of(network).derive(Ordering.class, () -> built);
    }

    private static Ordering order(Network network) {
        MinimumFill elimination = new MinimumFill(network);
        return new Ordering(
                elimination.eliminateAll() ? Optional.of(new Hierarchy(network, elimination)) : Optional.empty());
    }

    private void listEdges(int rank, int[] neighbours) {
        int first = firstEdge[rank];
        int end = firstEdge[rank + 1];
        for (int edge = first; edge < end; edge++) {
            tops[edge] = rankOfNode[neighbours[edge - first]];
        }
        Arrays.sort(tops, first, end);
    }

    private int arc(int from, int to) {
        if (from == NONE || to == NONE || from == to) {
            return NONE;
        }
        int bottom = Math.min(from, to);
        int edge = Arrays.binarySearch(tops, firstEdge[bottom], firstEdge[bottom + 1], Math.max(from, to));
        return 2 * edge + (from < to ? 0 : 1);
    }

    /** Gives every subtree a run of consecutive ranks, with its root last. */
    private static int[] postOrder(int nodes, MinimumFill elimination) {
        int[] order = elimination.order();
        int[] stepOfNode = new int[nodes];
        for (int step = 0; step < order.length; step++) {
            stepOfNode[order[step]] = step;
        }
        int forest = order.length;
        int[] parents = new int[forest];
        int[] sizes = new int[forest + 1];
        for (int step = 0; step < forest; step++) {
            parents[step] = forest;
            for (int neighbour : elimination.laterNeighbours(order[step])) {
                parents[step] = Math.min(parents[step], stepOfNode[neighbour]);
            }
            sizes[step]++;
            sizes[parents[step]] += sizes[step];
        }
        int[] ranks = new int[nodes];
        Arrays.fill(ranks, NONE);
        int[] freeEnd = new int[forest + 1];
        freeEnd[forest] = forest;
        for (int step = forest - 1; step >= 0; step--) {
            freeEnd[step] = freeEnd[parents[step]] - 1;
            ranks[order[step]] = freeEnd[step];
            freeEnd[parents[step]] -= sizes[step];
        }
        return ranks;
    }
}
