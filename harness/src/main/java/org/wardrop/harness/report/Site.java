package org.wardrop.harness.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardrop.harness.analysis.Ranking;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.page.Html;
import org.wardrop.harness.report.page.Markdown;
import org.wardrop.harness.report.page.ReportFolder;
import org.wardrop.harness.report.section.Provenance;
import org.wardrop.harness.report.section.RankingTable;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.FileNames;
import org.wardrop.harness.results.folder.JoinedResults;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.io.OutputFile;

/** The reports of several experiments, under a first page that ranks all of their algorithms on each network. */
public record Site(List<Results> experiments, Selection selection) {
    private static final List<Double> LEVELS = List.of(1e-2, 1e-4, 1e-8);
    private static final double RANKED_LEVEL = 1e-4;

    /** Returns what there is to tell of the first page. It counts as drawn only if every report was. */
    public Report.Written write(Path path) {
        ReportFolder folder = new ReportFolder(path);
        folder.requireOurs();
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Heading(1, "Wardrop's reference runs"), new Block.Heading(2, "Reports")));
        List<Report.Written> reports = new ArrayList<>();
        for (Results results : experiments) {
            String name = FileNames.safe(results.experiment().name());
            reports.add(new Report(results, selection, path.resolve(name)).write());
            blocks.add(
                    new Block.Link(name + ": " + results.experiment().description(), name + "/" + ReportFolder.PAGE));
        }
        blocks.add(
                new Block.Paragraph(
                        "Each table below ranks the algorithms that ran on one problem and one kind of machine. Budgets and warm-up differ between experiments."));
        Study all = Study.of(JoinedResults.of(experiments), selection);
        List<Table> tables = new ArrayList<>();
        Map<String, List<Series>> machines = Contents.machines(all);
        for (DatasetRecord dataset : all.measuredDatasets()) {
            machines.forEach((machine, series) -> {
                Study network =
                        all.along(Axis.SECONDS, each -> each.dataset().equals(dataset) && series.contains(each));
                ranking(network, "ranking-" + (tables.size() + 1) + "-" + dataset.name(), machine)
                        .ifPresent(table -> {
                            tables.add(table);
                            blocks.addAll(List.of(new Block.Heading(2, dataset.name()), new Block.Tabular(table)));
                        });
            });
        }
        tables.forEach(folder::write);
        OutputFile.store(path.resolve(ReportFolder.PAGE), Html.of(blocks, Map.of()));
        OutputFile.store(path.resolve(ReportFolder.README), Markdown.of(blocks, false));
        folder.keepOnly(tables, List.of());
        return new Report.Written(
                path.resolve(ReportFolder.PAGE),
                Numbers.count(reports.size(), "report") + " and " + Numbers.count(tables.size(), "ranking") + "\n",
                reports.stream()
                        .filter(report -> !report.drawn())
                        .flatMap(report -> report.warnings().stream())
                        .distinct()
                        .toList(),
                reports.stream().allMatch(Report.Written::drawn));
    }

    /** Ranks at 1e-4, or at the tightest gap that was reached if that is looser. */
    private static Optional<Table> ranking(Study network, String name, String machine) {
        return network.levelsToRank(Axis.SECONDS).stream()
                .filter(level -> level >= RANKED_LEVEL)
                .min(Double::compare)
                .flatMap(level -> Ranking.of(network, level, Axis.SECONDS))
                .map(ranking -> {
                    Table.Builder<Ranking.Entry> table = Table.of(
                                    name,
                                    "Seconds to each " + Labels.inText(network.gap()) + " on " + machine
                                            + ". The rank is at " + Numbers.level(ranking.level()) + ". Problem: "
                                            + Provenance.model(network.series()
                                                    .get(0)
                                                    .config()
                                                    .model()) + ".",
                                    ranking.entries())
                            .text(
                                    "algorithm",
                                    "Algorithm",
                                    entry -> Labels.curve(entry.sample(), Axis.SECONDS, network.series()))
                            .text(
                                    "experiment",
                                    "Experiment",
                                    entry -> entry.sample().folder())
                            .worded(
                                    Table.Kind.NUMBER,
                                    List.of("best_rank", "worst_rank"),
                                    "Rank",
                                    entry -> RankingTable.rank(ranking, entry));
                    for (double level : LEVELS) {
                        table.cost(
                                "seconds_to_" + Numbers.level(level),
                                Numbers.level(level),
                                Axis.SECONDS,
                                false,
                                entry -> entry.sample().cost(level, Axis.SECONDS));
                    }
                    return table.build();
                });
    }
}
