package org.wardrop.algorithm.origin;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws origins without replacement, each draw with chances in proportion to their weights. */
final class Sampler {
    private final double[] weights;
    private final int size;
    private final Random random;
    private final int[] origins;
    private final double[] arrivals;
    private final boolean uniform;

    /** A sample holds a share {@code alpha} of the origins, rounded down, and at least one. */
    Sampler(double[] weights, double alpha, Random random) {
        this.weights = weights;
        this.random = random;
        // The nudge keeps 0.29 * 100 from rounding down to 28.
        size = Math.max(1, (int) (alpha * weights.length * (1 + 1e-12)));
        origins = IntStream.range(0, weights.length).toArray();
        arrivals = new double[weights.length];
        uniform = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
    }

    int[] draw() {
        if (uniform) {
            for (int at = 0; at < size; at++) {
                IntArrays.swap(origins, at, at + random.nextInt(origins.length - at));
            }
        } else {
            // A race of exponential clocks, whose order of arrival is that of successive weighted draws.
            Arrays.setAll(arrivals, origin -> -StrictMath.log(1 - random.nextDouble()) / weights[origin]);
            IntArrays.quickSort(origins, (left, right) -> Double.compare(arrivals[left], arrivals[right]));
        }
        return Arrays.copyOf(origins, size);
    }

    double weight(int origin) {
        return weights[origin];
    }
}
