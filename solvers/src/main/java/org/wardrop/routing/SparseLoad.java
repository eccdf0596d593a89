package org.wardrop.routing;

import java.util.Arrays;
import org.wardrop.model.FlowUnits;

/** Gathers a load on links, and hands it over in order of link without visiting the others. */
final class SparseLoad {
    private final FlowUnits units;
    private final int links;
    /** The links come first. The {@link Unpacker} keeps the load of its arcs after them. */
    final long[] load;

    final long[] used;

    SparseLoad(FlowUnits units, int links) {
        this(units, links, links);
    }

    SparseLoad(FlowUnits units, int links, int size) {
        this.units = units;
        this.links = links;
        load = new long[size];
        used = new long[(size + 63) / 64];
    }

    void add(int link, long amount) {
        load[link] += amount;
        used[link >> 6] |= 1L << link;
    }

    void takeInto(long[] linkUnits) {
        System.arraycopy(load, 0, linkUnits, 0, links);
        Arrays.fill(load, 0, links, 0);
        Arrays.fill(used, 0);
    }

    OriginFlows take() {
        int words = (this.links + 63) / 64;
        int size = 0;
        for (int word = 0; word < words; word++) {
            size += Long.bitCount(used[word]);
        }
        int[] links = new int[size];
        double[] flows = new double[size];
        int entry = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = used[word]; bits != 0; bits &= bits - 1) {
                int link = 64 * word + Long.numberOfTrailingZeros(bits);
                links[entry] = link;
                flows[entry++] = units.trips(load[link]);
                load[link] = 0;
            }
            used[word] = 0;
        }
        return new OriginFlows(links, flows);
    }
}
