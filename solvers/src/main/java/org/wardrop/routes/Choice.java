package org.wardrop.routes;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A part of a {@link RouteGraph} within which trips have a choice: they enter it at one node, and any two of its links lie on a common
 * cycle if directions are ignored. How many trips leave it at each node is fixed, whatever happens in other parts. Origins that have the
 * same links in such a part therefore share one {@code Choice}.
 *
 * <p>It keeps only the node where trips enter, as node 0, and the nodes where routes merge. An arc stands for the segment from one of
 * these to the next, and leads to a higher number.
 */
final class Choice {
    /** The arcs into node n are {@code firstArc[n]} up to {@code firstArc[n + 1]}. */
    final int[] firstArc;

    final int[] segments;
    final int[] tails;

    /** The flows that the solver gave the origins. */
    final double[] startFlows;

    private final int[] heads;
    private final double[] leaving;

    /** In the last loading: each arc's share of the trips that arrive at its head. */
    final double[] shares;

    /** In the last loading: the trips that arrive at each node. */
    final double[] arrivals;

    /** The arcs are in the order of their heads. */
    Choice(int[] segments, int[] tails, int[] heads) {
        this.segments = segments;
        this.tails = tails;
        this.heads = heads;
        leaving = new double[heads[heads.length - 1] + 1];
        firstArc = new int[leaving.length + 1];
        for (int arc = 0; arc < heads.length; arc++) {
            firstArc[heads[arc] + 1] = arc + 1;
        }
        startFlows = new double[heads.length];
        shares = new double[heads.length];
        arrivals = new double[leaving.length];
    }

    int nodeCount() {
        return leaving.length;
    }

    /** Call once all origins have added their {@link #startFlows}. It also puts the fullest arc into each node first. */
    void complete() {
        for (int arc = 0; arc < heads.length; arc++) {
            int first = firstArc[heads[arc]];
            leaving[heads[arc]] += startFlows[arc];
            leaving[tails[arc]] -= startFlows[arc];
            if (startFlows[arc] > startFlows[first]) {
                IntArrays.swap(segments, first, arc);
                IntArrays.swap(tails, first, arc);
                DoubleArrays.swap(startFlows, first, arc);
            }
        }
        Arrays.setAll(leaving, node -> Math.max(0, leaving[node]));
    }

    /**
     * Shares the trips among their routes in proportion to the product of the segments' weights.
     *
     * @return the sum over the trips of the logarithm of the total weight of their routes
     */
    double load(double[] logWeights) {
        double[] logSums = arrivals;
        double total = 0;
        logSums[0] = 0;
        for (int node = 1; node < logSums.length; node++) {
            logSums[node] = share(firstArc[node], firstArc[node + 1], logSums, logWeights);
            total += leaving[node] * logSums[node];
        }
        System.arraycopy(leaving, 0, arrivals, 0, leaving.length);
        for (int arc = heads.length - 1; arc >= 0; arc--) {
            arrivals[tails[arc]] += arrivals[heads[arc]] * shares[arc];
        }
        return total;
    }

    /** Adds the trips of the last loading to the segments' flows. */
    void addFlows(double[] flows) {
        for (int arc = heads.length - 1; arc >= 0; arc--) {
            flows[segments[arc]] += arrivals[heads[arc]] * shares[arc];
        }
    }

    /** Sets the shares of the arcs into one node, and returns the logarithm of the total weight of the routes there. */
    private double share(int first, int end, double[] logSums, double[] logWeights) {
        int heaviest = first;
        for (int arc = first; arc < end; arc++) {
            shares[arc] = logSums[tails[arc]] + logWeights[segments[arc]];
            heaviest = shares[arc] > shares[heaviest] ? arc : heaviest;
        }
        double largest = shares[heaviest];
        double sum = 0;
        for (int arc = first; arc < end; arc++) {
            shares[arc] = arc == heaviest ? 1 : Math.exp(shares[arc] - largest);
            sum += shares[arc];
        }
        for (int arc = first; arc < end; arc++) {
            shares[arc] /= sum;
        }
        return largest + Math.log(sum);
    }
}
