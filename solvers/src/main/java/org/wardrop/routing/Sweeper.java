package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;

/**
 * Searches from several origins at once, as PHAST does (Delling, Goldberg, Nowatzyk and Werneck, 2013): each climbs the
 * hierarchy alone, and one sweep brings them all down. Trips return the same way.
 */
final class Sweeper implements Engine.Searcher {
    private static final long UNREACHED = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
    /** The kernel is called for this many slots at a time, so that the JIT compiles it early and only once. */
    private static final int STRIDE = 32;

    private final SearchGraph graph;
    private final Problem problem;
    private final FlowUnits units;
    private final int lanes;
    private final Unpacker unpacker;
    private final int[] roots;
    /** Distances; while loading, the load of each slot, since a second array would not fit the cache. */
    private final long[] labels;

    private final long[] fallingParents;
    private final int[] risingParents;
    private final int[] risingTails;
    private final long[] fallingLoad;
    private final long[] risingLoad;
    private final long[] laneLoad;
    private final BitSet pending = new BitSet();
    /** The slots that each lane's climb reached, lane after lane, each after its parent. */
    private final IntArrayList climbed = new IntArrayList();

    private final int[] firstClimbed;
    private final IntArrayList pieces = new IntArrayList();

    Sweeper(SearchGraph graph) {
        this.graph = graph;
        problem = graph.problem;
        units = new FlowUnits(problem);
        lanes = graph.lanes();
        unpacker = new Unpacker(graph, units);
        roots = new int[lanes];
        firstClimbed = new int[lanes + 1];
        int nodes = problem.network().nodeCount();
        labels = new long[nodes * lanes];
        fallingParents = new long[labels.length];
        risingParents = new int[labels.length];
        risingTails = new int[labels.length];
        fallingLoad = new long[graph.falling.ends.length];
        risingLoad = new long[graph.rising.ends.length];
        laneLoad = new long[nodes];
    }

    @Override
    public void search(int[] origins, int from, int to) {
        for (int at = from; at < to; at++) {
            roots[at - from] = graph.slotOfZoneNode[problem.originNode(origins[at])];
        }
        searchFromRoots(to - from);
    }

    @Override
    public void searchAll(int[] nodes, int from, int to) {
        for (int at = from; at < to; at++) {
            roots[at - from] = graph.slotOfZoneNode[nodes[at]];
        }
        searchFromRoots(to - from);
    }

    private void searchFromRoots(int count) {
        Arrays.fill(labels, 0, graph.slots * lanes, UNREACHED);
        climbed.clear();
        for (int lane = 0; lane < count; lane++) {
            climb(lane);
        }
        for (int from = 0; from < graph.slots; from += STRIDE) {
            graph.kernel.sweep(graph.falling, labels, fallingParents, from, Math.min(from + STRIDE, graph.slots));
        }
    }

    private void climb(int lane) {
        int root = roots[lane];
        labels[root * lanes + lane] = 0;
        climbFrom(root, lane);
        for (int slot = pending.length() - 1; slot >= 0; slot = pending.previousSetBit(slot - 1)) {
            climbed.add(slot);
            if (slot < graph.throughSlots) {
                climbFrom(slot, lane);
            }
        }
        pending.clear();
        firstClimbed[lane + 1] = climbed.size();
    }

    private void climbFrom(int slot, int lane) {
        Arcs rising = graph.rising;
        long distance = labels[slot * lanes + lane];
        for (int arc = rising.first[slot]; arc < rising.first[slot + 1]; arc++) {
            int at = rising.ends[arc] * lanes + lane;
            long offered = ScalarKernel.extend(distance, rising.costs[arc]);
            if (offered < labels[at]) {
                labels[at] = offered;
                risingParents[at] = arc;
                risingTails[at] = slot;
                pending.set(rising.ends[arc]);
            }
        }
    }

    @Override
    public double cost(int lane, int zoneNode) {
        return Double.longBitsToDouble(labels[graph.slotOfZoneNode[zoneNode] * lanes + lane]);
    }

    @Override
    public void appendPath(int lane, int zoneNode, IntArrayList links) {
        int slot = graph.slotOfZoneNode[zoneNode];
        for (int arc; (arc = (int) fallingParents[slot * lanes + lane]) != Kernel.NO_PARENT; ) {
            pieces.add(graph.falling.pieces[arc]);
            slot = graph.falling.ends[arc];
        }
        // From its peak a path follows the climb, even where rounding let the sweep lower a slot on it.
        for (; slot != roots[lane]; slot = risingTails[slot * lanes + lane]) {
            pieces.add(graph.rising.pieces[risingParents[slot * lanes + lane]]);
        }
        while (!pieces.isEmpty()) {
            unpacker.appendLinks(pieces.popInt(), links);
        }
    }

    @Override
    public void load(int[] origins, int from, int to) {
        Arrays.fill(labels, 0, graph.slots * lanes, 0);
        for (int at = from; at < to; at++) {
            placeTrips(origins[at], labels, lanes, at - from);
        }
        for (int end = graph.slots; end > 0; end -= STRIDE) {
            graph.kernel.push(graph.falling, fallingParents, labels, fallingLoad, Math.max(0, end - STRIDE), end);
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
        for (int at = firstClimbed[lane]; at < firstClimbed[lane + 1]; at++) {
            int slot = climbed.getInt(at);
            if (fallingParents[slot * lanes + lane] == Kernel.NO_PARENT) {
                laneLoad[slot] = labels[slot * lanes + lane];
            }
        }
    }

    /** Carries the lane's load from the peaks of its paths back down the climb. */
    private void descend(int lane, boolean alone) {
        for (int at = firstClimbed[lane + 1] - 1; at >= firstClimbed[lane]; at--) {
            int slot = climbed.getInt(at);
            long amount = laneLoad[slot];
            if (amount != 0) {
                int arc = risingParents[slot * lanes + lane];
                laneLoad[slot] = 0;
                laneLoad[risingTails[slot * lanes + lane]] += amount;
                if (alone) {
                    unpacker.add(graph.rising.pieces[arc], amount);
                } else {
                    risingLoad[arc] += amount;
                }
            }
        }
        laneLoad[roots[lane]] = 0;
    }

    @Override
    public OriginFlows loadAlone(int lane, int origin) {
        placeTrips(origin, laneLoad, 1, 0);
        for (int slot = graph.slots - 1; slot >= 0; slot--) {
            long amount = laneLoad[slot];
            int arc = amount == 0 ? (int) Kernel.NO_PARENT : (int) fallingParents[slot * lanes + lane];
            if (arc != Kernel.NO_PARENT) {
                laneLoad[slot] = 0;
                laneLoad[graph.falling.ends[arc]] += amount;
                unpacker.add(graph.falling.pieces[arc], amount);
            }
        }
        descend(lane, true);
        return unpacker.takeSparse();
    }

    @Override
    public void drain(long[] linkUnits) {
        drain(graph.falling, fallingLoad);
        drain(graph.rising, risingLoad);
        unpacker.takeDense(linkUnits);
    }

    private void drain(Arcs arcs, long[] load) {
        for (int arc = 0; arc < arcs.count; arc++) {
            if (load[arc] != 0) {
                unpacker.add(arcs.pieces[arc], load[arc]);
                load[arc] = 0;
            }
        }
    }
}
