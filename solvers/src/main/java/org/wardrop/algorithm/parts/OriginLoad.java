package org.wardrop.algorithm.parts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Problem;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.LinkVisitor;
import org.wardrop.routing.Router;

/**
 * One origin's link flows in whole units, which can be changed in place. It has room for some links, found by a bitmap and a rank for
 * each word of 32, so a link costs eight bytes and is reached in constant time.
 *
 * <p>Each word has a <em>cell</em>. Where origins use few links, only the words in use have one, and a hash table finds it.
 */
public final class OriginLoad {
    private static final int NO_WORD = -1;

    /** For each cell: in the low half which links have room, and in the high half where their flows start. */
    private long[] cells;

    /** The word of each cell, or null if each word has the cell of its own number. */
    private int @Nullable [] words;

    private long[] flows = {};

    public OriginLoad(Problem problem, LinkOrder order) {
        words = Router.hasFewPairs(problem) ? new int[] {NO_WORD} : null;
        cells = new long[words == null ? order.words() : 1];
    }

    /** The other's cells must be of the same kind. */
    public void copy(OriginLoad other) {
        cells = other.cells.clone();
        words = other.words == null ? null : other.words.clone();
        flows = other.flows.clone();
    }

    public int cellCount() {
        return cells.length;
    }

    /** Only for a cell that has room. */
    public int wordOf(int cell) {
        return words == null ? cell : words[cell];
    }

    /** A bit for each of the cell's links that has room. */
    public int roomIn(int cell) {
        return (int) cells[cell];
    }

    /** A bit for each of the cell's links that has flow. */
    public int usedIn(int cell) {
        int used = 0;
        int entry = (int) (cells[cell] >>> 32);
        for (int bits = roomIn(cell); bits != 0; bits &= bits - 1) {
            used |= bits & -bits & (int) (-flows[entry++] >> 63);
        }
        return used;
    }

    /** A word that it lacks gets a cell without room. */
    private int cellOf(int word) {
        return words == null ? word : probe(words, word);
    }

    private static int probe(int[] words, int word) {
        int cell = (int) ((Integer.toUnsignedLong(word * 0x9E3779B1) * words.length) >>> 32);
        while (words[cell] != word && words[cell] != NO_WORD) {
            cell = cell + 1 == words.length ? 0 : cell + 1;
        }
        return cell;
    }

    /** A bit for each of the word's links that has room. */
    public int room(int word) {
        return roomIn(cellOf(word));
    }

    public long flow(int link) {
        long cell = cells[cellOf(link >> 5)];
        return ((int) cell >>> link & 1) == 0 ? 0 : flows[entry(cell, link)];
    }

    /** The least flow on {@code links[from]} up to {@code links[to]}, which must have room. */
    public long least(int[] links, int from, int to) {
        long least = flows[entry(links[from])];
        for (int at = from + 1; at < to && least > 0; at++) {
            least = Math.min(least, flows[entry(links[at])]);
        }
        return least;
    }

    /** Adds to each of those links, which must have room. */
    public void add(int[] links, int from, int to, long amount) {
        for (int at = from; at < to; at++) {
            flows[entry(links[at])] += amount;
        }
    }

    private int entry(int link) {
        return entry(cells[cellOf(link >> 5)], link);
    }

    private static int entry(long cell, int link) {
        return (int) (cell >>> 32) + Integer.bitCount((int) cell & ((1 << link) - 1));
    }

    /** Marks the links that have room, at the places that they have in another order. It leaves out those whose place there is negative, and may also write their flows. */
    public void markRoom(int[] places, MarkedLinks marks, long @Nullable [] linkFlows) {
        for (int cell = 0; cell < cells.length; cell++) {
            int entry = (int) (cells[cell] >>> 32);
            for (int bits = roomIn(cell); bits != 0; bits &= bits - 1, entry++) {
                int place = places[32 * wordOf(cell) + Integer.numberOfTrailingZeros(bits)];
                if (place >= 0) {
                    marks.mark(place);
                    if (linkFlows != null) {
                        linkFlows[place] = flows[entry];
                    }
                }
            }
        }
    }

    /** Takes the marked links' flows in place of its own, and clears both. */
    public void take(MarkedLinks marks, long[] linkFlows) {
        int[] marked = marks.words == null ? null : marks.words.take();
        int count = marked == null ? cells.length : marked.length;
        makeCells(count);
        int size = 0;
        for (int at = 0; at < count; at++) {
            int word = marked == null ? at : marked[at];
            put(word, (long) size << 32 | Integer.toUnsignedLong(marks.bits[word]));
            for (int bits = marks.bits[word]; bits != 0; bits &= bits - 1) {
                int link = 32 * word + Integer.numberOfTrailingZeros(bits);
                marks.spareFlows[size++] = linkFlows[link];
                linkFlows[link] = 0;
            }
            marks.bits[word] = 0;
        }
        keep(marks.spareFlows, size);
    }

    /**
     * Makes room for the marked links, and clears the marks.
     *
     * @param tidy whether to give up the room of other links that have no flow
     */
    public void widen(MarkedLinks marks, boolean tidy) {
        long[] old = cells;
        int[] listed = null;
        if (marks.words != null) {
            old = marks.spareWords;
            for (int cell = 0; cell < cells.length; cell++) {
                if (roomIn(cell) != 0) {
                    marks.words.add(wordOf(cell));
                    old[wordOf(cell)] = cells[cell];
                }
            }
            listed = marks.words.take();
            makeCells(listed.length);
        }
        int size = 0;
        for (int at = 0, count = listed == null ? cells.length : listed.length; at < count; at++) {
            int word = listed == null ? at : listed[at];
            long cell = old[word];
            if (((int) cell | marks.bits[word]) != 0) {
                old[word] = 0;
                size = widenWord(
                        word, cell, tidy ? marks.bits[word] : marks.bits[word] | (int) cell, marks.spareFlows, size);
                marks.bits[word] = 0;
            }
        }
        keep(marks.spareFlows, size);
    }

    private int widenWord(int word, long cell, int marked, long[] kept, int start) {
        int room = (int) cell;
        int entry = (int) (cell >>> 32);
        int size = start;
        int newRoom = 0;
        // Signs, not branches: which links have room or flow is a coin toss.
        for (int bits = room | marked; bits != 0; bits &= bits - 1) {
            int bit = Integer.numberOfTrailingZeros(bits);
            int had = room >>> bit & 1;
            long flow = flows[entry] * had;
            int keeps = (int) (-flow >>> 63) | (marked >>> bit & 1);
            kept[size] = flow;
            newRoom |= keeps << bit;
            size += keeps;
            entry += had;
        }
        put(word, (long) start << 32 | Integer.toUnsignedLong(newRoom));
        return size;
    }

    /** Empties the hash table, if there is one, and makes it large enough for so many words. */
    private void makeCells(int count) {
        if (words != null) {
            if (words.length < count + count / 6 + 1) {
                words = new int[count + count / 2 + 2];
                cells = new long[words.length];
            }
            Arrays.fill(words, NO_WORD);
            Arrays.fill(cells, 0);
        }
    }

    private void put(int word, long value) {
        int cell = cellOf(word);
        cells[cell] = value;
        if (words != null && (int) value != 0) {
            words[cell] = word;
        }
    }

    /** Most visits change few links, and garbage would swell the heap. One entry more is read, and never used. */
    private void keep(long[] newFlows, int size) {
        if (size >= flows.length) {
            flows = new long[size + size / 6 + 8];
        }
        System.arraycopy(newFlows, 0, flows, 0, size);
    }

    public long bytes() {
        return (long) Long.BYTES * (cells.length + flows.length)
                + (words == null ? 0 : (long) Integer.BYTES * words.length);
    }

    /** Shows each link that has flow, by its number in {@code links}, with its flow in units. */
    public void forEach(int[] links, LinkVisitor visitor) {
        for (int cell = 0; cell < cells.length; cell++) {
            int entry = (int) (cells[cell] >>> 32);
            for (int bits = roomIn(cell); bits != 0; bits &= bits - 1) {
                long flow = flows[entry++];
                if (flow > 0) {
                    visitor.visit(links[32 * wordOf(cell) + Integer.numberOfTrailingZeros(bits)], (double) flow);
                }
            }
        }
    }

    /** Adds its flows to a vector over all links. */
    public void addTo(long[] linkFlows) {
        for (int cell = 0; cell < cells.length; cell++) {
            int entry = (int) (cells[cell] >>> 32);
            for (int bits = roomIn(cell); bits != 0; bits &= bits - 1) {
                linkFlows[32 * wordOf(cell) + Integer.numberOfTrailingZeros(bits)] += flows[entry++];
            }
        }
    }
}
