package org.wardrop.model;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds some table of trips that has given totals for each zone. It has no trips inside a zone or without a path. That is a maximum flow
 * from the zones as origins to the zones as destinations: a greedy start, and then augmenting paths.
 */
final class ZoneTotals {
    /** The two sums may differ by this share of all trips, since totals are often rounded. */
    private static final double ROUNDED = 1e-6;

    private static final double ROUNDING = 1e-13;
    private static final int UNSEEN = -2;

    private final Problem problem;
    private final BitSet[] joined;
    private final double[] leaving;
    private final double[] arriving;
    private final double negligible;

    /** For each destination, its trips by origin. */
    private final Int2DoubleMap[] trips;

    private ZoneTotals(Problem problem, int layer, double[] origins, double[] destinations) {
        MatrixMemory.require(problem);
        this.problem = problem;
        int count = problem.zoneCount();
        if (!Stream.of(origins, destinations)
                .allMatch(totals -> totals.length == count
                        && Arrays.stream(totals).allMatch(total -> total >= 0 && Double.isFinite(total)))) {
            throw new InputException(
                    "each of the " + count + " zones needs two totals that are finite and not negative");
        }
        double sent = Arrays.stream(origins).sum();
        double received = Arrays.stream(destinations).sum();
        if (Math.abs(sent - received) > ROUNDED * sent) {
            throw new InputException("no table has these totals: " + Names.ofTrips(sent)
                    + " trips leave the zones, but " + Names.ofTrips(received) + " arrive");
        }
        leaving = origins.clone();
        arriving = Arrays.stream(destinations)
                .map(total -> total == 0 ? 0 : total * (sent / received))
                .toArray();
        negligible = ROUNDING * sent;
        Network flat = CompiledProblem.of(problem).flat().network();
        Reachability paths = new Reachability(flat.with(flat.values.withClosed(
                problem.parts.classes.get(layer).banned.stream().toArray())));
        int[] nodes = IntStream.range(0, count)
                .map(zone -> flat.node(problem.zoneId(zone)))
                .toArray();
        joined = new BitSet[count];
        trips = new Int2DoubleMap[count];
        for (int from = 0; from < count; from++) {
            joined[from] = new BitSet();
            trips[from] = new Int2DoubleLinkedOpenHashMap();
            for (int to = 0; to < count; to++) {
                joined[from].set(to, from != to && paths.joins(nodes[from], nodes[to]));
            }
        }
    }

    /** The parts of a variant whose links are open or closed differently, with new tables for the same totals. */
    static ProblemParts refitted(ProblemParts parts, Problem base) {
        Problem paths = Problem.make(parts.with(copy -> copy.dropUnreachable = true), base);
        long[] ids =
                IntStream.range(0, paths.zoneCount()).mapToLong(paths::zoneId).toArray();
        return parts.with(copy -> IntStream.range(0, parts.classes.size())
                .filter(layer -> parts.classes.get(layer).onlyTotals)
                .forEach(layer -> {
                    Demand table = parts.classes.get(layer).demand;
                    double[] origins = new double[ids.length];
                    double[] destinations = new double[ids.length];
                    for (int zone = 0; zone < table.zoneCount(); zone++) {
                        for (int pair = table.firstPair(zone); pair < table.endPair(zone); pair++) {
                            origins[Arrays.binarySearch(ids, table.zoneId(zone))] += table.trips(pair);
                            destinations[Arrays.binarySearch(ids, table.zoneId(table.destination(pair)))] +=
                                    table.trips(pair);
                        }
                    }
                    put(paths, layer, origins, destinations, copy);
                }));
    }

    /** Gives one class of the parts a table with these totals, on the problem's paths. */
    static void put(Problem problem, int layer, double[] origins, double[] destinations, ProblemParts parts) {
        ZoneTotals totals = new ZoneTotals(problem, layer, origins, destinations);
        for (int zone = 0; zone < origins.length; zone++) {
            while (totals.leaving[zone] > totals.negligible && totals.augment(zone)) {}
        }
        Demand.Builder table = Demand.builder();
        for (int zone = 0; zone < origins.length; zone++) {
            long destination = problem.zoneId(zone);
            totals.trips[zone]
                    .int2DoubleEntrySet()
                    .forEach(each -> table.add(problem.zoneId(each.getIntKey()), destination, each.getDoubleValue()));
        }
        parts.classes.set(layer, parts.classes.get(layer).with(table.build(), own -> own.onlyTotals = true));
        parts.demandScales.set(layer, 1.0);
    }

    /** Sends more from the zone, if need be by sending other zones' trips elsewhere. Returns false if only rounding is left. */
    private boolean augment(int start) {
        int[] sender = new int[leaving.length];
        int[] freed = new int[leaving.length];
        Arrays.fill(sender, UNSEEN);
        Arrays.fill(freed, UNSEEN);
        freed[start] = -1;
        IntArrayList queue = IntArrayList.of(start);
        for (int next = 0; next < queue.size(); next++) {
            int from = queue.getInt(next);
            for (int to :
                    joined[from].stream().filter(zone -> sender[zone] == UNSEEN).toArray()) {
                sender[to] = from;
                if (arriving[to] > 0) {
                    send(start, to, sender, freed);
                    return true;
                }
                for (int other : trips[to].keySet()) {
                    if (freed[other] == UNSEEN) {
                        freed[other] = to;
                        queue.add(other);
                    }
                }
            }
        }
        if (leaving[start] > negligible * leaving.length) {
            throw new InputException("no table has these totals: " + Names.ofTrips(leaving[start])
                    + " of the trips from zone " + Names.ofNode(problem.network(), problem.zoneId(start))
                    + " are left over, because the other zones that it has a path to cannot take more");
        }
        return false;
    }

    private void send(int start, int end, int[] sender, int[] freed) {
        double amount = Math.min(leaving[start], arriving[end]);
        for (int from = sender[end]; from != start; from = sender[freed[from]]) {
            amount = Math.min(amount, trips[freed[from]].get(from));
        }
        for (int to = end; to >= 0; to = freed[sender[to]]) {
            add(sender[to], to, amount);
            if (sender[to] != start) {
                add(sender[to], freed[sender[to]], -amount);
            }
        }
        leaving[start] -= amount;
        arriving[end] -= amount;
    }

    private void add(int from, int to, double amount) {
        double sum = trips[to].get(from) + amount;
        if (sum > 0) {
            trips[to].put(from, sum);
        } else {
            trips[to].remove(from);
        }
    }
}
