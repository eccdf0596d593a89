package org.wardrop.routes;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.stream.IntStream;
import org.wardrop.model.Network;

/**
 * The routes from one node, for the classes that have the same costs. It lists the links that they may use, and at each node the share
 * of the arriving trips that each link brings. A route's share of its pair's trips is the product of these shares.
 *
 * <p>The entries are grouped by the link's head, with the fullest link first if they come from a solver. Unless the graph is {@link #cyclic}, a node's entries come
 * after those of all nodes before it on a route, so one pass over the entries is enough.
 */
public final class RouteGraph {
    /** Only flows that are far from equilibrium have cycles. Each pass takes their trips once more round. */
    private static final int MOST_PASSES = 10_000;

    private static final double ROUNDING = 1e-13;
    /** A share below e to this power counts as 0, since products of such shares are slow to compute and change no flow. */
    private static final double LEAST_POWER = -70;

    final Network network;
    final int root;

    /** A link that brings all arrivals at its head, or else the complement of a link that has the next of the {@link #shares}. */
    final int[] entries;

    final double[] shares;
    final boolean cyclic;
    public final int shareCount;

    RouteGraph(Network network, int root, int[] entries, double[] shares, boolean cyclic) {
        this.network = network;
        this.root = root;
        this.entries = entries;
        this.shares = shares;
        this.cyclic = cyclic;
        shareCount = (int) IntStream.of(entries).filter(entry -> entry < 0).count();
    }

    private RouteGraph(RouteGraph same, double[] shares) {
        network = same.network;
        root = same.root;
        entries = same.entries;
        cyclic = same.cyclic;
        shareCount = same.shareCount;
        this.shares = shares;
    }

    /** A graph without cycles, which has no shares yet. See {@link #entries}. */
    public static RouteGraph of(Network network, int root, int[] entries) {
        return new RouteGraph(network, root, entries, new double[0], false);
    }

    public int size() {
        return entries.length;
    }

    /** The same links, with the shares that this array has or will get. It may be longer than they need. */
    public RouteGraph withShares(double[] others) {
        return new RouteGraph(this, others);
    }

    /**
     * Makes each route's share proportional to exp(-dispersion x cost), and sets each node's expected least cost: -log(sum of those terms) / dispersion.
     * Only differences from the cheapest link are raised to a power, so nothing overflows.
     */
    public void weigh(double[] costs, double dispersion, double[] ofNode) {
        ofNode[root] = 0;
        for (int entry = 0, share = 0; entry < entries.length; ) {
            int node = head(entry);
            if (entries[entry] >= 0) {
                ofNode[node] = ofNode[tail(entry)] + costs[entries[entry++]];
                continue;
            }
            int first = share;
            double least = Double.POSITIVE_INFINITY;
            for (; entry < entries.length && head(entry) == node; entry++, share++) {
                shares[share] = ofNode[tail(entry)] + costs[~entries[entry]];
                least = shares[share] < least ? shares[share] : least;
            }
            double sum = 0;
            for (int at = first; at < share; at++) {
                double power = dispersion * (least - shares[at]);
                shares[at] = power == 0 ? 1 : power < LEAST_POWER ? 0 : Math.exp(power);
                sum += shares[at];
            }
            for (int at = first; at < share; at++) {
                shares[at] /= sum;
            }
            ofNode[node] = least - Math.log(sum) / dispersion;
        }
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
    public void load(double[] ending, double[] linkFlows) {
        double total = cyclic ? onTheirWay(ending) : 0;
        int passes = 0;
        do {
            int share = shareCount;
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
    public void respond(double[] rates, double[] ending, double[] means, double[] changes, double[] linkChanges) {
        sums(rates, means);
        int share = shareCount;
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

    /** The {@link #means} of the sum of a value of each link, in a graph that is not cyclic. */
    public void sums(double[] values, double[] ofNode) {
        ofNode[root] = 0;
        int node = -1;
        double mean = 0;
        for (int entry = 0, share = 0; entry < entries.length; entry++) {
            int link = link(entry);
            mean = network.head(link) == node ? mean : 0;
            node = network.head(link);
            mean += (entries[entry] < 0 ? shares[share++] : 1) * (ofNode[network.tail(link)] + values[link]);
            ofNode[node] = mean;
        }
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
