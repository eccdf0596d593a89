package org.wardrop.routing;

/** Arcs grouped by the slot that owns them: those of a slot are {@code first[slot]} up to {@code first[slot + 1]}. */
final class Arcs {
    final int[] first;
    final int[] owners;
    /** The slot at each arc's other end. */
    final int[] ends;

    final double[] costs;
    final int[] pieces;
    int count;

    Arcs(int slots, int capacity) {
        first = new int[slots + 1];
        owners = new int[capacity];
        ends = new int[capacity];
        costs = new double[capacity];
        pieces = new int[capacity];
    }

    void add(int owner, int end, double cost, int piece) {
        owners[count] = owner;
        ends[count] = end;
        costs[count] = cost;
        pieces[count++] = piece;
    }

    void finish(int slot) {
        first[slot + 1] = count;
    }
}
