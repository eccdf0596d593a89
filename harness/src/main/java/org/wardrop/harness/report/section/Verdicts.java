package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.claim.ClaimVerdict;
import org.wardrop.harness.analysis.claim.GapRatio;
import org.wardrop.harness.analysis.claim.JudgedClaim;
import org.wardrop.harness.report.figure.CurveStyle;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Format;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.figure.Window;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Statistic;

/** The verdicts on a spec's claims: one table, one forest plot, and the evidence for each. */
public record Verdicts(Study study, List<JudgedClaim> claims) {
    /** The name of the table with one row for each claim. */
    public static final String SUMMARY = "verdicts";

    private static final List<String> METHOD = List.of(
            "A ratio is one curve's gap divided by that of the claimed winner, after the same budget.",
            "All budgets count that both curves cover, from five epochs on. Each doubling of the budget has a 95% interval over the runs. A bound is judged at every checkpoint, and its ratio is the worst one.",
            "A network supports or contradicts a claim if all of its intervals say so. The claim gets that verdict if most networks give it, and none points the other way.",
            "If intervals clearly disagree, the verdict depends on the budget or the network.");

    public static Verdicts of(Study study) {
        List<ClaimRecord> claims =
                Objects.requireNonNullElse(study.results().experiment().claims(), List.of());
        return new Verdicts(
                study,
                claims.stream()
                        .map(claim -> JudgedClaim.of(claim, study, claim.axis()))
                        .toList());
    }

    /** The table and the forest plot; none if the spec has no claims. */
    public List<Block> overview() {
        return claims.isEmpty()
                ? List.of()
                : List.of(new Block.Tabular(summary()), new Block.Gallery(List.of(forest())));
    }

    private Table summary() {
        return Table.of(SUMMARY, "The verdict on each claim.", claims)
                .text("name", "Name", each -> each.claim().name())
                .text(
                        "claim",
                        "Claim",
                        each -> each.claim().text().isEmpty()
                                ? rule(each)
                                : each.claim().text())
                .worded(
                        Table.Kind.VERDICT,
                        List.of("verdict"),
                        "Verdict",
                        each -> new Table.Cell(
                                each.verdict().toString(),
                                tally(each),
                                List.of(each.verdict().toString())))
                .worded(
                        Table.Kind.TEXT,
                        List.of("judged_in", "last_epoch", "in_seconds", "in_epochs"),
                        "Judged in",
                        this::budgets)
                .build();
    }

    /** How many comparisons on single networks support it, and where curves clearly cross. */
    private static String tally(JudgedClaim judged) {
        if (judged.counted().isEmpty()) {
            return judged.comparisons().stream()
                    .flatMap(List::stream)
                    .map(GapRatio::obstacle)
                    .findFirst()
                    .orElse("");
        } else if (judged.claim().growsWithSize()) {
            return "";
        }
        Map<ClaimVerdict, List<GapRatio>> byVerdict = judged.counted().stream()
                .collect(Collectors.groupingBy(each -> judged.verdictOn(each).orElseThrow()));
        Spread crossings = Spread.of(byVerdict.getOrDefault(ClaimVerdict.DEPENDS_ON_THE_BUDGET, List.of()).stream()
                .flatMap(each -> each.crossings().stream())
                .mapToDouble(Double::doubleValue));
        return byVerdict.getOrDefault(ClaimVerdict.SUPPORTED, List.of()).size() + " for, "
                + byVerdict.getOrDefault(ClaimVerdict.CONTRADICTED, List.of()).size() + " against, of "
                + judged.comparisons().stream().mapToInt(List::size).sum()
                + (crossings.count() == 0 ? "" : "; they cross at " + range(crossings) + " " + judged.axis());
    }

    private Table.Cell budgets(JudgedClaim judged) {
        Spread last = Spread.of(judged.counted().stream().mapToDouble(each -> Math.floor(each.lastEpoch())));
        List<String> values = new ArrayList<>(List.of(judged.axis().toString(), Table.Builder.stored(last.min())));
        Stream.of(Axis.SECONDS, Axis.EPOCHS)
                .forEach(axis -> values.add(on(axis, judged).verdict().toString()));
        return new Table.Cell(judged.axis().toString(), last.count() == 0 ? "" : "to epoch " + range(last), values);
    }

    private static String range(Spread spread) {
        return Stream.of(spread.min(), spread.max())
                .map(end -> Numbers.significant(end, 2))
                .distinct()
                .collect(Collectors.joining("–"));
    }

    private JudgedClaim on(Axis axis, JudgedClaim judged) {
        return axis == judged.axis() ? judged : JudgedClaim.of(judged.claim(), study, axis);
    }

    /** The one sentence that says what was tested. */
    private static String rule(JudgedClaim judged) {
        ClaimRecord claim = judged.claim();
        String least = Numbers.significant(claim.leastFactor(), 3);
        String measure = (claim.statistic() == Statistic.MEAN ? "mean " : "") + Labels.inText(judged.gap());
        if (claim.isBound() && claim.leastFactor() == 1 && claim.mostFactor() == null) {
            return "The " + measure + " of " + Labels.and(claim.better()) + " stays below " + claim.below()
                    + (claim.part() == ClaimRecord.Part.WHOLE
                            ? ""
                            : " at the " + claim.part().name().toLowerCase(Locale.ROOT))
                    + ".";
        }
        return "After equal " + judged.axis()
                + (claim.part() == ClaimRecord.Part.WHOLE
                        ? ""
                        : " at the " + claim.part().name().toLowerCase(Locale.ROOT))
                + ", "
                + (claim.below() == null
                        ? "the " + measure + " of " + Labels.and(claim.than()) + " over that"
                        : "the ratio of the bound (" + claim.below() + ") to the " + measure)
                + " of " + Labels.and(claim.better())
                + (claim.trend() == ClaimRecord.Trend.NONE
                        ? " is "
                        : " grows, for each tenfold " + claim.trend().name().toLowerCase(Locale.ROOT)
                                + ", by a factor ")
                + (claim.mostFactor() == null
                        ? "above " + least
                        : "between " + least + " and " + Numbers.significant(claim.mostFactor(), 3))
                + ".";
    }

    public List<Block> evidence() {
        List<Block> blocks = new ArrayList<>();
        for (JudgedClaim judged : claims) {
            blocks.add(new Block.Folded(
                    judged.claim().name() + ": " + judged.verdict(), List.of(new Block.Tabular(table(judged)))));
        }
        if (!blocks.isEmpty()) {
            blocks.addAll(0, List.of(new Block.Heading(2, "Verdicts"), new Block.Bullets(METHOD)));
        }
        return blocks;
    }

    private Table table(JudgedClaim judged) {
        List<GapRatio> rows =
                judged.comparisons().stream().flatMap(List::stream).toList();
        Table.Builder<GapRatio> table = Table.of("claim-" + judged.claim().name(), rule(judged), rows)
                .group(
                        "comparison",
                        "Comparison",
                        row -> row.than().name() + " / " + row.better().name())
                .text("dataset", "Dataset", row -> row.better().dataset().name())
                .worded(Table.Kind.VERDICT, List.of("verdict", "obstacle"), "Verdict", row -> {
                    String verdict =
                            judged.verdictOn(row).map(ClaimVerdict::toString).orElse("");
                    return new Table.Cell(verdict, row.obstacle(), List.of(verdict, row.obstacle()));
                })
                .number("from_" + judged.axis(), "From", Unit.AMOUNT, GapRatio::from)
                .number(judged.axis().toString(), "To " + judged.axis(), Unit.AMOUNT, GapRatio::to)
                .spread(
                        "ratio_in_" + judged.axis(),
                        judged.claim().trend() == ClaimRecord.Trend.BUDGET ? "Growth" : "Ratio",
                        Unit.AMOUNT,
                        row -> interval(row.whole()))
                .spread(
                        "first_ratio",
                        "At first",
                        Unit.AMOUNT,
                        row -> interval(row.stretches().stream().findFirst()))
                .spread(
                        "last_ratio",
                        "At last",
                        Unit.AMOUNT,
                        row -> interval(row.stretches().stream().reduce((earlier, later) -> later)))
                .text(
                        "crossings",
                        "Cross at",
                        row -> row.crossings().stream()
                                .map(budget -> Numbers.significant(budget, 2))
                                .distinct()
                                .collect(Collectors.joining("; ")));
        if (judged.claim().growsWithSize()) {
            table.spread(
                    "growth",
                    "Growth for each tenfold size",
                    Unit.AMOUNT,
                    row -> interval(judged.comparisons().stream()
                            .filter(networks -> networks.contains(row))
                            .findFirst()
                            .flatMap(JudgedClaim::trend)));
        }
        return table.build();
    }

    private static Spread interval(Optional<Effect> ratio) {
        return ratio.map(Effect::asSpread).orElse(Spread.NONE);
    }

    private Figure forest() {
        List<GapRatio> all =
                claims.stream().flatMap(each -> each.counted().stream()).toList();
        List<String> rows = study.datasets().stream()
                .filter(dataset ->
                        all.stream().anyMatch(each -> each.better().dataset().equals(dataset)))
                .map(DatasetRecord::name)
                .toList();
        Function<Series, CurveStyle> look = Palette.of(study);
        List<Figure.Panel> panels = new ArrayList<>();
        for (JudgedClaim judged : claims) {
            List<Figure.Line> lines = new ArrayList<>();
            boolean severalLeaders = judged.counted().stream()
                                    .map(each -> each.better().variant())
                                    .distinct()
                                    .count()
                            > 1
                    || judged.claim().below() != null;
            for (List<GapRatio> networks : judged.comparisons()) {
                List<Band.Point> points = networks.stream()
                        .filter(each -> each.whole().isPresent())
                        .map(each -> Band.Point.of(
                                1.0 + rows.indexOf(each.better().dataset().name()), interval(each.whole())))
                        .toList();
                if (!points.isEmpty()) {
                    GapRatio any = networks.get(0);
                    lines.add(
                            severalLeaders
                                    ? new Figure.Line(
                                            any.than().name() + " / "
                                                    + any.better().name(),
                                            look.apply(any.better()),
                                            Figure.Style.POINTS,
                                            points)
                                    : new Figure.Line(
                                            any.than().name(), look.apply(any.than()), Figure.Style.POINTS, points));
                }
            }
            lines.add(new Figure.Line(
                    "limit of the claim",
                    CurveStyle.GUIDE,
                    Figure.Style.GUIDE,
                    Stream.concat(
                                    Stream.of(judged.claim().leastFactor()),
                                    Stream.ofNullable(judged.claim().mostFactor()))
                            .filter(limit -> limit != 1 && !judged.claim().growsWithSize())
                            .map(limit -> Band.Point.exact(1, limit))
                            .toList()));
            panels.add(new Figure.Panel(judged.claim().name(), "", "", false, lines, Window.ofCategories(rows)));
        }
        return new Figure(
                "verdicts",
                "Each claim's ratio of gaps, with its 95% interval. To the right of 1, the claimed winner is ahead of the curve in the legend.",
                panels,
                List.of(),
                Format.FOREST);
    }
}
