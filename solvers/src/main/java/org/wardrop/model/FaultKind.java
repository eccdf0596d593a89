package org.wardrop.model;

/** The kinds of fault, each with the names of its facts. */
public enum FaultKind {
    /** A link has a value that it may not have: link, its index. */
    BAD_LINK,
    /** Trips have no path: pairs, trips, and the origin and destination of the first such pair. */
    NO_PATH,
    /** No flows fit hard capacities: leastFactor and enoughFactor, which bound the factor that the capacities need. */
    OVER_CAPACITY,
    /** An algorithm lacks a capability: algorithm, lacking, and able, the algorithms that have all that is needed. */
    UNSUPPORTED,
    /** A table cannot be read: file, and remedies, a list of {@link Remedy}. */
    BAD_TABLE,
    /** A file is not a saved state: file. */
    NOT_A_STATE,
    /** A GMNS folder has no trips: folder. */
    NO_TRIPS
}
