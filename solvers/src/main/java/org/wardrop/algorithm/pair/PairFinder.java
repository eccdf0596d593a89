package org.wardrop.algorithm.pair;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.wardrop.algorithm.parts.Ancestry;
import org.wardrop.algorithm.parts.MarkedLinks;
import org.wardrop.algorithm.parts.OriginLoad;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;

/** Finds where one origin's flow leaves its shortest paths, and the pair of segments for each place. One thread owns it. */
final class PairFinder {
    /** A detour of this many times the origin's mean is long: all of its flow should leave it in one epoch. */
    private static final double LONG_DETOUR = 10;

    private static final int MOST_PAIRS_OF_A_LINK = 100;

    /** The excess cost that a link must have to be traced, as a share of the mean over its origin's links. */
    enum Threshold {
        FINE(0.02, 0),
        /** Far from equilibrium most pairs soon pass, and only the weighty ones are worth tracing. */
        ROUGH(0.2, 0),
        /** The pool cannot hold all pairs, so it should get the weighty ones. */
        CROWDED(0.2, 0.02),

        /** The pool has the pairs of an earlier equilibrium, so a merge that is nearly balanced has its pair already. */
        KNOWN(0.1, 0.1);

        final double link;
        /** For a link whose flow merges with another of the same origin. */
        final double merge;

        Threshold(double link, double merge) {
            this.link = link;
            this.merge = merge;
        }
    }

    private final LinkOrder order;
    private final Ancestry ancestry;
    private final PairTracer tracer;
    private final int[] suspects;
    private final double[] excesses;
    private final long[] candidates;
    private final long[] setAside = new long[MOST_PAIRS_OF_A_LINK];
    private final MarkedLinks needed;
    /** On the links that were last priced. */
    private double detouredFlow;

    PairFinder(Problem problem, LinkOrder order) {
        Network network = problem.network();
        this.order = order;
        ancestry = new Ancestry(network, order);
        tracer = new PairTracer(network.nodeCount(), order, ancestry);
        suspects = new int[order.links.length];
        excesses = new double[suspects.length];
        candidates = new long[suspects.length];
        needed = new MarkedLinks(problem, order);
    }

    /** Lists the origin's pairs, but for those that the threshold leaves to a later epoch. */
    void find(int root, Threshold threshold, OriginLoad load, Distances distances, FoundPairs found) {
        ancestry.startAt(root);
        int count = suspect(load, distances);
        found.excess = price(count, load, distances);
        double mean = found.excess / Math.max(1, count);
        double least = threshold.link * mean;
        count = choose(count, least, threshold.merge * mean, load, distances);
        // Farthest first: a shift nearer the origin would take the flow that a farther one needs.
        LongArrays.quickSort(candidates, 0, count);

        found.count = 0;
        tracer.startAt(root, least);
        double longDetour = LONG_DETOUR * found.excess / detouredFlow;
        for (int at = count - 1; at >= 0; at--) {
            int link = (int) candidates[at];
            if (distances.detour(link) > longDetour) {
                traceAllFlow(link, least, load, distances, found);
            } else {
                tracer.trace(link, load, distances, found);
            }
        }
    }

    /** Leaves the origin's flows as they are, but with room for every link of its pairs. See {@link OriginLoad#widen}. */
    void makeRoom(OriginLoad load, FoundPairs found, boolean tidy) {
        if (lacksRoom(load, found)) {
            load.widen(needed, tidy);
        } else {
            needed.clear();
        }
    }

    /** Lists the links that have room but lie on no shortest path. */
    private int suspect(OriginLoad load, Distances distances) {
        int count = 0;
        for (int cell = 0; cell < load.cellCount(); cell++) {
            int room = load.roomIn(cell);
            int word = load.wordOf(cell);
            for (int bits = room == 0 ? 0 : distances.slack(word, room); bits != 0; bits &= bits - 1) {
                suspects[count++] = LinkOrder.WORD * word + Integer.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    private double price(int count, OriginLoad load, Distances distances) {
        double sum = 0;
        detouredFlow = 0;
        for (int at = 0; at < count; at++) {
            int link = suspects[at];
            double flow = (double) load.flow(link);
            excesses[at] = flow == 0 ? 0 : distances.detour(link) * flow;
            detouredFlow += flow;
            sum += excesses[at];
        }
        return sum;
    }

    /** A merge of two flows counts even if it is all but balanced: it must stay so when other pairs shift. */
    private int choose(int count, double least, double leastOfMerge, OriginLoad load, Distances distances) {
        int chosen = 0;
        for (int at = 0; at < count; at++) {
            int link = suspects[at];
            if (excesses[at] > least
                    || (excesses[at] > leastOfMerge
                            && ancestry.fullest(order.heads[link], link, load) != Ancestry.NONE)) {
                candidates[chosen++] = (long) Float.floatToRawIntBits((float) distances.toHead(link)) << 32 | link;
            }
        }
        return chosen;
    }

    /**
     * One pair moves only the flow that its whole dear segment carries. Where the link's flow has come by many ways, that is a small
     * part of it. So this sets each pair's flow aside and traces the rest, and then puts the flow back.
     */
    private void traceAllFlow(int link, double least, OriginLoad load, Distances distances, FoundPairs found) {
        int first = found.count;
        int count = 0;
        do {
            tracer.trace(link, load, distances, found);
            if (found.count == first + count) {
                break;
            }
            int side = 2 * (first + count);
            setAside[count] = load.least(found.links, found.bounds[side], found.bounds[side + 1]);
            load.add(found.links, found.bounds[side], found.bounds[side + 1], -setAside[count]);
        } while (setAside[count++] > 0
                && count < setAside.length
                && distances.detour(link) * (double) load.flow(link) > least);
        for (int pair = 0; pair < count; pair++) {
            int side = 2 * (first + pair);
            load.add(found.links, found.bounds[side], found.bounds[side + 1], setAside[pair]);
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
            needed.mark(link);
            lacking |= ~load.room(link >> 5) & 1 << link;
        }
        return lacking;
    }
}
