package org.wardrop.algorithm.path;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Reads an origin's paths in order, with their costs. */
final class PathReader {
    int[] links = {};
    int length;

    private final double[] linkCosts;
    /** The cost of the path's first i links. */
    private double[] partialCosts = {0};

    private int[] code = {};
    private int at;

    PathReader(double[] linkCosts) {
        this.linkCosts = linkCosts;
    }

    void open(Paths paths) {
        code = paths.code;
        at = 0;
    }

    /** Moves to the next path, and returns its cost, summed from origin to destination. */
    double next() {
        int shared = code[at++];
        length = shared + code[at++];
        if (length > links.length) {
            links = IntArrays.grow(links, length);
            partialCosts = DoubleArrays.ensureCapacity(partialCosts, links.length + 1);
        }
        double cost = partialCosts[shared];
        int offset = at - shared;
        for (int step = shared; step < length; step++) {
            int link = code[offset + step];
            links[step] = link;
            cost += linkCosts[link];
            partialCosts[step + 1] = cost;
        }
        at = offset + length;
        return cost;
    }
}
