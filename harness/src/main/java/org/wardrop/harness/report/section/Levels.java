package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.Cost;
import org.wardrop.harness.analysis.Profile;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.figure.CurveStyle;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Figure.Line;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.figure.Window;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.Axis;

/** What it took to reach each gap level, and the performance profile that sums this up over datasets. */
public record Levels(Study study) {

    private static final String ABOUT_PROGRAMS =
            " An outside program is started once for each of its target gaps, and counts as stopped after the last."
                    + " '≤' means that it reached this gap only when asked for a smaller one. The profile uses only gaps that all programs were asked for.";

    public List<Block> section() {
        List<Double> levels = study.levels();
        if (levels.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(2, "Time to reach a gap"));
        blocks.add(new Block.Paragraph(
                "'Stopped at' means that the budget ended the run first. 'Not reached' means that it failed or stalled. The best value is in bold."
                        + (study.hasPrograms() ? ABOUT_PROGRAMS : "")));
        List<Figure> profiles = new ArrayList<>();
        for (Axis axis : study.axes()) {
            Figure profile = profile(
                    levels.stream()
                            .filter(level -> level >= study.tightestTarget())
                            .toList(),
                    axis,
                    Palette.of(study));
            if (profile.panels().stream().anyMatch(panel -> panel.lines().size() > 1)) {
                profiles.add(profile);
            }
        }
        blocks.add(new Block.Gallery(profiles));
        for (Axis axis : study.axes()) {
            Table table = table(levels, axis);
            blocks.add(
                    axis == study.axes().get(0)
                            ? Block.foldedIfLong("The " + axis + " to each gap", table)
                            : new Block.Folded("The same in " + axis, List.of(new Block.Tabular(table))));
        }
        return blocks;
    }

    private Table table(List<Double> levels, Axis axis) {
        return withLevels(
                begin(axis + "-to-gap", null, axis)
                        .number("runs", "Runs", Unit.AMOUNT, each -> each.runs().size()),
                levels,
                axis,
                true);
    }

    /** The same, as narrow as a page wants it. */
    Table printed(String name, @Nullable String caption, List<Double> levels, Axis axis, boolean ranges) {
        Table table = withLevels(begin(name, caption, axis), levels, axis, ranges);
        return ranges
                ? table
                : new Table(name, Labels.withoutRange(table.caption()), true, table.columns(), table.rows());
    }

    private Table.Builder<Series> begin(String name, @Nullable String caption, Axis axis) {
        List<Series> series =
                study.series().stream().filter(each -> each.has(axis)).toList();
        return Table.of(
                        name,
                        caption != null
                                ? caption
                                : Labels.axis(axis, series) + " to each " + Labels.inText(study.gap())
                                        + Labels.overRuns(series),
                        series)
                .group("dataset", "Dataset", each -> each.dataset().name())
                .text("algorithm", "Algorithm", each -> Labels.curve(each, axis, series));
    }

    private Table withLevels(Table.Builder<Series> table, List<Double> levels, Axis axis, boolean ranges) {
        for (double level : levels) {
            String name = Numbers.level(level);
            table.cost(axis + "_to_" + name, name, axis, ranges, each -> each.cost(level, axis))
                    .bold(each -> isBest(each, level, axis));
        }
        return table.build();
    }

    private boolean isBest(Series series, double level, Axis axis) {
        double own = series.toReach(level, axis).median();
        List<Cost> others = study.on(series.dataset()).stream()
                .filter(each -> each.has(axis) && !each.variant().equals(series.variant()))
                .map(each -> each.cost(level, axis))
                .toList();
        return !others.isEmpty() && Double.isFinite(own) && others.stream().allMatch(cost -> own <= cost.least());
    }

    Figure profile(List<Double> levels, Axis axis, Function<Series, CurveStyle> look) {
        List<Profile> profiles = Profile.of(study, levels, axis);
        double widest = profiles.stream()
                .flatMap(profile -> profile.ratios().stream())
                .filter(Double::isFinite)
                .reduce(4.0, Math::max);
        Stream<Line> withoutAxis = study.series().stream()
                .filter(each -> !each.has(axis))
                .map(each -> new Line(each.name(), look.apply(each), Figure.Style.CURVE, List.of()))
                .distinct();
        List<Line> drawn = profiles.stream()
                .map(profile -> new Line(
                        Labels.curve(profile.sample(), axis, study.series()),
                        look.apply(profile.sample()),
                        Figure.Style.CURVE,
                        steps(profile, 1.25 * widest)))
                .toList();
        return new Figure(
                "profile-" + axis,
                "Performance profile (Dolan and Moré) in " + axis + " over "
                        + Numbers.count(
                                profiles.isEmpty()
                                        ? 0
                                        : profiles.get(0).ratios().size(),
                                "task")
                        + ". A task is to reach one gap on one dataset. Higher is better.",
                List.of(new Figure.Panel(
                        "Performance profile",
                        "Within this factor of the fewest " + axis,
                        "Tasks done (%)",
                        true,
                        Stream.concat(drawn.stream(), withoutAxis).toList(),
                        Window.WHOLE)),
                Stream.of(
                                Caveats.footnotes(study.series(), axis),
                                leftOut(
                                        Profile.undecided(study, levels, axis),
                                        "a budget stopped one algorithm before any had done it"),
                                leftOut(Profile.untimed(study, levels, axis), "an outside program was not timed"))
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<String> leftOut(long tasks, String why) {
        return tasks == 0 ? List.of() : List.of("Left out: " + Numbers.count(tasks, "task") + " on which " + why + ".");
    }

    private static List<Band.Point> steps(Profile profile, double end) {
        List<Band.Point> points = new ArrayList<>();
        List<Double> corners = Stream.concat(Stream.of(1.0, end), profile.ratios().stream())
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toList();
        for (double factor : corners) {
            if (!points.isEmpty()) {
                points.add(
                        Band.Point.exact(factor, points.get(points.size() - 1).median()));
            }
            points.add(Band.Point.exact(factor, 100 * profile.within(factor)));
        }
        return points;
    }
}
