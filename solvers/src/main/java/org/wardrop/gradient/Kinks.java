package org.wardrop.gradient;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;

/**
 * Finds the inputs at which the sum may have a kink, because the least change brings a route into use or takes one out of use. Each of
 * them gets the derivative of one side, with the routes that are in use after a small change. That takes a solve for each, so it is done only
 * in a small problem.
 */
final class Kinks {
    private static final int MOST_ROADS = 200;
    private static final int MOST_ORIGINS = 50;

    /** How far a cost is moved, as a share of the mean trip's cost on links with delay. */
    private static final double STEP = 1e-6;

    /** How far trips are moved, as a share of the mean pair's. */
    private static final double TRIP_STEP = 1e-4;

    /** A cost is moved by at least this many times the largest difference that counts as a tie. */
    private static final double LEAST_STEP = 1000;

    /** A flow that grows by more than this share of all trips after such a step has jumped. */
    private static final double JUMP = 1e-3;

    private final Sensitivity smooth;
    private final Gradient plain;
    private final Equilibrium at;
    private final Problem given;
    private final Network roads;
    private final BitSet tiedLinks;

    /** Whether it would change the sum if an origin began to use a route that ties with its own. Then any input may have a kink. */
    private final boolean tiesMatter;

    Kinks(Sensitivity smooth) {
        this.smooth = smooth;
        plain = smooth.gradient();
        at = smooth.at;
        given = at.compiled.given();
        roads = given.network();
        TiedSegments all = at.ties(at.problem.network()::isOpen);
        tiedLinks = all.links();
        if (!all.inCycles.isEmpty() && !all.pairs.isEmpty()) {
            tiedLinks.or(all.inCycles);
        }
        if (!all.inCycles.isEmpty() && at.compiled.turns().isPresent()) {
            // A route may pass a junction twice to avoid a turn, and the search for pairs does not follow such cycles.
            tiedLinks.set(0, roads.linkCount());
        }
        ShiftSolver own =
                new ShiftSolver(at.ties(link -> true, origin -> at.linksOf(origin)::contains).pairs, at.slopes);
        tiesMatter =
                !new ShiftSolver(all.pairs, at.slopes).isSolvedBy(own.spread(own.solve(smooth.rises)), smooth.rises);
    }

    static boolean areAffordable(Problem problem) {
        return problem.network().linkCount() <= MOST_ROADS
                && problem.zoneCount() * problem.layers().count() <= MOST_ORIGINS;
    }

    Gradient gradient() {
        double[][] byLink = Stream.of(plain.byLink).map(double[]::clone).toArray(double[][]::new);
        // All values of a link act through its cost, so one step serves them all.
        suspects(false)
                .forEach(link -> side(
                                costStep(),
                                roads.freeFlowTime(link),
                                value -> given.withFreeFlowTimes(with(roads::freeFlowTime, link, value)))
                        .map(Sensitivity::gradient)
                        .ifPresent(side -> IntStream.range(0, byLink.length)
                                .forEach(value -> byLink[value][link] = side.byLink[value][link])));
        return new Gradient(byLink, this::byTolls, smooth.terms.further().apply(ByTrips.of(given, this::byTrips)));
    }

    /** Making an unused link dearer changes nothing. Trips jump between tied links of constant cost, and so do classes under a toll. */
    private IntStream suspects(boolean anyTiedLink) {
        return IntStream.range(0, roads.linkCount())
                .filter(link -> at.isUsed(link)
                        && (tiesMatter || (tiedLinks.get(link) && (anyTiedLink || at.slopes[link] == 0))));
    }

    private double[] byTolls() {
        double[] tolls = plain.toll();
        double[] factors = IntStream.range(0, at.layers.count())
                .mapToDouble(at::tollFactor)
                .distinct()
                .sorted()
                .toArray();
        double largest = factors[factors.length - 1];
        suspects(factors.length > 1)
                .filter(link -> largest > 0)
                .forEach(link -> side(
                                costStep() / largest,
                                roads.toll(link),
                                value -> given.withTolls(with(roads::toll, link, value)))
                        .ifPresent(side -> tolls[link] = side.gradient().toll()[link]));
        return tolls;
    }

    private double[][] byTrips(String travelClass) {
        double[][] sums = new TripSums(at, smooth.perTrip).matrix(travelClass);
        int layer = at.layers.layer(travelClass);
        BitSet ambiguous = new TripSums(at, smooth.perTrip).ambiguousZones(layer);
        double[][] table = tableOf(ClassLayers.scaledDemand(given, layer));
        double step = TRIP_STEP * at.problem.totalTrips() / Math.max(1, at.problem.pairCount());
        for (int cell = 0; cell < sums.length * sums.length; cell++) {
            int from = cell / sums.length;
            int to = cell % sums.length;
            if (from != to && (tiesMatter || (ambiguous.get(from) && table[from][to] == 0))) {
                side(
                                step,
                                table[from][to],
                                value -> given.withDemand(at.layers.name(layer), with(table, from, to, value)))
                        .ifPresent(side -> sums[from][to] = side.byOwnTrips(layer, from, to));
            } else if (from != to && ambiguous.get(from) && sums[from][to] != 0) {
                sums[from][to] = smooth.byOwnTrips(layer, from, to);
            }
        }
        return sums;
    }

    private double costStep() {
        double delayed = Sum.ofProducts(at.flows, at.perLink(link -> at.slopes[link] > 0 ? at.costs[link] : 0));
        double cheapestDelayed = IntStream.range(0, roads.linkCount())
                .filter(link -> at.slopes[link] > 0)
                .mapToDouble(link -> at.costs[link])
                .min()
                .orElse(0);
        double step = Math.max(
                STEP * Math.max(cheapestDelayed, delayed / at.problem.totalTrips()), LEAST_STEP * at.largestTie());
        return step > 0 ? step : STEP;
    }

    /** The gradient just above the value, unless a link comes into use there and none does just below it. */
    private Optional<Sensitivity> side(double step, double value, DoubleFunction<Problem> variant) {
        Optional<Equilibrium> above = nearby(variant, value, step);
        if (above.isEmpty() || value < step || !opensALink(above.get())) {
            return above.map(smooth::toward);
        }
        Optional<Equilibrium> below = nearby(variant, value, -step);
        if (below.isPresent() && !opensALink(below.get())) {
            return below.map(smooth::toward);
        }
        return above.map(smooth::toward);
    }

    /** Empty if the value cannot be changed, as under a user's delay function or for a pair with no path. It is also empty if the
     * step is so long for some lightly loaded link that it passes the next kink. */
    private Optional<Equilibrium> nearby(DoubleFunction<Problem> variant, double value, double step) {
        Problem moved;
        try {
            moved = variant.apply(value + step);
        } catch (InputException refused) {
            return Optional.empty();
        }
        return Optional.of(Equilibrium.from(at.solve.solve(moved))).filter(after -> !emptiesALink(after));
    }

    private boolean emptiesALink(Equilibrium after) {
        return IntStream.range(0, roads.linkCount())
                .anyMatch(link -> at.slopes[link] > 0 && at.isUsed(link) && after.flows[link] < at.flows[link] / 2);
    }

    /** A jump does not count, since the link might as well have been used before. */
    private boolean opensALink(Equilibrium after) {
        return IntStream.range(0, roads.linkCount())
                .anyMatch(link -> after.flows[link] > at.flows[link] + at.negligible
                        && (at.isAllButEmpty(link)
                                || (!at.isUsed(link) && after.flows[link] < JUMP * at.problem.totalTrips())));
    }

    private double[] with(IntToDoubleFunction values, int link, double value) {
        return IntStream.range(0, roads.linkCount())
                .mapToDouble(each -> each == link ? value : values.applyAsDouble(each))
                .toArray();
    }

    private double[][] tableOf(Demand demand) {
        long[] ids =
                IntStream.range(0, given.zoneCount()).mapToLong(given::zoneId).toArray();
        double[][] table = new double[ids.length][ids.length];
        for (int zone = 0; zone < demand.zoneCount(); zone++) {
            for (int pair = demand.firstPair(zone); pair < demand.endPair(zone); pair++) {
                table[Arrays.binarySearch(ids, demand.zoneId(zone))][
                                Arrays.binarySearch(ids, demand.zoneId(demand.destination(pair)))] =
                        demand.trips(pair);
            }
        }
        return table;
    }

    private Demand with(double[][] table, int origin, int destination, double trips) {
        Demand.Builder demand = Demand.builder();
        for (int from = 0; from < table.length; from++) {
            for (int to = 0; to < table.length; to++) {
                demand.add(
                        given.zoneId(from),
                        given.zoneId(to),
                        from == origin && to == destination ? trips : table[from][to]);
            }
        }
        return demand.build();
    }
}
