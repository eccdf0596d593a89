package org.wardrop.harness.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Band;

/**
 * Panels over one legend. A line or a panel with nothing to draw is left out, and a footnote names its lines.
 *
 * @param name of its files
 * @param footnotes drawn into the picture, so that they stay with it when it is copied
 */
public record Figure(String name, String caption, List<Panel> panels, List<String> footnotes, Format format) {
    public Figure {
        footnotes = Stream.concat(footnotes.stream(), undrawn(panels).stream()).toList();
        panels = panels.stream()
                .filter(panel -> !panel.isEmpty())
                .map(Panel::drawn)
                .toList();
    }

    /** A line that other panels show is named with the panels that lack it. */
    private static Optional<String> undrawn(List<Panel> panels) {
        Map<String, List<String>> lacking = new LinkedHashMap<>();
        panels.forEach(panel -> panel.lines.stream()
                .filter(line -> line.points.isEmpty() && line.style != Style.GUIDE)
                .forEach(line -> lacking.computeIfAbsent(line.label, label -> new ArrayList<>())
                        .add(panel.title)));
        return Optional.of(lacking.entrySet().stream()
                        .map(line -> line.getKey()
                                + (line.getValue().size() == panels.size()
                                        ? ""
                                        : " on " + String.join(", ", line.getValue())))
                        .collect(Collectors.joining("; ")))
                .filter(names -> !names.isEmpty())
                .map(names -> "Not drawn, for lack of a point on these axes: " + names + ".");
    }

    /** A page wide if it has several panels, and else a column. */
    public Figure(String name, String caption, List<Panel> panels, List<String> footnotes) {
        this(
                name,
                caption,
                panels,
                footnotes,
                panels.stream().filter(panel -> !panel.isEmpty()).count() > 1 ? Format.WIDE : Format.NARROW);
    }

    /** How a line's points and their ranges are drawn. */
    public enum Style {
        /** A curve in a shaded band, with a few markers. */
        CURVE,
        /** Joined markers with error bars. */
        POINTS,
        /** No marker, and no bearing on the axes' ranges. */
        GUIDE
    }

    public record Line(String label, CurveStyle look, Style style, List<Band.Point> points) {
        public Line withoutRanges() {
            return new Line(
                    label,
                    look,
                    style,
                    points.stream()
                            .map(point -> Band.Point.exact(point.x(), point.median()))
                            .toList());
        }
    }

    /** One plot. Both axes are logarithmic unless the y axis is a share, or the window says otherwise. */
    public record Panel(String title, String xLabel, String yLabel, boolean yIsShare, List<Line> lines, Window window) {
        public Panel {
            lines = lines.stream()
                    .map(line -> new Line(
                            line.label(), line.look(), line.style(), window.cut(drawable(line, yIsShare), yIsShare)))
                    .toList();
        }

        public Panel(String title, String xLabel, String yLabel, List<Line> lines) {
            this(title, xLabel, yLabel, false, lines, Window.WHOLE);
        }

        public boolean isEmpty() {
            return lines.stream().allMatch(line -> line.style() == Style.GUIDE || line.points.isEmpty());
        }

        private Panel drawn() {
            return new Panel(
                    title,
                    xLabel,
                    yLabel,
                    yIsShare,
                    lines.stream().filter(line -> !line.points.isEmpty()).toList(),
                    window);
        }

        private static List<Band.Point> drawable(Line line, boolean yIsShare) {
            return line.points().stream()
                    .filter(point -> point.x() > 0 && Double.isFinite(point.x() + point.median()))
                    .filter(point -> yIsShare || point.median() > 0)
                    .toList();
        }
    }

    public boolean wide() {
        return format.width() > Format.NARROW.width();
    }

    /** The same with its panels one below another, for a phone. */
    public Figure stacked() {
        return new Figure(
                name,
                caption,
                panels,
                footnotes,
                new Format(760, 0, 1, format.pointsPerUnit(), format.title(), format.kind(), format.footnoted()));
    }

    /** The caption, and the footnotes that the picture leaves out. */
    public String fullCaption() {
        return format.footnoted() || footnotes.isEmpty() ? caption : caption + " " + String.join(" ", footnotes);
    }

    public int screenWidth() {
        return format.width() / 2;
    }

    /** All that is written in it, but for numbers. */
    public String text() {
        return Stream.of(
                        Stream.of(format.title()),
                        footnotes.stream(),
                        panels.stream()
                                .flatMap(panel -> Stream.concat(
                                        Stream.of(
                                                panel.title(),
                                                panel.xLabel(),
                                                panel.yLabel(),
                                                String.join(" ", panel.window().categories())),
                                        panel.lines().stream().map(Line::label))))
                .flatMap(words -> words)
                .collect(Collectors.joining(" "));
    }
}
