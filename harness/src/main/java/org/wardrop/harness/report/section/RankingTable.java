package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.Ranking;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.Axis;

/** The algorithms in order, with the problems that each solved and its mean cost against a baseline's. */
public record RankingTable(Study study) {
    private static final String METHOD =
            "The mean is a shifted geometric mean over the runs and the datasets on which all algorithms ran."
                    + " It is marked with ≥ if a run did not reach the gap. A rank is a range where noise could explain the difference.";

    private static final String ABOUT_PROGRAMS =
            " Seconds are ranked at the experiment's target gap, and at targets that all outside programs share, if there are any."
                    + " A program that reached a gap only when asked for a smaller one is also marked with ≥.";

    private record Row(Ranking ranking, Ranking.Entry entry) {}

    public List<Block> section() {
        List<Block> blocks = new ArrayList<>();
        for (Axis axis : study.axes()) {
            table(axis)
                    .map(Block.Tabular::new)
                    .ifPresent(table -> blocks.add(
                            blocks.isEmpty() ? table : new Block.Folded("The same in " + axis, List.of(table))));
        }
        blocks.add(
                blocks.isEmpty()
                        ? new Block.Paragraph(
                                "There is no ranking. It needs a dataset on which all algorithms ran, and on which one reached a gap of 0.1.")
                        : new Block.Paragraph(METHOD + (study.hasPrograms() ? ABOUT_PROGRAMS : "")));
        blocks.add(0, new Block.Heading(2, "Ranking"));
        return blocks;
    }

    public Optional<Table> table(Axis axis) {
        List<Row> rows = Ranking.of(study, axis).stream()
                .flatMap(ranking -> ranking.entries().stream().map(entry -> new Row(ranking, entry)))
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Table.of(
                        "ranking-" + axis,
                        "Ranking by " + axis + " to each " + Labels.inText(study.gap()) + ". The baseline is "
                                + rows.get(0).ranking.baseline().sample().name() + ".",
                        rows)
                .group("gap", "Gap", row -> Numbers.level(row.ranking.level()))
                .text("algorithm", "Algorithm", row -> Labels.curve(row.entry.sample(), axis, study.series()))
                .worded(
                        Table.Kind.NUMBER,
                        List.of("best_rank", "worst_rank"),
                        "Rank",
                        row -> rank(row.ranking, row.entry))
                .worded(Table.Kind.NUMBER, List.of("solved", "problems", "stopped"), "Solved", RankingTable::solved)
                .worded(Table.Kind.NUMBER, List.of("mean_" + axis, "mean_is_exact"), "Mean " + axis, RankingTable::mean)
                .bold(row ->
                        row.entry.exact() && row.ranking.entries().size() > 1 && row.ranking.worstPlace(row.entry) == 1)
                .worded(
                        Table.Kind.NUMBER,
                        List.of("ratio", "ratio_low", "ratio_high"),
                        "Ratio to baseline",
                        RankingTable::ratio)
                .build());
    }

    public static Table.Cell rank(Ranking ranking, Ranking.Entry entry) {
        long best = ranking.bestPlace(entry);
        long worst = ranking.worstPlace(entry);
        return new Table.Cell(best + (worst > best ? " to " + worst : ""), "", List.of("" + best, "" + worst));
    }

    private static Table.Cell solved(Row row) {
        int stopped = row.entry.stopped();
        return new Table.Cell(
                row.entry.solved() + " of " + row.ranking.problems(),
                stopped == 0 ? "" : stopped + " stopped",
                List.of("" + row.entry.solved(), "" + row.ranking.problems(), "" + stopped));
    }

    private static Table.Cell mean(Row row) {
        double mean = row.entry.mean().ratio();
        return new Table.Cell(
                (row.entry.exact() ? "" : "≥ ") + Unit.AMOUNT.show(mean),
                "",
                List.of(Table.Builder.stored(mean), row.entry.exact() ? "1" : "0"));
    }

    /** Where one of the two means is only a lower limit, the ratio is a limit too. Where both are, nothing is known. */
    private static Table.Cell ratio(Row row) {
        Ranking.Entry baseline = row.ranking.baseline();
        Effect ratio = row.ranking.ratio(row.entry);
        String text = Unit.AMOUNT.show(ratio.ratio());
        String stored = Table.Builder.stored(ratio.ratio());
        if (row.entry.equals(baseline) || (row.entry.exact() && baseline.exact())) {
            return row.entry.repeated() && baseline.repeated() && ratio.variance() > 0
                    ? new Table.Cell(
                            text,
                            Unit.AMOUNT.show(ratio.low()) + " to " + Unit.AMOUNT.show(ratio.high()),
                            List.of(stored, Table.Builder.stored(ratio.low()), Table.Builder.stored(ratio.high())))
                    : new Table.Cell(text, "", List.of(stored, "", ""));
        }
        if (row.entry.exact() || baseline.exact()) {
            return baseline.exact()
                    ? new Table.Cell("≥ " + text, "", List.of("", stored, "inf"))
                    : new Table.Cell("≤ " + text, "", List.of("", "0", stored));
        }
        return new Table.Cell("unknown", "", List.of("", "", ""));
    }
}
