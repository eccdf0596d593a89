package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Series;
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
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.Statistic;
import org.wardrop.solver.Checkpoint;

/** Gap against seconds and epochs: for each dataset, grouped as in the paper, and as a table of where runs ended. */
public record Convergence(Study study, Statistic statistic) {
    private static final int MOST_CURVES = 10;

    public Convergence(Study study) {
        this(study, Statistic.MEDIAN);
    }

    public List<Block> section() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, "Convergence")));
        for (DatasetRecord dataset : study.measuredDatasets()) {
            blocks.add(new Block.Folded(dataset.name() + size(dataset), List.of(new Block.Gallery(figures(dataset)))));
        }
        blocks.add(Block.foldedIfLong("Where the runs ended, in numbers", summary()));
        return blocks;
    }

    /** Each model has a relative gap of its own. */
    public String aboutGap() {
        List<String> queued = study.series().stream()
                .filter(each ->
                        each.runs().stream().anyMatch(run -> run.config().hasHardCapacities()))
                .map(each -> each.dataset().name())
                .distinct()
                .toList();
        if (queued.isEmpty()) {
            return Labels.meaning(study.gap())
                    + (study.gap().equals(Quantity.RELATIVE_GAP)
                                    && study.series().stream().anyMatch(Series::respondsToCost)
                            ? " Where demand responds to cost, the gap is the larger of this and the share of trips that differ from what the demand model gives."
                            : "");
        }
        boolean relative = study.gap().equals(Quantity.RELATIVE_GAP);
        boolean alone =
                relative && study.measuredDatasets().stream().allMatch(dataset -> queued.contains(dataset.name()));
        return (alone ? "" : Labels.meaning(study.gap()) + " ") + "Under stable dynamics (" + String.join(", ", queued)
                + ") the gap is the larger of " + (relative ? "the relative duality gap" : "that")
                + " and the largest overload, as a share of capacity.";
    }

    /** One for each axis on which the dataset has something to draw. Many curves get one panel for each oracle. */
    private List<Figure> figures(DatasetRecord dataset) {
        List<Series> all = study.on(dataset);
        Map<String, List<Series>> byOracle = all.stream()
                .collect(Collectors.groupingBy(
                        each -> dataset.name() + ", "
                                + Labels.oracle(each.variant().oracle()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        boolean split = all.size() > MOST_CURVES
                && byOracle.size() > 1
                && all.stream().noneMatch(each -> each.variant().oracle().isEmpty());
        return study.axes().stream()
                .map(axis -> figure(
                        "gap-" + axis + "-" + dataset.name(),
                        split ? byOracle : Map.of(dataset.name(), all),
                        axis,
                        Palette.of(study)))
                .filter(figure -> !figure.panels().isEmpty())
                .toList();
    }

    /** The two largest datasets. */
    public Figure overview() {
        List<DatasetRecord> measured = study.measuredDatasets();
        return grid(
                "overview",
                measured.subList(Math.max(0, measured.size() - 2), measured.size()),
                study.axes().get(0),
                Palette.of(study));
    }

    /** A panel for each of the datasets that has something to draw. */
    Figure grid(String name, List<DatasetRecord> datasets, Axis axis, Function<Series, CurveStyle> look) {
        Map<String, List<Series>> byDataset = new LinkedHashMap<>();
        datasets.forEach(dataset -> byDataset.put(dataset.name(), study.on(dataset)));
        return figure(name, byDataset, axis, look);
    }

    private Figure figure(
            String name, Map<String, List<Series>> byPanel, Axis axis, Function<Series, CurveStyle> look) {
        List<Series> series = byPanel.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.has(axis))
                .toList();
        List<Panel> panels = byPanel.entrySet().stream()
                .map(panel -> new Panel(
                        panel.getKey(),
                        Labels.axis(axis, series),
                        Labels.of(study.gap()),
                        panel.getValue().stream()
                                .map(each -> new Line(
                                        Labels.curve(each, axis, series),
                                        look.apply(each),
                                        Figure.Style.CURVE,
                                        each.band(axis, statistic).points()))
                                .toList()))
                .toList();
        List<DatasetRecord> drawn = series.stream()
                .filter(each -> !each.finished().isEmpty())
                .map(Series::dataset)
                .distinct()
                .toList();
        return new Figure(
                name,
                "The " + (study.gap().isGap() ? "gap" : Labels.inText(study.gap())) + " against " + axis + " on "
                        + Labels.and(drawn.stream().map(DatasetRecord::name).toList())
                        + ".",
                panels,
                Stream.concat(
                                Caveats.footnotes(series, axis).stream(),
                                Stream.of("Each panel has axes of its own.")
                                        .filter(note -> drawn.size() == 1
                                                && panels.size() > 1
                                                && panels.stream().noneMatch(Panel::isEmpty)))
                        .toList());
    }

    public Table summary() {
        Table.Builder<Series> table = Table.of(
                        "summary",
                        "The last checkpoint of the finished runs" + Labels.overRuns(study.series()),
                        study.series())
                .group("dataset", "Dataset", each -> each.dataset().name())
                .text("algorithm", "Algorithm", Series::name)
                .number("runs", "Runs", Unit.AMOUNT, each -> each.runs().size());
        if (study.series().stream().anyMatch(each -> each.failed() > 0)) {
            table.number("failed", "Failed", Unit.AMOUNT, each -> (double) each.failed());
        }
        table.spread("epochs", "Epochs", Unit.AMOUNT, each -> each.last(Checkpoint::epochs));
        if (study.results().joined().isEmpty() || study.axes().contains(Axis.SECONDS)) {
            table.spread("seconds", "Seconds", Unit.AMOUNT, each -> each.last(Checkpoint::seconds));
        }
        table.spread(study.gap().toString(), Labels.of(study.gap()), Unit.GAP, Series::lastGap);
        if (study.hasPrograms()) {
            table.text(
                    "clock",
                    "Clock",
                    each -> each.refused()
                            ? "none: it refused the problem"
                            : each.hasClock() ? Labels.of(each.clock()) : "");
        }
        return table.build();
    }

    private static String size(DatasetRecord dataset) {
        return dataset.size() == 0 ? "" : " (" + dataset.zones() + " zones, " + dataset.links() + " links)";
    }
}
