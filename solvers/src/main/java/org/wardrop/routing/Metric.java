package org.wardrop.routing;

import java.util.List;
import java.util.function.Consumer;

/**
 * Shortest paths under one cost vector. Origins are indexes into the problem's origins, and each one given counts as
 * one search. Results are the same to the bit for any number of threads.
 */
public interface Metric {
    /** Overwrites {@code linkFlows} with these origins' trips on their shortest paths, and returns the trips' cost. Under the logit model it is their logit loading, and their expected least cost. */
    double load(int[] origins, double[] linkFlows);

    /** The same loading origin by origin, in the order given. */
    List<OriginFlows> loadEach(int[] origins);

    /** Shows each origin's paths to the visitor. With several threads, it is called for several origins at once. */
    void search(int[] origins, Consumer<PathTree> visitor);
}
