package org.wardrop.routing;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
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
    public void sweep(Arcs falling, long[] distances, long[] parents, int from, int to) {
        int[] first = falling.first;
        int[] tails = falling.ends;
        double[] costs = falling.costs;
        for (int slot = from; slot < to; slot++) {
            LongVector best = LongVector.fromArray(SPECIES, distances, slot * LANES);
            LongVector parent = LongVector.broadcast(SPECIES, NO_PARENT);
            for (int arc = first[slot], end = first[slot + 1]; arc < end; arc++) {
                LongVector offered = LongVector.fromArray(SPECIES, distances, tails[arc] * LANES)
                        .reinterpretAsDoubles()
                        .add(costs[arc])
                        .reinterpretAsLongs();
                VectorMask<Long> better = offered.lt(best);
                best = best.blend(offered, better);
                parent = parent.blend(arc, better);
            }
            best.intoArray(distances, slot * LANES);
            parent.intoArray(parents, slot * LANES);
        }
    }

    @Override
    public void push(Arcs falling, long[] parents, long[] slotLoad, long[] arcLoad, int from, int to) {
        int[] first = falling.first;
        int[] tails = falling.ends;
        for (int slot = to - 1; slot >= from; slot--) {
            LongVector load = LongVector.fromArray(SPECIES, slotLoad, slot * LANES);
            LongVector parent = LongVector.fromArray(SPECIES, parents, slot * LANES);
            for (int arc = first[slot], end = first[slot + 1]; arc < end; arc++) {
                LongVector carried = LongVector.zero(SPECIES).blend(load, parent.eq(arc));
                int tail = tails[arc] * LANES;
                LongVector.fromArray(SPECIES, slotLoad, tail).add(carried).intoArray(slotLoad, tail);
                arcLoad[arc] += carried.reduceLanes(VectorOperators.ADD);
            }
        }
    }
}
