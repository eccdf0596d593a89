package org.wardrop.io.trips;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextCell;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.dialect.UnappliedColumns;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.Demand;
import org.wardrop.model.InputOption;

/** Reads the rows of a list of pairs. */
final class TripList {
    private static final int MOST_CLASSES = 100;
    private static final Pattern SCALED_UNIT = Pattern.compile(".*(thousand|million|000|tsd).*|k");

    private final TableReader table;
    private final Pairs.Visitor pairs;
    private final Map<String, Demand.Builder> byClass = new LinkedHashMap<>();
    private @Nullable UnappliedColumns unapplied;
    private String classColumn = "";

    /** The visitor takes the rows, with NaN for trips that cannot be read. A row that is not chosen has no trips. */
    TripList(TableReader table, Pairs.Visitor pairs) {
        this.table = table;
        this.pairs = pairs;
    }

    /** Takes the table's current row. */
    void read() {
        if (!table.place()) {
            pairs.visit(Decimals.NOT_WHOLE, Decimals.NOT_WHOLE, Double.NaN);
            return;
        }
        long from = table.identifier(Column.ORIGIN);
        long to = table.identifier(Column.DESTINATION);
        if (!table.isChosen()) {
            pairs.visit(from, to, 0);
            return;
        }
        unapplied = unapplied == null ? start() : unapplied;
        unapplied.check();
        double trips = table.quantity(Column.TRIPS);
        pairs.visit(from, to, trips);
        if (!classColumn.isEmpty()) {
            String name = TextCell.unguarded(table.textAt(table.columns.position(classColumn)))
                    .toLowerCase(Locale.ROOT);
            Demand.Builder own = byClass.computeIfAbsent(name, first -> Demand.builder());
            if (byClass.size() > MOST_CLASSES) {
                throw table.faults.fatal(
                        table.line(), UnappliedColumns.mixes(classColumn), UnappliedColumns.toSeparate(classColumn));
            }
            if (from >= 0 && to >= 0 && trips > 0) {
                own.add(from, to, trips);
            }
        }
    }

    private UnappliedColumns start() {
        String unit = table.columns.unit(Column.TRIPS);
        if (SCALED_UNIT.matcher(unit).matches() && !table.context.choices().scalesTrips()) {
            table.fault(
                    "the trips are in units of " + Faults.quote(unit),
                    InputOption.DEMAND_SCALE.to("multiply them by that", "X"));
        }
        // A column by which the user chooses rows is the column of classes only if there is no other.
        classColumn = table.columns.unusedNames().stream()
                .filter(name -> Convention.SEVERAL_CLASSES.member(name).isPresent())
                .min(Comparator.comparing(name -> table.choosesRowsBy(table.columns.position(name))))
                .orElse("");
        if (!classColumn.isEmpty()) {
            table.columns.claim(classColumn);
        }
        return new UnappliedColumns(table, Convention.in(Place.LISTS), 0);
    }

    ClassRows classRows() {
        Map<String, Demand> trips = new LinkedHashMap<>();
        byClass.forEach((name, demand) -> trips.put(name, demand.build()));
        return classColumn.isEmpty()
                ? ClassRows.NONE
                : new ClassRows(classColumn, trips, table.choosesRowsBy(table.columns.position(classColumn)));
    }
}
