package org.wardrop.harness.report.figure;

import java.awt.Color;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.report.words.LatexText;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.picture.Lettering;

/** A figure as pgfplots source, which takes the fonts of the paper that includes it. It has the lines and limits of the picture. */
final class PgfPlots {
    static final String EXTENSION = "tex";

    /** The room beside and between the frames, in letters. */
    private static final double BESIDE = 6;

    private static final double ABOVE_AND_BELOW = 5.5;
    private static final double LETTERS_OF_A_SAMPLE = 9;
    private static final int MARKERS = 5;
    private static final int TICKS = 5;

    private final Figure figure;
    private final Format format;
    private final double width;
    private final double letter;
    private final int columns;
    private final StringBuilder text = new StringBuilder();

    private PgfPlots(Figure figure) {
        this.figure = figure;
        format = figure.format();
        width = format.width() * format.pointsPerUnit();
        letter = Lettering.LABEL.font().getSize() * format.pointsPerUnit();
        columns = format.columnsFor(figure.panels().size());
    }

    static String of(Figure figure) {
        return new PgfPlots(figure).source();
    }

    private String source() {
        line("% " + LatexText.escape(figure.fullCaption()));
        line("% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16}, or a later version.");
        line("\\begin{minipage}{" + points(width) + "}\\centering\\fontsize{" + points(letter) + "}{"
                + points(1.2 * letter) + "}\\selectfont");
        if (!format.title().isEmpty()) {
            line("\\textbf{" + label(format.title()) + "}\\par");
        }
        line("\\begin{tikzpicture}");
        for (int at = 0; at < figure.panels().size(); at++) {
            panel(figure.panels().get(at), at);
        }
        line("\\end{tikzpicture}\\par");
        legend().forEach(each -> line("\\mbox{\\tikz[baseline=-0.6ex]{\\draw[" + style(each) + "] (0,0) -- (2.6em,0);"
                + (marker(each).isEmpty()
                        ? ""
                        : " \\path[" + colour(each.look()) + "] plot[" + marker(each) + "] coordinates {(1.3em,0)};")
                + "}~" + label(each.label()) + "}\\hskip 1em"));
        if (format.footnoted() && !figure.footnotes().isEmpty()) {
            line("\\par\\raggedright " + LatexText.escape(String.join(" ", figure.footnotes())));
        }
        line("\\end{minipage}%");
        return text.toString();
    }

    private Collection<Figure.Line> legend() {
        Map<List<Object>, Figure.Line> keys = new LinkedHashMap<>();
        figure.panels()
                .forEach(panel ->
                        panel.lines().forEach(each -> keys.putIfAbsent(List.of(each.label(), each.look()), each)));
        return keys.values();
    }

    private void panel(Figure.Panel panel, int number) {
        double across = width / columns;
        double down = rowHeight(across);
        LogScale x = Plot.xScale(panel);
        LogScale y = Plot.yScale(panel);
        int row = number / columns;
        line("\\begin{axis}[at={(" + points(number % columns * across) + "," + points(-row * down)
                + ")}, scale only axis, width=" + points(across - BESIDE * letter) + ", height="
                + points(down - ABOVE_AND_BELOW * letter) + ",");
        line("  xmode=" + (panel.window().linearX() ? "normal" : "log") + ", ymode="
                + (panel.yIsShare() ? "normal" : "log") + ", xmin=" + number(x.min()) + ", xmax=" + number(x.max())
                + ", ymin=" + number(y.min()) + ", ymax=" + number(y.max()) + ",");
        line("  title={" + label(panel.title()) + "}, xlabel={" + label(panel.xLabel()) + "}, ylabel={"
                + label(panel.yLabel()) + "},");
        if (!panel.window().linearX()) {
            ticks("x", x);
        }
        if (!panel.yIsShare()) {
            ticks("y", y);
        }
        line("  title style={yshift=-1ex}, grid=major, grid style={black!12}]");
        panel.lines().forEach(each -> band(each, y));
        for (Figure.Line each : panel.lines()) {
            // TeX's numbers overflow far outside the frame.
            LogScale reach =
                    panel.yIsShare() ? y : new LogScale(y.min() * y.min() / y.max(), y.max() * y.max() / y.min());
            plot(
                    style(each) + ", "
                            + (marker(each).isEmpty()
                                    ? "mark=none"
                                    : marker(each) + ", mark repeat="
                                            + Math.max(1, each.points().size() / MARKERS)),
                    each.points().stream().map(point -> at(point.x(), reach.clamp(point.median()))),
                    "");
        }
        line("\\end{axis}");
    }

    /** On a short axis, pgfplots would label fractional powers of ten. */
    private void ticks(String axis, LogScale scale) {
        if (scale.decades() < 3) {
            List<Double> ticks = scale.labelled(TICKS);
            line("  " + axis + "tick={" + ticks.stream().map(PgfPlots::number).collect(Collectors.joining(",")) + "}, "
                    + axis + "ticklabels={"
                    + ticks.stream()
                            .map(tick -> "{" + LatexText.number(Numbers.significant(tick, 2)) + "}")
                            .collect(Collectors.joining(","))
                    + "},");
        }
    }

    private double rowHeight(double across) {
        int rows = (figure.panels().size() + columns - 1) / columns;
        double legendLetters = legend().stream()
                .mapToDouble(each -> LETTERS_OF_A_SAMPLE + each.label().length())
                .sum();
        double below = 1.2 * letter * (Math.ceil(legendLetters * letter / 2 / width) + (format.footnoted() ? 1 : 0));
        return Math.max(
                2 * ABOVE_AND_BELOW * letter,
                format.height() > 0
                        ? (format.height() * format.pointsPerUnit() - below) / rows
                        : Math.min(0.75 * across, 25 * letter));
    }

    private void band(Figure.Line each, LogScale y) {
        List<Band.Point> points = each.points();
        if (points.stream().anyMatch(point -> point.min() < point.max())) {
            Stream<String> back = IntStream.range(0, points.size())
                    .mapToObj(at -> points.get(points.size() - 1 - at))
                    .map(point -> at(point.x(), y.clamp(point.min())));
            plot(
                    colour(each.look()) + ", draw=none, fill, fill opacity=0.13",
                    Stream.concat(points.stream().map(point -> at(point.x(), y.clamp(point.max()))), back),
                    " -- cycle");
        }
    }

    private void plot(String options, Stream<String> coordinates, String ending) {
        line("\\addplot[" + options + "] coordinates {");
        line(coordinates
                .collect(Collectors.joining(" ", "  ", "}" + ending + ";"))
                .replaceAll("((?:\\(\\S+ ){6})", "$1\n  "));
    }

    private String style(Figure.Line each) {
        float[] dashes = each.look().dashes();
        return colour(each.look()) + ", line width=0.8pt"
                + (dashes.length == 0
                        ? ""
                        : IntStream.range(0, dashes.length)
                                .mapToObj(at ->
                                        (at % 2 == 0 ? "on " : "off ") + points(dashes[at] * format.pointsPerUnit()))
                                .collect(Collectors.joining(" ", ", dash pattern=", "")));
    }

    private static String colour(CurveStyle look) {
        Color color = look.color();
        return "color={rgb,255:red," + color.getRed() + ";green," + color.getGreen() + ";blue," + color.getBlue() + "}";
    }

    /** Empty for a line without markers. */
    private static String marker(Figure.Line each) {
        CurveStyle look = each.look();
        String shape = switch (look.symbol()) {
            case CIRCLE, NONE -> "*";
            case SQUARE -> "square*";
            case DIAMOND -> "diamond*";
            case UP, DOWN, LEFT, RIGHT -> "triangle*";
            case STAR -> "10-pointed star";
            case PENTAGON -> "pentagon*";
            case THREE_POINTS -> "Mercedes star";
            case CROSS -> "otimes*";
            case PLUS -> "oplus*";
        };
        int turns = List.of(CurveStyle.Symbol.LEFT, CurveStyle.Symbol.DOWN, CurveStyle.Symbol.RIGHT)
                        .indexOf(look.symbol())
                + 1;
        return look.symbol() == CurveStyle.Symbol.NONE || each.style() == Figure.Style.GUIDE
                ? ""
                : "mark=" + shape + ", mark size=1.8pt, mark options={solid, rotate=" + 90 * turns
                        + (look.hollow() ? ", fill=white}" : "}");
    }

    private String label(String label) {
        return format.kind() == Format.Kind.PRINT_WITH_TEX ? LatexText.ofTex(label) : LatexText.escape(label);
    }

    private static String at(double x, double y) {
        return "(" + number(x) + "," + number(y) + ")";
    }

    private static String number(double value) {
        return Numbers.significant(value, 5);
    }

    private static String points(double length) {
        return String.format(Locale.ROOT, "%.1fpt", length);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
