package org.wardrop.algorithm.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The paths of one origin, pair after pair, in a few flat arrays. Flows are in whole units. */
final class Paths {
    /** The paths of the origin's i-th pair are {@code firstPath[i]} up to {@code firstPath[i + 1]}. */
    final int[] firstPath;
    /**
     * For each path: how many links it starts with in common with the path before, how many follow, and those. Paths
     * to neighbouring zones part late, so this leaves out most links, and most of the work of costing them.
     */
    int[] code = {};

    long[] flows = {};

    Paths(int pairs) {
        firstPath = new int[pairs + 1];
    }

    int pairCount() {
        return firstPath.length - 1;
    }

    int pathCount() {
        return firstPath[pairCount()];
    }

    /** Arrays are reused while they fit, since most epochs change few paths and garbage would swell the heap. */
    void replace(IntArrayList newCode, LongArrayList newFlows) {
        if (newFlows.size() > flows.length) {
            flows = new long[withRoom(newFlows.size())];
        }
        if (newCode.size() > code.length) {
            code = new int[withRoom(newCode.size())];
        }
        newCode.getElements(0, code, 0, newCode.size());
        newFlows.getElements(0, flows, 0, newFlows.size());
    }

    private static int withRoom(int size) {
        return size + size / 8;
    }

    long bytes() {
        return (long) Integer.BYTES * (firstPath.length + code.length) + (long) Long.BYTES * flows.length;
    }
}
