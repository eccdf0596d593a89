package org.wardrop.routes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Problem;

/** A {@link RouteGraph} for each origin of a problem whose turns are links. Classes with the same costs share theirs. */
final class OriginGraphs {
    final Problem problem;
    final ClassLayers layers;

    /** The origins that share each graph. */
    final List<int[]> groups = new ArrayList<>();

    final RouteGraph[] graphs;

    /** For each graph, the links that it uses although they lie on no shortest route. */
    final int[][] detours;

    final int[] groupOfOrigin;
    private final int[][] originAtNode;

    /** Unless they are {@code shared}, each origin has a graph of its own, in their order. */
    OriginGraphs(Problem problem, boolean shared) {
        this.problem = problem;
        layers = problem.layers();
        originAtNode = new int[layers.count()][problem.network().nodeCount()];
        Stream.of(originAtNode).forEach(origins -> Arrays.fill(origins, -1));
        Map<List<Integer>, IntArrayList> alike = new LinkedHashMap<>();
        for (int origin : problem.origins()) {
            originAtNode[layers.layerOf(origin)][problem.originNode(origin)] = origin;
            alike.computeIfAbsent(
                            List.of(shared ? metric(origin) : origin, problem.originNode(origin)),
                            first -> new IntArrayList())
                    .add(origin);
        }
        groupOfOrigin = new int[problem.originCount()];
        for (IntArrayList origins : alike.values()) {
            origins.forEach(origin -> groupOfOrigin[origin] = groups.size());
            groups.add(origins.toIntArray());
        }
        graphs = new RouteGraph[groups.size()];
        detours = new int[groups.size()][];
    }

    /** The first layer with the origin's costs. */
    int metric(int origin) {
        return layers.metric(layers.layerOf(origin));
    }

    RouteGraph of(int origin) {
        return graphs[groupOfOrigin[origin]];
    }

    /** The class's origin at this node, or -1. */
    int originAt(int layer, int node) {
        return node < 0 ? -1 : originAtNode[layer][node];
    }

    /** Adds the origin's flows, in car equivalents. {@code ending} is working memory for each node, and holds zeros. */
    void load(int origin, double[] ending, double[] linkFlows) {
        load(new int[] {origin}, of(origin), ending, linkFlows);
    }

    /** The same for some origins at one node, on this graph. */
    void load(int[] origins, RouteGraph graph, double[] ending, double[] linkFlows) {
        IntStream.of(origins).forEach(origin -> addTrips(origin, ending));
        graph.load(ending, linkFlows);
        IntStream.of(origins).forEach(origin -> setAtDestinations(origin, ending, 0));
    }

    private void addTrips(int origin, double[] ending) {
        for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
            ending[problem.destinationNode(pair)] += problem.trips(pair);
        }
    }

    /** The sum of {@link RouteGraph#respond} over all origins, each at the rates of its class. */
    double[] response(IntFunction<double[]> ratesOfLayer) {
        double[] linkChanges = new double[problem.network().linkCount()];
        double[][] ofNode = new double[3][problem.network().nodeCount()];
        for (int origin : problem.origins()) {
            addTrips(origin, ofNode[0]);
            of(origin)
                    .respond(ratesOfLayer.apply(layers.layerOf(origin)), ofNode[0], ofNode[1], ofNode[2], linkChanges);
        }
        return linkChanges;
    }

    /** See {@link RouteGraph#means}. A destination that no route leads to gets NaN. */
    void means(int origin, RouteGraph.Step step, double[] ofNode) {
        setAtDestinations(origin, ofNode, Double.NaN);
        of(origin).means(step, ofNode);
    }

    void setAtDestinations(int origin, double[] ofNode, double value) {
        for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
            ofNode[problem.destinationNode(pair)] = value;
        }
    }

    /** Each class's flow on each link, in car equivalents. */
    double[][] flowsByClass() {
        double[][] flows = new double[layers.count()][problem.network().linkCount()];
        double[] ending = new double[problem.network().nodeCount()];
        for (int origin : problem.origins()) {
            load(origin, ending, flows[layers.layerOf(origin)]);
        }
        return flows;
    }
}
