package org.wardrop.algorithm.parts;

import org.wardrop.model.Adjacency;
import org.wardrop.model.Network;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;

/**
 * Steps back from a node toward one origin, along its shortest paths or along its largest flows. Either is mostly a
 * matter of one bit in the node's word. Links are places of the {@link LinkOrder}. One thread owns it.
 */
public final class Ancestry {
    public static final int NONE = -1;

    private final LinkOrder order;
    /** For each link: in the high half the word of the links into its tail, and in the low half their mask, or 0. */
    private final long[] before;
    /** The links that paths may use: those that can continue a path, and those from the origin. */
    private final int[] usable;

    private final Network network;

    private int root = NONE;

    public Ancestry(Network network, LinkOrder order) {
        this.network = network;
        this.order = order;
        before = new long[order.links.length];
        usable = new int[order.words()];

        for (int place = 0; place < before.length; place++) {
            if (order.links[place] != LinkOrder.SPARE) {
                before[place] = entrance(order.tails[place]);

                usable[place >> 5] |= (continuesAPath(place) ? 1 : 0) << place;
            }
        }
    }

    /** The way back from a dead end does not. If it is free, as a zone's connector often is, it would tie with the true way. */
    private boolean continuesAPath(int place) {
        int tail = order.tails[place];
        boolean entered = false;
        for (int earlier = order.first[tail]; earlier < order.end[tail] && !entered; earlier++) {
            entered = order.tails[earlier] != order.heads[place];
        }
        return entered && network.isThrough(tail);
    }

    private long entrance(int node) {
        int degree = order.end[node] - order.first[node];
        return degree == 0 || degree > LinkOrder.WORD
                ? 0
                : (long) (order.first[node] >> 5) << 32 | ((1L << degree) - 1) << (order.first[node] & 31);
    }

    public void startAt(int origin) {
        toggleRoot();
        root = origin;
        toggleRoot();
    }

    private void toggleRoot() {
        if (root == NONE) {
            return;
        }
        Adjacency outLinks = network.outLinks();
        for (int at = outLinks.first(root); at < outLinks.end(root); at++) {
            int place = order.places[outLinks.link(at)];
            usable[place >> 5] ^= (continuesAPath(place) ? 0 : 1) << place;
        }
    }

    /** Whether paths from the origin may use the link. */
    public boolean isUsable(int link) {
        return (usable[link >> 5] >>> link & 1) != 0;
    }

    /**
     * The last link of a shortest path to a node other than the origin; of several, the one with most flow. Where links add nothing
     * to the distance, these steps can go round a loop.
     */
    public int parent(int node, OriginLoad load, Distances distances) {
        return parent(entrance(node), node, load, distances);
    }

    /** The {@link #parent} of the link's tail. */
    public int parentBefore(int link, OriginLoad load, Distances distances) {
        return parent(before[link], order.tails[link], load, distances);
    }

    private int parent(long entrance, int node, OriginLoad load, Distances distances) {
        int word = (int) (entrance >>> 32);
        int allowed = (int) entrance & usable[word];
        int tight = allowed & ~distances.slack(word, allowed);
        return Integer.bitCount(tight) == 1
                ? 32 * word + Integer.numberOfTrailingZeros(tight)
                : breakTie(node, load, distances);
    }

    private int breakTie(int node, OriginLoad load, Distances distances) {
        double distance = distances.to(node);
        double best = Double.POSITIVE_INFINITY;
        int parent = NONE;
        int fullest = NONE;
        long most = 0;
        for (int link = order.first[node]; link < order.end[node]; link++) {
            double toTail = distances.toTail(link);
            if (!isUsable(link) || toTail > distance) {
                continue;
            }
            if (distances.by(link) < best) {
                best = distances.by(link);
                parent = link;
            }
            if (distances.slack(link >> 5, 1 << link) == 0 && toTail < distance && load.flow(link) > most) {
                most = load.flow(link);
                fullest = link;
            }
        }
        return fullest == NONE ? parent : fullest;
    }

    /** The link with most flow into the tail of a link that has flow, unless that tail is the origin. */
    public int fullestBefore(int link, OriginLoad load) {
        int word = (int) (before[link] >>> 32);
        int room = (int) before[link] & load.room(word);
        if (Integer.bitCount(room) == 1) {
            return 32 * word + Integer.numberOfTrailingZeros(room);
        }
        if (before[link] == 0) {
            return fullest(order.tails[link], NONE, load);
        }
        int fullest = NONE;
        long most = 0;
        for (; room != 0; room &= room - 1) {
            int other = 32 * word + Integer.numberOfTrailingZeros(room);
            long flow = load.flow(other);
            fullest = flow > most ? other : fullest;
            most = Math.max(most, flow);
        }
        return fullest;
    }

    /** Whether a link other than {@code aside} may bring flow to the link's tail. */
    public boolean mayHaveOtherFlowBefore(int link, int aside, OriginLoad load) {
        return before[link] == 0 || ((int) before[link] & load.room((int) (before[link] >>> 32)) & ~(1 << aside)) != 0;
    }

    /** The link with most flow into the node, one aside; {@link #NONE} if none has any. */
    public int fullest(int node, int aside, OriginLoad load) {
        int fullest = NONE;
        long most = 0;
        for (int link = order.first[node]; link < order.end[node]; link++) {
            long flow = link == aside ? 0 : load.flow(link);
            if (flow > most) {
                most = flow;
                fullest = link;
            }
        }
        return fullest;
    }
}
