package org.wardrop.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Makes demand such as an agent-based model gives, in which nearly every node is an origin. It draws trips from a problem's table, and
 * moves each end to a random one of the nodes that are nearer to its zone than to any other, at free flow.
 */
public final class TripSpreader {
    public static final int MOST_TRIPS = 100_000_000;

    private final Problem problem;
    private final Network network;

    /** Its sequence is specified, so every machine draws the same trips. */
    private final Random random = new Random(1);

    /** The nodes that paths may pass through, grouped by the node of their nearest zone. */
    private final Adjacency nearest;

    private TripSpreader(Problem problem) {
        this.problem = problem;
        network = problem.network();
        nearest = new Adjacency(network.nodeCount() + 1, nearestZones());
    }

    /** The classes share the draws by their trips, and each keeps its total. Trips inside a zone or without a path stay as they are. */
    public static Problem spread(Problem problem, int draws) {
        if (draws < 1 || draws > MOST_TRIPS) {
            throw new InputException("a spread draws from 1 to " + MOST_TRIPS + " trips, not " + draws);
        }
        TripSpreader spreader = new TripSpreader(problem);
        ClassLayers layers = problem.layers;
        double[] vehicles = IntStream.range(0, layers.count())
                .mapToDouble(layer -> IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                                .mapToDouble(problem::originTrips)
                                .sum()
                        / layers.pce(layer))
                .toArray();
        Network before = spreader.withTurns(LongStream.empty());
        Network after = spreader.withTurns(
                IntStream.range(0, spreader.network.nodeCount()).mapToLong(spreader.network::nodeId));
        return Problem.make(
                problem.parts.with(copy -> {
                    for (int layer = 0; layer < vehicles.length; layer++) {
                        TravelClass each = copy.classes.get(layer);
                        int own = (int) Math.max(
                                1,
                                Math.round(draws
                                        * (vehicles[layer]
                                                / Arrays.stream(vehicles).sum())));
                        copy.classes.set(
                                layer,
                                each.with(
                                        spreader.spread(each.demand, own, paths(before, each), paths(after, each)),
                                        same -> {}));
                    }
                }),
                null);
    }

    /** The network with its turns as links, if these nodes are zones too. */
    private Network withTurns(LongStream further) {
        ProblemParts parts = problem.parts;
        return parts.needsTurnLinks()
                ? new TurnLinks(network, parts, parts.zoneIds(further.toArray())).network(network.values)
                : network;
    }

    private interface Paths {
        boolean join(long from, long to);
    }

    private static Paths paths(Network flat, TravelClass each) {
        Reachability open = new Reachability(
                flat.with(flat.values.withClosed(each.banned.stream().toArray())));
        return (from, to) -> from != to && open.joins(flat.node(from), flat.node(to));
    }

    /** For each node, that of the nearest zone; or the number of nodes, if it is closed or out of reach. */
    private int[] nearestZones() {
        record Reached(double time, int links, int zone, int node) {}
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::time)
                .thenComparingInt(Reached::links)
                .thenComparingInt(Reached::zone)
                .thenComparingInt(Reached::node));
        BitSet ends = new BitSet();
        IntStream.range(0, problem.zoneCount())
                .map(problem::zoneNode)
                .filter(node -> node >= 0)
                .forEach(ends::set);
        ends.stream().forEach(node -> queue.add(new Reached(0, 0, node, node)));
        int none = network.nodeCount();
        int[] zones = new int[none];
        Arrays.fill(zones, none);
        for (Reached next = queue.poll(); next != null; next = queue.poll()) {
            if (zones[next.node] < none) {
                continue;
            }
            zones[next.node] = next.zone;
            for (int at = network.outLinks().first(next.node);
                    at < network.outLinks().end(next.node);
                    at++) {
                int link = network.outLinks().link(at);
                if (network.isOpen(link)
                        && network.isThrough(network.head(link))
                        && zones[network.head(link)] == none) {
                    queue.add(new Reached(
                            next.time + network.freeFlowTime(link), next.links + 1, next.zone, network.head(link)));
                }
            }
        }
        return IntStream.range(0, none)
                .map(node -> network.isThrough(node) ? zones[node] : none)
                .toArray();
    }

    /** The draws lie at equal steps along the table, so that each origin keeps its trips to within one of them. */
    private Demand spread(Demand table, int draws, Paths before, Paths after) {
        Demand.Builder spread = Demand.builder();
        BitSet served = new BitSet();
        Sum total = new Sum();
        for (int zone = 0; zone < table.zoneCount(); zone++) {
            for (int pair = table.firstPair(zone); pair < table.endPair(zone); pair++) {
                served.set(pair, before.join(table.zoneId(zone), table.zoneId(table.destination(pair))));
                total.add(served.get(pair) ? table.trips(pair) : 0);
            }
        }
        double each = total.value() / draws;
        int last = served.length() - 1;
        int drawn = 0;
        double passed = 0;
        for (int zone = 0; zone < table.zoneCount(); zone++) {
            for (int pair = table.firstPair(zone); pair < table.endPair(zone); pair++) {
                long from = table.zoneId(zone);
                long to = table.zoneId(table.destination(pair));
                passed += served.get(pair) ? table.trips(pair) : 0;
                spread.add(from, to, served.get(pair) ? 0 : table.trips(pair));
                for (; served.get(pair) && drawn < draws && (pair == last || (drawn + 0.5) * each <= passed); drawn++) {
                    long start = nodeNear(from);
                    long end = nodeNear(to);
                    boolean joined = after.join(start, end);
                    spread.add(joined ? start : from, joined ? end : to, each);
                }
            }
        }
        return spread.build();
    }

    /** A zone that is the nearest of no node keeps its trips. */
    private long nodeNear(long zoneId) {
        int zone = network.node(zoneId);
        int count = nearest.end(zone) - nearest.first(zone);
        return count == 0 ? zoneId : network.nodeId(nearest.link(nearest.first(zone) + random.nextInt(count)));
    }
}
