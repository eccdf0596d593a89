package org.wardrop.io.trips;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.dialect.UnappliedColumns;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.table.TextIds;
import org.wardrop.model.InputOption;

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
    private final Pairs.Visitor list;
    private final List<Waiting> waiting = new ArrayList<>();
    private @Nullable MatrixReader matrix;
    private final UnappliedColumns unapplied;
    private boolean first = true;
    private boolean isList;
    private boolean isMatrix;

    /** The visitor takes a list's rows, with NaN for trips that cannot be read. */
    PlainTrips(TableReader table, Pairs.Visitor list) {
        this.table = table;
        this.list = list;
        unapplied = new UnappliedColumns(table, Place.TRIPS);
    }

    boolean started() {
        return isList || matrix != null || !waiting.isEmpty();
    }

    /** R calls a matrix's columns V1, V2 and so on if they have no names, and puts an X before names that are numbers. */
    boolean readsHeaderOfR(String text, int line) {
        if (started() || isMatrix) {
            return false;
        }
        List<String> names = Row.split(text).filledCells();
        names = names.indexOf("X") == 0 ? names.subList(1, names.size()) : names;
        TextIds textIds = table.guide.textIds();
        if (names.size() < 2 || (textIds != null && textIds.knows(names.get(0)))) {
            return false;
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
            readPair();
        } else {
            waiting.add(new Waiting(text, line));
            if (waiting.size() == ROWS_TO_DECIDE) {
                decide();
            }
        }
    }

    private void readPair() {
        if (table.place()) {
            unapplied.check();
            if (first && table.unit(Column.TRIPS).matches(".*(thousand|million|000|tsd).*|k")) {
                table.warn(
                        "the trips' unit " + Faults.quote(table.unit(Column.TRIPS)) + " is not applied",
                        InputOption.DEMAND_SCALE.to("scale them", "X"));
            }
            first = false;
            list.visit(
                    table.identifier(Column.ORIGIN),
                    table.identifier(Column.DESTINATION),
                    table.quantity(Column.TRIPS));
        } else {
            list.visit(Decimals.NOT_WHOLE, Decimals.NOT_WHOLE, Double.NaN);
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
                table.returnTo(row.text, row.line);
                readPair();
            } else if (matrix == null) {
                matrix = new MatrixReader(table, row.text, row.line);
            } else {
                matrix.read(row.text, row.line);
            }
        }
    }

    private boolean isList(List<Waiting> rows) {
        Row first = rows.get(0).row();
        if (table.hasHeaderFor(rows.get(0).text) || table.guide.settles(Column.TRIPS)) {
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
