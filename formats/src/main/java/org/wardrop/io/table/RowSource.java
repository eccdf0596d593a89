package org.wardrop.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextFile;

/** Finds a table's rows, one after the other, among the lines of a file or in a frame. */
public final class RowSource {
    private static final int MOST_LINES_IN_A_CELL = 50;
    private static final int FIRST_LINES = 20;
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("\\d\"?;\"?\\d");

    final Lines lines;

    private final Path file;
    private final @Nullable Frame frame;
    private final Grid grid;
    private final Faults faults;
    private final Consumer<String> notes;
    private ObjIntConsumer<String> tags = (text, number) -> {};
    private @Nullable TextFile opened;
    private boolean semicolons;
    private String row = "";
    private int line;

    RowSource(Path file, ReadContext context, Grid grid, LineWarnings warnings, Consumer<String> notes) {
        this.file = file;
        this.grid = grid;
        this.notes = notes;
        frame = context.frames().get(file);
        faults = grid.faults;
        lines = new Lines(grid, context, warnings, (text, number) -> tags.accept(text, number));
        if (frame != null) {
            grid.head(frame.names());
            line = 1;
        }
    }

    /** The file's lines, for a reader that takes some of them itself. A frame has none. */
    public TextFile text() {
        opened = opened == null ? TextFile.open(file) : opened;
        return opened;
    }

    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    public void onTag(ObjIntConsumer<String> reader) {
        tags = reader;
    }

    /** Moves to the next row, and says whether there was one. */
    public boolean nextRow() {
        if (frame != null) {
            return line++ <= frame.rowCount();
        }
        while (text().next()) {
            if (offer(text())) {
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
            if (Stream.of(row, text.line())
                    .allMatch(part -> part.chars()
                                            .filter(mark -> mark == header.delimiter())
                                            .count()
                                    + 1
                            >= header.span())) {
                throw faults.fatal(
                        line, "a quote is opened, and the line below looks like a row of its own; close the quote");
            }
            notes.accept("a quoted cell runs on to the next line");
            row += " " + text.line();
        }
        return lines.isRow(row, line);
    }

    /** Accounts for a line, and says whether it is a row. If so, {@link TableReader#place} comes next. */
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

    int line() {
        return line;
    }

    boolean hasSemicolons() {
        return semicolons;
    }

    /** Takes the current row for the first, and says whether the columns are known by their order alone. */
    boolean start() {
        return grid.start(frame == null ? row : "0,".repeat(frame.names().size()), line, lines.hadTags());
    }

    /** The current row's cells; null after a fault. */
    @Nullable
    List<String> cells() {
        return frame == null ? grid.cells(row, line) : frame.row(line - 2);
    }

    /** The current row's number at this position, if a frame holds one there; otherwise NaN. */
    double number(int position) {
        return frame == null ? Double.NaN : frame.number(position, line - 2);
    }

    /** Warns of the lines that were passed over, and says whether there were any. */
    boolean warnOfPassedLines() {
        return frame == null && lines.warnOfPassedLines();
    }
}
