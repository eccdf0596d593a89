package org.wardrop.algorithm.bush;

import org.wardrop.model.Network;

/** Moves a bush's flow from its longest used paths to its shortest, one pair of disjoint segments at a time. */
final class FlowShifter {
    private static final int NONE = -1;

    /** A cost difference this small, relative to the segments' cost, is rounding. */
    private static final double COST_RESOLUTION = 1e-15;

    /** What is left of a flow is rounding if it is this small beside the amount just taken away. */
    private static final double FLOW_RESOLUTION = 1e-14;

    private static final int MAX_CORRECTIONS = 40;

    private final Network network;
    private final LoadedLinks loaded;
    private final double[] shortest;
    private final double[] longest;
    private final int[] shortestSlot;
    private final int[] longestSlot;
    private final int[] merges;
    private int mergeCount;
    private final int[] cheapSlots;
    private final int[] dearSlots;
    private int cheapCount;
    private int dearCount;

    FlowShifter(Network network, LoadedLinks loaded) {
        this.network = network;
        this.loaded = loaded;
        int nodes = network.nodeCount();
        shortest = new double[nodes];
        longest = new double[nodes];
        shortestSlot = new int[nodes];
        longestSlot = new int[nodes];
        merges = new int[nodes];
        cheapSlots = new int[nodes];
        dearSlots = new int[nodes];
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
        double[] costs = loaded.costs;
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
            double least = shortest[tail] + costs[link];
            double most = flows[slot] > 0 ? longest[tail] + costs[link] : Double.NEGATIVE_INFINITY;
            while (slot + 1 < end && network.head(links[slot + 1]) == node) {
                link = links[++slot];
                tail = network.tail(link);
                if (shortest[tail] + costs[link] < least) {
                    least = shortest[tail] + costs[link];
                    best = slot;
                }
                if (flows[slot] > 0 && longest[tail] + costs[link] > most) {
                    most = longest[tail] + costs[link];
                    worst = slot;
                }
            }
            shortest[node] = least;
            longest[node] = most;
            shortestSlot[node] = best;
            longestSlot[node] = worst;
            if (slot > first) {
                for (int entry = first; entry <= slot; entry++) {
                    excess += flows[entry] * (shortest[network.tail(links[entry])] + costs[links[entry]] - least);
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
        }
        double dearCost = sum(bush, dearSlots, dearCount, loaded.costs);
        double difference = dearCost - sum(bush, cheapSlots, cheapCount, loaded.costs);
        double rounding = COST_RESOLUTION * dearCost;
        if (movable <= 0 || difference <= rounding) {
            return;
        }
        // Between constant costs the slope is zero, and all that can move does.
        double amount = Math.min(movable, difference / slope(bush));
        load(bush, amount);
        // Where a cost is flat and then steep, Newton overshoots by more than it gains, and could swing for ever.
        for (int i = 0; i < MAX_CORRECTIONS && difference(bush) < -difference / 2 - 4 * rounding; i++) {
            amount /= 2;
            load(bush, -amount);
        }
        for (int i = 0; i < cheapCount; i++) {
            bush.flows[cheapSlots[i]] += amount;
        }
        for (int i = 0; i < dearCount; i++) {
            double left = bush.flows[dearSlots[i]] - amount;
            bush.flows[dearSlots[i]] = left > FLOW_RESOLUTION * amount ? left : 0;
        }
    }

    private void load(Bush bush, double amount) {
        for (int i = 0; i < cheapCount; i++) {
            loaded.add(bush.links[cheapSlots[i]], amount);
        }
        for (int i = 0; i < dearCount; i++) {
            loaded.add(bush.links[dearSlots[i]], -amount);
        }
    }

    private double difference(Bush bush) {
        return sum(bush, dearSlots, dearCount, loaded.costs) - sum(bush, cheapSlots, cheapCount, loaded.costs);
    }

    private double slope(Bush bush) {
        return sum(bush, dearSlots, dearCount, loaded.slopes) + sum(bush, cheapSlots, cheapCount, loaded.slopes);
    }

    private static double sum(Bush bush, int[] slots, int count, double[] byLink) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += byLink[bush.links[slots[i]]];
        }
        return sum;
    }
}
