package org.wardrop.algorithm.bush;

import java.util.Arrays;
import org.wardrop.algorithm.parts.LinkLoads;
import org.wardrop.model.Adjacency;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/**
 * Changes which links a bush holds: those in use stay, and each node gains its best way in.
 *
 * <p>No cycle can form, even of links that cost nothing. The longest-path label never falls along a link of the bush,
 * and a link joins only if that label strictly rises along it.
 */
final class BushEditor {
    private static final int NONE = -1;

    private final Problem problem;
    private final Network network;
    private final Adjacency inLinks;
    private final LinkLoads total;
    private final BushSorter sorter;
    private final double[] shortest;
    private final double[] longest;
    private final double[] throughput;
    private final int[] bestLink;

    BushEditor(Problem problem, LinkLoads total) {
        this.problem = problem;
        network = problem.network();
        inLinks = network.inLinks();
        this.total = total;
        sorter = new BushSorter(network);
        shortest = new double[network.nodeCount()];
        longest = new double[network.nodeCount()];
        throughput = new double[network.nodeCount()];
        bestLink = new int[network.nodeCount()];
    }

    /** Makes a bush of a tree, given as each node's link from its parent or -1, and loads the origin's trips on it. */
    Bush plant(int origin, int[] parentLinks) {
        Bush bush = new Bush(origin, problem.originNode(origin));
        for (int link : parentLinks) {
            if (link != NONE) {
                sorter.add(link, 0);
            }
        }
        sorter.writeTo(bush);
        conserve(bush);
        return bush;
    }

    void improve(Bush bush) {
        conserve(bush);
        label(bush);
        for (int slot = 0; slot < bush.size; ) {
            int node = network.head(bush.links[slot]);
            int best = bestWayIn(node, bush.root);
            for (; slot < bush.size && network.head(bush.links[slot]) == node; slot++) {
                if (bush.flows[slot] > 0) {
                    sorter.add(bush.links[slot], bush.flows[slot]);
                    best = best == bush.links[slot] ? NONE : best;
                }
            }
            if (best != NONE) {
                sorter.add(best, 0);
            }
        }
        sorter.writeTo(bush);
    }

    /**
     * Loads the trips again in the proportions that the flows have at each merge. Rounding would otherwise strand
     * crumbs of flow on links that no used path reaches, where no shift removes them and they bar shortcuts.
     */
    private void conserve(Bush bush) {
        int[] links = bush.links;
        double[] flows = bush.flows;
        Arrays.fill(throughput, 0);
        for (int pair = problem.firstPair(bush.origin); pair < problem.endPair(bush.origin); pair++) {
            throughput[problem.destinationNode(pair)] += problem.trips(pair);
        }
        for (int slot = bush.size - 1; slot >= 0; slot--) {
            int node = network.head(links[slot]);
            int last = slot;
            double entering = flows[slot];
            while (slot > 0 && network.head(links[slot - 1]) == node) {
                entering += flows[--slot];
            }
            if (slot == last || entering == 0) {
                flows[slot] = throughput[node];
                throughput[network.tail(links[slot])] += flows[slot];
                continue;
            }
            for (int entry = slot; entry <= last; entry++) {
                flows[entry] = flows[entry] / entering * throughput[node];
                throughput[network.tail(links[entry])] += flows[entry];
            }
        }
    }

    /** The longest paths are taken over the links that may stay: those in use, and each node's cheapest. */
    private void label(Bush bush) {
        Arrays.fill(longest, Double.POSITIVE_INFINITY);
        shortest[bush.root] = 0;
        longest[bush.root] = 0;
        for (int slot = 0; slot < bush.size; ) {
            int best = bush.links[slot];
            int node = network.head(best);
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (; slot < bush.size && network.head(bush.links[slot]) == node; slot++) {
                int link = bush.links[slot];
                int tail = network.tail(link);
                if (shortest[tail] + total.cost(link) < least) {
                    least = shortest[tail] + total.cost(link);
                    best = link;
                }
                if (bush.flows[slot] > 0 && longest[tail] + total.cost(link) > most) {
                    most = longest[tail] + total.cost(link);
                }
            }
            shortest[node] = least;
            double viaBest = longest[network.tail(best)] + total.cost(best);
            longest[node] = viaBest > most ? viaBest : most;
            bestLink[node] = best;
        }
    }

    /** Lowers the node's shortest label on the way, so that one scan finds a shortcut of several links. */
    private int bestWayIn(int node, int root) {
        int best = bestLink[node];
        double least = shortest[network.tail(best)] + total.cost(best);
        for (int at = inLinks.first(node); at < inLinks.end(node); at++) {
            int link = inLinks.link(at);
            int tail = network.tail(link);
            if (shortest[tail] + total.cost(link) < least
                    && longest[tail] < longest[node]
                    && (network.isThrough(tail) || tail == root)) {
                least = shortest[tail] + total.cost(link);
                best = link;
            }
        }
        shortest[node] = least;
        return best;
    }
}
