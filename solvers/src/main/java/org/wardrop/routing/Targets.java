package org.wardrop.routing;

import java.util.Arrays;
import org.wardrop.model.Problem;

/**
 * The slots that a sweep visits, each after those from which its falling arcs come. They are all slots, or only those that lead to some
 * nodes, which are found in time that follows their number (Strasser and Zeitz's lazy RPHAST).
 */
final class Targets {
    /** With this many pairs for each zone, a batch reaches most slots, and finding out which does not pay. */
    private static final int DENSE = 1;

    final int[] slots;
    int count;

    /** Whether they are all slots. */
    boolean all;

    private final SearchGraph graph;

    /** For each slot, the last choice that had it. */
    private final int[] choices;

    private final int[] waiting;
    private final int[] nextArcs;
    private int choice;
    private int inOrder;

    Targets(SearchGraph graph) {
        this.graph = graph;
        slots = new int[graph.problem.network().nodeCount()];
        choices = new int[slots.length + 1];
        waiting = new int[slots.length];
        nextArcs = new int[slots.length];
    }

    void chooseAll() {
        all = true;
        count = graph.slots;
        for (; inOrder < count; inOrder++) {
            slots[inOrder] = inOrder;
        }
    }

    void chooseNone() {
        if (++choice == Integer.MAX_VALUE) {
            Arrays.fill(choices, 0);
            choice = 1;
        }
        // The slot after the last stands for the nodes that have none.
        choices[graph.slots] = choice;
        all = false;
        count = 0;
        inOrder = 0;
    }

    /** Chooses what the destinations of these origins need. */
    void choose(int[] origins, int from, int to) {
        Problem problem = graph.problem;
        long pairs = 0;
        for (int at = from; at < to; at++) {
            pairs += problem.endPair(origins[at]) - problem.firstPair(origins[at]);
        }
        if (pairs >= (long) DENSE * problem.zoneCount()) {
            chooseAll();
            return;
        }
        chooseNone();
        for (int at = from; at < to; at++) {
            for (int pair = problem.firstPair(origins[at]); pair < problem.endPair(origins[at]); pair++) {
                int slot = graph.slotOfZoneNode[problem.destinationNode(pair)];
                if (!has(slot)) {
                    add(slot);
                }
            }
        }
    }

    boolean has(int slot) {
        return choices[slot] == choice;
    }

    /** Appends a slot that it lacks, after those above it. It goes depth first, and a hierarchy can be too deep for recursion. */
    void add(int wanted) {
        int[] first = graph.falling.first;
        int[] above = graph.falling.ends;
        int depth = 0;
        int slot = wanted;
        int arc = first[slot];
        while (true) {
            int end = first[slot + 1];
            while (arc < end && choices[above[arc]] == choice) {
                arc++;
            }
            if (arc < end) {
                waiting[depth] = slot;
                nextArcs[depth++] = arc + 1;
                slot = above[arc];
                arc = first[slot];
                continue;
            }
            choices[slot] = choice;
            slots[count++] = slot;
            if (depth == 0) {
                return;
            }
            slot = waiting[--depth];
            arc = nextArcs[depth];
        }
    }
}
