package org.wardrop.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wardrop.algorithm.parts.OriginLoad;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Demand;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.routing.OriginFlows;
import org.wardrop.solver.Origins;
import org.wardrop.solver.Result;

/**
 * The trips that use any of some links, by pair and by link. An equilibrium does not fix who takes which route, so these are
 * the proportional ones: where trips of one origin go from a node does not depend on how they came, and the origins of a
 * class that choose between the same two segments choose alike.
 */
public final class SelectLink {
    private final Problem problem;
    private final ClassLayers layers;
    private final FlowUnits units;
    private final BitSet selected = new BitSet();
    private final Chances behind;
    private final Chances ahead;
    private final List<Demand> trips = new ArrayList<>();
    private final double[][] flows;
    private double disproportion;

    private SelectLink(Result result, int[] links) {
        int roads = Origins.problem(result).roadCount();
        problem = Origins.problem(result).flat();
        layers = ClassLayers.of(problem);
        units = new FlowUnits(problem);
        IntStream.of(links).forEach(link -> selected.set(Objects.checkIndex(link, roads)));
        behind = new Chances(problem.network(), selected, true);
        ahead = new Chances(problem.network(), selected, false);
        flows = new double[layers.count()][roads];
        for (int layer = 0; layer < layers.count(); layer++) {
            OriginLoad[] loads = IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                    .mapToObj(Origins.of(result))
                    .map(this::load)
                    .toArray(OriginLoad[]::new);
            Proportions proportions = new Proportions(problem, layers.firstOrigin(layer), loads);
            proportions.equalize();
            disproportion = Math.max(disproportion, proportions.disproportion);
            Demand.Builder demand = Demand.builder();
            for (int at = 0; at < loads.length; at++) {
                add(layer, layers.firstOrigin(layer) + at, loads[at], demand);
            }
            trips.add(demand.build());
        }
    }

    /** The result needs {@link org.wardrop.solver.Settings#keepOrigins}. A trip over several of the links counts once. */
    public static SelectLink of(Result result, int... links) {
        return new SelectLink(result, links);
    }

    private OriginLoad load(OriginFlows own) {
        long[] linkUnits = new long[problem.network().linkCount()];
        int[] marks = new int[(linkUnits.length + 31) / 32];
        for (int entry = 0; entry < own.size() && own.link(entry) < linkUnits.length; entry++) {
            linkUnits[own.link(entry)] = units.units(own.flow(entry));
            marks[own.link(entry) >> 5] |= 1 << own.link(entry);
        }
        OriginLoad load = new OriginLoad(marks.length);
        load.take(marks, linkUnits);
        return load;
    }

    private void add(int layer, int origin, OriginLoad load, Demand.Builder demand) {
        if (selected.stream().allMatch(link -> load.flow(link) == 0)) {
            return;
        }
        Network network = problem.network();
        long[] own = new long[network.linkCount()];
        load.addTo(own);
        long[] tripEnds = new long[network.nodeCount()];
        tripEnds[problem.originNode(origin)] = units.units(problem.originTrips(origin));
        behind.compute(own, tripEnds);
        tripEnds[problem.originNode(origin)] = 0;
        for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
            int node = problem.destinationNode(pair);
            tripEnds[node] = units.units(problem.trips(pair));
            demand.add(
                    network.nodeId(problem.originNode(origin)),
                    network.nodeId(node),
                    problem.trips(pair) / layers.pce(layer) * behind.ofNode[node]);
        }
        ahead.compute(own, tripEnds);
        for (int link = 0; link < flows[layer].length; link++) {
            double before = selected.get(link) ? 1 : behind.ofNode[network.tail(link)];
            flows[layer][link] += units.trips(own[link])
                    / layers.pce(layer)
                    * (before + (1 - before) * ahead.ofNode[network.head(link)]);
        }
    }

    /** In vehicles. The class's name is empty if the problem has no classes. */
    public Demand trips(String travelClass) {
        return trips.get(layers.layer(travelClass));
    }

    /** A new array of those trips' flow on each link, in vehicles. */
    public double[] flows(String travelClass) {
        return flows[layers.layer(travelClass)].clone();
    }

    /** The same for all classes, in car equivalents. */
    public double[] flows() {
        return IntStream.range(0, flows[0].length)
                .mapToDouble(link -> IntStream.range(0, flows.length)
                        .mapToDouble(layer -> layers.pce(layer) * flows[layer][link])
                        .sum())
                .toArray();
    }

    /** Of the flow on segments that origins share, the part that was still out of proportion when the work was stopped. */
    public double disproportion() {
        return disproportion;
    }
}
