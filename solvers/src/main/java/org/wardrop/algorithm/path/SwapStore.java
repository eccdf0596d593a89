package org.wardrop.algorithm.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Room for one epoch's swaps, in a few large arrays that every epoch fills again, so that none becomes garbage. */
final class SwapStore {
    private static final int FIRST_SLAB = 1 << 12;
    /** Just under 8 MB, which the collector places once and never copies. */
    private static final int LARGEST_SLAB = (1 << 21) - 16;

    private final List<int[]> slabs = new ArrayList<>();
    private int current;
    private int used;

    /** Ends the life of all swaps placed so far. */
    synchronized void clear() {
        current = 0;
        used = 0;
    }

    synchronized void place(IntArrayList runs, Swaps swaps) {
        while (current == slabs.size() || used + runs.size() > slabs.get(current).length) {
            if (current == slabs.size()) {
                int grown = current == 0 ? FIRST_SLAB : Math.min(LARGEST_SLAB / 4, slabs.get(current - 1).length) * 4;
                slabs.add(new int[Math.max(grown, runs.size())]);
            } else {
                current++;
                used = 0;
            }
        }
        swaps.replace(runs, slabs.get(current), used);
        used += runs.size();
    }
}
