package org.wardrop.algorithm.pair;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The pairs found lately, each once, with the origins that use it. Side {@code 2p} and side {@code 2p + 1} are the two
 * segments of pair {@code p}; a side's links are {@code links[bounds[side]]} up to the next side's.
 */
final class PairPool {
    static final int NONE = -1;
    /** Far from equilibrium nearly every pair is new, and sharing them all would take more memory than the flows. */
    private static final long ENTRIES_PER_LINK = 100;

    private static final int GROWTH = 4;
    /** The part of a pair's volume that is carried into the next epoch, whose origins join it again. */
    private static final double VOLUME_KEPT = 0.25;
    /** Pairs are not kept for another epoch if they take more than this share of the pool. */
    private static final double MOST_KEPT = 0.25;

    int[] links = new int[1024];
    int[] bounds = new int[129];
    /** The flow that its origins had on each pair when they joined it, in units. */
    double[] volumes = new double[64];

    /** What its origins' class pays more on its first side. Classes that differ in this do not share a pair. */
    double[] offsets = new double[64];

    private int[] lastMembers = new int[64];
    private int[] hashes = new int[64];
    /** For each member its origin, and after it the member of the same pair before it. */
    private int[] members = new int[128];

    private int memberCount;
    private int[] table = emptyTable(256);
    private int size;

    private long mostEntries;

    PairPool(int linkCount) {
        mostEntries = ENTRIES_PER_LINK * linkCount;
    }

    int size() {
        return size;
    }

    boolean isFull() {
        return bounds[2 * size] > mostEntries;
    }

    /** Raises the number of links that the pairs may have together. */
    void enlarge() {
        mostEntries = Math.min(GROWTH * mostEntries, Integer.MAX_VALUE / 2);
    }

    boolean hasRoomForAnotherEpoch() {
        return bounds[2 * size] < MOST_KEPT * (double) mostEntries;
    }

    /** Keeps the pairs for another epoch. Their origins must keep their room. */
    void age() {
        for (int pair = 0; pair < size; pair++) {
            volumes[pair] *= VOLUME_KEPT;
        }
    }

    void clear() {
        size = 0;
        memberCount = 0;
        Arrays.fill(table, NONE);
    }

    /** The number of the pair with these two segments, in either order. */
    int share(int[] found, int start, int middle, int end, double offset) {
        int hash = 0;
        for (int at = start; at < end; at++) {
            hash += ((found[at] * 0x9E3779B1) >>> 7) * found[at];
        }
        return found[start] < found[middle]
                ? share(hash, offset, found, start, middle, middle, end)
                : share(hash, -offset, found, middle, end, start, middle);
    }

    private int share(int hash, double offset, int[] found, int from, int to, int otherFrom, int otherTo) {
        int place = hash & (table.length - 1);
        for (int pair = table[place]; pair != NONE; pair = table[place]) {
            if (hashes[pair] == hash
                    && offsets[pair] == offset
                    && holds(2 * pair, found, from, to)
                    && holds(2 * pair + 1, found, otherFrom, otherTo)) {
                return pair;
            }
            place = (place + 1) & (table.length - 1);
        }
        if (size == hashes.length) {
            grow();
            return share(hash, offset, found, from, to, otherFrom, otherTo);
        }
        table[place] = size;
        hashes[size] = hash;
        offsets[size] = offset;
        lastMembers[size] = NONE;
        volumes[size] = 0;
        append(2 * size, found, from, to);
        append(2 * size + 1, found, otherFrom, otherTo);
        return size++;
    }

    private boolean holds(int side, int[] found, int from, int to) {
        int offset = bounds[side] - from;
        if (bounds[side + 1] - offset != to) {
            return false;
        }
        int differing = 0;
        for (int at = from; at < to; at++) {
            differing |= found[at] ^ links[offset + at];
        }
        return differing == 0;
    }

    private void append(int side, int[] found, int from, int to) {
        bounds[side + 1] = bounds[side] + to - from;
        links = IntArrays.grow(links, bounds[side + 1]);
        System.arraycopy(found, from, links, bounds[side], to - from);
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * size);
        lastMembers = Arrays.copyOf(lastMembers, 2 * size);
        volumes = Arrays.copyOf(volumes, 2 * size);
        offsets = Arrays.copyOf(offsets, 2 * size);
        bounds = Arrays.copyOf(bounds, 4 * size + 1);
        table = emptyTable(8 * size);
        for (int pair = 0; pair < size; pair++) {
            int place = hashes[pair] & (table.length - 1);
            while (table[place] != NONE) {
                place = (place + 1) & (table.length - 1);
            }
            table[place] = pair;
        }
    }

    private static int[] emptyTable(int length) {
        int[] table = new int[length];
        Arrays.fill(table, NONE);
        return table;
    }

    /** Returns whether the origin is the pair's first. It must have room for both segments. */
    boolean join(int pair, int origin, long flow) {
        if (memberCount == members.length) {
            members = Arrays.copyOf(members, memberCount / 4 * 6);
        }
        int before = lastMembers[pair];
        members[memberCount] = origin;
        members[memberCount + 1] = before;
        lastMembers[pair] = memberCount;
        memberCount += 2;
        volumes[pair] += (double) flow;
        return before == NONE;
    }

    int firstMember(int pair) {
        return lastMembers[pair];
    }

    /** {@link #NONE} after the last. */
    int nextMember(int member) {
        return members[member + 1];
    }

    int origin(int member) {
        return members[member];
    }

    long bytes() {
        return (long) Integer.BYTES * (bounds[2 * size] + memberCount + 10L * size);
    }
}
