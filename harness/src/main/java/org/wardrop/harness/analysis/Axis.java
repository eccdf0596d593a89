package org.wardrop.harness.analysis;

import java.util.Locale;
import org.wardrop.solver.Checkpoint;

/** What a run spends. */
public enum Axis {
    SECONDS,
    EPOCHS;

    /** NaN for the epochs of an outside program. */
    public double of(Checkpoint checkpoint) {
        return this == SECONDS ? checkpoint.seconds() : checkpoint.epochs();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
