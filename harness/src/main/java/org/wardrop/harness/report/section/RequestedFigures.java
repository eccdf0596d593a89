package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.report.figure.CurveStyle;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Format;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.figure.Window;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.FigureRecord;
import org.wardrop.harness.results.Quantity;

/** The figures and tables of a spec's {@code figures}. */
public record RequestedFigures(Study study) {
    /** A curve as the spec wants it. */
    private record Chosen(Variant variant, String label, CurveStyle look) {}

    /** The first figure of gaps. It opens the report. */
    public Optional<Block> opening() {
        return firstOfGaps().flatMap(this::block);
    }

    private Optional<FigureRecord> firstOfGaps() {
        return orders().stream()
                .filter(order -> study.results().joined().isEmpty()
                        && order.kind() == FigureRecord.Kind.GAP
                        && block(order).isPresent())
                .findFirst();
    }

    /** All but the figure that opens the report. */
    public List<Block> section() {
        List<FigureRecord> rest = new ArrayList<>(orders());
        firstOfGaps().ifPresent(rest::remove);
        List<Block> blocks =
                rest.stream().flatMap(order -> block(order).stream()).collect(Collectors.toCollection(ArrayList::new));
        if (!blocks.isEmpty()) {
            blocks.add(0, new Block.Heading(2, "Figures for print"));
        }
        return blocks;
    }

    public List<String> warnings() {
        return orders().stream()
                .filter(order -> order.datasets().isEmpty()
                        || study.measuredDatasets().stream()
                                .anyMatch(each -> order.datasets().contains(each.name())))
                .flatMap(order -> warning(order).stream())
                .toList();
    }

    private Optional<String> warning(FigureRecord order) {
        List<String> lacking = new Guides(order, narrowed(order, curves(order))).namesWithoutValues();
        String subject = "The spec's figure or table '" + order.name() + "' ";
        if (!lacking.isEmpty()) {
            return Optional.of(subject + "needs " + Labels.and(lacking) + ", which these runs do not have."
                    + (lacking.contains(Quantity.OBJECTIVE_ERROR)
                            ? " Run the experiment again to find the optimum; stored runs are reused."
                            : ""));
        }
        return block(order).isEmpty()
                ? Optional.of(subject + "is left out, because none of these runs has a point in it.")
                : Optional.empty();
    }

    private List<FigureRecord> orders() {
        return Objects.requireNonNullElse(study.results().experiment().figures(), List.<FigureRecord>of()).stream()
                .filter(order -> study.results().joined().isEmpty()
                        || study.axes().contains(order.axis() == Axis.SECONDS ? Axis.SECONDS : Axis.EPOCHS))
                .toList();
    }

    private Optional<Block> block(FigureRecord order) {
        Axis axis = order.axis();
        List<Chosen> curves = curves(order);
        Study shown = narrowed(order, curves);
        Map<Variant, CurveStyle> looks = curves.stream().collect(Collectors.toMap(Chosen::variant, Chosen::look));
        Function<Series, CurveStyle> look = series -> Objects.requireNonNull(looks.get(series.variant()));
        List<Double> levels = order.gaps().isEmpty() ? shown.levels() : order.gaps();
        String name = "spec-" + order.name();
        if (order.kind() == FigureRecord.Kind.TABLE) {
            Table table = new Levels(shown).printed(name, order.title(), levels, axis, order.ranges());
            return table.rows().isEmpty() || levels.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Block.Tabular(table));
        }
        Figure plain = order.kind() == FigureRecord.Kind.PROFILE
                ? new Levels(shown).profile(levels, axis, look)
                : new Guides(order, shown)
                        .addedTo(new Convergence(shown, order.statistic()).grid(name, shown.datasets(), axis, look));
        Figure figure = styled(name, plain, order);
        return figure.panels().isEmpty() ? Optional.empty() : Optional.of(new Block.Gallery(List.of(figure)));
    }

    /** The names are the shortest that tell the chosen curves apart. */
    private List<Chosen> curves(FigureRecord order) {
        Map<Variant, FigureRecord.Choice> choices = new LinkedHashMap<>();
        for (FigureRecord.Choice choice : order.curves()) {
            study.series().stream()
                    .filter(each -> each.answersTo(choice.name()))
                    .forEach(each -> choices.putIfAbsent(each.variant(), choice));
        }
        Study few = order.curves().isEmpty() ? study : study.only(choices::containsKey);
        Map<Variant, Series> samples =
                few.series().stream().collect(Collectors.toMap(Series::variant, each -> each, (one, same) -> one));
        Function<Series, CurveStyle> usual = Palette.of(study);
        return (order.curves().isEmpty() ? study.variants().stream() : choices.keySet().stream())
                .flatMap(variant -> Stream.ofNullable(samples.get(variant)))
                .map(sample -> {
                    Optional<FigureRecord.Choice> choice = Optional.ofNullable(choices.get(sample.variant()));
                    CurveStyle look = usual.apply(sample);
                    return new Chosen(
                            sample.variant(),
                            choice.map(FigureRecord.Choice::label).orElse(sample.name()),
                            choice.map(look::with).orElse(look));
                })
                .toList();
    }

    private Study narrowed(FigureRecord order, List<Chosen> curves) {
        Quantity gap = Objects.requireNonNullElse(order.measure(), study.gap());
        List<DatasetRecord> datasets = order.datasets().isEmpty()
                ? study.datasets()
                : order.datasets().stream()
                        .flatMap(name -> study.datasets().stream()
                                .filter(each -> each.name().equals(name)))
                        .toList();
        List<Series> series = new ArrayList<>();
        for (DatasetRecord dataset : datasets) {
            for (Chosen curve : curves) {
                study.on(dataset).stream()
                        .filter(each -> each.variant().equals(curve.variant))
                        .forEach(each -> series.add(each.by(gap).named(curve.label)));
            }
        }
        return new Study(
                study.results(),
                study.selection(),
                gap,
                curves.stream().map(Chosen::variant).toList(),
                datasets,
                series);
    }

    private static Figure styled(String name, Figure plain, FigureRecord order) {
        String title = Objects.requireNonNullElse(order.title(), "");
        boolean untitled = title.equalsIgnoreCase("none");
        boolean single = plain.panels().size() == 1;
        List<Figure.Panel> panels = plain.panels().stream()
                .map(panel -> new Figure.Panel(
                        !single || title.isEmpty() ? panel.title() : untitled ? "" : title,
                        Objects.requireNonNullElse(order.x().label(), panel.xLabel()),
                        Objects.requireNonNullElse(order.y().label(), panel.yLabel()),
                        panel.yIsShare(),
                        panel.lines().stream()
                                .map(line -> order.ranges() ? line : line.withoutRanges())
                                .toList(),
                        Window.of(order.x(), order.y())))
                .toList();
        return new Figure(
                name, plain.caption(), panels, plain.footnotes(), Format.of(order, single || untitled ? "" : title));
    }
}
