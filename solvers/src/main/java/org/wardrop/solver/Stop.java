package org.wardrop.solver;

/** Why a run ended. */
public enum Stop {
    GAP_REACHED,
    EPOCH_LIMIT,
    TIME_LIMIT,
    /** The gap no longer falls: the target is below what rounding allows, or out of this algorithm's reach. */
    STALLED,
    /** A flow or a cost became NaN or infinite. */
    DIVERGED
}
