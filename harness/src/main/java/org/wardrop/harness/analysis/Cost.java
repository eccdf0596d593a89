package org.wardrop.harness.analysis;

/**
 * What the runs of a series spent to reach a gap.
 *
 * @param spent infinite for a run that did not get there
 * @param least what the median run spent or would have spent at least. A run that its budget stopped counts with what it had spent by
 *     then. One that failed or stalled counts as infinite. An outside program that got there only on a start with a tighter target counts
 *     with its longest start that fell short.
 * @param upperLimit whether the median is the time of such a start, so that the gap may have been reached sooner
 * @param refused whether an outside program did not take the problem
 */
public record Cost(Spread spent, double least, boolean upperLimit, boolean refused) {
    /** Whether the median run was stopped before it got there, so that its cost is not known. */
    public boolean stopped() {
        return Double.isInfinite(spent.median()) && Double.isFinite(least);
    }
}
