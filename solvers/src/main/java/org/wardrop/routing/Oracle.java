package org.wardrop.routing;

/** Finds shortest paths in one problem. It owns its working memory, so one thread at a time may call it. */
public interface Oracle {
    /**
     * Fixes the cost of every link, and makes the previous metric unusable. The array is copied.
     *
     * @throws ArithmeticException if an open link's cost is NaN or infinite
     * @throws IllegalArgumentException if a cost is negative
     */
    Metric customize(double[] linkCosts);
}
