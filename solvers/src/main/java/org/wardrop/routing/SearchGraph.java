package org.wardrop.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wardrop.model.Adjacency;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/**
 * What searches between zones need of a customized hierarchy: the needed arcs, among the nodes that they reach from a
 * zone. Those nodes get consecutive slots from the top of the hierarchy down. Closed zones come last, with their
 * connectors as arcs; no slot lies below them, so no path passes through one.
 */
final class SearchGraph implements SearchEngine {
    final Problem problem;
    /** Searchers are made for one kernel, and do not outlive its change. */
    Kernel kernel;

    final boolean fewPairs;
    final Shortcuts shortcuts;
    /** The arcs that leave each slot upward. */
    final Arcs rising;
    /** The arcs that enter each slot from above. */
    final Arcs falling;

    final int[] slotOfZoneNode;
    /** Where each node's labels start, after a customization for every node. */
    final int[] offsetOfNode;

    int throughSlots;
    int slots;
    /** Counts customizations, so that searchers can tell when what they remember is stale. */
    long generation;

    private int placedLanes;
    private final Network network;
    private final Hierarchy hierarchy;
    private final int[] closedZones;
    private final int[] openZones;
    private final boolean[] nextToZone;
    private final boolean[] reached;
    private final int[] slotOfRank;

    SearchGraph(Problem problem, Hierarchy hierarchy, Kernel kernel) {
        this.problem = problem;
        this.hierarchy = hierarchy;
        this.kernel = kernel;
        network = problem.network();
        fewPairs = Router.hasFewPairs(problem);
        shortcuts = new Shortcuts(hierarchy);
        closedZones = zoneNodes(false);
        openZones = zoneNodes(true);
        slotOfZoneNode = new int[network.nodeCount()];
        Arrays.fill(slotOfZoneNode, Hierarchy.NONE);
        offsetOfNode = new int[network.nodeCount()];
        nextToZone = new boolean[hierarchy.size];
        for (int node : openZones) {
            nextToZone[hierarchy.rankOfNode[node]] = true;
        }
        int connectors = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            int tail = hierarchy.rankOfNode[network.tail(link)];
            int head = hierarchy.rankOfNode[network.head(link)];
            if (tail == Hierarchy.NONE || head == Hierarchy.NONE) {
                connectors++;
                if (tail != head) {
                    nextToZone[Math.max(tail, head)] = true;
                }
            }
        }
        reached = new boolean[hierarchy.size];
        slotOfRank = new int[hierarchy.size];
        rising = new Arcs(network.nodeCount(), hierarchy.tops.length + connectors);
        falling = new Arcs(network.nodeCount(), hierarchy.tops.length + connectors);
    }

    private int[] zoneNodes(boolean through) {
        return IntStream.range(0, problem.zoneCount())
                .map(problem::zoneNode)
                .filter(node -> node >= 0 && network.isThrough(node) == through)
                .toArray();
    }

    @Override
    public int lanes() {
        return kernel.lanes();
    }

    @Override
    public int place(int origin) {
        int node = problem.originNode(origin);
        int next = network.head(network.outLinks().link(network.outLinks().first(node)));
        return hierarchy.rankOfNode[network.isThrough(node) ? node : next];
    }

    /** A closed zone lies with the node that its first link comes from. */
    @Override
    public int placeOfNode(int node) {
        Adjacency inLinks = network.inLinks();
        boolean own = network.isThrough(node) || inLinks.first(node) == inLinks.end(node);
        return 1 + hierarchy.rankOfNode[own ? node : network.tail(inLinks.link(inLinks.first(node)))];
    }

    @Override
    public Searcher newSearcher() {
        return new Sweeper(this);
    }

    @Override
    public void customize(double[] linkCosts, boolean everyNode) {
        generation++;
        shortcuts.customize(linkCosts, !everyNode);
        if (everyNode) {
            Arrays.fill(reached, true);
        } else {
            reachFromZones();
        }
        addSlots(linkCosts);
        if (everyNode && placedLanes != lanes()) {
            placeLabels();
        }
    }

    private void reachFromZones() {
        System.arraycopy(nextToZone, 0, reached, 0, reached.length);
        for (int rank = 0; rank < reached.length; rank++) {
            if (reached[rank]) {
                reachUpFrom(rank);
            }
        }
    }

    private void placeLabels() {
        int lanes = lanes();
        placedLanes = lanes;
        for (int node = 0; node < offsetOfNode.length; node++) {
            int rank = hierarchy.rankOfNode[node];
            int slot = rank == Hierarchy.NONE ? slotOfZoneNode[node] : slotOfRank[rank];
            offsetOfNode[node] = lanes * (slot == Hierarchy.NONE ? slots : slot);
        }
    }

    private void addSlots(double[] linkCosts) {
        slots = 0;
        rising.count = 0;
        falling.count = 0;
        for (int rank = reached.length - 1; rank >= 0; rank--) {
            if (reached[rank]) {
                addThroughNode(rank);
            }
        }
        throughSlots = slots;
        for (int node : openZones) {
            slotOfZoneNode[node] = slotOfRank[hierarchy.rankOfNode[node]];
        }
        for (int node : closedZones) {
            slotOfZoneNode[node] = slots++;
        }
        for (int node : closedZones) {
            addClosedZone(node, linkCosts);
        }
    }

    private void reachUpFrom(int rank) {
        for (int edge = hierarchy.firstEdge[rank]; edge < hierarchy.firstEdge[rank + 1]; edge++) {
            if (shortcuts.isNeeded(2 * edge) || shortcuts.isNeeded(2 * edge + 1)) {
                reached[hierarchy.tops[edge]] = true;
            }
        }
    }

    private void addThroughNode(int rank) {
        for (int edge = hierarchy.firstEdge[rank]; edge < hierarchy.firstEdge[rank + 1]; edge++) {
            int top = slotOfRank[hierarchy.tops[edge]];
            if (shortcuts.isNeeded(2 * edge)) {
                rising.add(slots, top, shortcuts.cost(2 * edge), shortcuts.piece(2 * edge));
            }
            if (shortcuts.isNeeded(2 * edge + 1)) {
                falling.add(slots, top, shortcuts.cost(2 * edge + 1), shortcuts.piece(2 * edge + 1));
            }
        }
        rising.finish(slots);
        falling.finish(slots);
        slotOfRank[rank] = slots++;
    }

    /** A link between two closed zones is a rising arc, since it can only be the first of its path. */
    private void addClosedZone(int node, double[] linkCosts) {
        Adjacency outLinks = network.outLinks();
        for (int at = outLinks.first(node); at < outLinks.end(node); at++) {
            int link = outLinks.link(at);
            int rank = hierarchy.rankOfNode[network.head(link)];
            int slot = rank == Hierarchy.NONE ? slotOfZoneNode[network.head(link)] : slotOfRank[rank];
            if (slot != Hierarchy.NONE && network.isOpen(link)) {
                rising.add(slotOfZoneNode[node], slot, linkCosts[link], link);
            }
        }
        Adjacency inLinks = network.inLinks();
        for (int at = inLinks.first(node); at < inLinks.end(node); at++) {
            int link = inLinks.link(at);
            int rank = hierarchy.rankOfNode[network.tail(link)];
            if (rank != Hierarchy.NONE && network.isOpen(link)) {
                falling.add(slotOfZoneNode[node], slotOfRank[rank], linkCosts[link], link);
            }
        }
        rising.finish(slotOfZoneNode[node]);
        falling.finish(slotOfZoneNode[node]);
    }
}
