package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.wardrop.model.FlowUnits;

/** Turns pieces of paths, and the load on them, back into links. One thread owns it. */
final class Unpacker {
    private final SearchGraph graph;
    private final SparseLoad load;
    private final FlowUnits units;
    private final IndexSet loadedLinks;
    private final int firstArc;
    /** The links of the arcs unpacked under the present costs, each run after its length. Paths share most arcs. */
    private final IntArrayList runs = new IntArrayList();

    private final int[] runOfArc;
    private long generation;

    Unpacker(SearchGraph graph, FlowUnits units) {
        this.graph = graph;
        this.units = units;
        loadedLinks = new IndexSet(graph.problem.network().linkCount());
        firstArc = graph.shortcuts.firstArcPiece;
        runOfArc = new int[graph.shortcuts.arcCount()];
        load = new SparseLoad(units, graph.problem.network().linkCount(), firstArc + runOfArc.length);
    }

    void appendLinks(int piece, IntArrayList links) {
        if (piece < firstArc) {
            links.add(piece);
            return;
        }
        if (generation != graph.generation) {
            generation = graph.generation;
            runs.clear();
            Arrays.fill(runOfArc, 0);
        }
        if (runOfArc[piece - firstArc] == 0) {
            runs.add(0);
            int start = runs.size();
            graph.shortcuts.appendLinks(piece, runs);
            runs.set(start - 1, runs.size() - start);
            runOfArc[piece - firstArc] = start;
        }
        int start = runOfArc[piece - firstArc];
        links.addElements(links.size(), runs.elements(), start, runs.getInt(start - 1));
    }

    void add(int piece, long amount) {
        load.add(piece, amount);
    }

    /** Loads a path, for {@link #takeLinks}. */
    void addLinks(IntArrayList path, long amount) {
        int[] links = path.elements();
        for (int at = 0; at < path.size(); at++) {
            load.load[links[at]] += amount;
            loadedLinks.add(links[at]);
        }
    }

    OriginFlows takeLinks() {
        return Loadings.of(loadedLinks.take(), load.load, units, 0);
    }

    OriginFlows takeSparse() {
        unpackLoad();
        return load.take();
    }

    void takeDense(long[] linkUnits) {
        unpackLoad();
        load.takeInto(linkUnits);
    }

    /** An arc's parts are lower arcs, so going down visits each arc once, with all its load. */
    private void unpackLoad() {
        long[] used = load.used;
        for (int word = used.length - 1; word >= firstArc / 64; word--) {
            while (used[word] != 0) {
                int piece = 64 * word + 63 - Long.numberOfLeadingZeros(used[word]);
                used[word] ^= 1L << piece;
                long parts = graph.shortcuts.parts(piece);
                long amount = load.load[piece];
                load.load[piece] = 0;
                load.add(Shortcuts.firstPart(parts), amount);
                load.add(Shortcuts.secondPart(parts), amount);
            }
        }
    }
}
