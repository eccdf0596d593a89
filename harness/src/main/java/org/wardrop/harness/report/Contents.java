package org.wardrop.harness.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.section.Caveats;
import org.wardrop.harness.report.section.ClassTable;
import org.wardrop.harness.report.section.Convergence;
import org.wardrop.harness.report.section.ExplorerData;
import org.wardrop.harness.report.section.Growth;
import org.wardrop.harness.report.section.Levels;
import org.wardrop.harness.report.section.Memory;
import org.wardrop.harness.report.section.ParameterEffect;
import org.wardrop.harness.report.section.Provenance;
import org.wardrop.harness.report.section.RankingTable;
import org.wardrop.harness.report.section.RequestedFigures;
import org.wardrop.harness.report.section.TrialTable;
import org.wardrop.harness.report.section.Verdicts;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.StoredRun;

/** Chooses a report's sections. Seconds from different machines never share a figure or a table of a joined report. */
record Contents(Study study, Verdicts verdicts) {
    List<Block> blocks() {
        List<Block> first = new ArrayList<>(List.of(new RequestedFigures(comparable())
                .opening()
                .orElseGet(() -> new Block.Gallery(List.of(new Convergence(comparable()).overview())))));
        first.addAll(verdicts.overview());
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Overview(first), new Block.Folded("Terms", List.of(new Block.Bullets(terms())))));
        blocks.addAll(new ExplorerData(comparable()).section());
        blocks.addAll(verdicts.evidence());
        Map<String, List<Series>> machines = machines();
        if (machines.size() > 1) {
            blocks.addAll(ofMachines(machines));
        } else if (!study.series().isEmpty()) {
            Stream.of(
                            along(study),
                            new Growth(study).section(),
                            new Memory(study).section(),
                            new ClassTable(study).section())
                    .forEach(blocks::addAll);
        }
        blocks.addAll(new TrialTable(study).section());
        blocks.addAll(new Provenance(study).section());
        return blocks;
    }

    private List<String> terms() {
        return List.of(
                "The gap says how far flows are from the solution, so lower is better. "
                        + new Convergence(study).aboutGap(),
                "An epoch is one search for shortest paths from every origin, that is, from every place where trips start.",
                "An oracle finds the shortest paths. It is Dijkstra's algorithm, or a faster contraction hierarchy (cch).",
                "Alpha is the share of the origins that one step reroutes, in the built-in algorithms that sample them.",
                "Where a curve has several runs, lines and tables show their median. Bands and small print show their range.");
    }

    /** The study in which all series can be compared. */
    Study comparable() {
        return machines().size() > 1 ? study.along(Axis.EPOCHS, any -> true) : study;
    }

    /** Empty unless the report is joined. A processor without a name may differ in every folder. */
    private Map<String, List<Series>> machines() {
        return machines(study);
    }

    static Map<String, List<Series>> machines(Study study) {
        return study.series().stream()
                .filter(each -> !study.results().joined().isEmpty())
                .collect(Collectors.groupingBy(
                        each -> {
                            StoredRun run = each.runs().get(0);
                            return Labels.of(run.record().machine())
                                    + (run.record().machine().namesItsProcessor() ? "" : ", of " + run.folder());
                        },
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static List<Block> along(Study study) {
        return Stream.of(
                        new RequestedFigures(study).section(),
                        new RankingTable(study).section(),
                        new Convergence(study).section(),
                        new Levels(study).section(),
                        ParameterEffect.sections(study))
                .flatMap(List::stream)
                .toList();
    }

    private List<Block> ofMachines(Map<String, List<Series>> machines) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph("These runs come from " + machines.size()
                + " kinds of machine. Epochs are compared across all of them, and seconds only within each.")));
        if (study.axes().contains(Axis.EPOCHS)) {
            blocks.addAll(along(comparable()));
        }
        int number = 0;
        for (Map.Entry<String, List<Series>> machine :
                study.axes().contains(Axis.SECONDS) ? machines.entrySet() : Set.<Map.Entry<String, List<Series>>>of()) {
            String suffix = "-machine-" + ++number;
            blocks.add(new Block.Heading(2, "Seconds on machine " + number));
            blocks.add(new Block.Paragraph(Caveats.sentence(machine.getKey())));
            along(study.along(Axis.SECONDS, machine.getValue()::contains))
                    .forEach(block -> blocks.add(asPart(block, suffix)));
        }
        blocks.addAll(new Memory(study).section());
        return blocks;
    }

    /** One level further down, and with files of its own. */
    private static Block asPart(Block block, String suffix) {
        if (block instanceof Block.Heading heading) {
            return new Block.Heading(heading.level() + 1, heading.text());
        } else if (block instanceof Block.Tabular tabular) {
            Table table = tabular.table();
            return new Block.Tabular(
                    new Table(table.name() + suffix, table.caption(), table.grouped(), table.columns(), table.rows()));
        } else if (block instanceof Block.Gallery gallery) {
            return new Block.Gallery(gallery.figures().stream()
                    .map(figure -> new Figure(
                            figure.name() + suffix,
                            figure.caption(),
                            figure.panels(),
                            figure.footnotes(),
                            figure.format()))
                    .toList());
        } else if (block instanceof Block.Folded folded) {
            return new Block.Folded(
                    folded.title(),
                    folded.blocks().stream().map(inner -> asPart(inner, suffix)).toList());
        }
        return block;
    }
}
