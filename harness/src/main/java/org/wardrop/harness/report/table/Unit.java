package org.wardrop.harness.report.table;

import org.wardrop.harness.report.words.Numbers;

/** How a column's numbers are shown. A CSV file holds them unscaled instead. */
public enum Unit {
    AMOUNT,
    /** What was spent to reach a gap; infinite if it was not reached. */
    COST,
    GAP,
    /** Bytes, shown in millions. */
    MEGABYTES;

    public String show(double value) {
        return switch (this) {
            case AMOUNT -> Numbers.significant(value, 3);
            case COST -> Double.isInfinite(value) ? Table.NOT_REACHED : Numbers.significant(value, 3);
            case GAP -> Numbers.scientific(value, 2);
            case MEGABYTES -> Double.isNaN(value) ? "unknown" : Numbers.significant(value / 1e6, 3);
        };
    }
}
