package org.wardrop.python.bridge;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wardrop.model.Demand;
import org.wardrop.model.ZonePairs;

/** A value for each of some pairs of zones, as it crosses to Python and back. Zones are given by their positions in the input's order. */
@SuppressWarnings("ArrayRecordComponent")
public record PairValues(int[] origins, int[] destinations, double[] values) {
    static PairValues of(Demand demand, long[] zoneIds) {
        Long2IntMap positions = new Long2IntOpenHashMap(
                zoneIds, IntStream.range(0, zoneIds.length).toArray());
        ZonePairs pairs = ZonePairs.of(demand);
        return new PairValues(
                LongStream.of(pairs.origins()).mapToInt(positions::get).toArray(),
                LongStream.of(pairs.destinations()).mapToInt(positions::get).toArray(),
                IntStream.range(0, pairs.count()).mapToDouble(demand::trips).toArray());
    }

    ZonePairs pairs(long[] zoneIds) {
        return new ZonePairs(
                IntStream.of(origins).mapToLong(zone -> zoneIds[zone]).toArray(),
                IntStream.of(destinations).mapToLong(zone -> zoneIds[zone]).toArray());
    }
}
