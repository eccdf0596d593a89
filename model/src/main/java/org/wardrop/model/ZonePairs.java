package org.wardrop.model;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A list of pairs of zones, by their ids. Values for it come in the same order, and take no memory for other pairs. */
@SuppressWarnings("ArrayRecordComponent")
public record ZonePairs(long[] origins, long[] destinations) {
    public static final ZonePairs NONE = new ZonePairs(new long[0], new long[0]);

    private static final int PAIRS_OF_A_BLOCK = 1 << 20;

    public ZonePairs {
        if (origins.length != destinations.length) {
            throw new InputException(
                    "there are " + origins.length + " origins for " + destinations.length + " destinations");
        }
    }

    /** The pairs that have trips, in the table's order. */
    public static ZonePairs of(Demand demand) {
        long[] origins = new long[demand.pairCount()];
        for (int zone = 0; zone < demand.zoneCount(); zone++) {
            Arrays.fill(origins, demand.firstPair(zone), demand.endPair(zone), demand.zoneId(zone));
        }
        return new ZonePairs(
                origins,
                IntStream.range(0, origins.length)
                        .map(demand::destination)
                        .mapToLong(demand::zoneId)
                        .toArray());
    }

    /** From each of the problem's zones to each, row after row. */
    public static ZonePairs all(Problem problem) {
        MatrixMemory.require(problem.zoneCount(), 2, "give a list of pairs");
        return rows(problem, 0, problem.zoneCount());
    }

    /** Shows the same pairs in parts of about a million, each with the zone of its first row. */
    public static void forEachBlockOfRows(Problem problem, BiConsumer<Integer, ZonePairs> action) {
        int zones = problem.zoneCount();
        int rows = Math.max(1, PAIRS_OF_A_BLOCK / Math.max(1, zones));
        for (int first = 0; first < zones; first += rows) {
            action.accept(first, rows(problem, first, Math.min(rows, zones - first)));
        }
    }

    private static ZonePairs rows(Problem problem, int first, int count) {
        int zones = problem.zoneCount();
        return new ZonePairs(
                IntStream.range(0, count * zones)
                        .mapToLong(cell -> problem.zoneId(first + cell / zones))
                        .toArray(),
                IntStream.range(0, count * zones)
                        .mapToLong(cell -> problem.zoneId(cell % zones))
                        .toArray());
    }

    public int count() {
        return origins.length;
    }

    /** Returns these pairs, if all their ends are zones of the problem. */
    public ZonePairs checked(Problem problem) {
        LongSet zones = new LongOpenHashSet(IntStream.range(0, problem.zoneCount())
                .mapToLong(problem::zoneId)
                .toArray());
        LongStream.concat(LongStream.of(origins), LongStream.of(destinations))
                .filter(id -> !zones.contains(id))
                .findFirst()
                .ifPresent(id -> {
                    throw new InputException("there is no zone with the id " + id);
                });
        return this;
    }

    /** A new value for each pair: 0 inside a zone, and otherwise this one. */
    public double[] filled(double value) {
        return IntStream.range(0, count())
                .mapToDouble(pair -> origins[pair] == destinations[pair] ? 0 : value)
                .toArray();
    }
}
