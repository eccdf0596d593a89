package org.wardrop.io.network;

import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;
import org.wardrop.model.Remedy;

/** The directions in which a row's road may be used. */
enum RoadDirections {
    FORTH,
    BACK,
    BOTH;

    private static final Remedy SWITCH_OFF = InputOption.COLUMN.to("read each row as one link", "direction=none");

    static RoadDirections of(TableReader row) {
        if (row.gives(Column.DIRECTION)) {
            return byDirection(row);
        }
        if (row.gives(Column.DIRECTED)) {
            return byDirected(row);
        }
        // By the specification the flag is about the geometry, so -1 does not turn a link round.
        if (row.filled(Column.DIR_FLAG) && row.text(Column.DIR_FLAG).matches("[02](\\.0*)?")) {
            row.warn(
                    "dir_flag is 0 or 2, and directed is not given, so the row is taken for a two-way road",
                    InputOption.DEFAULT.to("read each row as one link", "directed=true"));
            return BOTH;
        }
        if (row.filled(Column.CAPACITY_BA) || row.filled(Column.FREE_FLOW_TIME_BA)) {
            row.warn(
                    "has values for the way back but no direction, and is taken for a two-way road",
                    InputOption.DEFAULT.to("read each row as one link", "direction=1"));
            return BOTH;
        }
        return FORTH;
    }

    private static RoadDirections byDirection(TableReader row) {
        double direction = Decimals.parse(row.text(Column.DIRECTION));
        if (direction == 1) {
            return FORTH;
        }
        if (direction != 0 && direction != -1) {
            row.warn("direction is none of 1, 0 and -1, so the row is taken for one link along it", SWITCH_OFF);
            return FORTH;
        }
        if (!row.spelling(Column.INIT_NODE).equals("anode")
                && !row.has(Column.CAPACITY_AB)
                && row.filled(Column.DIRECTION)
                && !row.guide.settles(Column.DIRECTION)) {
            row.warn(
                    "direction is read as in AequilibraE and TransCAD: 0 is both ways, and -1 against the row",
                    SWITCH_OFF);
        }
        return direction == 0 ? BOTH : BACK;
    }

    private static RoadDirections byDirected(TableReader row) {
        String directed = row.text(Column.DIRECTED);
        if (directed.matches("(?i)false|f|no|0(\\.0*)?")) {
            return BOTH;
        }
        if (!directed.matches("(?i)true|t|yes|1(\\.0*)?")) {
            row.fault("directed is " + Faults.quote(directed) + ", neither true nor false");
        }
        return FORTH;
    }
}
