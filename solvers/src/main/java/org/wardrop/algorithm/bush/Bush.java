package org.wardrop.algorithm.bush;

import java.util.Arrays;

/**
 * One origin's acyclic subnetwork and its flow. Links lie in slots, grouped by head node, the groups in topological
 * order: a forward scan labels the nodes, and of two nodes the one with the later slots is never upstream of the other.
 *
 * <p>The first {@code coreSize} slots hold the nodes where routes merge and everything upstream of them. No shift can
 * touch the rest, which is a forest, and usually the larger part.
 */
final class Bush {
    final int origin;
    final int root;
    int[] links = new int[0];
    double[] flows = new double[0];
    int size;
    int coreSize;

    /** What the flow cost above the bush's own shortest paths, when it was last labelled. */
    double excess;

    Bush(int origin, int root) {
        this.origin = origin;
        this.root = root;
    }

    void assign(int[] newLinks, double[] newFlows, int newSize, int newCoreSize) {
        if (newSize > links.length) {
            int capacity = newSize + newSize / 32;
            links = Arrays.copyOf(newLinks, capacity);
            flows = Arrays.copyOf(newFlows, capacity);
        } else {
            System.arraycopy(newLinks, 0, links, 0, newSize);
            System.arraycopy(newFlows, 0, flows, 0, newSize);
        }
        size = newSize;
        coreSize = newCoreSize;
    }

    long bytes() {
        return (long) links.length * (Integer.BYTES + Double.BYTES);
    }
}
