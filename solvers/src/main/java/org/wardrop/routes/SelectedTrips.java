package org.wardrop.routes;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/** One class's trips that use any of some links, by pair and by link, in vehicles. */
@SuppressWarnings("ArrayRecordComponent")
public record SelectedTrips(Demand trips, double[] flows) {
    static SelectedTrips of(OriginGraphs origins, int layer, int roads, int[] links) {
        Problem problem = origins.problem;
        Network network = problem.network();
        boolean[] selected = new boolean[network.linkCount()];
        IntStream.of(links).forEach(link -> selected[Objects.checkIndex(link, roads)] = true);
        double pce = origins.layers.pce(layer);
        Demand.Builder trips = Demand.builder();
        double[] flows = new double[network.linkCount()];
        double[] all = new double[flows.length];
        double[] clearAhead = new double[flows.length];
        double[] ending = new double[network.nodeCount()];
        double[] behind = new double[ending.length];
        for (int origin = origins.layers.firstOrigin(layer); origin < origins.layers.endOrigin(layer); origin++) {
            RouteGraph graph = origins.of(origin);
            if (!graph.hasAny(selected)) {
                continue;
            }
            // For each node, the share of the trips there that have used a selected link.
            origins.means(origin, (link, atTail) -> selected[link] ? 1 : atTail, behind);
            for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
                int node = problem.destinationNode(pair);
                if (behind[node] > 0) {
                    trips.add(
                            network.nodeId(graph.root),
                            network.nodeId(node),
                            problem.trips(pair) / pce * Math.min(1, behind[node]));
                }
            }
            origins.load(origin, ending, all);
            origins.load(new int[] {origin}, graph.without(selected), ending, clearAhead);
            for (int entry = 0; entry < graph.entries.length; entry++) {
                int link = graph.link(entry);
                flows[link] += Math.max(0, all[link] - clearAhead[link] * (1 - behind[network.tail(link)])) / pce;
                all[link] = 0;
                clearAhead[link] = 0;
            }
        }
        return new SelectedTrips(trips.build(), Arrays.copyOf(flows, roads));
    }
}
