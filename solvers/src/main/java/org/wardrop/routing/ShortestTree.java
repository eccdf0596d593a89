package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Network;

/** One shortest route from a root to each node that is asked for, made from the distances, with the sums of some values along it. */
public final class ShortestTree {
    /** Summing in another order can change a distance by this share. */
    public static final double ROUNDING = 1e-13;

    private static final int NONE = -1;
    /** A link whose tail is nearer than its head by less than this share could be part of a cycle of free links. */
    private static final double FREE = 1e-9;

    private final Network network;
    private final LinkOrder order;
    private final double[][] values;
    private final int[] parents;
    /** For each node, the last tree in which it had a parent, and the last in which it had its sums. */
    private final int[] joined;

    private final int[] summed;
    private final double[][] sums;
    private final IntArrayList path = new IntArrayList();
    private int tree;
    private int root;
    private @Nullable Distances distances;

    /** Each of the values is a vector over the links. */
    public ShortestTree(Network network, LinkOrder order, double[][] values) {
        this.network = network;
        this.order = order;
        this.values = values;
        parents = new int[network.nodeCount()];
        joined = new int[parents.length];
        summed = new int[parents.length];
        sums = new double[values.length][parents.length];
    }

    /** The tree is valid as long as the distances are. */
    public void grow(int from, Distances found) {
        root = from;
        distances = found;
        joined[root] = ++tree;
        summed[root] = tree;
        Stream.of(sums).forEach(sum -> sum[root] = 0);
    }

    private int parent(int node) {
        if (joined[node] != tree && !joinByCostlyLink(node)) {
            joinByFreeLinks(node);
        }
        return parents[node];
    }

    private boolean isShortest(int place, Distances found) {
        return (network.isThrough(order.tails[place]) || order.tails[place] == root)
                && found.by(place) - found.toHead(place) * (1 + ROUNDING) <= 0;
    }

    private boolean joinByCostlyLink(int node) {
        Distances found = Objects.requireNonNull(distances);
        for (int place = order.end[node] - 1; place >= order.first[node]; place--) {
            if (isShortest(place, found) && found.toTail(place) < found.toHead(place) * (1 - FREE)) {
                join(place);
                return true;
            }
        }
        return false;
    }

    /** Searches back by breadth, up to a node that is in the tree or can join it. */
    private void joinByFreeLinks(int node) {
        Int2IntMap onward = new Int2IntOpenHashMap(new int[] {node}, new int[] {NONE});
        IntArrayList queue = IntArrayList.of(node);
        int at = node;
        for (int next = 1; joined[at] != tree && !joinByCostlyLink(at); at = queue.getInt(next++)) {
            for (int place = order.first[at]; place < order.end[at]; place++) {
                if (isShortest(place, Objects.requireNonNull(distances)) && !onward.containsKey(order.tails[place])) {
                    onward.put(order.tails[place], place);
                    queue.add(order.tails[place]);
                }
            }
        }
        for (; at != node; at = order.heads[onward.get(at)]) {
            join(onward.get(at));
        }
    }

    private void join(int place) {
        parents[order.heads[place]] = place;
        joined[order.heads[place]] = tree;
    }

    /** Adds an amount to each link of the route to a node that can be reached. */
    public void load(int node, double amount, double[] linkFlows) {
        for (int at = node; at != root; at = order.tails[parents[at]]) {
            linkFlows[order.links[parent(at)]] += amount;
        }
    }

    /** The node must be one that can be reached. */
    public double sum(int value, int node) {
        for (int at = node; summed[at] != tree; at = order.tails[parents[at]]) {
            path.add(parent(at));
        }
        while (!path.isEmpty()) {
            int place = path.popInt();
            summed[order.heads[place]] = tree;
            for (int each = 0; each < sums.length; each++) {
                sums[each][order.heads[place]] = sums[each][order.tails[place]] + values[each][order.links[place]];
            }
        }
        return sums[value][node];
    }
}
