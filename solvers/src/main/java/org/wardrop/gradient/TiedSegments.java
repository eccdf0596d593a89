package org.wardrop.gradient;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;

/**
 * The pairs of segments between which trips can move without leaving their shortest routes. For each origin, the links that have flow and
 * lie on a shortest route to one of its destinations are searched backwards. Each that is outside the search's tree closes one pair.
 *
 * <p>The solver's own flows by origin would not do: each of two origins may use only one of two equal segments.
 */
final class TiedSegments {
    private static final int NONE = -1;
    private static final int UNSEEN = -1;
    private static final int ON_STACK = -2;
    private static final int ROUTED = -3;

    /** For each distinct pair, the links of one segment and the complements of those of the other. */
    final List<int[]> pairs = new ArrayList<>();

    /** For each pair, the weight of a toll for the class that can take both. */
    final DoubleArrayList tollFactors = new DoubleArrayList();

    /** The links that were passed over because they lead round a cycle of free links. */
    final BitSet inCycles = new BitSet();

    private final Problem problem;
    private final Network network;
    private final LinkOrder order;
    private final double tolerance;
    private final double meanCost;
    private final LongSet known = new LongOpenHashSet();

    /** The places of each node's links with flow, the fullest first, so that origins tend to have the same trees. */
    private final int[] entries;

    private final int[] firstEntry;

    /** A node without a route has the number of nodes that had one then. With cycles of free links, it may get one later. */
    private final int[] states;

    private final int[] cursors;
    private final int[] parents;
    private final int[] depths;

    /** The sum of the hashes of the links from the root, from which a pair is recognised without tracing it. */
    private final long[] hashes;

    private final IntArrayList stack = new IntArrayList();
    private final IntArrayList seen = new IntArrayList();
    private int root;
    private int routed;
    private IntPredicate allowed = link -> true;
    private double tollFactor;

    /** A route counts as shortest if it is dearer by no more than the tolerance, as a share of its cost or of the mean trip's. */
    TiedSegments(
            Problem problem, LinkOrder order, IntPredicate hasFlow, double[] flows, double tolerance, double meanCost) {
        this.problem = problem;
        this.order = order;
        this.tolerance = tolerance;
        this.meanCost = meanCost;
        network = problem.network();
        int nodes = network.nodeCount();
        IntArrayList places = new IntArrayList();
        firstEntry = new int[nodes + 1];
        for (int node = 0; node < nodes; node++) {
            IntStream.range(order.first[node], order.end[node])
                    .filter(place -> hasFlow.test(order.links[place]))
                    .forEach(places::add);
            IntArrays.stableSort(
                    places.elements(),
                    firstEntry[node],
                    places.size(),
                    (one, other) -> Double.compare(flows[order.links[other]], flows[order.links[one]]));
            firstEntry[node + 1] = places.size();
        }
        entries = places.toIntArray();
        states = new int[nodes];
        Arrays.fill(states, UNSEEN);
        cursors = new int[nodes];
        parents = new int[nodes];
        depths = new int[nodes];
        hashes = new long[nodes];
    }

    void addPairsOf(int origin, IntPredicate ownLinks, double ownTollFactor, Distances distances) {
        root = problem.originNode(origin);
        allowed = ownLinks;
        tollFactor = ownTollFactor;
        routed = 0;
        while (!seen.isEmpty()) {
            states[seen.popInt()] = UNSEEN;
        }
        seen.add(root);
        states[root] = ROUTED;
        depths[root] = 0;
        hashes[root] = 0;
        for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
            open(problem.destinationNode(pair));
            while (!stack.isEmpty()) {
                advance(stack.topInt(), distances);
            }
        }
    }

    /** Puts the node on the stack, unless it need not be searched. */
    private boolean open(int node) {
        if (states[node] < UNSEEN || states[node] == routed) {
            return false;
        }
        seen.add(node);
        states[node] = ON_STACK;
        cursors[node] = firstEntry[node];
        parents[node] = NONE;
        stack.push(node);
        return true;
    }

    /** Goes through the node's links, until it is done or must wait for the tail of one. */
    private void advance(int node, Distances distances) {
        double most = tolerance * Math.max(meanCost, distances.to(node));
        for (; cursors[node] < firstEntry[node + 1]; cursors[node]++) {
            int place = entries[cursors[node]];
            int tail = order.tails[place];
            if (distances.detour(place) <= most
                    && (network.isThrough(tail) || tail == root)
                    && allowed.test(order.links[place])) {
                if (open(tail)) {
                    return;
                }
                if (states[tail] == ROUTED) {
                    join(node, place);
                } else if (states[tail] == ON_STACK) {
                    inCycles.set(order.links[place]);
                }
            }
        }
        stack.popInt();
        states[node] = parents[node] == NONE ? routed : ROUTED;
        routed += parents[node] == NONE ? 0 : 1;
    }

    private void join(int node, int place) {
        long hash = hashes[order.tails[place]] + HashCommon.murmurHash3(place + 1L);
        if (parents[node] == NONE) {
            parents[node] = place;
            depths[node] = depths[order.tails[place]] + 1;
            hashes[node] = hash;
        } else if (known.add(Math.max(hash - hashes[node], hashes[node] - hash)
                + HashCommon.murmurHash3(Double.doubleToLongBits(tollFactor)))) {
            trace(node, place);
        }
    }

    /** Those of all pairs. */
    BitSet links() {
        BitSet links = new BitSet();
        pairs.forEach(pair -> IntStream.of(pair).forEach(link -> links.set(link < 0 ? ~link : link)));
        return links;
    }

    /** Whether a link is in pairs of classes with different toll factors. Any toll there then parts the classes. */
    boolean mixesTollFactors() {
        Int2DoubleMap factors = new Int2DoubleOpenHashMap();
        for (int pair = 0; pair < pairs.size(); pair++) {
            double own = tollFactors.getDouble(pair);
            if (IntStream.of(pairs.get(pair))
                    .anyMatch(link -> factors.computeIfAbsent(link < 0 ? ~link : link, first -> own) != own)) {
                return true;
            }
        }
        return false;
    }

    private void trace(int node, int place) {
        IntArrayList links = IntArrayList.of(order.links[place], ~order.links[parents[node]]);
        int one = order.tails[place];
        int other = order.tails[parents[node]];
        while (one != other) {
            if (depths[one] > depths[other]) {
                links.add(order.links[parents[one]]);
                one = order.tails[parents[one]];
            } else {
                links.add(~order.links[parents[other]]);
                other = order.tails[parents[other]];
            }
        }
        pairs.add(links.toIntArray());
        tollFactors.add(tollFactor);
    }
}
