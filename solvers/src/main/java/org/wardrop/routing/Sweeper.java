package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;

/**
 * Searches from several origins at once, as PHAST does (Delling, Goldberg, Nowatzyk and Werneck, 2013): they climb the
 * hierarchy, and one sweep brings them down. Trips return the same way. If the sweep has only some {@link Targets}, no step of a search visits the other slots.
 */
final class Sweeper implements SearchEngine.Searcher {
    /** The kernel is called for this many slots at a time, so that the JIT compiles it early and only once. */
    private static final int STRIDE = 16;

    private final SearchGraph graph;
    private final Problem problem;
    private final FlowUnits units;
    private final int lanes;
    private @Nullable Unpacker unpacker;
    private final Targets targets;
    private final int laneBits;
    private final int[] roots;
    private int rootCount;
    /** Distances; while loading, the load of each slot, since a second array would not fit the cache. */
    private final long[] labels;

    /** These are made by the first search for paths. Distances alone do not need them. */
    private long[] fallingParents = {};

    private long[] fallingLoad = {};
    private long[] risingLoad = {};
    private long[] laneLoad = {};
    private final long[] risingParents;
    private final long[] pending;
    /** The slots that the climb reached, each after its parents. */
    private final IntArrayList climbed = new IntArrayList();

    private final IntArrayList pieces = new IntArrayList();
    private final IntArrayList path = new IntArrayList();

    Sweeper(SearchGraph graph) {
        this.graph = graph;
        problem = graph.problem;
        units = new FlowUnits(problem);
        lanes = graph.lanes();

        targets = new Targets(graph);
        roots = new int[lanes];
        int nodes = problem.network().nodeCount();
        labels = new long[(nodes + 1) * lanes];

        Arrays.fill(labels, Bits.INFINITE);
        laneBits = Integer.numberOfTrailingZeros(lanes);
        risingParents = new long[labels.length];
        pending = new long[(nodes + 63) / 64];
    }

    @Override
    public void search(int[] origins, int from, int to) {
        clearLabels();
        for (int at = from; at < to; at++) {
            roots[at - from] = graph.slotOfZoneNode[problem.originNode(origins[at])];
        }

        targets.choose(origins, from, to);
        searchFromRoots(to - from);
    }

    @Override
    public void searchAll(int[] nodes, int from, int to) {
        clearLabels();
        for (int at = from; at < to; at++) {
            roots[at - from] = graph.slotOfZoneNode[nodes[at]];
        }

        targets.chooseAll();
        searchFromRoots(to - from);
    }

    @Override
    public LaneLabels measure(int[] nodes, int from, int to, boolean lazily) {
        clearLabels();
        for (int at = from; at < to; at++) {
            roots[at - from] = graph.slotOfZoneNode[nodes[at]];
        }

        climbFromRoots(to - from);
        if (lazily) {
            targets.chooseNone();
        } else {
            targets.chooseAll();
        }
        measureFrom(0);
        return new LaneLabels(labels, graph.offsetOfNode, graph.kernel, lazily ? this : null);
    }

    private void measureFrom(int first) {
        for (int at = first; at < targets.count; at += STRIDE) {
            graph.kernel.measure(graph.falling, targets.slots, at, Math.min(at + STRIDE, targets.count), labels);
        }
    }

    /** After a lazy {@link #measure}, makes the labels at this offset final. */
    void settle(int offset) {
        int slot = offset >> laneBits;
        if (!targets.has(slot)) {
            int known = targets.count;
            targets.add(slot);
            measureFrom(known);
        }
    }

    /** Makes all labels infinite. Call it before the roots or the targets change. */
    private void clearLabels() {
        fillUsedLabels(Bits.INFINITE);
    }

    private void fillUsedLabels(long value) {
        if (targets.all) {
            Arrays.fill(labels, 0, targets.count * lanes, value);
            return;
        }
        graph.kernel.fill(targets.slots, targets.count, labels, value);
        graph.kernel.fill(climbed.elements(), climbed.size(), labels, value);
        graph.kernel.fill(roots, rootCount, labels, value);
    }

    private void climbFromRoots(int count) {
        rootCount = count;
        for (int lane = 0; lane < count; lane++) {
            leaveRoot(lane);
        }
        climb();
    }

    private Unpacker unpacker() {
        if (unpacker == null) {
            unpacker = new Unpacker(graph, units);
        }
        return unpacker;
    }

    private void searchFromRoots(int count) {
        if (fallingParents.length == 0) {
            fallingParents = new long[labels.length];
            fallingLoad = new long[graph.falling.ends.length];
            risingLoad = new long[graph.rising.ends.length];
            laneLoad = new long[problem.network().nodeCount()];
        }
        climbFromRoots(count);
        for (int from = 0; from < targets.count; from += STRIDE) {
            int to = Math.min(from + STRIDE, targets.count);
            graph.kernel.sweep(graph.falling, targets.slots, from, to, labels, fallingParents);
        }
    }

    /** The first arcs are taken lane by lane, because a closed zone may be left by its own trips only. */
    private void leaveRoot(int lane) {
        Arcs rising = graph.rising;
        int root = roots[lane];
        labels[root * lanes + lane] = 0;
        for (int arc = rising.first[root]; arc < rising.first[root + 1]; arc++) {
            int at = rising.ends[arc] * lanes + lane;
            if (Bits.plus(0, rising.costs[arc]) < labels[at]) {
                labels[at] = Bits.plus(0, rising.costs[arc]);
                risingParents[at] = arc;
            }
        }
        awaitEnds(root);
    }

    private void climb() {
        climbed.clear();
        for (int word = pending.length - 1; word >= 0; word--) {
            while (pending[word] != 0) {
                int slot = 64 * word + 63 - Long.numberOfLeadingZeros(pending[word]);
                pending[word] ^= 1L << slot;
                climbed.add(slot);
                if (slot < graph.throughSlots) {
                    graph.kernel.climb(graph.rising, slot, labels, risingParents);
                    awaitEnds(slot);
                }
            }
        }
    }

    private void awaitEnds(int slot) {
        Arcs rising = graph.rising;
        for (int arc = rising.first[slot], end = rising.first[slot + 1]; arc < end; arc++) {
            pending[rising.ends[arc] >> 6] |= 1L << rising.ends[arc];
        }
    }

    @Override
    public double cost(int lane, int zoneNode) {
        return Double.longBitsToDouble(labels[graph.slotOfZoneNode[zoneNode] * lanes + lane]);
    }

    @Override
    public void appendPath(int lane, int zoneNode, IntArrayList links) {
        int slot = graph.slotOfZoneNode[zoneNode];
        while (fallingParents[slot * lanes + lane] != Kernel.NO_PARENT) {
            int arc = (int) fallingParents[slot * lanes + lane];
            pieces.add(graph.falling.pieces[arc]);
            slot = graph.falling.ends[arc];
        }
        // From its peak a path follows the climb, even where rounding let the sweep lower a slot on it.
        while (slot != roots[lane]) {
            int arc = (int) risingParents[slot * lanes + lane];
            pieces.add(graph.rising.pieces[arc]);
            slot = graph.rising.owners[arc];
        }
        while (!pieces.isEmpty()) {
            unpacker().appendLinks(pieces.popInt(), links);
        }
    }

    @Override
    public void load(int[] origins, int from, int to) {
        fillUsedLabels(0);
        for (int at = from; at < to; at++) {
            placeTrips(origins[at], labels, lanes, at - from);
        }
        for (int end = targets.count; end > 0; end -= STRIDE) {
            int start = Math.max(0, end - STRIDE);
            graph.kernel.push(graph.falling, targets.slots, start, end, fallingParents, labels, fallingLoad);
        }
        for (int lane = 0; lane < to - from; lane++) {
            keepPeaks(lane);
            descend(lane, false);
        }
    }

    private void placeTrips(int origin, long[] load, int width, int lane) {
        for (int pair = problem.firstPair(origin), end = problem.endPair(origin); pair < end; pair++) {
            load[graph.slotOfZoneNode[problem.destinationNode(pair)] * width + lane] = units.units(problem.trips(pair));
        }
    }

    private void keepPeaks(int lane) {
        for (int at = 0; at < climbed.size(); at++) {
            int slot = climbed.getInt(at);
            if (fallingParents[slot * lanes + lane] == Kernel.NO_PARENT) {
                laneLoad[slot] = labels[slot * lanes + lane];
            }
        }
    }

    /** Carries the lane's load from the peaks of its paths back down the climb. */
    private void descend(int lane, boolean alone) {
        for (int at = climbed.size() - 1; at >= 0; at--) {
            int slot = climbed.getInt(at);
            long amount = laneLoad[slot];
            if (amount != 0 && slot != roots[lane]) {
                int arc = (int) risingParents[slot * lanes + lane];
                laneLoad[slot] = 0;
                laneLoad[graph.rising.owners[arc]] += amount;
                if (alone) {
                    unpacker().add(graph.rising.pieces[arc], amount);
                } else {
                    risingLoad[arc] += amount;
                }
            }
        }
        laneLoad[roots[lane]] = 0;
    }

    @Override
    public OriginFlows loadAlone(int lane, int origin) {
        if (graph.fewPairs) {
            return loadPathByPath(lane, origin);
        }
        placeTrips(origin, laneLoad, 1, 0);
        for (int at = targets.count - 1; at >= 0; at--) {
            int slot = targets.slots[at];
            long amount = laneLoad[slot];
            if (amount != 0 && fallingParents[slot * lanes + lane] != Kernel.NO_PARENT) {
                int arc = (int) fallingParents[slot * lanes + lane];
                laneLoad[slot] = 0;
                laneLoad[graph.falling.ends[arc]] += amount;
                unpacker().add(graph.falling.pieces[arc], amount);
            }
        }
        descend(lane, true);
        return unpacker().takeSparse();
    }

    private OriginFlows loadPathByPath(int lane, int origin) {
        for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
            path.clear();
            appendPath(lane, problem.destinationNode(pair), path);
            unpacker().addLinks(path, units.units(problem.trips(pair)));
        }
        return unpacker().takeLinks();
    }

    @Override
    public void drain(long[] linkUnits) {
        drain(graph.falling, fallingLoad);
        drain(graph.rising, risingLoad);
        unpacker().takeDense(linkUnits);
    }

    private void drain(Arcs arcs, long[] load) {
        // A thread that got no batch may have made no arrays.
        for (int arc = 0; arc < Math.min(arcs.count, load.length); arc++) {
            if (load[arc] != 0) {
                unpacker().add(arcs.pieces[arc], load[arc]);
                load[arc] = 0;
            }
        }
    }
}
