package org.wardrop.io.trips;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextCell;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.table.TextIds;

/** Reads trips that are not in TNTP's blocks. Unless a header settles it, the first few rows tell a list from a matrix. */
final class PlainTrips {
    private static final int LIST_WIDTH = 3;

    /** More than a matrix three cells wide can have. */
    private static final int ROWS_TO_DECIDE = 5;

    private record Waiting(String text, int line) {
        Row row() {
            return Row.split(Row.withoutComment(text));
        }
    }

    private final TableReader table;
    private final TripList list;
    private final List<Waiting> waiting = new ArrayList<>();
    private @Nullable MatrixReader matrix;
    private boolean isList;
    private boolean isMatrix;

    PlainTrips(TableReader table, TripList list) {
        this.table = table;
        this.list = list;
    }

    boolean started() {
        return isList || matrix != null || !waiting.isEmpty();
    }

    /** Takes a matrix's first row if that is not numbers: the names of zones, or R's V1, V2 and so on, or the X that R puts before a number. */
    boolean readsHeaderOfMatrix(String text, int line) {
        if (started() || isMatrix) {
            return false;
        }
        List<String> names = Row.split(text).filledCells();
        names = names.indexOf("X") == 0 ? names.subList(1, names.size()) : names;
        TextIds textIds = table.context.textIds();
        if (names.size() < 2
                || table.hasCertainHeader()
                || Row.startsComment(text.strip().charAt(0))) {
            return false;
        }
        List<String> zones = names.stream()
                .map(name -> TextCell.unguarded(Row.unquoted(name)))
                .skip(names.size() > 2 ? 1 : 0)
                .toList();
        boolean named = zones.stream().allMatch(name -> textIds.knows(name) || Row.isNumber(name))
                && zones.stream().anyMatch(textIds::knows);
        if ((named || names.get(0).equals(MatrixReader.ROW_NUMBERS)) && !table.isHeader(text)) {
            matrix = new MatrixReader(table, text, line);
            return true;
        }
        if (names.stream().allMatch(name -> name.matches("X\\d+"))) {
            matrix = new MatrixReader(table, text.replaceAll("X(?=\\d)", ""), line);
            return true;
        }
        isMatrix = names.equals(IntStream.rangeClosed(1, names.size())
                .mapToObj(column -> "V" + column)
                .toList());
        return isMatrix;
    }

    /** Takes the table's current row. */
    void read(String text, int line) {
        if (matrix != null) {
            matrix.read(text, line);
        } else if (isList || (waiting.isEmpty() && table.hasCertainHeader())) {
            isList = true;
            list.read();
        } else {
            waiting.add(new Waiting(text, line));
            if (waiting.size() == ROWS_TO_DECIDE) {
                decide();
            }
        }
    }

    /** A matrix's trips; those of a list have gone to the visitor. */
    Optional<TripTable> finish(Path file, int networkZones) {
        if (!waiting.isEmpty()) {
            decide();
        }
        return Optional.ofNullable(matrix).map(read -> read.build(file, networkZones));
    }

    private void decide() {
        List<Waiting> rows = List.copyOf(waiting);
        waiting.clear();
        isList = !isMatrix && isList(rows);
        for (Waiting row : rows) {
            if (isList) {
                table.source.returnTo(row.text, row.line);
                list.read();
            } else if (matrix == null) {
                matrix = new MatrixReader(table, row.text, row.line);
            } else {
                matrix.read(row.text, row.line);
            }
        }
    }

    private boolean isList(List<Waiting> rows) {
        Row first = rows.get(0).row();
        if (table.hasHeaderFor(rows.get(0).text) || table.context.settles(Column.TRIPS)) {
            return true;
        }
        boolean corner = !Row.isNumber(first.cells().get(0))
                && !Row.startsWithError(first.cells().get(0));
        if (first.cells().size() != LIST_WIDTH
                || corner
                || rows.get(rows.size() - 1).row().cells().size() > LIST_WIDTH) {
            return false;
        }
        if (rows.size() != LIST_WIDTH) {
            return true;
        }
        if (IntStream.range(0, LIST_WIDTH)
                        .allMatch(at -> rows.get(at).row().cells().size() == LIST_WIDTH
                                && Decimals.parse(rows.get(at).row().cells().get(at)) == 0)
                || Decimals.parse(first.cells().get(0)) == 0) {
            return false;
        }
        throw table.faults.fatal("three rows of three values may be a matrix or a list of pairs; add the header 'origin"
                + " destination trips', or zone numbers above and beside the matrix");
    }
}
