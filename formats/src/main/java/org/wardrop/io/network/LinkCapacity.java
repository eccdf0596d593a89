package org.wardrop.io.network;

import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Remedy;

/** The capacity of a row's link, of all lanes together and over the whole period. It is NaN after a fault. */
record LinkCapacity(LinkRow row, TableReader table, LinkOptions options) {
    /** A peak load factor outside these is no such factor. DTALite also passes over any above 1. */
    private static final double LEAST_PEAK_FACTOR = 0.1;

    private static final double MOST_PEAK_FACTOR = 5;
    private static final double MOST_A_LANE = 3000;

    double value() {
        return hourly() * options.folder().hours() * peakLoadFactor() * row.capacityRatio();
    }

    private double peakLoadFactor() {
        if (!table.gives(Column.PEAK_LOAD_FACTOR)) {
            return 1;
        }
        double factor = table.quantity(Column.PEAK_LOAD_FACTOR);
        String name = table.columns.name(Column.PEAK_LOAD_FACTOR);
        if (!table.context.speaksOf(Column.PEAK_LOAD_FACTOR)) {
            if (options.dialect() == Dialect.DTALITE && (factor < LEAST_PEAK_FACTOR || factor > 1)) {
                table.note("as in DTALite, a peak load factor below 0.1 or above 1 is passed over");
                return 1;
            }
            if (factor < LEAST_PEAK_FACTOR || factor > MOST_PEAK_FACTOR) {
                table.faultOnce(
                        name + " is implausible for a peak load factor",
                        InputOption.COLUMN.to("apply it", "peak_load_factor=" + name),
                        TableReader.ignoring(name));
            }
        }
        if (factor != 1) {
            table.note("capacity is multiplied by the peak load factor");
        }
        return factor;
    }

    private double hourly() {
        Column column = row.own(Column.CAPACITY, Column.CAPACITY_AB, Column.CAPACITY_BA);
        if (table.filled(Column.VDF_CAPACITY) && !table.context.settles(Column.CAPACITY)) {
            return table.quantityOrInfinity(Column.VDF_CAPACITY);
        }
        double capacity = table.quantityOrInfinity(column);
        Column lanes = row.own(Column.LANES, Column.LANES_AB, Column.LANES_BA);
        String name = table.columns.spelling(column);
        if (!table.columns.has(lanes) && !table.gives(lanes)) {
            if (name.contains("lane")
                    && !table.columns.isTold(Column.LANES)
                    && !table.context.settles(Column.CAPACITY)) {
                table.faultOnce(
                        "the capacity is per lane, but no column gives the lanes",
                        InputOption.COLUMN.to("name one", "lanes=NAME"),
                        InputOption.DEFAULT.to("give all links the same", "lanes=VALUE"));
            }
            return capacity;
        }
        if (table.context.settles(Column.LANES) || name.contains("lane") || !table.columns.has(lanes)) {
            return perLane(capacity, lanes);
        }
        if (name.startsWith("total")
                || name.startsWith("link")
                || table.hasTags()
                || table.columns.spelling(Column.INIT_NODE).equals("initnode")
                || row.isAequilibraes()) {
            return capacity;
        }
        if (row.hasGmnsNames()) {
            return perLane(capacity, lanes);
        }
        if (table.filled(lanes) && Decimals.parse(table.text(lanes)) != 1) {
            table.faultOnce("the capacity may be that of one lane or of all", meanings(lanes));
        }
        return capacity;
    }

    private Remedy[] meanings(Column lanes) {
        return new Remedy[] {
            InputOption.COLUMN.to(
                    "multiply it by the lanes",
                    "lanes=" + Names.printable(table.columns.name(lanes).replaceAll("(?i)^(ab|ba)_|_(ab|ba)$", ""))),
            InputOption.COLUMN.to("take it as it is", "lanes=none")
        };
    }

    private double perLane(double capacity, Column column) {
        table.note(
                "capacity is per lane, and is multiplied by lanes",
                InputOption.COLUMN.to("keep it unchanged", "lanes=none"));
        // The tools with a dialect take an empty cell for one lane, and multiply any capacity.
        boolean plain = options.dialect() == Dialect.GMNS;
        if (!table.gives(column)) {
            if (plain) {
                table.faultOnce(
                        "the capacity is per lane, but lanes is empty",
                        InputOption.DEFAULT.to("give such links their lanes", "lanes=VALUE"));
            }
            return capacity;
        }
        double lanes = table.quantity(column);
        if (plain && lanes > 1 && !table.context.settles(Column.LANES)) {
            row.mostRows()
                    .count(
                            capacity > MOST_A_LANE,
                            "the capacity is implausibly high for one lane",
                            () -> meanings(column));
        }
        return lanes == 0 ? 0 : capacity * lanes;
    }
}
