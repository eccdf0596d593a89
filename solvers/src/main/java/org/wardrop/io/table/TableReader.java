package org.wardrop.io.table;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextCell;
import org.wardrop.io.TextFile;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Remedy;

/** One file as a table: its rows one after the other, and their values by role. */
public final class TableReader {
    /** How the GMNS specification and data frames write an empty cell. */
    private static final Set<String> NOTHING = Set.of("NaN", "nan", "NULL", "null", "None");

    private static final int MOST_LINES_IN_A_CELL = 50;
    private static final int FIRST_LINES = 20;
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("\\d\"?;\"?\\d");

    public final Faults faults;
    public final Values values;
    public final Guide guide;

    private final Path file;
    private final Layout layout;
    private final LineWarnings warnings;
    private final Grid grid;
    private final Lines lines;
    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final Map<Column, Integer> defaulted = new EnumMap<>(Column.class);
    private final Map<Column, String> spellings = new EnumMap<>(Column.class);
    private ObjIntConsumer<String> tags = (text, number) -> {};
    private final Set<String> noted = new HashSet<>();
    private final Map<String, Integer> byName = new HashMap<>();

    /** The columns that play no role, but that were asked for by name. */
    private final Set<String> claimed = new HashSet<>();

    private boolean semicolons;
    private boolean placed;
    private List<String> cells = List.of();
    private String row = "";
    private int line;

    public TableReader(Path file, Layout layout, Guide guide) {
        this.file = file;
        this.layout = layout;
        this.guide = guide;
        faults = new Faults(file, guide.takesOptions());
        values = new Values(faults);
        warnings = new LineWarnings(file, guide);
        grid = new Grid(layout, guide, faults, warnings);
        lines = new Lines(grid, guide, warnings, (text, number) -> tags.accept(text, number));
    }

    /** Reads a table that has nothing but rows, or refuses it. */
    public static void forEachRow(Path file, Layout layout, Guide guide, Consumer<TableReader> action) {
        var table = new TableReader(file, layout, guide);
        try (TextFile text = TextFile.open(file)) {
            while (table.nextRow(text)) {
                if (table.place()) {
                    action.accept(table);
                }
            }
        }
        table.finish();
        table.faults.throwIfAny();
    }

    public void onTag(ObjIntConsumer<String> reader) {
        tags = reader;
    }

    /** Moves to the next row, and says whether there was one. */
    public boolean nextRow(TextFile text) {
        while (text.next()) {
            if (offer(text)) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #offer(String, int)}, for the file's current line and those that a quoted cell runs on to. */
    public boolean offer(TextFile text) {
        returnTo(text.line(), text.lineNumber());
        noteSeparator();
        Header header = grid.header();
        for (int more = 0;
                header != null
                        && header.certain()
                        && header.span() > 0
                        && !Row.startsComment(row.isEmpty() ? ' ' : row.charAt(0))
                        && Row.endsInQuotes(row, header.delimiter());
                more++) {
            if (more == MOST_LINES_IN_A_CELL || row.length() > TextFile.MAX_LINE || !text.next()) {
                throw faults.fatal(line, "a quote is opened and never closed");
            }
            warn("a quoted cell runs on to the next line, which is read as part of it");
            row += " " + text.line();
        }
        return lines.isRow(row, line);
    }

    /** Accounts for a line, and says whether it is a row. If so, {@link #place} comes next. */
    public boolean offer(String text, int number) {
        returnTo(text, number);
        noteSeparator();
        return lines.isRow(text, number);
    }

    /** A semicolon between two digits is a separator, which TNTP's closing one and that after each of its pairs are not. */
    private void noteSeparator() {
        semicolons = semicolons
                || (line < FIRST_LINES
                        && row.indexOf(':') < 0
                        && BETWEEN_DIGITS.matcher(row).find());
    }

    /** Makes an earlier row the current one again. */
    public void returnTo(String text, int number) {
        row = text;
        line = number;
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
        List<String> found = grid.cells(row, line);
        cells = found == null ? List.of() : found;
        return found != null;
    }

    private void start() {
        boolean byOrder = grid.start(row, line);
        List<Column> columns = grid.placement.columns;
        for (int at = columns.size() - 1; at >= 0; at--) {
            positions.put(columns.get(at), at);
            spellings.put(columns.get(at), Header.spelling(grid.placement.names.get(at)));
        }
        boolean passedOver = lines.warnOfPassedLines();
        // TNTP's tags vouch for its order, and ends or nodes followed by their values have no other.
        boolean customary = lines.hadTags()
                || (layout.isOpenEnded() && columns.size() <= layout.standard().size());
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
        if (semicolons && values.lineWithDoubtfulPoint() > 0) {
            warnings.add(
                    values.lineWithDoubtfulPoint(),
                    "the point is taken to mark decimals, although in a file with semicolons it may mark thousands; save the numbers without grouping");
        }
        if (placed) {
            detail("lines", lines.describe());
            detail("columns", grid.placement.describe(grid.width()));
            if (!unusedNames().isEmpty()) {
                detail("unused", Faults.quoteAll(unusedNames()));
            }
        } else {
            lines.warnOfPassedLines();
        }
        guide.defaults().forEach((role, value) -> {
            if (defaulted.containsKey(role)) {
                guide.remarks()
                        .note(file.getFileName() + ": " + "the default of " + value + " for " + role.role()
                                + " was used " + defaulted.get(role) + " times");
            }
        });
        warnings.tell();
    }

    public void detail(String key, Object value) {
        guide.remarks().detail(file.getFileName() + " " + key, value);
    }

    /** Warns of the current row. */
    public void warn(String cause, Remedy... remedies) {
        warnings.add(line, cause, remedies);
    }

    public void note(String rule, Remedy... remedies) {
        if (noted.add(rule)) {
            guide.remarks().note(file.getFileName() + ": " + rule, remedies);
        }
    }

    public boolean hasTags() {
        return lines.hadTags();
    }

    /** Whether a reader that goes by position alone would find what is required. */
    public boolean isStandard() {
        return guide.defaults().isEmpty()
                && layout.required().stream()
                        .allMatch(role -> positions.getOrDefault(role, -1)
                                == layout.standard().indexOf(role));
    }

    public void fault(String cause, Remedy... remedies) {
        faults.add(line, cause, remedies);
    }

    public int line() {
        return line;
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

    public boolean has(Column column) {
        int position = positions.getOrDefault(column, -1);
        return position >= 0 && position < grid.width();
    }

    /** The header's name for the role, as names are compared; empty if it has none. */
    public String spelling(Column column) {
        return spellings.getOrDefault(column, "");
    }

    public List<String> unusedNames() {
        return grid.placement.unused().stream()
                .filter(name -> !claimed.contains(name))
                .toList();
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
                ? Row.unquoted(cells.get(positions.getOrDefault(column, -1)))
                : Objects.requireNonNullElse(usedStandIn(column), "");
    }

    /** A node's or zone's number, or {@link Decimals#NOT_WHOLE} after a fault. */
    public long identifier(Column column) {
        TextIds textIds = guide.textIds();
        String cell = cell(column);
        return textIds == null || cell.isEmpty() || Row.startsWithError(cell)
                ? values.identifier(cell, line, column.role())
                : textIds.id(text(column));
    }

    /** The row's value or the default, or NaN after a fault. */
    public double quantity(Column column) {
        String cell = cell(column);
        return cell.isEmpty() ? lacking(column) : values.quantity(cell, line, column.role());
    }

    public double quantityOrInfinity(Column column) {
        String cell = cell(column);
        return cell.isEmpty() ? lacking(column) : values.quantityOrInfinity(cell, line, column.role());
    }

    /** Where the header has this name, in any letter case, or -1. It is known once a row is placed. */
    public int position(String name) {
        List<String> names = grid.placement.names;
        return byName.computeIfAbsent(
                name,
                first -> IntStream.range(0, names.size())
                        .filter(at -> names.get(at).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1));
    }

    /** As {@link #position}, for a column that is used. As with the roles, its name may also have a unit or other punctuation. */
    public int claim(String name) {
        List<String> names = grid.placement.names;
        int position = position(name) >= 0
                ? position(name)
                : byName.computeIfAbsent(
                        "\n" + name,
                        first -> IntStream.range(0, names.size())
                                .mapToObj(at -> grid.placement.columns.get(at) == Column.OTHER
                                        ? Header.spelling(names.get(at))
                                        : null)
                                .toList()
                                .indexOf(name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "")));
        if (position >= 0) {
            claimed.add(names.get(position));
        }
        return position;
    }

    /** The unit in the name of the role's column; empty if it has none. */
    public String unit(Column column) {
        return has(column) ? Header.unit(grid.placement.names.get(positions.getOrDefault(column, -1))) : "";
    }

    /** What would supply a value that is missing. */
    public Remedy supply(Column column) {
        return grid.placement.supply(column);
    }

    /** Empty if the cell is; a fault if it is neither true nor false. */
    public Optional<Boolean> truth(Column column) {
        String text = text(column);
        boolean yes = text.matches("(?i)true|t|yes|y|wahr|1(\\.0*)?");
        if (!yes && !text.matches("(?i)|false|f|no|n|falsch|0(\\.0*)?")) {
            fault(column.role() + " is " + Faults.quote(text) + ", neither true nor false");
            return Optional.empty();
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(yes);
    }

    /** Where the header's names are, except those with these roles. A name that comes again gets its position after it. */
    public Map<String, Integer> positionsBeside(Set<Column> roles) {
        Map<String, Integer> found = new LinkedHashMap<>();
        List<String> names = grid.placement.names;
        for (int at = 0; at < names.size(); at++) {
            if (!names.get(at).isEmpty() && !roles.contains(grid.placement.columns.get(at))) {
                found.put(found.containsKey(names.get(at)) ? names.get(at) + "_" + (at + 1) : names.get(at), at);
            }
        }
        return found;
    }

    /** The cell as typed, without its quotes. */
    public String textAt(int position) {
        return position < cells.size() ? Row.unquoted(cells.get(position)) : "";
    }

    /** As {@link #identifier}, in a file that Wardrop wrote. There a name may have an apostrophe that keeps it from being a formula. */
    public long writtenIdentifier(Column column) {
        TextIds textIds = guide.textIds();
        String name = textIds == null ? "" : text(column);
        return textIds != null && !textIds.knows(name) && textIds.knows(TextCell.unguarded(name))
                ? textIds.id(TextCell.unguarded(name))
                : identifier(column);
    }

    /** The value in a column that has no role; 0 if its cell is empty. */
    public double quantityAt(int position) {
        String cell = position < cells.size() ? Row.strip(cells.get(position), Row.MARKS) : "";
        return cell.isEmpty() ? 0 : values.quantity(cell, line, Names.printable(grid.placement.names.get(position)));
    }

    /** A value of either sign, or NaN if the cell is empty or faulty. */
    public double coordinate(Column column) {
        String cell = cell(column);
        boolean negative = cell.startsWith("-");
        return cell.isEmpty()
                ? Double.NaN
                : (negative ? -1 : 1) * values.quantity(cell.substring(negative ? 1 : 0), line, column.role());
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
        return guide.defaults().isEmpty()
                ? null
                : guide.defaults().getOrDefault(column, guide.defaults().get(column.bothWays()));
    }

    private @Nullable String usedStandIn(Column column) {
        String standIn = standIn(column);
        if (standIn != null) {
            defaulted.merge(guide.defaults().containsKey(column) ? column : column.bothWays(), 1, Integer::sum);
        }
        return standIn;
    }

    private String cell(Column column) {
        Integer position = positions.get(column);
        if (position == null || position >= cells.size()) {
            return "";
        }
        String cell = Row.strip(cells.get(position), Row.MARKS);
        return guide.textIds() != null && NOTHING.contains(cell) ? "" : cell;
    }
}
