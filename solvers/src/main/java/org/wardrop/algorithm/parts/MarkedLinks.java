package org.wardrop.algorithm.parts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Problem;
import org.wardrop.routing.IndexSet;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.Router;

/** Marks on places of the {@link LinkOrder}, for an {@link OriginLoad} to take. One thread owns it. */
public final class MarkedLinks {
    final int[] bits;

    /** The words that have marks. Null if origins use so many links that going over all words costs less. */
    final @Nullable IndexSet words;

    /** Working memory, with an entry for each word and for each place. */
    final long[] spareWords;

    final long[] spareFlows;

    public MarkedLinks(Problem problem, LinkOrder order) {
        bits = new int[order.words()];
        words = Router.hasFewPairs(problem) ? new IndexSet(bits.length) : null;
        spareWords = new long[bits.length];
        spareFlows = new long[order.links.length + 1];
    }

    public void mark(int place) {
        mark(place >> 5, 1 << place);
    }

    public void mark(int word, int places) {
        bits[word] |= places;
        if (words != null) {
            words.add(word);
        }
    }

    public void clear() {
        if (words == null) {
            Arrays.fill(bits, 0);
        } else {
            for (int word : words.take()) {
                bits[word] = 0;
            }
        }
    }
}
