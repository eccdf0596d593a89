package org.wardrop.harness.results;

/** How the runs of one curve are summed up. */
public enum Statistic {
    /** Figures show the median, and claims take the geometric mean. */
    MEDIAN,
    /** The arithmetic mean, which estimates the expected value that a theorem speaks of. */
    MEAN
}
