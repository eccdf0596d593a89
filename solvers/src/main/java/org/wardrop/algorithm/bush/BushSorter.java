package org.wardrop.algorithm.bush;

import java.util.Arrays;
import org.wardrop.model.Network;

/** Collects the links of an acyclic subnetwork, those into one node together, and lays them out as a {@link Bush}. */
final class BushSorter {
    private final Network network;
    private final int[] links;
    private final double[] flows;
    private int size;
    private final int[] nodes;
    private int nodeCount;
    private final int[] first;
    private final int[] end;

    private final boolean[] placed;
    private final int[] stack;
    private final int[] sortedLinks;
    private final double[] sortedFlows;
    private int sortedSize;

    BushSorter(Network network) {
        this.network = network;
        links = new int[network.linkCount()];
        flows = new double[network.linkCount()];
        sortedLinks = new int[network.linkCount()];
        sortedFlows = new double[network.linkCount()];
        nodes = new int[network.nodeCount()];
        first = new int[network.nodeCount()];
        end = new int[network.nodeCount()];
        stack = new int[network.nodeCount()];
        placed = new boolean[network.nodeCount()];
    }

    void add(int link, double flow) {
        int node = network.head(link);
        if (nodeCount == 0 || nodes[nodeCount - 1] != node) {
            nodes[nodeCount++] = node;
            first[node] = size;
        }
        links[size] = link;
        flows[size++] = flow;
        end[node] = size;
    }

    /** Replaces the bush's links with those added since the last call. */
    void writeTo(Bush bush) {
        Arrays.fill(placed, false);
        placed[bush.root] = true;
        sortedSize = 0;
        for (int i = 0; i < nodeCount; i++) {
            if (end[nodes[i]] - first[nodes[i]] > 1 && !placed[nodes[i]]) {
                placeWithAncestors(nodes[i]);
            }
        }
        int coreSize = sortedSize;
        for (int i = 0; i < nodeCount; i++) {
            if (!placed[nodes[i]]) {
                placeWithAncestors(nodes[i]);
            }
        }
        bush.assign(sortedLinks, sortedFlows, sortedSize, coreSize);
        size = 0;
        nodeCount = 0;
    }

    private void placeWithAncestors(int start) {
        int depth = 0;
        stack[0] = start;
        while (depth >= 0) {
            int node = stack[depth];
            int waiting = first[node];
            while (waiting < end[node] && placed[network.tail(links[waiting])]) {
                waiting++;
            }
            if (waiting < end[node]) {
                stack[++depth] = network.tail(links[waiting]);
                continue;
            }
            for (int entry = first[node]; entry < end[node]; entry++) {
                sortedLinks[sortedSize] = links[entry];
                sortedFlows[sortedSize++] = flows[entry];
            }
            placed[node] = true;
            depth--;
        }
    }
}
