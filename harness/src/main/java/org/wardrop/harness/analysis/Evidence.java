package org.wardrop.harness.analysis;

import java.util.Locale;
import org.wardrop.harness.results.DatasetRecord;

/** One network's ratio of two gaps after the same budget. */
public record Evidence(DatasetRecord dataset, double budget, Spread ratio) {

    /** Which way one network's ratio points. */
    public enum Leaning {
        FOR,
        BETWEEN,
        AGAINST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
