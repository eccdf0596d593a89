package org.wardrop.model;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A network with its turns as links, so that no algorithm need know of them. Only junctions with a rule are split, and their
 * links that have the same rules share a node. The network's own links and nodes keep their indexes, and come first.
 */
public final class TurnLinks {
    /** Stands in place of a link for the start or end of a trip at the junction. */
    private static final int TRIP_END = -1;

    /** A turn from one group of links into a junction to one group out of it. Each group is known by its first link. */
    private record Turn(int from, int to, double penalty) {}

    private final Network network;
    private final Network roads;
    private final Map<Long, Double> penalties;
    private final boolean banUTurns;
    /** Whether each link into a junction has a node of its own, since a turn is efficient for some of them only. */
    private final boolean entriesApart;

    private final long[] tails;
    private final long[] heads;
    private final List<Turn> turns = new ArrayList<>();
    private final LongArrayList turnEnds = new LongArrayList();
    private final IntArrayList firstTurns = IntArrayList.of(0);
    private final Network.Builder builder;
    private long lastId;

    /** {@code zoneIds} are in rising order. */
    TurnLinks(Network roads, ProblemParts parts, long[] zoneIds) {
        this.roads = roads;
        penalties = parts.penalties;
        banUTurns = parts.bansUTurns;
        entriesApart = parts.model == Model.LOGIT;
        tails = IntStream.range(0, roads.linkCount())
                .mapToLong(link -> roads.nodeId(roads.tail(link)))
                .toArray();
        heads = IntStream.range(0, roads.linkCount())
                .mapToLong(link -> roads.nodeId(roads.head(link)))
                .toArray();
        lastId = LongStream.concat(
                        LongStream.of(roads.zoneCount(), roads.nodeId(roads.nodeCount() - 1)), LongStream.of(zoneIds))
                .max()
                .orElseThrow();
        builder = Network.builder().costFactors(roads.costFactors());
        roads.copyNodesTo(builder);
        for (int node = 0; node < roads.nodeCount(); node++) {
            if (roads.isThrough(node)) {
                split(node, Arrays.binarySearch(zoneIds, roads.nodeId(node)) >= 0);
            }
        }
        for (int link = 0; link < tails.length; link++) {
            builder.link(
                    tails[link],
                    heads[link],
                    roads.capacity(link),
                    roads.length(link),
                    roads.freeFlowTime(link),
                    roads.b(link),
                    roads.power(link),
                    roads.toll(link));
        }
        for (int turn = 0; turn < turns.size(); turn++) {
            builder.link(
                    turnEnds.getLong(2 * turn),
                    turnEnds.getLong(2 * turn + 1),
                    Double.POSITIVE_INFINITY,
                    0,
                    turns.get(turn).penalty,
                    0,
                    1,
                    0);
        }
        network = builder.build();
    }

    /** The network with its turns, and with these values on its roads. */
    Network network(LinkValues values) {
        return network.with(values.over(network.values));
    }

    /** The two links of a {@link #key}. */
    static int[] linksOf(long key) {
        long both = HashCommon.invMix(key);
        return new int[] {(int) (both >> 32), (int) both};
    }

    /** Mixed, since a long's hash is its two halves xor-ed, and links that meet have nearly the same index. */
    static long key(int from, int to) {
        return HashCommon.mix((long) from << 32 | to);
    }

    public int junctionCount() {
        return firstTurns.size() - 1;
    }

    /** The links of a junction's turns run from this up to the next junction's. */
    public int firstLink(int junction) {
        return tails.length + firstTurns.getInt(junction);
    }

    /** A link by which a turn is entered, or a negative number for trips that start there. */
    public int entering(int turnLink) {
        return turns.get(turnLink - tails.length).from;
    }

    public int leaving(int turnLink) {
        return turns.get(turnLink - tails.length).to;
    }

    /** No path comes back to a closed node, so turning round toward one needs no ban. */
    private double penalty(int from, int to) {
        if (from == TRIP_END || to == TRIP_END) {
            return from == to ? Double.POSITIVE_INFINITY : 0;
        }
        boolean uTurn = roads.tail(from) == roads.head(to) && roads.isThrough(roads.head(to));
        return penalties.getOrDefault(key(from, to), banUTurns && uTurn ? Double.POSITIVE_INFINITY : 0.0);
    }

    private static List<Integer> linksAt(Adjacency links, int node) {
        return IntStream.range(links.first(node), links.end(node))
                .mapToObj(links::link)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void split(int node, boolean zone) {
        List<Integer> in = linksAt(roads.inLinks(), node);
        List<Integer> out = linksAt(roads.outLinks(), node);
        if (in.stream().allMatch(from -> out.stream().allMatch(to -> penalty(from, to) == 0))) {
            return;
        }
        List<List<Integer>> entries = grouped(
                in,
                from -> entriesApart
                        ? List.of((double) from)
                        : out.stream().map(to -> penalty(from, to)).toList(),
                zone);
        List<List<Integer>> exits =
                grouped(out, to -> in.stream().map(from -> penalty(from, to)).toList(), zone);
        List<Turn> allowed = entries.stream()
                .flatMap(entry -> exits.stream()
                        .map(exit -> new Turn(entry.get(0), exit.get(0), penalty(entry.get(0), exit.get(0)))))
                .filter(turn -> Double.isFinite(turn.penalty))
                .toList();
        Map<Integer, Long> entryIds = new HashMap<>();
        Map<Integer, Long> exitIds = new HashMap<>();
        long own = roads.nodeId(node);
        long firstId = lastId + 1;
        LongSupplier ids = () -> !zone && entryIds.isEmpty() && exitIds.isEmpty() ? own : ++lastId;
        List<Turn> kept = merge(allowed, entryIds, exitIds, ids);
        place(entries, entryIds, heads, own, ids);
        place(exits, exitIds, tails, own, ids);
        LongStream.rangeClosed(firstId, lastId).forEach(id -> builder.nodeName(id, roads.nodeName(own)));
        if (zone) {
            builder.centroid(own);
        }
        for (Turn turn : kept) {
            turns.add(turn);
            turnEnds.add((long) Objects.requireNonNull(entryIds.get(turn.from)));
            turnEnds.add((long) Objects.requireNonNull(exitIds.get(turn.to)));
        }
        firstTurns.add(turns.size());
    }

    private static List<List<Integer>> grouped(
            List<Integer> links, Function<Integer, List<Double>> rules, boolean zone) {
        List<List<Integer>> groups = new ArrayList<>(links.stream()
                .collect(Collectors.groupingBy(rules, LinkedHashMap::new, Collectors.toList()))
                .values());
        if (zone) {
            groups.add(List.of(TRIP_END));
        }
        return groups;
    }

    /** A free turn that is the only way on, or the only way in, needs no link: its two ends are one node. Returns the others. */
    private static List<Turn> merge(
            List<Turn> allowed, Map<Integer, Long> entryIds, Map<Integer, Long> exitIds, LongSupplier ids) {
        List<Turn> kept = new ArrayList<>();
        Int2IntOpenHashMap waysOn = new Int2IntOpenHashMap();
        Int2IntOpenHashMap waysIn = new Int2IntOpenHashMap();
        allowed.forEach(turn -> {
            waysOn.addTo(turn.from, 1);
            waysIn.addTo(turn.to, 1);
        });
        for (Turn turn : allowed) {
            boolean only = waysOn.get(turn.from) == 1 || waysIn.get(turn.to) == 1;
            if (turn.penalty > 0 || turn.from == TRIP_END || turn.to == TRIP_END || !only) {
                kept.add(turn);
                continue;
            }
            Long known = entryIds.getOrDefault(turn.from, exitIds.get(turn.to));
            long id = known == null ? ids.getAsLong() : known;
            entryIds.put(turn.from, id);
            exitIds.put(turn.to, id);
        }
        return kept;
    }

    private static void place(
            List<List<Integer>> groups, Map<Integer, Long> groupIds, long[] ends, long own, LongSupplier ids) {
        for (List<Integer> group : groups) {
            Long known = groupIds.get(group.get(0));
            long id = known != null ? known : group.get(0) == TRIP_END ? own : ids.getAsLong();
            groupIds.put(group.get(0), id);
            group.stream().filter(link -> link != TRIP_END).forEach(link -> ends[link] = id);
        }
    }
}
