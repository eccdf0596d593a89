package org.wardrop.algorithm.parts;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import org.wardrop.model.Problem;

/** Splits origins at random. Blocks of neighbouring origins converge up to twice as slowly. */
public final class Blocks {
    private Blocks() {}

    /** About 1 / {@code share} blocks of nearly equal size: at least one, and none empty unless there is no origin. */
    public static int[][] split(Problem problem, double share, Random random) {
        int[] origins = IntArrays.shuffle(problem.origins(), random);
        int count = (int) Math.max(1, Math.min(origins.length, Math.round(1 / share)));
        int[][] blocks = new int[count][];
        for (int block = 0; block < count; block++) {
            blocks[block] = Arrays.copyOfRange(origins, (int) ((long) origins.length * block / count), (int)
                    ((long) origins.length * (block + 1) / count));
        }
        return blocks;
    }
}
