package org.wardrop.harness.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.harness.report.words.LatexText;

/**
 * A table as one box of booktabs {@code tabular}s that fits a column of a paper. Columns that do not fit side by side go into further
 * tabulars below the first, each of which repeats the names of the rows.
 */
public final class Latex {
    // Widths are estimates in points, for the footnote size of a 10-point document.
    private static final double ROOM = 240;
    private static final double LETTER = 4.4;
    private static final double SMALL_LETTER = 3.9;
    private static final double BETWEEN_COLUMNS = 7;

    /** A longer text is wrapped to this width. */
    private static final double WIDEST_TEXT = 105;

    /** The rows' names are wrapped down to this width if all columns then fit side by side. */
    private static final double NARROWEST_NAMES = 55;

    private static final Pattern SHORT_LINE = Pattern.compile("\\S.{0,10}(?= |$)|\\S+");

    private final Table table;

    /** The column that names each row. */
    private final int first;

    private final double namesWidth;

    private Latex(Table table) {
        this.table = table;
        first = table.grouped() ? 1 : 0;
        double left = ROOM
                - BETWEEN_COLUMNS
                - IntStream.range(first + 1, table.columns().size())
                        .mapToDouble(column -> width(column, WIDEST_TEXT))
                        .sum();
        namesWidth = left >= NARROWEST_NAMES ? Math.min(Math.floor(left), WIDEST_TEXT) : WIDEST_TEXT;
    }

    public static String of(Table table) {
        Latex latex = new Latex(table);
        String body =
                latex.parts().stream().map(latex::tabular).collect(Collectors.joining("\\\\\\noalign{\\medskip}\n"));
        boolean foreign = body.codePoints().anyMatch(character -> character > 0x17F && Character.isLetter(character));
        return "% " + LatexText.escape(table.caption())
                + "\n% Needs \\usepackage{booktabs}. A dash stands for a gap that was not reached.\n"
                + (foreign
                        ? "% Some letters are not Latin, and need XeLaTeX or LuaLaTeX with a font that has them.\n"
                        : "")
                + "{\\footnotesize\\setlength{\\tabcolsep}{3.5pt}%\n\\begin{tabular}{@{}l@{}}\n" + body
                + "\\end{tabular}}%\n";
    }

    /** The columns of each tabular. */
    private List<List<Integer>> parts() {
        List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>(List.of(first))));
        for (int column = first + 1; column < table.columns().size(); column++) {
            List<Integer> last = parts.get(parts.size() - 1);
            if (last.size() > 1 && last.stream().mapToDouble(this::width).sum() + width(column) > ROOM) {
                parts.add(new ArrayList<>(List.of(first, column)));
            } else {
                last.add(column);
            }
        }
        return parts;
    }

    private double limit(int column) {
        return column == first ? namesWidth : WIDEST_TEXT;
    }

    private double width(int column) {
        return width(column, limit(column));
    }

    private double width(int column, double limit) {
        double widest = widest(column);
        return BETWEEN_COLUMNS + (table.columns().get(column).numeric() ? widest : Math.min(widest, limit));
    }

    private double widest(int column) {
        Table.Column kind = table.columns().get(column);
        double widest = LETTER * longest(kind.numeric() ? lines(kind.heading()) : List.of(kind.heading()));
        for (List<Table.Cell> row : table.rows()) {
            Table.Cell cell = row.get(column);
            widest = Math.max(
                    widest,
                    cell.isUnreached()
                            ? SMALL_LETTER * longest(lines(cell.text()))
                            : LETTER * (cell.text().length() + 1));
            widest = Math.max(widest, SMALL_LETTER * longest(lines(cell.detail())));
        }
        return widest;
    }

    private static int longest(List<String> lines) {
        return lines.stream().mapToInt(String::length).max().orElse(0);
    }

    /** A heading or small print, broken at spaces into short lines. */
    private static List<String> lines(String text) {
        return SHORT_LINE.matcher(text).results().map(MatchResult::group).toList();
    }

    private String tabular(List<Integer> columns) {
        StringBuilder text = new StringBuilder("\\begin{tabular}{@{}"
                + columns.stream().map(this::alignment).collect(Collectors.joining()) + "@{}}\n\\toprule\n");
        text.append(line(columns.stream()
                .map(table.columns()::get)
                .map(column -> column.numeric()
                        ? stacked(lines(column.heading()).stream().map(LatexText::number), "b")
                        : LatexText.escape(column.heading()))));
        for (int row = 0; row < table.rows().size(); row++) {
            List<Table.Cell> cells = table.rows().get(row);
            text.append(row == 0 || table.startsGroup(row) ? "\\midrule\n" : "");
            if (table.startsGroup(row)) {
                String group = cells.get(0).text();
                text.append(line(Stream.of("\\multicolumn{" + columns.size() + "}{@{}"
                        + (LETTER * group.length() > 0.8 * ROOM ? "p{" + (int) (0.9 * ROOM) + "pt}" : "l")
                        + "@{}}{\\textit{" + LatexText.escape(group) + "}}")));
            }
            text.append(line(columns.stream().map(column -> cell(cells.get(column), column))));
        }
        return text.append("\\bottomrule\n\\end{tabular}\n").toString();
    }

    private String alignment(int column) {
        return table.columns().get(column).numeric()
                ? "r"
                : widest(column) > limit(column) ? "p{" + (int) limit(column) + "pt}" : "l";
    }

    private String cell(Table.Cell cell, int column) {
        if (!table.columns().get(column).numeric()) {
            return (widest(column) > limit(column) ? "\\rightskip=0pt plus 1fil\\relax " : "")
                    + LatexText.escape(cell.text());
        }
        Function<String, Stream<String>> small =
                text -> lines(text).stream().map(line -> "{\\scriptsize " + LatexText.number(line) + "}");
        Stream<String> main = cell.text().equals(Table.NOT_REACHED)
                ? Stream.of("--")
                : cell.isUnreached()
                        ? small.apply(cell.text())
                        : Stream.of(
                                cell.best()
                                        ? "{\\bfseries\\boldmath " + LatexText.number(cell.text()) + "}"
                                        : LatexText.number(cell.text()));
        return stacked(Stream.concat(main, small.apply(cell.detail())), "t");
    }

    /** {@code anchor} says whether the top or the bottom line is level with the row. */
    private static String stacked(Stream<String> lines, String anchor) {
        List<String> all = lines.toList();
        return all.size() < 2
                ? String.join("", all)
                : "\\begin{tabular}[" + anchor + "]{@{}r@{}}" + String.join("\\\\", all) + "\\end{tabular}";
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ")) + " \\\\\n";
    }
}
