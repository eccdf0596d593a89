package org.wardrop.algorithm.parts;

import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;
import org.wardrop.routing.Distances;
import org.wardrop.routing.LinkOrder;

/** Puts all of an origin's trips on its shortest paths. Distances must rise along every link. One thread owns it. */
public final class TreeLoader {
    private final Problem problem;
    private final FlowUnits units;
    private final LinkOrder order;
    private final Ancestry ancestry;
    /** The origin, counted from 1, whose tree last reached each node. */
    private final int[] reached;

    private final long[] nodeLoads;
    private final long[] linkLoads;
    private final MarkedLinks marks;
    /** Each destination's links up to where they join the tree so far. */
    private final int[] branches;

    private final int[] branchEnds;
    private int visit;

    /** The flows planted since they were last taken. */
    public final long[] planted;

    public TreeLoader(Problem problem, FlowUnits units, LinkOrder order) {
        this.problem = problem;
        this.units = units;
        this.order = order;
        ancestry = new Ancestry(problem.network(), order);
        reached = new int[problem.network().nodeCount()];
        nodeLoads = new long[reached.length];
        branches = new int[reached.length];
        branchEnds = new int[reached.length + 1];
        linkLoads = new long[order.links.length];
        planted = new long[linkLoads.length];
        marks = new MarkedLinks(problem, order);
    }

    public void plant(int origin, OriginLoad load, Distances distances) {
        int root = problem.originNode(origin);
        ancestry.startAt(root);
        reached[root] = ++visit;
        int count = 0;
        for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
            int node = problem.destinationNode(pair);
            nodeLoads[node] = units.units(problem.trips(pair));
            branchEnds[count + 1] = branch(node, branchEnds[count], load, distances);
            count++;
        }
        for (int branch = count - 1; branch >= 0; branch--) {
            carry(branchEnds[branch], branchEnds[branch + 1]);
        }
        nodeLoads[root] = 0;
        load.take(marks, linkLoads);
    }

    private int branch(int node, int start, OriginLoad load, Distances distances) {
        int end = start;
        if (reached[node] != visit) {
            reached[node] = visit;
            int link = ancestry.parent(node, load, distances);
            branches[end++] = link;
            while (reached[order.tails[link]] != visit) {
                reached[order.tails[link]] = visit;
                link = ancestry.parentBefore(link, load, distances);
                branches[end++] = link;
            }
        }
        return end;
    }

    private void carry(int from, int to) {
        long amount = 0;
        for (int at = from; at < to; at++) {
            int link = branches[at];
            amount += nodeLoads[order.heads[link]];
            nodeLoads[order.heads[link]] = 0;
            linkLoads[link] = amount;
            planted[link] += amount;
            marks.mark(link);
        }
        if (to > from) {
            nodeLoads[order.tails[branches[to - 1]]] += amount;
        }
    }
}
