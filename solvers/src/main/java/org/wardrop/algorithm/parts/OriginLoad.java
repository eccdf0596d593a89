package org.wardrop.algorithm.parts;

import java.util.Arrays;
import org.wardrop.routing.LinkVisitor;

/**
 * One origin's link flows in whole units, which can be changed in place. It has room for some links, found by a bitmap and
 * a rank for every 32, so a link costs eight bytes and is reached in constant time.
 */
public final class OriginLoad {
    /** For each 32 links: in the low half which have room, and in the high half how many before them do. */
    private final long[] words;

    private long[] flows = {};

    public OriginLoad(int wordCount) {
        words = new long[wordCount];
    }

    public void copy(OriginLoad other) {
        System.arraycopy(other.words, 0, words, 0, words.length);
        flows = other.flows.clone();
    }

    /** A bit for each of the word's links that has room. */
    public int room(int word) {
        return (int) words[word];
    }

    /** A bit for each of the word's links that has flow. */
    public int used(int word) {
        int used = 0;
        int entry = (int) (words[word] >>> 32);
        for (int bits = room(word); bits != 0; bits &= bits - 1) {
            used |= bits & -bits & (int) (-flows[entry++] >> 63);
        }
        return used;
    }

    public long flow(int link) {
        return (room(link >> 5) >>> link & 1) == 0 ? 0 : flows[entry(link)];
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

    /** Takes the marked links' flows in place of its own, and clears both arrays. */
    public void take(int[] marks, long[] linkFlows) {
        int size = 0;
        for (int word = 0; word < words.length; word++) {
            words[word] = (long) size << 32 | Integer.toUnsignedLong(marks[word]);
            size += Integer.bitCount(marks[word]);
        }
        reserve(size);
        for (int word = 0; word < words.length; word++) {
            if (marks[word] != 0) {
                takeWord(word, linkFlows);
            }
        }
        Arrays.fill(marks, 0);
    }

    private void takeWord(int word, long[] linkFlows) {
        int entry = (int) (words[word] >>> 32);
        for (int bits = room(word); bits != 0; bits &= bits - 1) {
            int link = 32 * word + Integer.numberOfTrailingZeros(bits);
            flows[entry++] = linkFlows[link];
            linkFlows[link] = 0;
        }
    }

    /**
     * Makes room for the marked links.
     *
     * @param tidy whether to give up the room of other links that have no flow
     * @param spare working memory
     */
    public void widen(int[] marks, boolean tidy, long[] spare) {
        int size = 0;
        for (int word = 0; word < words.length; word++) {
            if ((room(word) | marks[word]) != 0) {
                size = widenWord(word, tidy ? marks[word] : marks[word] | room(word), spare, size);
            }
        }
        reserve(size);
        System.arraycopy(spare, 0, flows, 0, size);
    }

    private int widenWord(int word, int marked, long[] kept, int start) {
        int room = room(word);
        int entry = (int) (words[word] >>> 32);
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
        words[word] = (long) start << 32 | Integer.toUnsignedLong(newRoom);
        return size;
    }

    /** Most visits change few links, and garbage would swell the heap. One entry more is read, and never used. */
    private void reserve(int size) {
        if (size >= flows.length) {
            flows = new long[size + size / 6 + 8];
        }
    }

    public long bytes() {
        return (long) Long.BYTES * (words.length + flows.length);
    }

    private int entry(int link) {
        long word = words[link >> 5];
        return (int) (word >>> 32) + Integer.bitCount((int) word & ((1 << link) - 1));
    }

    /** Shows each link that has flow, by its number in {@code links}. */
    public void forEach(int[] links, LinkVisitor visitor) {
        int entry = 0;
        for (int word = 0; word < words.length; word++) {
            for (int bits = room(word); bits != 0; bits &= bits - 1) {
                long flow = flows[entry++];
                if (flow > 0) {
                    visitor.visit(links[32 * word + Integer.numberOfTrailingZeros(bits)], (double) flow);
                }
            }
        }
    }

    /** Adds its flows to a vector over all links. */
    public void addTo(long[] linkFlows) {
        int entry = 0;
        for (int word = 0; word < words.length; word++) {
            for (int bits = room(word); bits != 0; bits &= bits - 1) {
                linkFlows[32 * word + Integer.numberOfTrailingZeros(bits)] += flows[entry++];
            }
        }
    }
}
