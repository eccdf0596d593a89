package org.wardrop.routing;

/** A set of indexes that is emptied in rising order, in time that hardly depends on how many it could hold. */
public final class IndexSet {
    private final long[] words;

    /** A bit for each word that is not 0. */
    private final long[] usedWords;

    private int size;

    public IndexSet(int limit) {
        words = new long[limit / 64 + 1];
        usedWords = new long[words.length / 64 + 1];
    }

    public void add(int index) {
        size += (int) (~words[index >> 6] >>> index & 1);
        words[index >> 6] |= 1L << index;
        usedWords[index >> 12] |= 1L << (index >> 6);
    }

    /** Returns the indexes, and forgets them. */
    public int[] take() {
        int[] indexes = new int[size];
        int count = 0;
        for (int high = 0; count < size; high++) {
            for (; usedWords[high] != 0; usedWords[high] &= usedWords[high] - 1) {
                int word = 64 * high + Long.numberOfTrailingZeros(usedWords[high]);
                for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                    indexes[count++] = 64 * word + Long.numberOfTrailingZeros(bits);
                }
                words[word] = 0;
            }
        }
        size = 0;
        return indexes;
    }
}
