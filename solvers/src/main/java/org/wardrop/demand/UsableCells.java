package org.wardrop.demand;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the cells that have trips in some table with the same totals as a given one. The others must be left out of a {@link Balancing},
 * whose factors would otherwise grow without end. For example, if every trip starts or ends at one zone, no other two can exchange any.
 *
 * <p>Trips can be added to an open cell and taken from a filled one. So a cell is usable if its row and column lie on a cycle of such moves.
 */
final class UsableCells {
    private final int zones;
    private final double[] table;
    private final BitSet open;

    /** Rows are numbered from 0, and the columns after them. These have no component yet. */
    private final BitSet left = new BitSet();

    private UsableCells(int zones, double[] table, BitSet open) {
        this.zones = zones;
        this.table = table;
        this.open = open;
        IntStream.range(0, table.length).filter(cell -> table[cell] > 0).forEach(cell -> {
            left.set(cell / zones);
            left.set(zones + cell % zones);
        });
    }

    static BitSet of(int zones, double[] table, BitSet open) {
        UsableCells search = new UsableCells(zones, table, open);
        BitSet usable = new BitSet();
        while (!search.left.isEmpty()) {
            BitSet component = search.reached(true);
            component.and(search.reached(false));
            search.left.andNot(component);
            int[] columns = component.get(zones, 2 * zones).stream().toArray();
            component.get(0, zones).stream()
                    .forEach(row -> IntStream.of(columns)
                            .map(column -> row * zones + column)
                            .filter(open::get)
                            .forEach(usable::set));
        }
        return usable;
    }

    /** Those that the first one left leads to, or else those that lead to it. */
    private BitSet reached(boolean forward) {
        BitSet unseen = (BitSet) left.clone();
        IntArrayList queue = IntArrayList.of(left.nextSetBit(0));
        unseen.clear(queue.getInt(0));
        for (int next = 0; next < queue.size(); next++) {
            int line = queue.getInt(next);
            boolean isRow = line < zones;
            for (int other = unseen.nextSetBit(isRow ? zones : 0);
                    other >= 0 && (isRow || other < zones);
                    other = unseen.nextSetBit(other + 1)) {
                int cell = isRow ? line * zones + other - zones : other * zones + line - zones;
                if (isRow == forward ? open.get(cell) : table[cell] > 0) {
                    unseen.clear(other);
                    queue.add(other);
                }
            }
        }
        unseen.xor(left);
        return unseen;
    }
}
