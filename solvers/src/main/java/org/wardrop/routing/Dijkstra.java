package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Adjacency;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/**
 * Dijkstra's algorithm, one origin at a time, in O(m log n) for m links and n nodes. Arcs and their costs lie in
 * forward-star order, closed zones never enter the heap, a search ends once its destinations are settled, and a tree is
 * loaded in one pass against the order of settling.
 */
final class Dijkstra implements SearchEngine {
    private final Problem problem;
    private final Network network;
    private final FlowUnits units;
    private final boolean[] through;
    private final int[] firstArc;
    private final int[] arcHeads;
    private final int[] arcLinks;
    private final double[] arcCosts;

    Dijkstra(Problem problem) {
        this.problem = problem;
        network = problem.network();
        units = new FlowUnits(problem);
        through = new boolean[network.nodeCount()];
        firstArc = new int[network.nodeCount() + 1];
        Adjacency outLinks = network.outLinks();
        IntArrayList open = new IntArrayList();
        for (int node = 0; node < through.length; node++) {
            through[node] = network.isThrough(node);
            for (int at = outLinks.first(node); at < outLinks.end(node); at++) {
                if (network.isOpen(outLinks.link(at))) {
                    open.add(outLinks.link(at));
                }
            }
            firstArc[node + 1] = open.size();
        }
        arcLinks = open.toIntArray();
        arcHeads = Arrays.stream(arcLinks).map(network::head).toArray();
        arcCosts = new double[arcLinks.length];
    }

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public int place(int origin) {
        return origin;
    }

    @Override
    public void customize(double[] linkCosts, boolean everyNode) {
        for (int arc = 0; arc < arcLinks.length; arc++) {
            arcCosts[arc] = linkCosts[arcLinks[arc]];
        }
    }

    @Override
    public int placeOfNode(int node) {
        return node;
    }

    @Override
    public Searcher newSearcher() {
        return new Tree(new NodeHeap(through.length));
    }

    final class Tree implements Searcher {
        private final double[] distances = new double[through.length];
        final int[] parentLinks = new int[through.length];
        private final int[] settled = new int[through.length];
        private final long[] nodeLoad = new long[through.length];
        private final long[] linkLoad = new long[network.linkCount()];
        private final SparseLoad ownLoad = new SparseLoad(units, network.linkCount());
        private final NodeHeap heap;
        private int settledCount;
        private int root;
        private @Nullable LaneLabels labels;

        Tree(NodeHeap heap) {
            this.heap = heap;
        }

        @Override
        public void search(int[] origins, int from, int to) {
            int origin = origins[from];
            plant(problem.originNode(origin));
            for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
                settleAsFarAs(problem.destinationNode(pair));
            }
        }

        @Override
        public void searchAll(int[] roots, int from, int to) {
            plant(roots[from]);
            while (!heap.isEmpty()) {
                settleNext();
            }
        }

        private void plant(int node) {
            root = node;
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            distances[root] = 0;
            settledCount = 0;
            heap.clear();
            heap.insert(root, 0);
            settleNext();
        }

        /** A label is final once a farther node is settled. */
        private void settleAsFarAs(int node) {
            while (distances[settled[settledCount - 1]] <= distances[node] && !heap.isEmpty()) {
                settleNext();
            }
        }

        private void settleNext() {
            int node = heap.poll();
            settled[settledCount++] = node;
            double distance = distances[node];
            for (int arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
                int head = arcHeads[arc];
                double offered = distance + arcCosts[arc];
                double known = distances[head];
                if (offered < known) {
                    distances[head] = offered;
                    parentLinks[head] = arcLinks[arc];
                    if (!through[head]) {
                        continue;
                    }
                    // The bits of numbers that are not negative are ordered as the numbers are.
                    if (known == Double.POSITIVE_INFINITY) {
                        heap.insert(head, Double.doubleToRawLongBits(offered));
                    } else {
                        heap.decrease(head, Double.doubleToRawLongBits(offered));
                    }
                }
            }
        }

        @Override
        public double cost(int lane, int zoneNode) {
            return distances[zoneNode];
        }

        @Override
        public void appendPath(int lane, int zoneNode, IntArrayList links) {
            int start = links.size();
            for (int node = zoneNode; node != root; node = network.tail(parentLinks[node])) {
                links.add(parentLinks[node]);
            }
            IntArrays.reverse(links.elements(), start, links.size());
        }

        @Override
        public void load(int[] origins, int from, int to) {
            carryTrips(origins[from], false);
        }

        @Override
        public OriginFlows loadAlone(int lane, int origin) {
            carryTrips(origin, true);
            return ownLoad.take();
        }

        @Override
        public LaneLabels measure(int[] roots, int from, int to, boolean lazily) {
            searchAll(roots, from, to);
            if (labels == null) {
                Kernel kernel = new ScalarKernel();
                labels = new LaneLabels(
                        new long[kernel.lanes() * through.length],
                        IntStream.range(0, through.length)
                                .map(node -> kernel.lanes() * node)
                                .toArray(),
                        kernel,
                        null);
            }
            for (int node = 0; node < through.length; node++) {
                labels.values()[labels.offsetOfNode()[node]] = Double.doubleToRawLongBits(distances[node]);
            }
            return labels;
        }

        private void carryTrips(int origin, boolean alone) {
            for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
                int node = problem.destinationNode(pair);
                nodeLoad[node] += units.units(problem.trips(pair));
                if (!through[node]) {
                    carryToParent(node, alone);
                }
            }
            for (int at = settledCount - 1; at > 0; at--) {
                if (nodeLoad[settled[at]] != 0) {
                    carryToParent(settled[at], alone);
                }
            }
            nodeLoad[root] = 0;
        }

        private void carryToParent(int node, boolean alone) {
            int link = parentLinks[node];
            long amount = nodeLoad[node];
            nodeLoad[node] = 0;
            nodeLoad[network.tail(link)] += amount;
            if (alone) {
                ownLoad.add(link, amount);
            } else {
                linkLoad[link] += amount;
            }
        }

        @Override
        public void drain(long[] linkUnits) {
            System.arraycopy(linkLoad, 0, linkUnits, 0, linkLoad.length);
            Arrays.fill(linkLoad, 0);
        }
    }
}
