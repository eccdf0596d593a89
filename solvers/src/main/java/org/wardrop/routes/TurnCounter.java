package org.wardrop.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wardrop.model.Adjacency;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;

/** Adds up the flows from each link into each of the links that start at its head. */
final class TurnCounter {
    private final CompiledProblem compiled;
    private final OriginGraphs origins;
    private final Network roads;
    private final Network flat;

    /** A link's turns have the places from here on, in the order of the links out of its head. */
    private final int[] firstTurn;

    /** Each link's position among those out of its tail. */
    private final int[] exits;

    private final double[] total;

    TurnCounter(CompiledProblem compiled, OriginGraphs origins) {
        this.compiled = compiled;
        this.origins = origins;
        roads = compiled.given().network();
        flat = compiled.flat().network();
        firstTurn = new int[roads.linkCount() + 1];
        exits = new int[roads.linkCount()];
        Adjacency out = roads.outLinks();
        for (int link = 0; link < exits.length; link++) {
            firstTurn[link + 1] = firstTurn[link] + out.end(roads.head(link)) - out.first(roads.head(link));
            exits[out.link(link)] = link - out.first(roads.tail(out.link(link)));
        }
        total = new double[firstTurn[exits.length]];
    }

    /** Adds the class's flows in car equivalents, times a factor. */
    void add(int layer, double factor) {
        double[] turns = new double[total.length];
        double[] linkFlows = new double[exits.length];
        double[] flows = new double[flat.linkCount()];
        double[] shares = new double[flows.length];
        double[] ending = new double[flat.nodeCount()];
        int[] firstEntry = new int[ending.length];
        boolean cycles = false;
        for (int origin = origins.layers.firstOrigin(layer); origin < origins.layers.endOrigin(layer); origin++) {
            RouteGraph graph = origins.of(origin);
            cycles |= graph.cyclic;
            origins.load(origin, ending, flows);
            graph.copyShares(shares);

            for (int entry = graph.entries.length - 1; entry >= 0; entry--) {
                firstEntry[graph.head(entry)] = entry;
            }
            for (int entry = 0; entry < graph.entries.length; entry++) {
                int link = graph.link(entry);
                if (link < exits.length && flows[link] > 0) {
                    linkFlows[link] += flows[link];
                    shareOut(graph, flat.tail(link), flows[link], exits[link], firstEntry, shares, turns);
                }
                flows[link] = 0;
            }
        }
        for (int link = 0; cycles && link < exits.length; link++) {
            removeBannedTurns(link, linkFlows, turns);
        }
        Arrays.setAll(total, turn -> total[turn] + factor * turns[turn]);
    }

    /** Shares the flow that leaves a node by one exit among the links that it came by. */
    private void shareOut(
            RouteGraph graph, int node, double flow, int exit, int[] firstEntry, double[] shares, double[] turns) {
        for (int entry = firstEntry[node]; entry < graph.entries.length && graph.head(entry) == node; entry++) {
            int link = graph.link(entry);
            if (link < exits.length) {
                turns[firstTurn[link] + exit] += flow * shares[link];
            } else {
                shareOut(graph, flat.tail(link), flow * shares[link], exit, firstEntry, shares, turns);
            }
        }
    }

    /**
     * Where an origin's flows run both ways along a road, sharing them out makes U-turns that no trip made. If those are banned, their
     * trips swap exits with other trips at the junction, including those that start or end there. No link's flow changes.
     */
    private void removeBannedTurns(int from, double[] linkFlows, double[] turns) {
        int node = roads.head(from);
        int[] entries = links(roads.inLinks(), node);
        int[] leaving = links(roads.outLinks(), node);
        for (int to : leaving) {
            int banned = firstTurn[from] + exits[to];
            if (turns[banned] == 0 || isAllowed(from, to)) {
                continue;
            }
            for (int otherFrom : entries) {
                if (isAllowed(otherFrom, to)) {
                    double ends = linkFlows[otherFrom]
                            - Arrays.stream(turns, firstTurn[otherFrom], firstTurn[otherFrom + 1])
                                    .sum();
                    move(turns, banned, firstTurn[otherFrom] + exits[to], ends);
                    for (int otherTo : leaving) {
                        if (isAllowed(from, otherTo)) {
                            int other = firstTurn[otherFrom] + exits[otherTo];
                            double swapped = move(turns, banned, firstTurn[otherFrom] + exits[to], turns[other]);
                            move(turns, other, firstTurn[from] + exits[otherTo], swapped);
                        }
                    }
                }
            }
            for (int otherTo : leaving) {
                if (isAllowed(from, otherTo)) {
                    double turning = IntStream.of(entries)
                            .mapToDouble(link -> turns[firstTurn[link] + exits[otherTo]])
                            .sum();
                    move(turns, banned, firstTurn[from] + exits[otherTo], linkFlows[otherTo] - turning);
                }
            }
            turns[banned] = turns[banned] > FlowUnits.tolerance(origins.problem.totalTrips()) ? turns[banned] : 0;
        }
    }

    private boolean isAllowed(int from, int to) {
        return compiled.turnPenalty(from, to) < Double.POSITIVE_INFINITY;
    }

    private static double move(double[] turns, int from, int to, double most) {
        double moved = Math.max(0, Math.min(most, turns[from]));
        turns[from] -= moved;
        turns[to] += moved;
        return moved;
    }

    private static int[] links(Adjacency adjacent, int node) {
        return IntStream.range(adjacent.first(node), adjacent.end(node))
                .map(adjacent::link)
                .toArray();
    }

    List<TurnFlow> turns() {
        List<TurnFlow> turns = new ArrayList<>();
        for (int from = 0; from < exits.length; from++) {
            for (int to : links(roads.outLinks(), roads.head(from))) {
                if (total[firstTurn[from] + exits[to]] > 0) {
                    turns.add(new TurnFlow(from, to, total[firstTurn[from] + exits[to]]));
                }
            }
        }
        return turns;
    }
}
