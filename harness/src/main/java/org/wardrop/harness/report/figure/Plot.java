package org.wardrop.harness.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.report.figure.Figure.Line;
import org.wardrop.harness.report.figure.Figure.Panel;
import org.wardrop.harness.report.figure.Figure.Style;
import org.wardrop.picture.Lettering;

/** The axes and lines of one panel, as an XChart chart. It can be painted once. */
final class Plot {
    /** The room for the labels of the y axis. */
    static final int LEFT = 118;

    /** The room for the marks and labels of the x axis. */
    static final int BELOW = 46;

    private static final int PADDING = 4;
    private static final int MARK_LENGTH = 7;

    static final Color FRAME = new Color(0x555555);
    static final Color GRID = new Color(0, 0, 0, 28);

    private static final double MARKER_SPACING = 260;

    private final XYChart chart;
    private final Panel panel;
    private final LogScale xScale;
    private final LogScale yScale;
    private final List<Tick> yTicks;
    private final List<Tick> xTicks;

    Plot(Panel panel, int width, int height) {
        this.panel = panel;
        chart = new XYChart(width, height - BELOW);

        Window window = panel.window();
        xScale = xScale(panel);
        yScale = yScale(panel);
        yTicks = panel.yIsShare()
                ? Tick.evenlySpaced(0, 100, 5)
                : Tick.logarithmic(yScale, Math.max(3, Math.min(9, height / 60)), yScale.decades() < 3);
        xTicks = Tick.along(xScale, window, width / 150);
        style(bare(chart.getStyler()));
        xTicks.stream()
                .filter(tick -> !tick.label().isEmpty() && window.categories().isEmpty())
                .forEach(tick -> segment(tick.value(), yScale.min(), tick.value(), yScale.max(), GRID, 1.4f));
        yTicks.stream()
                .filter(tick -> !tick.label().isEmpty())
                .forEach(tick -> segment(xScale.min(), tick.value(), xScale.max(), tick.value(), GRID, 1.4f));
        data(panel).forEach(this::addRange);
        for (int index = 0; index < panel.lines().size(); index++) {
            Line line = panel.lines().get(index);
            // Steps of the golden ratio keep the markers of lines that overlap apart.
            add(chart, column(line, Band.Point::x), column(line, Band.Point::median))
                    .setMarker(new Pen(line, (0.3 + 0.618 * index) % 1));
        }
    }

    private static Stream<Line> data(Panel panel) {
        return panel.lines().stream().filter(line -> line.style() != Style.GUIDE);
    }

    static LogScale xScale(Panel panel) {
        Window window = panel.window();
        double[] xs = data(panel)
                .flatMap(line -> line.points().stream())
                .mapToDouble(Band.Point::x)
                .toArray();
        return window.linearX()
                ? linear(xs, window)
                : LogScale.covering(DoubleStream.of(xs)).within(window.xMin(), window.xMax());
    }

    static LogScale yScale(Panel panel) {
        return panel.yIsShare()
                ? new LogScale(-3, 103)
                : LogScale.covering(data(panel).flatMapToDouble(Plot::extent))
                        .within(panel.window().yMin(), panel.window().yMax());
    }

    /** The last label of the x axis may reach beyond the plot's width by {@code overhang}. */
    void paint(Graphics2D canvas, int overhang) {
        chart.paint(canvas, chart.getWidth(), chart.getHeight());
        Rectangle2D frame = new Rectangle2D.Double();
        frame.setFrameFromDiagonal(
                screenX(xScale.min()), screenY(yScale.max()), screenX(xScale.max()), screenY(yScale.min()));
        double room = frame.getWidth() / Math.max(1, panel.window().categories().size());
        Path2D marks = new Path2D.Double();
        xTicks.forEach(tick -> marks.append(
                new Line2D.Double(
                        screenX(tick.value()), frame.getMaxY(), screenX(tick.value()), frame.getMaxY() + MARK_LENGTH),
                false));
        yTicks.forEach(tick -> marks.append(
                new Line2D.Double(
                        frame.getX(), screenY(tick.value()), frame.getX() - MARK_LENGTH, screenY(tick.value())),
                false));
        canvas.setColor(FRAME);
        canvas.setStroke(new BasicStroke(1.2f));
        canvas.draw(marks);
        yTicks.stream()
                .filter(tick -> !tick.label().isEmpty())
                .forEach(tick -> Lettering.LABEL.draw(
                        canvas,
                        tick.label(),
                        frame.getX() - 2 * MARK_LENGTH - Lettering.LABEL.width(tick.label()),
                        screenY(tick.value()) + 10));
        for (Tick tick : xTicks) {
            double x = screenX(tick.value());
            if (!tick.label().isEmpty()) {
                String label = Lettering.LABEL.fit(tick.label(), room);
                double width = Lettering.LABEL.width(label);
                Lettering.LABEL.draw(
                        canvas,
                        label,
                        Math.min(x - width / 2, chart.getWidth() + overhang - width),
                        frame.getMaxY() + 40);
            }
        }
    }

    private double screenX(double x) {
        return chart.getScreenXFromChart(x);
    }

    private double screenY(double y) {
        return chart.getScreenYFromChart(yScale.clamp(y));
    }

    /** Only its limits are used. */
    private static LogScale linear(double[] xs, Window window) {
        double least = Double.isNaN(window.xMin()) ? 0 : window.xMin();
        double most =
                Double.isNaN(window.xMax()) ? 1.03 * DoubleStream.of(xs).max().orElseThrow() : window.xMax();
        double room = LogScale.ROOM * (most - least);
        return new LogScale(least - room, most + room);
    }

    /** A wild early seed must not squeeze the curves, so a band counts only up to three times its median. */
    private static DoubleStream extent(Line line) {
        return line.points().stream()
                .flatMapToDouble(point -> DoubleStream.of(
                        point.median(),
                        point.min(),
                        line.style() == Style.CURVE ? Math.min(point.max(), 3 * point.median()) : point.max()));
    }

    /** Leaves XChart to draw only the frame and what is in it. */
    static XYStyler bare(XYStyler style) {
        style.setLocale(Locale.ROOT);
        style.setChartBackgroundColor(Color.WHITE);
        style.setChartTitleVisible(false);
        style.setLegendVisible(false);
        style.setChartPadding(PADDING);
        style.setPlotMargin(0);
        style.setPlotContentSize(1);
        style.setPlotBorderColor(FRAME);
        style.setPlotGridLinesVisible(false);
        style.setPlotTicksMarksVisible(false);
        style.setAxisTitlesVisible(false);
        style.setAxisTicksVisible(false);
        return style;
    }

    private void style(XYStyler style) {
        style.setYAxisLeftWidthHint(LEFT);
        style.setXAxisMin(xScale.min())
                .setXAxisMax(xScale.max())
                .setXAxisLogarithmic(!panel.window().linearX());
        style.setYAxisMin(yScale.min()).setYAxisMax(yScale.max()).setYAxisLogarithmic(!panel.yIsShare());
    }

    private void addRange(Line line) {
        List<Band.Point> points = line.points();
        Color color = line.look().color();
        if (line.style() == Style.POINTS || points.size() == 1) {
            points.stream()
                    .filter(point -> point.min() < point.max())
                    .forEach(point -> segment(
                            point.x(), yScale.clamp(point.min()), point.x(), yScale.clamp(point.max()), color, 2.4f));
        } else if (points.stream().anyMatch(point -> point.min() < point.max())) {
            int corners = 2 * points.size();
            double[] xs = new double[corners];
            double[] ys = new double[corners];
            for (int i = 0; i < points.size(); i++) {
                xs[i] = points.get(i).x();
                xs[corners - 1 - i] = xs[i];
                ys[i] = yScale.clamp(points.get(i).max());
                ys[corners - 1 - i] = yScale.clamp(points.get(i).min());
            }
            XYSeries band = add(chart, xs, ys);
            band.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
            band.setFillColor(new Color(color.getRed(), color.getGreen(), color.getBlue(), 34));
        }
    }

    private void segment(double fromX, double fromY, double toX, double toY, Color color, float width) {
        segment(chart, new Line2D.Double(fromX, fromY, toX, toY), color, width);
    }

    static void segment(XYChart chart, Line2D line, Color color, float width) {
        XYSeries series =
                add(chart, new double[] {line.getX1(), line.getX2()}, new double[] {line.getY1(), line.getY2()});
        series.setLineStyle(new BasicStroke(width));
        series.setLineColor(color);
    }

    private static XYSeries add(XYChart chart, double[] xs, double[] ys) {
        XYSeries series =
                chart.addSeries("series " + chart.getSeriesCollection().size(), xs, ys);
        series.setMarker(SeriesMarkers.NONE);
        series.setLineStyle(SeriesLines.NONE);
        return series;
    }

    private static double[] column(Line line, ToDoubleFunction<Band.Point> value) {
        return line.points().stream().mapToDouble(value).toArray();
    }

    /**
     * Collects a series' points and strokes them as one path. XChart strokes each segment alone, which restarts the
     * dash pattern at every checkpoint and makes all patterns look solid.
     */
    private static final class Pen extends Marker {
        private final Line line;
        private final double phase;
        private final List<Point2D> points = new ArrayList<>();

        Pen(Line line, double phase) {
            this.line = line;
            this.phase = phase;
        }

        @Override
        public void paint(Graphics2D canvas, double x, double y, int size) {
            points.add(new Point2D.Double(x, y));
            if (points.size() < line.points().size()) {
                return;
            }
            Path2D path = new Path2D.Double();
            points.forEach(point -> CurveStyle.extend(path, point.getX(), point.getY()));
            line.look().drawLine(canvas, path);
            for (Point2D point : marked()) {
                line.look().drawMarker(canvas, point.getX(), point.getY());
            }
        }

        private List<Point2D> marked() {
            return switch (line.style()) {
                case CURVE -> points.size() <= 6 ? points : spaced();
                case POINTS -> points;
                case GUIDE -> List.of();
            };
        }

        /** The end, and points at even distances along the line. */
        private List<Point2D> spaced() {
            Point2D last = points.get(points.size() - 1);
            List<Point2D> marked = new ArrayList<>(List.of(last));
            double ahead = phase * MARKER_SPACING;
            for (int i = 1; i < points.size(); i++) {
                Point2D from = points.get(i - 1);
                Point2D to = points.get(i);
                double length = from.distance(to);
                for (; ahead < length; ahead += MARKER_SPACING) {
                    Point2D point = new Point2D.Double(
                            from.getX() + (to.getX() - from.getX()) * ahead / length,
                            from.getY() + (to.getY() - from.getY()) * ahead / length);
                    if (point.distance(last) > MARKER_SPACING / 8) {
                        marked.add(point);
                    }
                }
                ahead -= length;
            }
            return marked;
        }
    }
}
