package org.wardrop.algorithm.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;
import org.wardrop.routing.PathTree;

/** Renews an origin's paths from its shortest-path tree. It is one thread's working memory. */
final class PathFinder {
    /** A new path must be shorter by more than sums in two orders can differ. */
    private static final double CLEARLY_LESS = 1 - 1e-15;

    private final Problem problem;
    private final FlowUnits units;
    private final double[] costs;
    private final IntArrayList firstLink = new IntArrayList();
    private final IntArrayList links = new IntArrayList();
    private final LongArrayList flows = new LongArrayList();
    final SwapLister swaps;

    /** {@code costs} must hold the costs that the trees are grown under. */
    PathFinder(Problem problem, FlowUnits units, double[] costs) {
        this.problem = problem;
        this.units = units;
        this.costs = costs;
        swaps = new SwapLister(costs.length);
    }

    /** Gives each pair its shortest path, with all its trips. */
    void plant(Paths paths, PathTree tree) {
        begin();
        int firstPair = problem.firstPair(tree.origin());
        for (int pair = 0; pair < paths.pairCount(); pair++) {
            tree.appendPath(firstPair + pair, links);
            // A pair with no flow at all would lose its last path.
            finishPath(Math.max(1, units.units(problem.trips(firstPair + pair))));
            paths.firstPath[pair + 1] = pair + 1;
        }
        paths.replace(firstLink, links, flows);
    }

    /**
     * Drops the paths without flow, and adds each pair's shortest path if it beats those in use by {@code leastSaving}.
     * Returns the origin's excess cost over shortest paths, with flow in units.
     */
    double renew(Paths paths, PathTree tree, double leastSaving) {
        begin();
        int firstPair = problem.firstPair(tree.origin());
        double excess = 0;
        int path = 0;
        for (int pair = 0; pair < paths.pairCount(); pair++) {
            double shortest = tree.cost(firstPair + pair);
            double best = Double.POSITIVE_INFINITY;
            for (; path < paths.firstPath[pair + 1]; path++) {
                if (paths.flows[path] > 0) {
                    int from = paths.firstLink[path];
                    int to = paths.firstLink[path + 1];
                    double cost = cost(paths.links, from, to);
                    best = Math.min(best, cost);
                    excess += (cost - shortest) * paths.flows[path];
                    links.addElements(links.size(), paths.links, from, to - from);
                    finishPath(paths.flows[path]);
                }
            }
            if (shortest + leastSaving < CLEARLY_LESS * best) {
                offer(tree, firstPair + pair, best);
            }
            paths.firstPath[pair + 1] = flows.size();
        }
        paths.replace(firstLink, links, flows);
        return excess;
    }

    /** Summed as the others were, a path that is strictly cheaper than them all is none of them. */
    private void offer(PathTree tree, int pair, double best) {
        int start = links.size();
        tree.appendPath(pair, links);
        if (cost(links.elements(), start, links.size()) < best) {
            finishPath(0);
        } else {
            links.size(start);
        }
    }

    /** Two sums, so that additions need not wait for each other. */
    private double cost(int[] pathLinks, int from, int to) {
        double even = 0;
        double odd = 0;
        int at = from;
        for (; at + 1 < to; at += 2) {
            even += costs[pathLinks[at]];
            odd += costs[pathLinks[at + 1]];
        }
        return at < to ? even + odd + costs[pathLinks[at]] : even + odd;
    }

    private void begin() {
        links.clear();
        flows.clear();
        firstLink.clear();
        firstLink.add(0);
    }

    private void finishPath(long flow) {
        flows.add(flow);
        firstLink.add(links.size());
    }
}
