package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.ParameterSweep;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.report.figure.CurveStyle;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Figure.Line;
import org.wardrop.harness.report.figure.Figure.Panel;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.figure.Window;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.Axis;

/** The gap after a common budget, against one parameter that the spec gave several values. */
public record ParameterEffect(Study study, String parameter) {
    private record Row(Series series, ParameterSweep sweep, List<ParameterSweep> rivals) {
        double budget(Axis axis) {
            return series.has(axis) ? ParameterSweep.commonBudget(rivals, axis) : Double.NaN;
        }

        Spread gap(Series one, Axis axis) {
            return one.has(axis) ? one.gapAt(budget(axis), axis) : Spread.NONE;
        }

        boolean isBest(Axis axis) {
            return sweep.series().stream()
                    .allMatch(other ->
                            gap(series, axis).median() <= gap(other, axis).median());
        }
    }

    public static List<Block> sections(Study study) {
        return ParameterSweep.parameters(study).stream()
                .flatMap(parameter -> new ParameterEffect(study, parameter).section().stream())
                .toList();
    }

    private List<Block> section() {
        List<List<ParameterSweep>> byDataset = study.datasets().stream()
                .map(dataset -> ParameterSweep.of(study, dataset, parameter))
                .filter(sweeps -> !sweeps.isEmpty())
                .toList();
        List<Row> rows = byDataset.stream()
                .flatMap(sweeps -> sweeps.stream()
                        .flatMap(sweep -> sweep.series().stream().map(each -> new Row(each, sweep, sweeps))))
                .toList();
        boolean alpha = parameter.equals(Variant.ALPHA);
        String name = alpha ? parameter : "sweep-" + parameter;
        Table.Builder<Row> table = Table.of(
                        name,
                        "The gap after the largest budget that all runs cover, for each value of " + parameter + ".",
                        rows)
                .group("dataset", "Dataset", row -> row.series().dataset().name())
                .text("algorithm", "Algorithm", row -> row.series().name());
        List<Block> folded = new ArrayList<>();
        for (Axis axis : study.axes()) {
            table.number(axis.toString(), Labels.of(axis), Unit.AMOUNT, row -> row.budget(axis))
                    .spread("gap_after_" + axis, "Gap by then", Unit.GAP, row -> row.gap(row.series, axis))
                    .bold(row -> row.isBest(axis));
            // All oracles find shortest paths, so they differ only in seconds.
            if (axis == Axis.EPOCHS && parameter.equals(Variant.ORACLE) && !folded.isEmpty()) {
                continue;
            }
            folded.add(new Block.Gallery(List.of(new Figure(
                    name + "-" + axis,
                    "The gap after equal " + axis + " against " + parameter + ".",
                    byDataset.stream().map(sweeps -> panel(sweeps, axis)).toList(),
                    Caveats.footnotes(rows.stream().map(Row::series).toList(), axis)))));
        }
        Block shown = folded.remove(0);
        folded.add(new Block.Tabular(table.build()));
        return List.of(
                new Block.Heading(2, "Effect of " + parameter),
                shown,
                new Block.Folded("More on " + parameter, folded));
    }

    /** Values that are not all positive numbers have no place on a logarithmic axis, so they stand at even distances. */
    private Panel panel(List<ParameterSweep> sweeps, Axis axis) {
        double budget = ParameterSweep.commonBudget(sweeps, axis);
        boolean numeric = sweeps.stream()
                .flatMap(sweep -> sweep.series().stream())
                .allMatch(each -> each.variant().number(parameter) > 0);
        List<String> values = sweeps.stream()
                .flatMap(sweep -> sweep.series().stream().map(sweep::value))
                .distinct()
                .toList();
        List<Line> lines = new ArrayList<>();
        for (ParameterSweep sweep : sweeps) {
            lines.add(new Line(
                    sweep.name(),
                    // The line has the pattern of the parameter's usual value.
                    sweep.series().stream()
                            .map(Palette.of(study))
                            .min(Comparator.comparingInt(CurveStyle::dash))
                            .orElseThrow(),
                    Figure.Style.POINTS,
                    sweep.series().stream()
                            .map(each -> Band.Point.of(
                                    numeric ? each.variant().number(parameter) : 1 + values.indexOf(sweep.value(each)),
                                    each.gapAt(budget, axis)))
                            .sorted(Comparator.comparingDouble(Band.Point::x))
                            .toList()));
        }
        return new Panel(
                sweeps.get(0).series().get(0).dataset().name(),
                (parameter.equals(Variant.ALPHA) ? "α" : parameter) + ", after " + Numbers.significant(budget, 2) + " "
                        + (budget == 1 ? axis.toString().replaceFirst("s$", "") : axis),
                Labels.of(study.gap()),
                false,
                lines,
                numeric ? Window.WHOLE : Window.ofCategories(values));
    }
}
