package org.wardrop.routes;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.wardrop.model.Network;

/**
 * The routes from one node, for the classes that have the same costs. It lists the links that they may use, and at each node the share
 * of the arriving trips that each link brings. A route's share of its pair's trips is the product of these shares.
 *
 * <p>The entries are grouped by the link's head, with the fullest link first. Unless the graph is {@link #cyclic}, a node's entries come
 * after those of all nodes before it on a route, so one pass over the entries is enough.
 */
final class RouteGraph {
    /** Only flows that are far from equilibrium have cycles. Each pass takes their trips once more round. */
    private static final int MOST_PASSES = 10_000;

    private static final double ROUNDING = 1e-13;

    final Network network;
    final int root;

    /** A link that brings all arrivals at its head, or else the complement of a link that has the next of the {@link #shares}. */
    final int[] entries;

    final double[] shares;
    final boolean cyclic;

    RouteGraph(Network network, int root, int[] entries, double[] shares, boolean cyclic) {
        this.network = network;
        this.root = root;
        this.entries = entries;
        this.shares = shares;
        this.cyclic = cyclic;
    }

    int link(int entry) {
        return entries[entry] < 0 ? ~entries[entry] : entries[entry];
    }

    int head(int entry) {
        return network.head(link(entry));
    }

    int tail(int entry) {
        return network.tail(link(entry));
    }

    /** Writes each of its links' share to a vector over all links. */
    void copyShares(double[] byLink) {
        int share = 0;
        for (int entry = 0; entry < entries.length; entry++) {
            byLink[link(entry)] = entries[entry] < 0 ? shares[share++] : 1;
        }
    }

    boolean hasAny(boolean[] links) {
        for (int entry = 0; entry < entries.length; entry++) {
            if (links[link(entry)]) {
                return true;
            }
        }
        return false;
    }

    /** The graph in which these links have no share. The trips that they would bring are lost on the way back to the root. */
    RouteGraph without(boolean[] links) {
        int[] others = entries.clone();
        DoubleArrayList otherShares = new DoubleArrayList();
        int share = 0;
        for (int entry = 0; entry < entries.length; entry++) {
            if (entries[entry] < 0 || links[link(entry)]) {
                double own = entries[entry] < 0 ? shares[share++] : 1;
                others[entry] = ~link(entry);
                otherShares.add(links[link(entry)] ? 0 : own);
            }
        }
        return new RouteGraph(network, root, others, otherShares.toDoubleArray(), cyclic);
    }

    /** Carries the trips that end at each node back to the root, and adds them to the links' flows. It clears {@code ending} at its own nodes. */
    void load(double[] ending, double[] linkFlows) {
        double total = cyclic ? onTheirWay(ending) : 0;
        int passes = 0;
        do {
            int share = shares.length;
            int node = -1;
            double arriving = 0;
            for (int entry = entries.length - 1; entry >= 0; entry--) {
                int link = link(entry);
                if (network.head(link) != node) {
                    node = network.head(link);
                    arriving = ending[node];
                    ending[node] = 0;
                }
                double flow = entries[entry] < 0 ? arriving * shares[--share] : arriving;
                linkFlows[link] += flow;
                ending[network.tail(link)] += flow;
            }
        } while (cyclic && ++passes < MOST_PASSES && onTheirWay(ending) > ROUNDING * total);
        ending[root] = 0;
        for (int entry = 0; cyclic && entry < entries.length; entry++) {
            ending[head(entry)] = 0;
            ending[tail(entry)] = 0;
        }
    }

    /**
     * Adds how fast each link's flow changes if the logarithm of each link's weight changes at these rates, where a route's share is proportional to the
     * product of its links' weights. The graph must not be cyclic. It clears {@code ending} at its own nodes.
     *
     * @param means and {@code changes} are working memory for each node; the second holds zeros
     */
    void respond(double[] rates, double[] ending, double[] means, double[] changes, double[] linkChanges) {
        means((link, atTail) -> atTail + rates[link], means);
        int share = shares.length;
        int node = -1;
        double arriving = 0;
        double changing = 0;
        for (int entry = entries.length - 1; entry >= 0; entry--) {
            int link = link(entry);
            int tail = network.tail(link);
            if (network.head(link) != node) {
                node = network.head(link);
                arriving = ending[node];
                changing = changes[node];
                ending[node] = 0;
                changes[node] = 0;
            }
            double own = entries[entry] < 0 ? shares[--share] : 1;
            double change = own * (changing + arriving * (means[tail] + rates[link] - means[node]));
            linkChanges[link] += change;
            changes[tail] += change;
            ending[tail] += own * arriving;
        }
        ending[root] = 0;
        changes[root] = 0;
    }

    private double onTheirWay(double[] ending) {
        double sum = 0;
        for (int entry = 0; entry < entries.length; entry++) {
            sum += ending[head(entry)];
        }
        return sum;
    }

    /** What a route has at a link's head, given what it had at the tail. It must be linear in that, and never less. */
    interface Step {
        double across(int link, double atTail);
    }

    /** Sets each node's mean, over the routes that lead there, of a value that starts as 0. It leaves other nodes as they are. */
    void means(Step step, double[] ofNode) {
        for (int entry = 0; cyclic && entry < entries.length; entry++) {
            ofNode[tail(entry)] = Double.NaN;
        }
        for (int entry = 0; cyclic && entry < entries.length; entry++) {
            ofNode[head(entry)] = 0;
        }
        ofNode[root] = 0;
        boolean changed = true;
        for (int pass = 0; changed && pass < (cyclic ? MOST_PASSES : 1); pass++) {
            changed = false;
            int share = 0;
            for (int entry = 0; entry < entries.length; ) {
                int node = head(entry);
                double mean = 0;
                do {
                    double value = step.across(link(entry), ofNode[tail(entry)]);
                    mean += entries[entry] < 0 ? value * shares[share++] : value;
                } while (entries[entry++] < 0 && entry < entries.length && head(entry) == node);
                changed |= cyclic && mean - ofNode[node] > ROUNDING * mean;
                ofNode[node] = mean;
            }
        }
    }
}
