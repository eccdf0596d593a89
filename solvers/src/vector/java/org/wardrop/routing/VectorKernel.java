package org.wardrop.routing;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the Vector API, with one origin per lane. {@link Kernel#best} loads it by name. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public String name() {
        return "vector-" + LANES;
    }

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void climb(Arcs rising, int slot, long[] distances, long[] parents) {
        for (int arc = rising.first[slot], end = rising.first[slot + 1]; arc < end; arc++) {
            int at = rising.ends[arc] * LANES;
            LongVector offered = plus(distances, slot, rising.costs[arc]);
            LongVector known = LongVector.fromArray(SPECIES, distances, at);
            known.min(offered).intoArray(distances, at);
            LongVector.fromArray(SPECIES, parents, at)
                    .blend(arc, offered.lt(known))
                    .intoArray(parents, at);
        }
    }

    @Override
    public void sweep(Arcs falling, int[] slots, int from, int to, long[] distances, long[] parents) {
        int[] first = falling.first;
        int[] tails = falling.ends;
        double[] costs = falling.costs;
        for (int next = from; next < to; next++) {
            int slot = slots[next];
            LongVector best = LongVector.fromArray(SPECIES, distances, slot * LANES);
            LongVector parent = LongVector.broadcast(SPECIES, NO_PARENT);
            for (int arc = first[slot], end = first[slot + 1]; arc < end; arc++) {
                LongVector offered = plus(distances, tails[arc], costs[arc]);
                parent = parent.blend(arc, offered.lt(best));
                // Not a second blend: the next arc would have to wait for the mask, which takes twice as long.
                best = best.min(offered);
            }
            best.intoArray(distances, slot * LANES);
            parent.intoArray(parents, slot * LANES);
        }
    }

    @Override
    public void push(Arcs falling, int[] slots, int from, int to, long[] parents, long[] slotLoad, long[] arcLoad) {
        int[] first = falling.first;
        int[] tails = falling.ends;
        for (int next = to - 1; next >= from; next--) {
            int slot = slots[next];
            LongVector load = LongVector.fromArray(SPECIES, slotLoad, slot * LANES);
            LongVector parent = LongVector.fromArray(SPECIES, parents, slot * LANES);
            // Far from a batch of neighbours, all its trips come by the same arc.
            long common = parents[slot * LANES];
            if (common != NO_PARENT && parent.eq(common).allTrue()) {
                carry(load, tails[(int) common], (int) common, slotLoad, arcLoad);
                continue;
            }
            for (int arc = first[slot], end = first[slot + 1]; arc < end; arc++) {
                carry(LongVector.zero(SPECIES).blend(load, parent.eq(arc)), tails[arc], arc, slotLoad, arcLoad);
            }
        }
    }

    private static void carry(LongVector load, int tail, int arc, long[] slotLoad, long[] arcLoad) {
        LongVector.fromArray(SPECIES, slotLoad, tail * LANES).add(load).intoArray(slotLoad, tail * LANES);
        arcLoad[arc] += load.reduceLanes(VectorOperators.ADD);
    }

    private static LongVector plus(long[] distances, int slot, double cost) {
        return LongVector.fromArray(SPECIES, distances, slot * LANES)
                .reinterpretAsDoubles()
                .add(cost)
                .reinterpretAsLongs();
    }

    @Override
    public void measure(Arcs falling, int[] slots, int from, int to, long[] distances) {
        int[] first = falling.first;
        int[] tails = falling.ends;
        double[] costs = falling.costs;
        for (int next = from; next < to; next++) {
            int slot = slots[next];
            LongVector best = LongVector.fromArray(SPECIES, distances, slot * LANES);
            for (int arc = first[slot], end = first[slot + 1]; arc < end; arc++) {
                best = best.min(plus(distances, tails[arc], costs[arc]));
            }
            best.intoArray(distances, slot * LANES);
        }
    }

    @Override
    public void fill(int[] slots, int count, long[] values, long value) {
        for (int at = 0; at < count; at++) {
            LongVector.broadcast(SPECIES, value).intoArray(values, slots[at] * LANES);
        }
    }

    @Override
    public void findSlack(Distances distances, int word) {
        long[] labels = distances.labels;
        LongVector bits = LongVector.zero(SPECIES);
        for (int place = LinkOrder.WORD * (word + 1) - 1; place >= LinkOrder.WORD * word; place--) {
            LongVector offered = plus(labels, distances.tailOffsets[place] / LANES, distances.costs[place]);
            LongVector spare = LongVector.fromArray(SPECIES, labels, distances.headOffsets[place])
                    .add(Distances.ROUNDING)
                    .sub(offered);
            bits = bits.add(bits).add(spare.lanewise(VectorOperators.LSHR, 63));
        }
        bits.intoArray(distances.slack, word * LANES);
    }
}
