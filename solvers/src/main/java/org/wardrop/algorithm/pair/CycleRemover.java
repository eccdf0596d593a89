package org.wardrop.algorithm.pair;

import java.util.Arrays;
import java.util.BitSet;
import org.wardrop.algorithm.parts.LinkLoads;
import org.wardrop.algorithm.parts.OriginLoad;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.routing.LinkOrder;

/**
 * Removes an origin's flow that only goes round a cycle, and so is on no trip's route. Shifts on different pairs can add up to such a
 * cycle. A later search would find it, unless its links are free, but a run may end before that. One thread owns it.
 */
final class CycleRemover {
    private static final int NONE = -1;

    private final LinkOrder order;

    /** A bit for each free link that leads both from and to a cycle of free links. */
    private final int[] free;

    private final boolean anyFree;

    /** For each node, the next link into it that has flow and is still to be followed. */
    private final int[] firstIn;

    private final int[] nextIn;

    /** For each node on the path, its position there. */
    private final int[] depths;

    /** The changes of the total flows since they were last taken. */
    private final long[] removedFlows;

    private boolean removedAny;
    private final int[] heads;
    private final int[] path;

    CycleRemover(Problem priced, LinkOrder order) {
        this.order = order;
        removedFlows = new long[order.links.length];
        Network network = priced.network();
        free = new int[order.words()];
        for (int link : onFreeCycles(priced)) {
            free[order.places[link] >> 5] |= 1 << order.places[link];
        }
        anyFree = Arrays.stream(free).anyMatch(word -> word != 0);
        firstIn = new int[network.nodeCount()];
        depths = new int[firstIn.length];
        path = new int[firstIn.length + 1];
        nextIn = new int[order.links.length];
        heads = new int[nextIn.length];
        Arrays.fill(firstIn, NONE);
        Arrays.fill(depths, NONE);
    }

    private static int[] onFreeCycles(Problem priced) {
        Network network = priced.network();
        int[] links = new int[network.linkCount()];
        int count = 0;
        for (int link = 0; link < links.length; link++) {
            if (priced.costs().cost(link, 0) == 0 && network.isThrough(network.tail(link))) {
                links[count++] = link;
            }
        }
        for (int before = -1; before != count; ) {
            before = count;
            BitSet tails = new BitSet();
            BitSet heads = new BitSet();
            for (int at = 0; at < before; at++) {
                tails.set(network.tail(links[at]));
                heads.set(network.head(links[at]));
            }
            count = 0;
            for (int at = 0; at < before; at++) {
                links[count] = links[at];
                count += heads.get(network.tail(links[at])) && tails.get(network.head(links[at])) ? 1 : 0;
            }
        }
        return Arrays.copyOf(links, count);
    }

    /** With {@code freeOnly} it takes far less time. */
    void remove(OriginLoad load, boolean freeOnly) {
        int count = 0;
        for (int cell = 0; cell < load.cellCount() && (anyFree || !freeOnly); cell++) {
            int word = load.wordOf(cell);
            int wanted = load.roomIn(cell) == 0 ? 0 : freeOnly ? free[word] : -1;
            for (int bits = wanted == 0 ? 0 : wanted & load.usedIn(cell); bits != 0; bits &= bits - 1) {
                int place = 32 * word + Integer.numberOfTrailingZeros(bits);
                int head = order.heads[place];
                nextIn[place] = firstIn[head];
                firstIn[head] = place;
                heads[count++] = head;
            }
        }
        for (int at = 0; at < count; at++) {
            if (firstIn[heads[at]] != NONE) {
                searchBackFrom(heads[at], load);
            }
        }
    }

    /** Takes what it has removed out of the total flows, whose costs are stale if it returns true. */
    boolean settle(LinkLoads total) {
        boolean any = removedAny;
        if (any) {
            total.take(removedFlows);
        }
        removedAny = false;
        return any;
    }

    /** A search by depth. A link is dropped from its list once it is empty, or no cycle lies behind it. */
    private void searchBackFrom(int start, OriginLoad load) {
        int length = 0;
        depths[start] = 0;
        for (int node = start; ; ) {
            int place = firstIn[node];
            if (place == NONE) {
                depths[node] = NONE;
                if (length == 0) {
                    return;
                }
                node = order.heads[path[--length]];
                firstIn[node] = nextIn[path[length]];
                continue;
            }
            path[length++] = place;
            node = order.tails[place];
            if (depths[node] == NONE) {
                depths[node] = length;
            } else {
                length = cancel(depths[node], length, load);
                depths[node] = length;
            }
        }
    }

    /** The path's links from {@code first} on are a cycle. Returns the length of the path without it. */
    private int cancel(int first, int end, OriginLoad load) {
        long amount = load.least(path, first, end);
        load.add(path, first, end, -amount);
        removedAny = true;
        for (int at = first; at < end; at++) {
            removedFlows[path[at]] -= amount;
            depths[order.heads[path[at]]] = NONE;
            if (load.flow(path[at]) == 0) {
                firstIn[order.heads[path[at]]] = nextIn[path[at]];
            }
        }
        return first;
    }
}
