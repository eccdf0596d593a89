package org.wardrop.routing;

import java.util.Arrays;

/**
 * The least cost from one origin to every node, and the links that lie on no shortest path. It is valid only during the
 * call that it is passed to. Links are places of the {@link LinkOrder}.
 */
public final class Distances {
    /** Two sums of the same costs differ by up to about this many units in the last place. */
    static final long ROUNDING = 8;

    final long[] labels;
    final int[] tailOffsets;
    final int[] headOffsets;
    final double[] costs;
    /** For each word and lane, the links that are {@link #slack}. */
    final long[] slack;

    private final int[] offsetOfNode;
    private final Kernel kernel;
    private final int lanes;
    private final boolean[] known;
    int lane;

    Distances(LaneLabels found, LinkOrder order, double[] costs) {
        this.costs = costs;
        labels = found.values();
        offsetOfNode = found.offsetOfNode();
        kernel = found.kernel();
        lanes = kernel.lanes();
        tailOffsets = new int[order.links.length];
        headOffsets = new int[order.links.length];
        for (int place = 0; place < order.links.length; place++) {
            tailOffsets[place] = offsetOfNode[order.tails[place]];
            headOffsets[place] = offsetOfNode[order.heads[place]];
        }
        slack = new long[order.words() * lanes];
        known = new boolean[order.words()];
    }

    /** The labels are those of a new batch. */
    void forget() {
        Arrays.fill(known, false);
    }

    /** Infinite where no path leads. It may also be so for a node that is no zone and that no path may pass through. */
    public double to(int node) {
        return Double.longBitsToDouble(labels[offsetOfNode[node] + lane]);
    }

    public double toTail(int place) {
        return Double.longBitsToDouble(labels[tailOffsets[place] + lane]);
    }

    public double toHead(int place) {
        return Double.longBitsToDouble(labels[headOffsets[place] + lane]);
    }

    /** The least cost of reaching the link's head by way of the link. */
    public double by(int place) {
        return toTail(place) + costs[place];
    }

    /** How much later the link reaches its head than a shortest path does. It is also called the reduced cost. */
    public double detour(int place) {
        return by(place) - toHead(place);
    }

    /** A bit for each link of the word that reaches its head later than need be, beyond rounding. */
    public int slack(int word) {
        if (!known[word]) {
            known[word] = true;
            kernel.findSlack(this, word);
        }
        return (int) slack[word * lanes + lane];
    }
}
