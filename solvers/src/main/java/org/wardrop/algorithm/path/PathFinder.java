package org.wardrop.algorithm.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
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
    private final PathReader reader;
    private final SwapLister lister;
    // The renewed paths written out in full: a path's links start at its entry in firstLink.
    private final IntArrayList firstLink = new IntArrayList();
    private final IntArrayList links = new IntArrayList();
    private final LongArrayList flows = new LongArrayList();
    private final IntArrayList code = new IntArrayList();

    /** {@code costs} must hold the costs that the trees are grown under. */
    PathFinder(Problem problem, FlowUnits units, double[] costs) {
        this.problem = problem;
        this.units = units;
        this.costs = costs;
        reader = new PathReader(costs);
        lister = new SwapLister(costs.length);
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
        paths.replace(code, flows);
    }

    /**
     * Drops the paths without flow, and adds each pair's shortest path if it beats those in use by {@code leastSaving}.
     * Returns the origin's excess cost over shortest paths, with flow in units.
     */
    double renew(Paths paths, PathTree tree, double leastSaving) {
        begin();
        reader.open(paths);
        int firstPair = problem.firstPair(tree.origin());
        double excess = 0;
        int path = 0;
        for (int pair = 0; pair < paths.pairCount(); pair++) {
            double shortest = tree.cost(firstPair + pair);
            double best = Double.POSITIVE_INFINITY;
            for (; path < paths.firstPath[pair + 1]; path++) {
                double cost = reader.next();
                if (paths.flows[path] > 0) {
                    best = Math.min(best, cost);
                    excess += (cost - shortest) * paths.flows[path];
                    links.addElements(links.size(), reader.links, 0, reader.length);
                    finishPath(paths.flows[path]);
                }
            }
            if (shortest + leastSaving < CLEARLY_LESS * best) {
                offer(tree, firstPair + pair, best);
            }
            paths.firstPath[pair + 1] = flows.size();
        }
        paths.replace(code, flows);
        return excess;
    }

    /** The swaps of the paths that were last renewed. */
    IntArrayList swaps(Paths paths) {
        return lister.list(paths, firstLink.elements(), links.elements());
    }

    /** Summed as the others were, a path that is strictly cheaper than them all is none of them. */
    private void offer(PathTree tree, int pair, double best) {
        int start = links.size();
        tree.appendPath(pair, links);
        double cost = 0;
        for (int at = start; at < links.size(); at++) {
            cost += costs[links.elements()[at]];
        }
        if (cost < best) {
            finishPath(0);
        } else {
            links.size(start);
        }
    }

    private void begin() {
        links.clear();
        flows.clear();
        code.clear();
        firstLink.clear();
        firstLink.add(0);
    }

    private void finishPath(long flow) {
        int[] all = links.elements();
        int start = firstLink.topInt();
        int end = links.size();
        int before = firstLink.getInt(Math.max(0, flows.size() - 1));
        int mismatch = Arrays.mismatch(all, before, start, all, start, end);
        int shared = mismatch < 0 ? end - start : mismatch;
        code.add(shared);
        code.add(end - start - shared);
        code.addElements(code.size(), all, start + shared, end - start - shared);
        flows.add(flow);
        firstLink.add(end);
    }
}
