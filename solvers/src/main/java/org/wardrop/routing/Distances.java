package org.wardrop.routing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
    private @Nullable Sweeper unsettled;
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
    void renew(LaneLabels found) {
        unsettled = found.unsettled();
        if (unsettled == null) {
            Arrays.fill(known, false);
        }
    }

    private long bits(int offset) {
        if (unsettled != null) {
            unsettled.settle(offset);
        }
        return labels[offset + lane];
    }

    /** Infinite where no path leads. It may also be so for a node that is no zone and that no path may pass through. */
    public double to(int node) {
        return Double.longBitsToDouble(bits(offsetOfNode[node]));
    }

    public double toTail(int place) {
        return Double.longBitsToDouble(bits(tailOffsets[place]));
    }

    public double toHead(int place) {
        return Double.longBitsToDouble(bits(headOffsets[place]));
    }

    /** The least cost of reaching the link's head by way of the link. */
    public double by(int place) {
        return toTail(place) + costs[place];
    }

    /** How much later the link reaches its head than a shortest path does. It is also called the reduced cost. */
    public double detour(int place) {
        return by(place) - toHead(place);
    }

    /** Of the word's links that have a bit in {@code among}, those that reach their head later than need be, beyond rounding. */
    public int slack(int word, int among) {
        if (unsettled != null) {
            return slackOneByOne(word, among);
        }
        if (!known[word]) {
            known[word] = true;
            kernel.findSlack(this, word);
        }
        return (int) slack[word * lanes + lane] & among;
    }

    private int slackOneByOne(int word, int among) {
        int found = 0;
        for (int left = among; left != 0; left &= left - 1) {
            int place = LinkOrder.WORD * word + Integer.numberOfTrailingZeros(left);
            found |= (int) ScalarKernel.isSlack(bits(tailOffsets[place]), costs[place], bits(headOffsets[place]))
                    << place;
        }
        return found;
    }
}
