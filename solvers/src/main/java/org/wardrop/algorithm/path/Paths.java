package org.wardrop.algorithm.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The paths of one origin, pair after pair, in a few flat arrays. Flows are in whole units. */
final class Paths {
    /** The paths of the origin's i-th pair are {@code firstPath[i]} up to {@code firstPath[i + 1]}. */
    final int[] firstPath;
    /** The links of a path are {@code links[firstLink[path]]} up to the next path's first. */
    int[] firstLink = {0};

    int[] links = {};
    long[] flows = {};

    Paths(int pairs) {
        firstPath = new int[pairs + 1];
    }

    int pairCount() {
        return firstPath.length - 1;
    }

    /** Arrays are reused while they fit, since most epochs change few paths and garbage would swell the heap. */
    void replace(IntArrayList newFirstLink, IntArrayList newLinks, LongArrayList newFlows) {
        if (needsNewArray(flows.length, newFlows.size())) {
            flows = new long[withRoom(newFlows.size())];
            firstLink = new int[flows.length + 1];
        }
        if (needsNewArray(links.length, newLinks.size())) {
            links = new int[withRoom(newLinks.size())];
        }
        newFirstLink.getElements(0, firstLink, 0, newFirstLink.size());
        newLinks.getElements(0, links, 0, newLinks.size());
        newFlows.getElements(0, flows, 0, newFlows.size());
    }

    static boolean needsNewArray(int capacity, int size) {
        return size > capacity || size + size / 2 + 64 < capacity;
    }

    static int withRoom(int size) {
        return size + size / 16;
    }

    long bytes() {
        return (long) Integer.BYTES * (firstPath.length + firstLink.length + links.length)
                + (long) Long.BYTES * flows.length;
    }
}
