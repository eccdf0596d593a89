package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.Scaling;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.figure.CurveStyle;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Figure.Line;
import org.wardrop.harness.report.figure.Figure.Panel;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.results.Axis;

/** How time and memory grow over generated cities of several sizes. */
public record Growth(Study study) {

    public List<Block> section() {
        List<Scaling> scalings = Scaling.of(study);
        if (scalings.isEmpty()) {
            return List.of();
        }
        List<Series> series =
                scalings.stream().flatMap(scaling -> scaling.series().stream()).toList();
        Panel time = new Panel(
                "Time",
                "Zones × links",
                "Seconds per epoch",
                lines(scalings, each -> Band.Point.of(each.dataset().size(), each.secondsPerEpoch())));
        Panel memory = new Panel(
                "Memory",
                "Stored MB",
                "Peak process MB",
                lines(
                        scalings,
                        each -> Band.Point.of(each.storedBytes().median() / 1e6, megabytes(each.peakMemoryBytes()))));
        Figure figure = new Figure(
                "scaling",
                "Time per epoch against the size of the city, and peak memory against what the algorithm stores.",
                List.of(time, memory),
                Caveats.footnotes(series, Axis.SECONDS));
        return List.of(
                new Block.Heading(2, "Scaling"),
                new Block.Paragraph("An exponent is the slope of a line fitted to the cities on logarithmic"
                        + " axes. At 1, a quantity grows in proportion to the size, and below 1 it grows more slowly. The time per epoch leaves out"
                        + " the preparation and the first loading. Peak memory includes Java itself, the network and the"
                        + " trips, so its exponent says little about an algorithm that stores almost nothing."),
                new Block.Gallery(List.of(figure)),
                new Block.Tabular(exponents(scalings)),
                new Block.Tabular(sizes(series)));
    }

    private static Table exponents(List<Scaling> scalings) {
        return Table.of("scaling-exponents", "Fitted exponents.", scalings)
                .text(
                        "algorithm",
                        "Algorithm",
                        scaling -> scaling.series().get(0).name())
                .number(
                        "cities",
                        "Cities",
                        Unit.AMOUNT,
                        scaling -> scaling.series().size())
                .number(
                        "time_by_size",
                        "Time by zones × links",
                        Unit.AMOUNT,
                        scaling -> scaling.timeBySize().getSlope())
                .number(
                        "time_by_size_error",
                        "Standard error",
                        Unit.AMOUNT,
                        scaling -> scaling.timeBySize().getSlopeStdErr())
                .number(
                        "stored_by_size",
                        "Stored by zones × links",
                        Unit.AMOUNT,
                        scaling -> scaling.storedBySize().getSlope())
                .number(
                        "peak_by_stored",
                        "Peak by stored",
                        Unit.AMOUNT,
                        scaling -> scaling.peakByStored().getSlope())
                .build();
    }

    private static Table sizes(List<Series> series) {
        return Table.of("scaling", "Time and memory by city" + Labels.overRuns(series), series)
                .group("algorithm", "Algorithm", Series::name)
                .text("dataset", "Dataset", each -> each.dataset().name())
                .number("zones", "Zones", Unit.AMOUNT, each ->
                        (double) each.dataset().zones())
                .number("links", "Links", Unit.AMOUNT, each ->
                        (double) each.dataset().links())
                .spread("seconds_per_epoch", "Seconds per epoch", Unit.AMOUNT, Series::secondsPerEpoch)
                .spread("stored_bytes", "Stored MB", Unit.MEGABYTES, Series::storedBytes)
                .spread("peak_bytes", "Peak process MB", Unit.MEGABYTES, Series::peakMemoryBytes)
                .build();
    }

    private List<Line> lines(List<Scaling> scalings, Function<Series, Band.Point> point) {
        Function<Series, CurveStyle> look = Palette.of(study);
        List<Line> lines = new ArrayList<>();
        for (Scaling scaling : scalings) {
            Series sample = scaling.series().get(0);
            lines.add(new Line(
                    sample.name(),
                    look.apply(sample),
                    Figure.Style.POINTS,
                    scaling.series().stream().map(point).toList()));
        }
        lines.stream()
                .map(Line::points)
                .filter(points -> points.get(0).x() > 0)
                .reduce((earlier, later) -> later)
                .map(Growth::guide)
                .ifPresent(lines::add);
        return lines;
    }

    private static Line guide(List<Band.Point> beside) {
        Band.Point from = beside.get(0);
        double reach = beside.get(beside.size() - 1).x() / from.x();
        return new Line(
                "exponent 1",
                CurveStyle.GUIDE,
                Figure.Style.GUIDE,
                List.of(from, Band.Point.exact(from.x() * reach, from.median() * reach)));
    }

    private static Spread megabytes(Spread bytes) {
        return new Spread(bytes.median() / 1e6, bytes.min() / 1e6, bytes.max() / 1e6, bytes.finite(), bytes.count());
    }
}
