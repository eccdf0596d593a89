package org.wardrop.io.network;

import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Guide;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;
import org.wardrop.model.Remedy;

/** The directions in which a row's road may be used. */
enum RoadDirections {
    FORTH,
    BACK,
    BOTH;

    private static final Remedy SWITCH_OFF = InputOption.COLUMN.to("read each row as one link", "direction=none");

    static RoadDirections of(TableReader row, Dialect dialect) {
        boolean told = isTold(row, Column.DIRECTION) || isTold(row, Column.DIRECTED);
        if (!told && Convention.REVERSING_FLAG.appliesIn(dialect) && row.filled(Column.DIR_FLAG)) {
            double flag = Decimals.parse(row.text(Column.DIR_FLAG));
            if (flag == -1) {
                row.note("as in DTALite, a row whose dir_flag is -1 is a link in the other direction");
            }
            return flag == -1 ? BACK : flag == 0 || flag == 2 ? BOTH : FORTH;
        }
        if (!told && Convention.ONE_LINK_A_ROW.appliesIn(dialect) && !row.gives(Column.DIRECTION)) {
            if (!row.truth(Column.DIRECTED).orElse(!isTwoWayFlag(row))) {
                row.warn(
                        "is marked as two-way, but is read as one link, as TAPLite reads it",
                        InputOption.COLUMN.to(
                                "go by the marks", "directed=" + (row.has(Column.DIRECTED) ? "directed" : Guide.NONE)));
            }
            return FORTH;
        }
        return byColumns(row);
    }

    private static boolean isTold(TableReader row, Column role) {
        return row.guide.settles(role) || row.guide.defaults().containsKey(role);
    }

    private static boolean isTwoWayFlag(TableReader row) {
        return row.text(Column.DIR_FLAG).matches("[02](\\.0*)?");
    }

    private static RoadDirections byColumns(TableReader row) {
        if (row.gives(Column.DIRECTION)) {
            return byDirection(row);
        }
        if (row.gives(Column.DIRECTED)) {
            return row.truth(Column.DIRECTED).orElse(true) ? FORTH : BOTH;
        }
        // By the specification the flag is about the geometry, so -1 does not turn a link round.
        if (!row.has(Column.DIRECTED) && Decimals.parse(row.text(Column.DIR_FLAG)) == -1) {
            row.warn(
                    "dir_flag is -1, which is taken to be about the geometry alone; DTALite would turn the link round",
                    InputOption.DEFAULT.to("confirm that", "directed=true"),
                    InputOption.COLUMN.to("turn it round", "direction=dir_flag"));
        }
        if (row.filled(Column.DIR_FLAG) && isTwoWayFlag(row)) {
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
}
