package org.wardrop.harness.cli.options;

import java.io.PrintWriter;
import org.wardrop.io.table.Decimals;

/** Prints a result as {@code key: value} lines, for people and scripts alike. Numbers read back exactly. */
public record Summary(PrintWriter out) {
    public Summary put(String key, String value) {
        out.println(key + ": " + value);
        return this;
    }

    public Summary put(String key, long value) {
        return put(key, Long.toString(value));
    }

    /** Leaves out NaN, which stands for a figure that does not exist. */
    public Summary put(String key, double value) {
        return Double.isNaN(value) ? this : put(key, Decimals.brief(value));
    }
}
