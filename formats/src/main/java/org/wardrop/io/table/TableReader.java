package org.wardrop.io.table;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Remedy;

/** One file or frame as a table. It gives the values of the current row, by role or by position. */
public final class TableReader {
    /** How the GMNS specification and data frames write an empty cell. */
    private static final Set<String> NOTHING = Set.of("NaN", "nan", "NULL", "null", "None");

    private static final Pattern YES = Pattern.compile("(?i)true|t|yes|y|wahr|1(\\.0*)?");
    private static final Pattern NO = Pattern.compile("(?i)false|f|no|n|falsch|0(\\.0*)?");

    private static final double LARGEST_EXACT = 0x1p53;

    public final Faults faults;
    public final Values values;
    public final ReadContext context;
    public final RowSource source;
    public final TableColumns columns;

    private final Path file;
    private final Layout layout;
    private final LineWarnings warnings;
    private final Grid grid;

    private final Map<Column, Integer> defaulted = new EnumMap<>(Column.class);

    private final Set<String> noted = new HashSet<>();

    private final Map<Integer, Predicate<String>> filters = new HashMap<>();

    private boolean placed;
    private List<String> cells = List.of();

    public TableReader(Path file, Layout layout, ReadContext given) {
        this.file = file;
        this.layout = layout;
        context = given.with(given.choices().in(file));
        faults = new Faults(file, context.takesOptions(), context.frames().containsKey(file));
        values = new Values(faults);
        warnings = new LineWarnings(file, context, faults);
        grid = new Grid(layout, context, faults, warnings);
        source = new RowSource(file, context, grid, warnings, this::note);
        columns = new TableColumns(grid, layout, context);
    }

    /** The spellings of a file's header, if the layout finds one. It is empty for a pipe, which can be read only once. */
    public static List<String> headerOf(Path file, Layout layout, ReadContext context) {
        if (!context.canReread(file)) {
            return List.of();
        }
        var table = new TableReader(file, layout, context.with(new Remarks()));
        table.source.nextRow();
        Header header = table.grid.header();
        return header == null
                ? List.of()
                : header.names().stream()
                        .filter(name -> !table.context.choices().ignores(name))
                        .map(Header::spelling)
                        .toList();
    }

    /** Reads a table that has nothing but rows, or refuses it. */
    public static void forEachRow(Path file, Layout layout, ReadContext context, Consumer<TableReader> action) {
        var table = new TableReader(file, layout, context);
        while (table.source.nextRow()) {
            if (table.place() && table.isChosen()) {
                action.accept(table);
            }
        }
        table.finish();
        table.faults.throwIfAny();
    }

    /** Whether a line above this first row may be its header. */
    public boolean hasHeaderFor(String text) {
        Header header = grid.header();
        return header != null && !header.comment() && grid.mayHead(header, text, grid.split(text));
    }

    /** Puts the row's cells under their columns, or records why they cannot be and returns false. */
    public boolean place() {
        if (!placed) {
            placed = true;
            start();
        }
        List<String> found = source.cells();
        cells = found == null ? List.of() : found;
        grid.placement.requireEqualTwins(cells, line());
        return found != null;
    }

    /** Whether the placed row is among those that the user wants. */
    public boolean isChosen() {
        boolean chosen = true;
        for (Map.Entry<Integer, Predicate<String>> filter : filters.entrySet()) {
            chosen &= filter.getValue().test(textAt(filter.getKey()));
        }
        return chosen;
    }

    public boolean choosesRowsBy(int position) {
        return filters.containsKey(position);
    }

    private void start() {
        boolean byOrder = source.start();
        columns.start();
        int width = grid.placement.columns.size();
        if (layout.isList()) {
            for (int at = width - 1; at >= 0; at--) {
                int position = at;
                context.choices()
                        .filter(grid.placement.names.get(at))
                        .ifPresent(filter -> filters.put(position, filter));
            }
        }
        boolean passedOver = source.warnOfPassedLines();
        // TNTP's tags vouch for its order, and ends or nodes followed by their values have no other.
        boolean customary =
                hasTags() || (layout.isOpenEnded() && width <= layout.standard().size());
        if (byOrder && (passedOver || !customary)) {
            warn(
                    "no header names the columns, so the standard order is assumed: "
                            + Placement.roles(layout.standard()),
                    InputOption.COLUMN.to("say otherwise without adding a header", "ROLE=POSITION"));
        }
    }

    /** Call at the end of the file. */
    public void finish() {
        values.checkDecimalMark();
        if (source.hasSemicolons() && values.lineWithDoubtfulPoint() > 0) {
            faults.add(
                    values.lineWithDoubtfulPoint(),
                    "in a file with semicolons, the point may mark decimals or thousands; write 1200 or 1.2, and not 1.200");
        }
        if (placed) {
            detail("lines", source.lines.describe());
            detail("columns", grid.placement.describe(grid.width()));
            if (!columns.unusedNames().isEmpty()) {
                detail("unused", Faults.quoteAll(columns.unusedNames()));
            }
        } else {
            source.warnOfPassedLines();
        }
        context.defaults().forEach((role, value) -> {
            if (defaulted.containsKey(role)) {
                context.remarks()
                        .note(file.getFileName() + ": " + "the default of " + value + " for " + role.role()
                                + " was used " + defaulted.get(role) + " times");
            }
        });
        warnings.tell();
    }

    public void detail(String key, Object value) {
        context.remarks().detail(file.getFileName() + " " + key, value);
    }

    /** Warns of the current row. */
    public void warn(String cause, Remedy... remedies) {
        warnings.add(line(), cause, remedies);
    }

    public void note(String rule, Remedy... remedies) {
        if (noted.add(rule)) {
            context.remarks().note(file.getFileName() + ": " + rule, remedies);
        }
    }

    /** Whether the file follows TNTP's customs: it has tags, a header that is a comment, or no header. */
    public boolean isCustomary() {
        Header header = grid.header();
        return hasTags() || header == null || header.comment();
    }

    /** A fault of a whole column, which is told at the first row that shows it. */
    public void faultOnce(String cause, Remedy... remedies) {
        if (noted.add(cause)) {
            fault(cause, remedies);
        }
    }

    public boolean hasTags() {
        return source.lines.hadTags();
    }

    public void fault(String cause, Remedy... remedies) {
        faults.add(line(), cause, remedies);
    }

    public int line() {
        return source.line();
    }

    public String fileName() {
        return String.valueOf(file.getFileName());
    }

    /** Whether the line names the columns that the layout needs. */
    public boolean isHeader(String text) {
        return Header.parse(text, line(), layout, context)
                .filter(Header::certain)
                .isPresent();
    }

    public boolean hasCertainHeader() {
        Header header = grid.header();
        return header != null && header.certain();
    }

    /** Whether the line that is so far taken for the header has a name for the role. */
    public boolean headerNames(Column column) {
        Header header = grid.header();
        return header != null && header.columns().contains(column);
    }

    /** Whether the row's own cell has a value. */
    public boolean filled(Column column) {
        return !cell(column).isEmpty();
    }

    /** Whether the row's cell or a default has one. */
    public boolean gives(Column column) {
        return filled(column) || standIn(column) != null;
    }

    /** The cell as typed, without its quotes; else the default; else empty. */
    public String text(Column column) {
        return filled(column)
                ? Row.unquoted(cells.get(columns.position(column)))
                : Objects.requireNonNullElse(usedStandIn(column), "");
    }

    /** A node's or zone's id, or {@link Decimals#NOT_WHOLE} after a fault. */
    public long identifier(Column column) {
        double number = ordinaryNumber(column);
        if (number < LARGEST_EXACT && number == Math.rint(number)) {
            return (long) number;
        }
        String cell = cell(column);
        return context.textIds().areInUse() && !cell.isEmpty()
                ? identifier(text(column), line(), column.role())
                : values.identifier(cell, line(), column.role());
    }

    /** The same for any cell. */
    public long identifier(String cell, int number, String what) {
        long id = Row.startsWithError(cell)
                ? Decimals.NOT_WHOLE
                : context.textIds().find(cell);
        if (id == Decimals.NOT_WHOLE && context.textIds().areInUse() && !cell.isEmpty()) {
            faults.add(
                    number,
                    what + " is " + Faults.quote(cell) + ", which is neither a whole number nor the name of a node");
            return id;
        }
        return id == Decimals.NOT_WHOLE ? values.identifier(cell, number, what) : id;
    }

    /** As {@link #identifier(Column)}, where a new name may stand under a header. What looks like a damaged number is no name. */
    public long newIdentifier(Column column) {
        String cell = cell(column);
        boolean isName = Decimals.parseWhole(cell) == Decimals.NOT_WHOLE
                && !isCustomary()
                && !cell.isEmpty()
                && !Row.isNumber(cell)
                && !Row.startsWithError(cell)
                && !NOTHING.contains(cell);
        return isName ? context.textIds().id(text(column)) : identifier(column);
    }

    /** The row's value or the default, or NaN after a fault. */
    public double quantity(Column column) {
        double number = ordinaryNumber(column);
        if (!Double.isNaN(number)) {
            return number;
        }
        String cell = cell(column);
        return cell.isEmpty() ? lacking(column) : values.quantity(cell, line(), column.role());
    }

    public double quantityOrInfinity(Column column) {
        String cell = cell(column);
        return cell.isEmpty() ? lacking(column) : values.quantityOrInfinity(cell, line(), column.role());
    }

    /** What would supply a value that is missing. */
    public Remedy supply(Column column) {
        return grid.placement.supply(column);
    }

    /** Empty if the cell is; a fault if it is neither true nor false. */
    public Optional<Boolean> truth(Column column) {
        return truth(text(column), columns.has(column) ? columns.name(column) : column.role());
    }

    public Optional<Boolean> truthAt(int position) {
        return truth(textAt(position), grid.placement.names.get(position));
    }

    private Optional<Boolean> truth(String text, String name) {
        boolean yes = YES.matcher(text).matches();
        if (!yes
                && !text.isEmpty()
                && !NOTHING.contains(text)
                && !NO.matcher(text).matches()) {
            fault(Names.printable(name) + " is " + Faults.quote(text) + ", neither true nor false", ignoring(name));
        }
        return yes || NO.matcher(text).matches() ? Optional.of(yes) : Optional.empty();
    }

    public static Remedy ignoring(String name) {
        return InputOption.IGNORE.to("go on without it", Names.printable(name));
    }

    public boolean isEmptyAt(int position) {
        return textAt(position).isEmpty() || (context.isGmns() && NOTHING.contains(textAt(position)));
    }

    /** The cell as typed, without its quotes. */
    public String textAt(int position) {
        return position < cells.size() ? Row.unquoted(cells.get(position)) : "";
    }

    /** The value in a column that has no role; 0 if its cell is empty. */
    public double quantityAt(int position) {
        String cell = position < cells.size() ? Row.strip(cells.get(position), Row.MARKS) : "";
        return cell.isEmpty() ? 0 : values.quantity(cell, line(), Names.printable(grid.placement.names.get(position)));
    }

    /** A value of either sign, or NaN if the cell is empty or faulty. */
    public double coordinate(Column column) {
        String cell = cell(column);
        boolean negative = cell.startsWith("-");
        return cell.isEmpty()
                ? Double.NaN
                : (negative ? -1 : 1) * values.quantity(cell.substring(negative ? 1 : 0), line(), column.role());
    }

    /** A frame's number if it is finite and not negative, which spares making it into text; otherwise NaN. */
    private double ordinaryNumber(Column column) {
        double number = columns.has(column) ? source.number(columns.position(column)) : Double.NaN;
        return number >= 0 && number < Double.POSITIVE_INFINITY ? number + 0.0 : Double.NaN;
    }

    private double lacking(Column column) {
        String standIn = usedStandIn(column);
        if (standIn == null) {
            fault(column.role() + " is missing", grid.placement.supply(column));
            return Double.NaN;
        }
        return Decimals.parseOrInfinity(standIn);
    }

    private @Nullable String standIn(Column column) {
        return context.defaults().isEmpty()
                ? null
                : context.defaults().getOrDefault(column, context.defaults().get(column.bothWays()));
    }

    private @Nullable String usedStandIn(Column column) {
        String standIn = standIn(column);
        if (standIn != null) {
            defaulted.merge(context.defaults().containsKey(column) ? column : column.bothWays(), 1, Integer::sum);
        }
        return standIn;
    }

    private String cell(Column column) {
        int position = columns.position(column);
        if (position < 0 || position >= cells.size()) {
            return "";
        }
        String cell = Row.strip(cells.get(position), Row.MARKS);
        return context.isGmns() && NOTHING.contains(cell) ? "" : cell;
    }
}
