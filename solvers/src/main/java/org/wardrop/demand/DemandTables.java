package org.wardrop.demand;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Demand;
import org.wardrop.model.DemandModel;
import org.wardrop.model.MatrixMemory;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.model.VariantBuilder;
import org.wardrop.routing.Router;

/**
 * Finds the costs between zones at some link flows, and the trips that a problem's demand model gives at them. Tables have a matrix for
 * each class, as an array, row after row. One thread at a time may use it.
 */
public final class DemandTables {

    private static final int ROWS_AT_ONCE = 256;

    private final Problem given;
    private final Problem flat;
    private final ClassLayers layers;
    private final Router router;
    private final int zones;
    private final List<Response> responses;
    private final int[] senders;

    /**
     * What a model makes of some trips at some link flows.
     *
     * @param leastCost that of the trips on shortest paths, in car equivalents
     * @param elasticity by how many percent the trips may change if the costs do by one
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Assessment(double[][] wanted, DemandScore score, double leastCost, double elasticity) {}

    /** The router is one for the flat problem. */
    public DemandTables(CompiledProblem compiled, Supplier<Router> router) {
        given = compiled.given();
        flat = compiled.flat();
        layers = flat.layers();
        zones = given.zoneCount();
        MatrixMemory.require(given);
        this.router = router.get();
        double[][] tables = tablesOf(given);
        responses = IntStream.range(0, tables.length)
                .mapToObj(layer -> new Response(given, layers.name(layer), tables[layer]))
                .toList();
        senders = IntStream.range(0, zones)
                .filter(zone -> flat.zoneNode(zone) >= 0 && responses.stream().anyMatch(each -> each.mayLeave(zone)))
                .toArray();
    }

    /** The trips of a variant of the problem. */
    public double[][] tablesOf(Problem problem) {
        long[] ids = IntStream.range(0, zones).mapToLong(given::zoneId).toArray();
        double[][] tables = new double[layers.count()][zones * zones];
        for (int layer = 0; layer < tables.length; layer++) {
            Demand demand = ClassLayers.demand(problem, layer);
            double scale = ClassLayers.demandScale(problem, layer);
            int[] positions = IntStream.range(0, demand.zoneCount())
                    .map(zone -> Arrays.binarySearch(ids, demand.zoneId(zone)))
                    .toArray();
            for (int zone = 0; zone < positions.length; zone++) {
                for (int pair = demand.firstPair(zone); pair < demand.endPair(zone); pair++) {
                    tables[layer][positions[zone] * zones + positions[demand.destination(pair)]] =
                            scale * demand.trips(pair);
                }
            }
        }
        return tables;
    }

    /** The variant of the problem whose demand is fixed at these trips. */
    public Problem fixedAt(double[][] tables) {
        VariantBuilder variant = new VariantBuilder(given).demandModel(DemandModel.fixed());
        for (int layer = 0; layer < tables.length; layer++) {
            Demand.Builder demand = Demand.builder();
            for (int from = 0; from < zones; from++) {
                for (int to = 0; to < zones; to++) {
                    demand.add(given.zoneId(from), given.zoneId(to), tables[layer][from * zones + to]);
                }
            }
            variant.demand(layer, demand.build());
        }
        return variant.build();
    }

    /** The model's trips at these flows, of which only the roads' totals are needed. */
    public double[][] wantedAt(double[] flows) {
        return wanted(costs(flows));
    }

    private double[][] wanted(double[][] costs) {
        return IntStream.range(0, costs.length)
                .mapToObj(layer -> responses.get(layer).trips(costs[layer]))
                .toArray(double[][]::new);
    }

    /** Under gravity, scales these trips to the zones' totals. */
    void restoreTotals(double[][] trips) {
        IntStream.range(0, trips.length).forEach(layer -> responses.get(layer).restoreTotals(trips[layer]));
    }

    public Assessment assess(double[][] trips, double[] flows) {
        double[][] costs = costs(flows);
        double[][] wanted = wanted(costs);
        Sum all = new Sum();
        Sum off = new Sum();
        Sum least = new Sum();
        double potential = 0;
        double excess = 0;
        double elasticity = 0;
        for (int layer = 0; layer < trips.length; layer++) {
            for (int cell = 0; cell < trips[layer].length; cell++) {
                // Trips inside a zone cost nothing, so counting them would only make the gap look smaller.
                if (cell / zones != cell % zones) {
                    all.add(trips[layer][cell]);
                    off.add(Math.abs(trips[layer][cell] - wanted[layer][cell]));
                }
            }
            Response response = responses.get(layer);
            off.add(response.missed);
            double cost = Sum.ofProducts(trips[layer], costs[layer]);
            double own = response.potential(trips[layer]);
            least.add(layers.pce(layer) * cost);
            elasticity += response.reaction(trips[layer], costs[layer]);
            potential += Double.isNaN(own) ? 0 : layers.pce(layer) * own;
            excess += layers.pce(layer)
                    * (cost + own - Sum.ofProducts(wanted[layer], costs[layer]) - response.potential(wanted[layer]));
        }
        double gap = off.value() == 0 ? 0 : all.value() == 0 ? 1 : off.value() / all.value();
        return new Assessment(
                wanted,
                new DemandScore(gap, potential, excess),
                least.value(),
                elasticity / Math.max(Double.MIN_NORMAL, all.value()));
    }

    /** Classes with the same costs share their matrix. Rows that no trip can leave are not searched. */
    private double[][] costs(double[] flows) {
        double[][] costs = new double[layers.count()][];
        for (int layer = 0; layer < costs.length; layer++) {
            costs[layer] = layers.metric(layer) < layer ? costs[layers.metric(layer)] : search(layer, flows);
        }
        return costs;
    }

    private double[] search(int layer, double[] flows) {
        router.customize(IntStream.range(0, flat.network().linkCount())
                .mapToDouble(link ->
                        flat.costs().cost(link, link < flows.length ? flows[link] : 0) + layers.fixedCost(layer, link))
                .toArray());
        double[] costs = new double[zones * zones];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        for (int first = 0; first < senders.length; first += ROWS_AT_ONCE) {
            double[][] rows =
                    router.zoneCosts(Arrays.stream(senders, first, Math.min(senders.length, first + ROWS_AT_ONCE))
                            .map(flat::zoneNode)
                            .toArray());
            for (int row = 0; row < rows.length; row++) {
                System.arraycopy(rows[row], 0, costs, senders[first + row] * zones, zones);
            }
        }
        IntStream.range(0, zones).forEach(zone -> costs[zone * zones + zone] = 0);
        return costs;
    }
}
