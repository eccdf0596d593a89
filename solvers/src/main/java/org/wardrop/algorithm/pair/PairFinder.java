package org.wardrop.algorithm.pair;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.wardrop.algorithm.parts.Ancestry;
import org.wardrop.algorithm.parts.OriginLoad;
import org.wardrop.model.Network;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;

/** Finds where one origin's flow leaves its shortest paths, and the pair of segments for each place. One thread owns it. */
final class PairFinder {

    private final LinkOrder order;
    private final Ancestry ancestry;
    private final TieSearch ties;
    private final int[] suspects;
    private final double[] excesses;
    private final long[] candidates;
    /** For each node: the walk that last met it, and in the low half its steps from the merge, complemented if dear. */
    private final long[] met;

    private final int[] dear;
    private final int[] cheap;
    private final int[] needed;
    private final long[] spare;
    private long walk;
    private int root;

    PairFinder(Network network, LinkOrder order) {
        this.order = order;
        ancestry = new Ancestry(network, order);
        ties = new TieSearch(order, ancestry);
        suspects = new int[order.links.length];
        excesses = new double[suspects.length];
        candidates = new long[suspects.length];
        spare = new long[suspects.length + 1];
        needed = new int[order.words()];
        met = new long[network.nodeCount()];
        dear = new int[met.length + 1];
        cheap = new int[met.length + 1];
    }

    /** Lists the origin's pairs, but for links whose excess is below a {@code negligible} share of the mean. */
    void find(int rootNode, double negligible, OriginLoad load, Distances distances, FoundPairs found) {

        root = rootNode;
        ancestry.startAt(root);
        int count = suspect(load, distances);
        found.excess = price(count, load, distances);
        count = choose(count, negligible * found.excess / Math.max(1, count), load, distances);
        // Farthest first: a shift nearer the origin would take the flow that a farther one needs.
        LongArrays.quickSort(candidates, 0, count);

        found.count = 0;
        for (int at = count - 1; at >= 0; at--) {
            trace((int) candidates[at], load, distances, found);
        }
    }

    /** Leaves the origin's flows as they are, but with room for every link of its pairs. See {@link OriginLoad#widen}. */
    void makeRoom(OriginLoad load, FoundPairs found, boolean tidy) {
        if (lacksRoom(load, found)) {
            load.widen(needed, tidy, spare);
        }
        Arrays.fill(needed, 0);
    }

    /** Lists the links that have room but lie on no shortest path. */
    private int suspect(OriginLoad load, Distances distances) {
        int count = 0;
        for (int word = 0; word < needed.length; word++) {
            int room = load.room(word);
            for (int bits = room == 0 ? 0 : room & distances.slack(word); bits != 0; bits &= bits - 1) {
                suspects[count++] = LinkOrder.WORD * word + Integer.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    private double price(int count, OriginLoad load, Distances distances) {
        double sum = 0;
        for (int at = 0; at < count; at++) {
            int link = suspects[at];
            excesses[at] = (distances.by(link) - distances.toHead(link)) * load.flow(link);
            sum += excesses[at];
        }
        return sum;
    }

    /** A merge of two flows counts even if it is all but balanced: it must stay so when other pairs shift. */
    private int choose(int count, double least, OriginLoad load, Distances distances) {
        int chosen = 0;
        for (int at = 0; at < count; at++) {
            int link = suspects[at];
            if (excesses[at] > least
                    || (excesses[at] > 0 && ancestry.fullest(order.heads[link], link, load) != Ancestry.NONE)) {
                candidates[chosen++] = (long) Float.floatToRawIntBits((float) distances.toHead(link)) << 32 | link;
            }
        }
        return chosen;
    }

    /** Walks back from the link along the largest flows, and from its head along the tree, in step, until the two meet. */
    private void trace(int link, OriginLoad load, Distances distances, FoundPairs found) {
        int merge = order.heads[link];
        walk += 1L << 32;
        met[merge] = walk;
        int dearLink = link;
        int cheapLink = merge == root ? Ancestry.NONE : ancestry.parent(merge, load, distances);
        if (cheapLink == link) {
            return;
        }
        for (int steps = 1; cheapLink != Ancestry.NONE || dearLink != Ancestry.NONE; steps++) {
            if (cheapLink != Ancestry.NONE) {
                cheap[steps - 1] = cheapLink;
                int node = order.tails[cheapLink];
                if (met[node] >= walk) {
                    if ((int) met[node] >= 0) {
                        break;
                    }
                    found.add(dear, 0, ~(int) met[node], cheap, steps);
                    return;
                }
                met[node] = walk | steps;
                cheapLink = node == root ? Ancestry.NONE : ancestry.parentBefore(cheapLink, load, distances);
            }
            if (dearLink != Ancestry.NONE) {
                if (closesPair(dearLink, steps, found)) {
                    return;
                }
                dearLink = dearLinkBefore(dearLink, load);
            }
        }
        traceAcrossTies(link, load, distances, found);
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

    private boolean lacksRoom(OriginLoad load, FoundPairs found) {
        int lacking = 0;
        for (int pair = 0; pair < found.count; pair++) {
            lacking |= need(found.links, found.bounds[2 * pair + 1], found.bounds[2 * pair + 2], load);
        }
        return lacking != 0;
    }

    private int need(int[] links, int from, int to, OriginLoad load) {
        int lacking = 0;
        for (int at = from; at < to; at++) {
            int link = links[at];
            needed[link >> 5] |= 1 << link;
            lacking |= ~load.room(link >> 5) & 1 << link;
        }
        return lacking;
    }
}
