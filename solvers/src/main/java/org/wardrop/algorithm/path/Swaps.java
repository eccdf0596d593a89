package org.wardrop.algorithm.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The ways of moving flow between two paths of a pair, for one origin. A swap is a run of numbers: its two paths, where
 * its second list starts and ends, the links on the first path alone, and the links on the second alone.
 */
final class Swaps {
    static final int FIRST_PATH = 0;
    static final int SECOND_PATH = 1;
    static final int MIDDLE = 2;
    static final int END = 3;
    static final int LINKS = 4;

    final Paths paths;
    /** The swaps that held much of the excess cost when all were last visited. */
    final IntArrayList pressing = new IntArrayList(0);

    int[] runs = {};
    int size;
    int count;

    Swaps(Paths paths) {
        this.paths = paths;
    }

    void replace(IntArrayList newRuns, int newCount) {
        count = newCount;
        size = newRuns.size();
        if (Paths.needsNewArray(runs.length, size)) {
            runs = new int[Paths.withRoom(size)];
        }
        newRuns.getElements(0, runs, 0, size);
    }

    long firstFlow(int swap) {
        return paths.flows[runs[swap + FIRST_PATH]];
    }

    long secondFlow(int swap) {
        return paths.flows[runs[swap + SECOND_PATH]];
    }

    /** Moves flow from the first path to the second. */
    void transfer(int swap, long amount) {
        paths.flows[runs[swap + FIRST_PATH]] -= amount;
        paths.flows[runs[swap + SECOND_PATH]] += amount;
    }

    long bytes() {
        return paths.bytes() + (long) Integer.BYTES * runs.length;
    }
}
