package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A way of searching. Its state is written by {@link #customize} alone, and read by any number of searchers. */
interface SearchEngine {
    /** The most roots that one search takes. */
    int lanes();

    /** Origins of nearby places share much of a search. */
    int place(int origin);

    /** Only with {@code everyNode} may searchers {@link Searcher#measure}. */
    void customize(double[] linkCosts, boolean everyNode);

    Searcher newSearcher();

    /** Nodes of nearby numbers lie near each other, as far as the engine can tell. */
    int placeOfNode(int node);

    /** One thread's working memory. Lanes refer to the roots of the last search. */
    interface Searcher {
        /** Searches from {@code origins[from]} up to {@code origins[to]}, at least as far as their destinations. */
        void search(int[] origins, int from, int to);

        /** Searches from the zone nodes {@code roots[from]} up to {@code roots[to]} to every zone. */
        void searchAll(int[] roots, int from, int to);

        double cost(int lane, int zoneNode);

        void appendPath(int lane, int zoneNode, IntArrayList links);

        /** Adds the trips of the last {@link #search} to this searcher's load. It spoils the costs. */
        void load(int[] origins, int from, int to);

        /** Overwrites {@code linkUnits} with this searcher's load, and forgets it. */
        void drain(long[] linkUnits);

        /** One lane's own loading. */
        OriginFlows loadAlone(int lane, int origin);

        /** Searches from these zone nodes to every node, and keeps only the distances. If it may work lazily, it can leave a node until it is asked for. */
        LaneLabels measure(int[] roots, int from, int to, boolean lazily);
    }
}
