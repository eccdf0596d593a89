package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The shortest paths of one origin's pairs. It is valid only during the call that it is passed to. */
public interface PathTree {
    int origin();

    /** The cost of the shortest path of one of the origin's pairs. */
    double cost(int pair);

    /** Appends the links of that path, from origin to destination. */
    void appendPath(int pair, IntArrayList links);
}
