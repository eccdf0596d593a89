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

    /** This origin's swaps lie from {@code start} up to {@code end} in an array that others share. */
    int[] runs = {};

    int start;
    int end;

    Swaps(Paths paths) {
        this.paths = paths;
    }

    int count() {
        return paths.pathCount() - paths.pairCount();
    }

    /** Copies swaps that were listed from position 0 to their place. */
    void replace(IntArrayList listed, int[] room, int place) {
        runs = room;
        start = place;
        end = place + listed.size();
        listed.getElements(0, runs, start, listed.size());
        for (int swap = start; swap < end; swap = runs[swap + END]) {
            runs[swap + MIDDLE] += start;
            runs[swap + END] += start;
        }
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
        return paths.bytes() + (long) Integer.BYTES * (end - start);
    }
}
