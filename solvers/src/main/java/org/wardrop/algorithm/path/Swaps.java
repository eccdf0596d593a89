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

    Swaps(Paths paths) {
        this.paths = paths;
    }

    void replace(IntArrayList newRuns) {
        size = newRuns.size();
        if (Paths.needsNewArray(runs.length, size)) {
            runs = new int[Paths.withRoom(size)];
        }
        newRuns.getElements(0, runs, 0, size);
    }

    long bytes() {
        return paths.bytes() + (long) Integer.BYTES * runs.length;
    }
}
