package org.wardrop.algorithm.bush;

import org.wardrop.algorithm.parts.LinkLoads;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;

/** Moves a bush's flow from its longest used paths to its shortest, one pair of disjoint segments at a time. */
final class FlowShifter {
    private static final int NONE = -1;

    /** What is left of a flow is rounding if it is this small beside the amount just taken away. */
    private static final double FLOW_RESOLUTION = 1e-14;

    private static final int MAX_CORRECTIONS = 40;

    private final Network network;
    private final LinkLoads total;
    private final FlowUnits units;
    private final double[] shortest;
    private final double[] longest;
    private final int[] shortestSlot;
    private final int[] longestSlot;
    private final int[] merges;
    private int mergeCount;
    private final int[] cheapSlots;
    private final int[] dearSlots;

    /** The dear segment's links, and after them those of the cheap one. */
    private final int[] pair;

    private int cheapCount;
    private int dearCount;

    FlowShifter(Network network, LinkLoads total, FlowUnits units) {
        this.network = network;
        this.total = total;
        this.units = units;
        int nodes = network.nodeCount();
        shortest = new double[nodes];
        longest = new double[nodes];
        shortestSlot = new int[nodes];
        longestSlot = new int[nodes];
        merges = new int[nodes];
        cheapSlots = new int[nodes];
        dearSlots = new int[nodes];
        pair = new int[2 * nodes];
    }

    /** Labels the bush, which sets its excess, then shifts once at each merge, the farthest first. */
    void equilibrate(Bush bush) {
        label(bush);
        for (int merge = mergeCount - 1; merge >= 0; merge--) {
            traceSegments(bush, merges[merge]);
            shift(bush);
        }
    }

    private void label(Bush bush) {
        int[] links = bush.links;
        double[] flows = bush.flows;

        shortest[bush.root] = 0;
        longest[bush.root] = 0;
        shortestSlot[bush.root] = NONE;
        mergeCount = 0;
        double excess = 0;
        int end = bush.coreSize;
        for (int slot = 0; slot < end; slot++) {
            int link = links[slot];
            int tail = network.tail(link);
            int node = network.head(link);
            int first = slot;
            int best = slot;
            int worst = slot;
            double least = shortest[tail] + total.cost(link);
            double most = flows[slot] > 0 ? longest[tail] + total.cost(link) : Double.NEGATIVE_INFINITY;
            while (slot + 1 < end && network.head(links[slot + 1]) == node) {
                link = links[++slot];
                tail = network.tail(link);
                if (shortest[tail] + total.cost(link) < least) {
                    least = shortest[tail] + total.cost(link);
                    best = slot;
                }
                if (flows[slot] > 0 && longest[tail] + total.cost(link) > most) {
                    most = longest[tail] + total.cost(link);
                    worst = slot;
                }
            }
            shortest[node] = least;
            longest[node] = most;
            shortestSlot[node] = best;
            longestSlot[node] = worst;
            if (slot > first) {
                for (int entry = first; entry <= slot; entry++) {
                    excess += flows[entry] * (shortest[network.tail(links[entry])] + total.cost(links[entry]) - least);
                }
                if (best != worst && most > least) {
                    merges[mergeCount++] = node;
                }
            }
        }
        bush.excess = excess;
    }

    /** Walks both paths back from the merge, always on the one that is further downstream, until they meet. */
    private void traceSegments(Bush bush, int merge) {
        cheapCount = 0;
        dearCount = 0;
        int cheapNode = merge;
        int dearNode = merge;
        do {
            if (shortestSlot[cheapNode] >= shortestSlot[dearNode]) {
                int slot = shortestSlot[cheapNode];
                cheapSlots[cheapCount++] = slot;
                cheapNode = network.tail(bush.links[slot]);
            } else {
                int slot = longestSlot[dearNode];
                dearSlots[dearCount++] = slot;
                dearNode = network.tail(bush.links[slot]);
            }
        } while (cheapNode != dearNode);
    }

    private void shift(Bush bush) {
        double movable = Double.POSITIVE_INFINITY;
        for (int i = 0; i < dearCount; i++) {
            movable = Math.min(movable, bush.flows[dearSlots[i]]);
            pair[i] = bush.links[dearSlots[i]];
        }
        for (int i = 0; i < cheapCount; i++) {
            pair[dearCount + i] = bush.links[cheapSlots[i]];
        }
        int end = dearCount + cheapCount;
        double difference = total.difference(pair, 0, dearCount, end);
        if (movable <= 0 || difference <= 0 || total.isRounding(difference / 2.5)) {
            return;
        }
        // Between constant costs the slope is zero, and all that can move does.
        double amount = Math.min(movable, difference / total.curvature());
        double left = total.move(pair, 0, dearCount, end, units.units(amount));
        // Where a cost is flat and then steep, Newton overshoots by more than it gains, and could swing for ever.
        for (int i = 0; i < MAX_CORRECTIONS && left < -difference / 2 && !total.isRounding(left / 10); i++) {
            amount /= 2;
            left = total.move(pair, 0, dearCount, end, -units.units(amount));
        }
        for (int i = 0; i < cheapCount; i++) {
            bush.flows[cheapSlots[i]] += amount;
        }
        for (int i = 0; i < dearCount; i++) {
            double rest = bush.flows[dearSlots[i]] - amount;
            bush.flows[dearSlots[i]] = rest > FLOW_RESOLUTION * amount ? rest : 0;
        }
    }
}
