package org.wardrop.harness.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.wardrop.harness.analysis.Cost;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.Axis;

/**
 * A table in no particular format. Its text is never markup.
 *
 * @param name of its files
 * @param grouped whether the first column heads runs of rows
 */
public record Table(String name, String caption, boolean grouped, List<Column> columns, List<List<Cell>> rows) {

    static final String NOT_REACHED = "not reached";
    private static final String REFUSED = "refused";
    private static final String STOPPED = "stopped at ";
    private static final int STORED_DIGITS = 6;

    /** Text is set to the left and numbers to the right. */
    public enum Kind {
        TEXT,
        VERDICT,
        NUMBER
    }

    /** A column for readers, and the columns that it becomes in a CSV file. */
    public record Column(String heading, Kind kind, List<String> keys) {
        public boolean numeric() {
            return kind == Kind.NUMBER;
        }
    }

    /**
     * The text with its small print, and one value for each key of the column.
     *
     * @param best whether it is shown in bold, as the best of its column and group
     */
    public record Cell(String text, String detail, List<String> values, boolean best) {
        public Cell(String text, String detail, List<String> values) {
            this(text, detail, values, false);
        }

        /** Whether it says in words why there is no number. */
        public boolean isUnreached() {
            return text.equals(NOT_REACHED) || text.equals(REFUSED) || text.startsWith(STOPPED);
        }

        String inOneLine() {
            return detail.isEmpty() ? text : text + " (" + detail + ")";
        }
    }

    public static <T> Builder<T> of(String name, String caption, List<T> items) {
        return new Builder<>(name, caption, items);
    }

    public boolean startsGroup(int row) {
        return grouped
                && (row == 0 || !rows.get(row).get(0).equals(rows.get(row - 1).get(0)));
    }

    /** One line of text for each cell, with a group's name given only once. */
    public List<String> flatRow(int row) {
        List<String> cells =
                new ArrayList<>(rows.get(row).stream().map(Cell::inOneLine).toList());
        if (grouped && !startsGroup(row)) {
            cells.set(0, "");
        }
        return cells;
    }

    /** Makes one row of each item. */
    public static final class Builder<T> {
        private final String name;
        private final String caption;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Cell>> cells = new ArrayList<>();
        private boolean grouped;

        private Builder(String name, String caption, List<T> items) {
            this.name = name;
            this.caption = caption;
            this.items = items;
        }

        /** Must come first. */
        public Builder<T> group(String key, String heading, Function<T, ?> value) {
            grouped = true;
            return text(key, heading, value);
        }

        public Builder<T> text(String key, String heading, Function<T, ?> value) {
            return worded(Kind.TEXT, List.of(key), heading, item -> {
                String text = String.valueOf(value.apply(item));
                return new Cell(text, "", List.of(text));
            });
        }

        public Builder<T> number(String key, String heading, Unit unit, ToDoubleFunction<T> value) {
            return add(new Column(heading, Kind.NUMBER, List.of(key)), item -> {
                double number = value.applyAsDouble(item);
                return new Cell(unit.show(number), "", List.of(stored(number)));
            });
        }

        /** The median with the range over seeds. */
        public Builder<T> spread(String key, String heading, Unit unit, Function<T, Spread> value) {
            return add(new Column(heading, Kind.NUMBER, List.of(key, key + "_min", key + "_max")), item -> {
                Spread spread = value.apply(item);
                return new Cell(unit.show(spread.median()), range(spread, unit), stored(spread));
            });
        }

        /** What it took to reach a gap, or else why that is not known. With {@code ranges} it also says how many runs got there. */
        public Builder<T> cost(String key, String heading, Axis axis, boolean ranges, Function<T, Cost> value) {
            List<String> suffixes = new ArrayList<>(
                    ranges ? List.of("", "_min", "_max", "_reached", "_stopped_at") : List.of("", "_stopped_at"));
            boolean limits = items.stream().map(value).anyMatch(Cost::upperLimit);
            if (limits) {
                suffixes.add("_at_least");
            }
            return add(
                    new Column(
                            heading,
                            Kind.NUMBER,
                            suffixes.stream().map(suffix -> key + suffix).toList()),
                    item -> {
                        Cost cost = value.apply(item);
                        Spread spent = cost.spent();
                        List<String> values = new ArrayList<>(stored(spent).subList(0, ranges ? 3 : 1));
                        if (ranges) {
                            values.add(spent.count() == 0 ? "" : Integer.toString(spent.finite()));
                        }
                        values.add(cost.stopped() ? stored(cost.least()) : "");
                        if (limits) {
                            values.add(cost.upperLimit() ? stored(cost.least()) : "");
                        }
                        String text = cost.stopped()
                                ? STOPPED + Unit.AMOUNT.show(cost.least()) + (axis == Axis.SECONDS ? " s" : " " + axis)
                                : cost.refused()
                                        ? REFUSED
                                        : (cost.upperLimit() ? "≤ " : "") + Unit.COST.show(spent.median());
                        return new Cell(text, ranges ? range(spent, Unit.COST) : "", values);
                    });
        }

        /** A column that the caller words. */
        public Builder<T> worded(Kind kind, List<String> keys, String heading, Function<T, Cell> cell) {
            return add(new Column(heading, kind, keys), cell);
        }

        /** Shows the last column in bold for the items that pass the test. */
        public Builder<T> bold(Predicate<T> best) {
            Function<T, Cell> plain = cells.remove(cells.size() - 1);
            cells.add(item -> {
                Cell cell = plain.apply(item);
                return new Cell(cell.text, cell.detail, cell.values, best.test(item));
            });
            return this;
        }

        public Table build() {
            return new Table(
                    name,
                    caption,
                    grouped,
                    List.copyOf(columns),
                    items.stream()
                            .map(item ->
                                    cells.stream().map(cell -> cell.apply(item)).toList())
                            .toList());
        }

        private Builder<T> add(Column column, Function<T, Cell> cell) {
            columns.add(column);
            cells.add(cell);
            return this;
        }

        private static String range(Spread spread, Unit unit) {
            if (unit == Unit.COST && spread.finite() < spread.count()) {
                return spread.finite() == 0
                        ? ""
                        : spread.finite() + " of " + spread.count() + " did, best " + unit.show(spread.min());
            }
            String least = unit.show(spread.min());
            String most = unit.show(spread.max());
            return least.equals(most) ? "" : least + " to " + most;
        }

        private static List<String> stored(Spread spread) {
            return List.of(stored(spread.median()), stored(spread.min()), stored(spread.max()));
        }

        public static String stored(double value) {
            boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
            return whole ? Long.toString((long) value) : Numbers.significant(value, STORED_DIGITS);
        }
    }
}
