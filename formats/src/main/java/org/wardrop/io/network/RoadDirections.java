package org.wardrop.io.network;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;

/** The directions in which a row's road may be used. */
enum RoadDirections {
    FORTH,
    BACK,
    BOTH,
    /** Two-way, according to a column that other tools use in other ways. {@link DirectionCheck} looks for rows that contradict it. */
    PROBABLY_BOTH;

    private static final List<Column> MARKS =
            List.of(Column.ONEWAY, Column.TWO_WAY, Column.DIRECTED, Column.DIRECTION, Column.DIR_FLAG);
    private static final Pattern TWO_WAY_FLAG = Pattern.compile("[02](\\.0*)?");
    private static final Pattern COMPASS =
            Pattern.compile("(?i)([nsew]|[ns][ew]|north|south|east|west)[ -]?(b|bound)?");

    static RoadDirections of(TableReader row, Dialect dialect) {
        if (row.context.settles(Column.TWO_WAY) && row.columns.has(Column.TWO_WAY)) {
            return row.truth(Column.TWO_WAY).orElse(false) ? BOTH : FORTH;
        }
        if (!isTold(row) && Convention.REVERSING_FLAG.appliesIn(dialect) && row.filled(Column.DIR_FLAG)) {
            if (isReversedFlag(row)) {
                row.note("as in DTALite, a row whose dir_flag is -1 is a link in the other direction");
            }
            return isReversedFlag(row) ? BACK : isTwoWayFlag(row) ? BOTH : FORTH;
        }
        if (isAgainstItsWay(row)) {
            row.note("as in OpenStreetMap, a row whose oneway is -1 is a link in the other direction");
            return BACK;
        }
        return isOneLinkARow(row, dialect) ? FORTH : byColumns(row);
    }

    private static boolean isAgainstItsWay(TableReader row) {
        return Stream.of(Column.ONEWAY, Column.DIRECTED)
                .anyMatch(role -> row.columns.spelling(role).equals("oneway")
                        && row.text(role).equals("-1"));
    }

    private static boolean isOneLinkARow(TableReader row, Dialect dialect) {
        return !isTold(row) && Convention.ONE_LINK_A_ROW.appliesIn(dialect) && !row.gives(Column.DIRECTION);
    }

    static boolean hasMarks(TableReader row) {
        for (Column mark : MARKS) {
            if (row.columns.has(mark)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the row says that its road is two-way, in a column that makes no second link. */
    static boolean isMarkedTwoWay(TableReader row, Dialect dialect) {
        if (isTold(row) || row.context.settles(Column.TWO_WAY) || isAgainstItsWay(row)) {
            return false;
        }
        if (row.columns.has(Column.ONEWAY) || row.columns.has(Column.TWO_WAY)) {
            return row.columns.has(Column.ONEWAY)
                    ? !row.truth(Column.ONEWAY).orElse(true)
                    : row.truth(Column.TWO_WAY).orElse(false);
        }
        return dialect == Dialect.TAPLITE && !row.truth(Column.DIRECTED).orElse(!isTwoWayFlag(row));
    }

    private static boolean isTold(TableReader row) {
        return row.columns.isTold(Column.DIRECTION) || row.columns.isTold(Column.DIRECTED);
    }

    private static boolean isTwoWayFlag(TableReader row) {
        return row.filled(Column.DIR_FLAG)
                && TWO_WAY_FLAG.matcher(row.text(Column.DIR_FLAG)).matches();
    }

    static boolean isReversedFlag(TableReader row) {
        return row.filled(Column.DIR_FLAG) && Decimals.parse(row.text(Column.DIR_FLAG)) == -1;
    }

    private static RoadDirections byColumns(TableReader row) {
        if (row.gives(Column.DIRECTION)) {
            return byDirection(row);
        }
        if (row.gives(Column.DIRECTED)) {
            return row.truth(Column.DIRECTED).orElse(true) ? FORTH : BOTH;
        }
        if (isTold(row)) {
            return FORTH;
        }
        if (!row.columns.has(Column.DIRECTED) && isReversedFlag(row)) {
            row.faultOnce(
                    "dir_flag is -1. GMNS means the direction of the geometry by that, but DTALite turns the link round",
                    InputOption.DEFAULT.to("keep the link's direction", "directed=true"),
                    InputOption.COLUMN.to("turn it round", "direction=dir_flag"));
        }
        if (isTwoWayFlag(row) || row.filled(Column.CAPACITY_BA) || row.filled(Column.FREE_FLOW_TIME_BA)) {
            row.note("a row with a dir_flag of 0 or 2, or with values for the way back, is a two-way road");
            return isTwoWayFlag(row) ? PROBABLY_BOTH : BOTH;
        }
        return FORTH;
    }

    private static RoadDirections byDirection(TableReader row) {
        String cell = row.text(Column.DIRECTION).toLowerCase(Locale.ROOT);
        double direction = Decimals.parse(cell);
        if (direction == 0
                || (direction == 2 && row.columns.spelling(Column.DIRECTION).equals("dirflag"))) {
            return isTold(row)
                            || row.columns.has(Column.CAPACITY_AB)
                            || row.columns.spelling(Column.INIT_NODE).equals("anode")
                    ? BOTH
                    : PROBABLY_BOTH;
        }
        if (direction != 1 && direction != -1 && !COMPASS.matcher(cell).matches()) {
            row.fault(
                    "direction is " + Faults.quote(cell) + ", which is none of 1, 0 and -1",
                    InputOption.IGNORE.to("read each row as one link", row.columns.name(Column.DIRECTION)));
        }
        return direction == -1 ? BACK : FORTH;
    }
}
