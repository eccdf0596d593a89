package org.wardrop.algorithm.pair;

import org.wardrop.algorithm.parts.Ancestry;
import org.wardrop.algorithm.parts.OriginLoad;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;

/**
 * Traces the pair of segments for a link that carries an origin's flow but lies on no shortest path. One thread owns it.
 *
 * <p>Two walks go back from the link's head, in step, until they meet. The dear walk follows the largest flows. The cheap walk
 * leaves by a shortest path, and then follows the largest flows too wherever it can. So one small detour upstream does not become
 * part of every pair downstream, and the pairs stay short and mostly independent of each other.
 */
final class PairTracer {
    /** The cheap walk may spend this share of the link's own detour on small detours that follow the flow. */
    private static final double ALLOWANCE = 0.5;

    private final LinkOrder order;
    private final Ancestry ancestry;
    private final TieSearch ties;
    /** For each node: the walk that last met it, and in the low half its steps from the merge, complemented if dear. */
    private final long[] met;

    private final int[] dear;
    private final int[] cheap;
    private long walk;
    private int root;
    /** The excess cost above which a link gets a pair of its own. */
    private double least;
    /** What is left of the allowance of the walk in hand. */
    private double allowance;

    PairTracer(int nodeCount, LinkOrder order, Ancestry ancestry) {
        this.order = order;
        this.ancestry = ancestry;
        ties = new TieSearch(order, ancestry);
        met = new long[nodeCount];
        dear = new int[met.length + 1];
        cheap = new int[met.length + 1];
    }

    /** Every link of this origin whose excess cost is above {@code leastExcess} will be traced. */
    void startAt(int rootNode, double leastExcess) {
        root = rootNode;
        least = leastExcess;
    }

    /** Adds at most one pair. */
    void trace(int link, OriginLoad load, Distances distances, FoundPairs found) {
        if (!walkBack(link, true, load, distances, found) && !walkBack(link, false, load, distances, found)) {
            traceAcrossTies(link, load, distances, found);
        }
    }

    /** Returns false if the cheap walk went round a loop. */
    private boolean walkBack(int link, boolean followsFlow, OriginLoad load, Distances distances, FoundPairs found) {
        int merge = order.heads[link];
        walk += 1L << 32;
        met[merge] = walk;
        int dearLink = link;
        int cheapLink = merge == root ? Ancestry.NONE : ancestry.parent(merge, load, distances);
        if (cheapLink == link) {
            return true;
        }
        allowance = ALLOWANCE * distances.detour(link);
        for (int steps = 1; cheapLink != Ancestry.NONE || dearLink != Ancestry.NONE; steps++) {
            if (cheapLink != Ancestry.NONE) {
                cheap[steps - 1] = cheapLink;
                int node = order.tails[cheapLink];
                if (met[node] >= walk) {
                    if ((int) met[node] >= 0) {
                        return false;
                    }
                    found.add(dear, 0, ~(int) met[node], cheap, steps);
                    return true;
                }
                met[node] = walk | steps;
                if (node == root) {
                    cheapLink = Ancestry.NONE;
                } else {
                    cheapLink = followsFlow
                            ? cheapLinkBefore(cheapLink, link, load, distances)
                            : ancestry.parentBefore(cheapLink, load, distances);
                }
            }
            if (dearLink != Ancestry.NONE) {
                if (closesPair(dearLink, steps, found)) {
                    return true;
                }
                dearLink = dearLinkBefore(dearLink, load);
            }
        }
        return false;
    }

    /** The link with most flow, if its detour is small or another pair will remove it. Otherwise the shortest path's link. */
    private int cheapLinkBefore(int cheapLink, int traced, OriginLoad load, Distances distances) {
        int parent = ancestry.parentBefore(cheapLink, load, distances);
        return parent == Ancestry.NONE || ancestry.mayHaveOtherFlowBefore(cheapLink, parent, load)
                ? fullestOr(parent, cheapLink, traced, load, distances)
                : parent;
    }

    private int fullestOr(int parent, int cheapLink, int traced, OriginLoad load, Distances distances) {
        int fullest = ancestry.fullestBefore(cheapLink, load);
        if (fullest == parent || fullest == Ancestry.NONE) {
            return parent;
        }
        long flow = load.flow(fullest);
        double detour = distances.detour(fullest);
        // Only a link nearer the origin can be left to its own pair. Two links that tie would each wait for the other.
        if (detour * (double) flow > least
                && flow >= load.flow(traced)
                && distances.toHead(fullest) < distances.toHead(traced)) {
            return fullest;
        }
        if (flow > 0 && detour <= allowance) {
            allowance -= detour;
            return fullest;
        }
        return parent;
    }

    /** Adds a link to the dear segment. If its tail was met before, that completes a pair or a cycle. */
    private boolean closesPair(int dearLink, int steps, FoundPairs found) {
        dear[steps - 1] = dearLink;
        int node = order.tails[dearLink];
        if (met[node] >= walk) {
            int earlier = (int) met[node];
            found.add(dear, earlier < 0 ? ~earlier : 0, steps, cheap, Math.max(0, earlier));
            return true;
        }
        met[node] = walk | Integer.toUnsignedLong(~steps);
        return false;
    }

    private int dearLinkBefore(int dearLink, OriginLoad load) {
        return order.tails[dearLink] == root ? Ancestry.NONE : ancestry.fullestBefore(dearLink, load);
    }

    /**
     * For where the walk along the tree went round a loop of links that add nothing to the distance. It follows the largest flows
     * all the way to the origin, and then searches for a shortest path that leaves them.
     */
    private void traceAcrossTies(int link, OriginLoad load, Distances distances, FoundPairs found) {
        int merge = order.heads[link];
        walk += 1L << 32;
        met[merge] = walk;
        int steps = 1;
        for (int dearLink = link; dearLink != Ancestry.NONE; dearLink = dearLinkBefore(dearLink, load)) {
            if (closesPair(dearLink, steps++, found)) {
                return;
            }
        }
        int length = ties.pathBack(merge, node -> met[node] > walk, distances, cheap);
        if (length > 0 && cheap[0] != link) {
            found.add(dear, 0, ~(int) met[order.tails[cheap[length - 1]]], cheap, length);
        }
    }
}
