package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.wardrop.model.FlowUnits;

/** Turns pieces of paths, and the load on them, back into links. One thread owns it. */
final class Unpacker {
    private final SearchGraph graph;
    private final SparseLoad linkLoad;
    private final long[] arcLoad;
    private final long[] loadedArcs;
    /** The links of the arcs unpacked under the present costs, each run after its length. Paths share most arcs. */
    private final IntArrayList runs = new IntArrayList();

    private final int[] runOfArc;
    private long generation;

    Unpacker(SearchGraph graph, FlowUnits units) {
        this.graph = graph;
        linkLoad = new SparseLoad(units, graph.problem.network().linkCount());
        arcLoad = new long[graph.shortcuts.arcCount()];
        loadedArcs = new long[(arcLoad.length + 63) / 64];
        runOfArc = new int[arcLoad.length];
    }

    void appendLinks(int piece, IntArrayList links) {
        if (piece < 0) {
            links.add(~piece);
            return;
        }
        if (generation != graph.generation) {
            generation = graph.generation;
            runs.clear();
            Arrays.fill(runOfArc, 0);
        }
        if (runOfArc[piece] == 0) {
            runs.add(0);
            int start = runs.size();
            graph.shortcuts.appendLinks(piece, runs);
            runs.set(start - 1, runs.size() - start);
            runOfArc[piece] = start;
        }
        int start = runOfArc[piece];
        links.addElements(links.size(), runs.elements(), start, runs.getInt(start - 1));
    }

    void add(int piece, long amount) {
        if (piece < 0) {
            linkLoad.add(~piece, amount);
        } else {
            arcLoad[piece] += amount;
            loadedArcs[piece >> 6] |= 1L << piece;
        }
    }

    OriginFlows takeSparse() {
        unpackLoad();
        return linkLoad.take();
    }

    void takeDense(long[] linkUnits) {
        unpackLoad();
        linkLoad.takeInto(linkUnits);
    }

    /** An arc's parts are lower arcs, so going down visits each arc once, with all its load. */
    private void unpackLoad() {
        for (int word = loadedArcs.length - 1; word >= 0; word--) {
            while (loadedArcs[word] != 0) {
                int arc = 64 * word + 63 - Long.numberOfLeadingZeros(loadedArcs[word]);
                loadedArcs[word] ^= 1L << arc;
                long parts = graph.shortcuts.parts(arc);
                if (parts >= 0) {
                    add(Shortcuts.firstPart(parts), arcLoad[arc]);
                }
                add(Shortcuts.secondPart(parts), arcLoad[arc]);
                arcLoad[arc] = 0;
            }
        }
    }
}
