package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The hierarchy's arcs under one cost vector: what each costs, what it is made of, and whether a shortest path can
 * need it. A piece of a path is an arc or, if negative, the complement of a link.
 */
final class Shortcuts {
    /** Where paths are wanted, a free link is given this power of two of a typical link's cost, so that no tie sends a path round a loop. */
    private static final int FREE_LINK_EXPONENT = -40;

    private final Hierarchy hierarchy;
    /** The least cost over paths through lower ranks. */
    private final long[] costs;
    /** The least cost over all paths. */
    private final long[] distances;
    /** Two arcs, the first in the high half; or the piece of a link. */
    private final long[] parts;

    private final int[] arcAtDepth;

    Shortcuts(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        costs = new long[2 * hierarchy.tops.length];
        distances = new long[costs.length];
        parts = new long[costs.length];
        arcAtDepth = new int[hierarchy.size];
    }

    int arcCount() {
        return costs.length;
    }

    double cost(int arc) {
        return Double.longBitsToDouble(costs[arc]);
    }

    boolean isNeeded(int arc) {
        return costs[arc] == distances[arc] && costs[arc] < Bits.INFINITE;
    }

    /** Negative for an arc that is one link, and then that link's piece. Otherwise both parts are lower arcs. */
    long parts(int arc) {
        return parts[arc];
    }

    static int firstPart(long parts) {
        return (int) (parts >> 32);
    }

    static int secondPart(long parts) {
        return (int) parts;
    }

    void appendLinks(int piece, IntArrayList links) {
        // Only first parts recurse, and no deeper than the elimination tree is high.
        int rest = piece;
        while (rest >= 0) {
            long both = parts[rest];
            if (both >= 0) {
                appendLinks(firstPart(both), links);
            }
            rest = secondPart(both);
        }
        links.add(~rest);
    }

    /** Without {@code withParts} arcs cannot be unpacked, free links cost exactly nothing, and it takes less time. */
    void customize(double[] linkCosts, boolean withParts) {
        placeLinks(linkCosts, withParts ? leastCost(linkCosts) : 0);
        for (int rank = 0; rank < hierarchy.size; rank++) {
            if (withParts) {
                shortenFromBelow(rank);
            } else {
                lowerFromBelow(rank);
            }
        }
        System.arraycopy(costs, 0, distances, 0, costs.length);
        for (int rank = hierarchy.size - 1; rank >= 0; rank--) {
            shortenFromAbove(rank);
        }
    }

    private void placeLinks(double[] linkCosts, double least) {
        Arrays.fill(costs, Bits.INFINITE);
        for (int link = 0; link < linkCosts.length; link++) {
            int arc = hierarchy.arcOfLink[link];
            long cost = Double.doubleToRawLongBits(linkCosts[link] == 0 ? least : linkCosts[link]);
            if (arc != Hierarchy.NONE && cost < costs[arc]) {
                costs[arc] = cost;
                parts[arc] = ~link;
            }
        }
    }

    /** The typical cost is the geometric mean, which a few prohibitive links do not move. */
    static double leastCost(double[] linkCosts) {
        long exponents = 0;
        int count = 0;
        for (double cost : linkCosts) {
            if (cost > 0 && cost < Double.POSITIVE_INFINITY) {
                exponents += Math.getExponent(cost);
                count++;
            }
        }
        return Math.scalb(1.0, (int) (exponents / Math.max(1, count)) + FREE_LINK_EXPONENT);
    }

    /** Finding a triangle's third side this way costs no more than reading it from a list, and needs no list. */
    private void indexByDepth(int rank) {
        for (int edge = hierarchy.firstEdge[rank]; edge < hierarchy.firstEdge[rank + 1]; edge++) {
            arcAtDepth[hierarchy.topDepths[edge]] = 2 * edge;
        }
    }

    /** Basic customization: the triangles whose middle is this rank shorten its arcs. */
    private void shortenFromBelow(int middle) {
        indexByDepth(middle);
        int[] topDepths = hierarchy.topDepths;
        for (int at = hierarchy.edgesByTop.first(middle); at < hierarchy.edgesByTop.end(middle); at++) {
            int near = hierarchy.edgesByTop.link(at);
            double bottomToMiddle = cost(2 * near);
            double middleToBottom = cost(2 * near + 1);
            long risingFirst = (2L * near + 1) << 32;
            for (int far = near + 1, end = hierarchy.listEnds[near]; far < end; far++) {
                int up = arcAtDepth[topDepths[far]];
                offer(up, Bits.plus(costs[2 * far], middleToBottom), risingFirst | (2L * far));
                offer(up + 1, Bits.plus(costs[2 * far + 1], bottomToMiddle), (2L * far + 1) << 32 | (2L * near));
            }
        }
    }

    /** The same without the parts. */
    private void lowerFromBelow(int middle) {
        indexByDepth(middle);
        int[] topDepths = hierarchy.topDepths;
        for (int at = hierarchy.edgesByTop.first(middle); at < hierarchy.edgesByTop.end(middle); at++) {
            int near = hierarchy.edgesByTop.link(at);
            double bottomToMiddle = cost(2 * near);
            double middleToBottom = cost(2 * near + 1);
            for (int far = near + 1, end = hierarchy.listEnds[near]; far < end; far++) {
                int up = arcAtDepth[topDepths[far]];
                costs[up] = Bits.min(costs[up], Bits.plus(costs[2 * far], middleToBottom));
                costs[up + 1] = Bits.min(costs[up + 1], Bits.plus(costs[2 * far + 1], bottomToMiddle));
            }
        }
    }

    private void offer(int arc, long cost, long itsParts) {
        long change = cost - costs[arc];
        long better = change >> 63;
        costs[arc] += change & better;
        parts[arc] ^= (parts[arc] ^ itsParts) & better;
    }

    /** Perfect customization: this rank's distances, now final, shorten the other two sides of those triangles. */
    private void shortenFromAbove(int middle) {
        indexByDepth(middle);
        int[] topDepths = hierarchy.topDepths;
        for (int at = hierarchy.edgesByTop.first(middle); at < hierarchy.edgesByTop.end(middle); at++) {
            int near = hierarchy.edgesByTop.link(at);
            double bottomToMiddle = cost(2 * near);
            double middleToBottom = cost(2 * near + 1);
            long rising = distances[2 * near];
            long falling = distances[2 * near + 1];
            for (int far = near + 1, end = hierarchy.listEnds[near]; far < end; far++) {
                int up = arcAtDepth[topDepths[far]];
                long middleToTop = distances[up];
                long topToMiddle = distances[up + 1];
                long bottomToTop = distances[2 * far];
                long topToBottom = distances[2 * far + 1];
                rising = Bits.min(rising, Bits.plus(topToMiddle, Double.longBitsToDouble(bottomToTop)));
                falling = Bits.min(falling, Bits.plus(middleToTop, Double.longBitsToDouble(topToBottom)));
                distances[2 * far] = Bits.min(bottomToTop, Bits.plus(middleToTop, bottomToMiddle));
                distances[2 * far + 1] = Bits.min(topToBottom, Bits.plus(topToMiddle, middleToBottom));
            }
            distances[2 * near] = rising;
            distances[2 * near + 1] = falling;
        }
    }
}
