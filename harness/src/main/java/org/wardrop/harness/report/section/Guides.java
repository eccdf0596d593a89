package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.figure.CurveStyle;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.FigureRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.Statistic;

/** Adds to a spec's figure what a theorem is checked with: its reference lines, and a footnote on the mean. */
record Guides(FigureRecord order, Study shown) {
    Figure addedTo(Figure figure) {
        List<String> notes = new ArrayList<>(figure.footnotes());
        if (order.statistic() == Statistic.MEAN && Labels.repeated(shown.series())) {
            notes.add("Lines show the mean over the runs.");
        }
        if (shown.series().stream()
                .flatMap(each -> each.band(order.axis(), order.statistic()).points().stream())
                .anyMatch(point -> point.median() <= 0)) {
            notes.add("Values that are not above 0 have no place on the axis.");
        }
        if (!shown.gap().isGap()
                && shown.series().stream().anyMatch(each -> Double.isFinite(each.measurableUpTo(Axis.SECONDS)))) {
            notes.add("Some runs get below what can be measured, and are drawn at that level.");
        }
        return new Figure(
                figure.name(),
                figure.caption(),
                figure.panels().stream().map(this::addedTo).toList(),
                notes,
                figure.format());
    }

    private Figure.Panel addedTo(Figure.Panel panel) {
        List<Figure.Line> lines = new ArrayList<>(panel.lines());
        for (int at = 0; at < order.references().size(); at++) {
            FigureRecord.Guide guide = order.references().get(at);
            CurveStyle look = CurveStyle.guide(at);
            shown.series().stream()
                    .filter(each -> each.dataset().name().equals(panel.title())
                            && (guide.curve() == null || each.answersTo(guide.curve())))
                    .map(each -> line(guide, each, look))
                    .filter(line -> !line.points().isEmpty())
                    .findFirst()
                    .ifPresent(lines::add);
        }
        return new Figure.Panel(panel.title(), panel.xLabel(), panel.yLabel(), lines);
    }

    /** A formula widens the axes until it is in view. A slope says nothing by its height, and does not. */
    private Figure.Line line(FigureRecord.Guide guide, Series series, CurveStyle look) {
        List<Band.Point> points = series.by(Objects.requireNonNullElse(guide.formula(), series.gap()))
                .band(order.axis(), order.statistic())
                .points();
        Double slope = guide.slope();
        if (slope == null || points.isEmpty()) {
            return new Figure.Line(guide.label(), look, Figure.Style.CURVE, points).withoutRanges();
        }
        Band.Point end = points.get(points.size() - 1);
        return new Figure.Line(
                guide.label(),
                look,
                Figure.Style.GUIDE,
                points.stream()
                        .map(point ->
                                Band.Point.exact(point.x(), end.median() * StrictMath.pow(point.x() / end.x(), slope)))
                        .toList());
    }

    /** The names in its measure and its formulas that none of its finished runs has a value for. */
    List<String> namesWithoutValues() {
        List<Series> finished = shown.series().stream()
                .filter(each -> !each.finished().isEmpty())
                .toList();
        return Stream.concat(
                        Stream.of(shown.gap()),
                        order.references().stream()
                                .map(FigureRecord.Guide::formula)
                                .filter(Objects::nonNull))
                .filter(quantity -> !quantity.isGap() && !finished.isEmpty())
                .flatMap(quantity -> quantity.names().stream())
                .distinct()
                .filter(name -> finished.stream()
                        .allMatch(each ->
                                Double.isInfinite(each.by(new Quantity(name)).start(Axis.SECONDS))))
                .toList();
    }
}
