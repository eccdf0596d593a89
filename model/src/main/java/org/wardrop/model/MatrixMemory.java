package org.wardrop.model;

import java.util.Locale;

/** Refuses work with matrices from each zone to each, if they would not fit in memory. */
public final class MatrixMemory {
    /** A solve holds about this many matrices of each class at once, with its judge's and its problems' copies of the trips. */
    private static final int MATRICES_HELD = 34;

    private MatrixMemory() {}

    /** {@code advice} says how to get a list of pairs instead. Each matrix is copied once on its way out. */
    public static void require(int zones, int matrices, String advice) {
        double needed = 2.0 * matrices * Double.BYTES * zones * zones;
        long available = Runtime.getRuntime().maxMemory();
        if (needed > available || (double) zones * zones > Integer.MAX_VALUE) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s of %d zones would take about %.0f MB with a copy, but Java may use only %d MB; %s",
                    matrices == 1 ? "a matrix" : matrices + " matrices",
                    zones,
                    needed / (1 << 20),
                    available >> 20,
                    advice));
        }
    }

    /** For a problem whose trips respond to cost. */
    public static void require(Problem problem) {
        int zones = problem.zoneCount();
        double cells = (double) zones * zones * problem.layers.count();
        double needed = MATRICES_HELD * Double.BYTES * cells;
        long available = Runtime.getRuntime().maxMemory();
        if (needed > available || cells > Integer.MAX_VALUE / 2.0) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "demand that responds to cost needs about %.0f MB for the tables of %d zones, but Java may use only %d MB. Give it more with -Xmx, or use fewer zones",
                    needed / (1 << 20),
                    zones,
                    available >> 20));
        }
    }
}
