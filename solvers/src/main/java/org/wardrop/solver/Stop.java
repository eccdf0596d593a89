package org.wardrop.solver;

/** Why a run ended. */
public enum Stop {
    GAP_REACHED,
    EPOCH_LIMIT,
    TIME_LIMIT,
    /** Neither the objective nor the gap improves any more, because of rounding or because the algorithm is stuck. */
    STALLED,
    /** A flow or a cost became NaN or infinite. */
    DIVERGED
}
