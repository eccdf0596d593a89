package org.wardrop.algorithm.bush;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import java.util.Arrays;
import org.wardrop.model.Adjacency;
import org.wardrop.model.Network;

/** The shortest-path tree that a bush grows from. Unlike the oracle's paths it spans every node within reach. */
final class StartTree {
    private final Network network;
    private final double[] distances;
    private final int[] parentLinks;
    private final DoubleHeapIndirectPriorityQueue queue;

    StartTree(Network network) {
        this.network = network;
        distances = new double[network.nodeCount()];
        parentLinks = new int[network.nodeCount()];
        queue = new DoubleHeapIndirectPriorityQueue(distances);
    }

    /** Each node's link from its parent, or -1; valid until the next call. */
    int[] grow(int root, double[] costs) {
        Adjacency outLinks = network.outLinks();
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        Arrays.fill(parentLinks, -1);
        distances[root] = 0;
        queue.enqueue(root);
        while (!queue.isEmpty()) {
            int node = queue.dequeue();
            for (int at = outLinks.first(node); at < outLinks.end(node); at++) {
                int link = outLinks.link(at);
                int head = network.head(link);
                if (distances[node] + costs[link] < distances[head]) {
                    distances[head] = distances[node] + costs[link];
                    parentLinks[head] = link;
                    if (queue.contains(head)) {
                        queue.changed(head);
                    } else if (network.isThrough(head)) {
                        queue.enqueue(head);
                    }
                }
            }
        }
        return parentLinks;
    }
}
