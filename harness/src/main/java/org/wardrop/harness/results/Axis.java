package org.wardrop.harness.results;

import java.util.Locale;
import org.wardrop.solver.Checkpoint;

/** What a run spends. */
public enum Axis {
    SECONDS,
    EPOCHS,
    ITERATIONS;

    /** NaN for the epochs of an outside program. */
    public double of(Checkpoint checkpoint) {
        return switch (this) {
            case SECONDS -> checkpoint.seconds();
            case EPOCHS -> checkpoint.epochs();
            case ITERATIONS -> Double.isNaN(checkpoint.epochs()) ? Double.NaN : (double) checkpoint.iteration();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
