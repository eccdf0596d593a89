package org.wardrop.harness.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.paper.Paper;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.section.Advice;
import org.wardrop.harness.report.section.Caveats;
import org.wardrop.harness.report.section.ClassTable;
import org.wardrop.harness.report.section.Convergence;
import org.wardrop.harness.report.section.Findings;
import org.wardrop.harness.report.section.Growth;
import org.wardrop.harness.report.section.Levels;
import org.wardrop.harness.report.section.Memory;
import org.wardrop.harness.report.section.Multistage;
import org.wardrop.harness.report.section.Opening;
import org.wardrop.harness.report.section.Oracles;
import org.wardrop.harness.report.section.ParameterEffect;
import org.wardrop.harness.report.section.Provenance;
import org.wardrop.harness.report.section.RankingTable;
import org.wardrop.harness.report.section.RequestedFigures;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.results.StoredRun;

/** Chooses a report's sections. Seconds from different machines never share a figure or a table of a joined report. */
record Contents(Study study) {
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(new Opening(comparable()).section());
        Map<String, List<Series>> machines = machines();
        if (machines.size() > 1) {
            blocks.addAll(ofMachines(machines));
        } else if (givesVerdicts()) {
            blocks.addAll(ofThePaper());
            blocks.addAll(measures(study));
        } else {
            List<Block> multistage = new Multistage(study).section();
            boolean plain = multistage.isEmpty() && study.results().joined().isEmpty();
            if (plain) {
                blocks.addAll(new Opening(study).whySofwIsBehind());
            }
            blocks.addAll(new RequestedFigures(study).section());
            blocks.addAll(plain ? new Oracles(study).section() : multistage);
            blocks.addAll(measures(study));
        }
        blocks.addAll(new Provenance(study).section());
        return blocks;
    }

    boolean givesVerdicts() {
        return study.results().joined().isEmpty() && Paper.isRepeatedBy(study);
    }

    /** The study in which all series can be compared. */
    Study comparable() {
        return machines().size() > 1 ? study.along(Axis.EPOCHS, any -> true) : study;
    }

    /** Empty unless the report is joined. A processor without a name may differ in every folder. */
    private Map<String, List<Series>> machines() {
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

    private List<Block> ofThePaper() {
        Findings findings = new Findings(study);
        Advice advice = new Advice(study);
        return Stream.of(
                        advice.overview(),
                        findings.overview(),
                        new RequestedFigures(study).section(),
                        new Convergence(study).paperSection(),
                        findings.evidence(),
                        advice.evidence())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Block> measures(Study study) {
        return study.series().isEmpty()
                ? List.of()
                : Stream.of(
                                new RankingTable(study).section(),
                                new Growth(study).section(),
                                byAxis(study),
                                new Memory(study).section(),
                                new ClassTable(study).section())
                        .flatMap(List::stream)
                        .toList();
    }

    private static List<Block> byAxis(Study study) {
        return Stream.of(new Convergence(study).section(), new Levels(study).section(), ParameterEffect.sections(study))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Block> along(Study study) {
        return Stream.of(new RequestedFigures(study).section(), new RankingTable(study).section(), byAxis(study))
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
