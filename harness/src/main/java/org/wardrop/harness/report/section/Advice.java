package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.paper.Contrast;
import org.wardrop.harness.analysis.paper.Evidence;
import org.wardrop.harness.analysis.paper.Practice;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Sentences;
import org.wardrop.solver.Algorithms;

/** The practical answer of an experiment that ran the paper's algorithms on both oracles. */
public record Advice(Practice practice) {
    public Advice(Study study) {
        this(new Practice(study));
    }

    /** Each is a question and its answer. */
    public List<Block.Paragraph> answers() {
        if (practice.onHierarchy().evidence(Axis.SECONDS).isEmpty()
                || !practice.study().axes().contains(Axis.SECONDS)) {
            return List.of();
        }
        List<Block.Paragraph> answers = new ArrayList<>(List.of(
                pays("Does sampling origins pay on Dijkstra?", practice.onDijkstra()),
                pays("Does it pay on the hierarchy?", practice.onHierarchy())));
        if (practice.behind(0).isPresent()) {
            IntFunction<String> behind =
                    way -> Sentences.of(practice.behind(way).orElseThrow());
            answers.add(new Block.Paragraph(
                    "How far is either from the default solver?",
                    "To a gap that all of them reach, on "
                            + Sentences.and(practice.races().stream()
                                    .filter(Practice.Race::counts)
                                    .map(race -> race.standard().dataset().name())
                                    .toList())
                            + ", SOFW takes " + behind.apply(1) + " times the seconds of " + Algorithms.DEFAULT
                            + " on Dijkstra and " + behind.apply(3)
                            + " times on the hierarchy. FW takes " + behind.apply(0) + " and " + behind.apply(2)
                            + " times."));
        }
        return answers;
    }

    private static Block.Paragraph pays(String question, Contrast lead) {
        String answer = switch (lead.verdict(Axis.SECONDS)) {
            case SUPPORTED -> "Yes.";
            case CONTRADICTED -> "No.";
            default -> "These runs do not tell.";
        };
        List<Contrast> parts = List.of(lead);
        return new Block.Paragraph(
                question,
                (answer + " " + Sentences.finding(parts, Axis.SECONDS) + " "
                                + String.join(" ", Sentences.exceptions(parts, Axis.SECONDS)))
                        .strip());
    }

    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>(answers());
        if (blocks.isEmpty()) {
            return blocks;
        }
        blocks.add(0, new Block.Heading(2, "In practice"));
        List<Practice.Race> races = practice.races();
        Table.Builder<Practice.Race> table = Table.of(
                        "practice",
                        "Seconds to a " + practice.study().gap() + " that all reach"
                                + Labels.overRuns(practice.study().series()) + " A network with a median under "
                                + Evidence.LEAST_SECONDS + " s is too short to time, and counts in no ratio.",
                        races)
                .text("dataset", "Dataset", race -> race.standard().dataset().name())
                .number("gap", "Gap", Unit.GAP, Practice.Race::gap);
        for (List<String> way : Practice.WAYS) {
            table.cost(
                    String.join("_", way),
                    String.join(" on ", way),
                    Axis.SECONDS,
                    true,
                    race -> race.cost(race.ways().get(Practice.WAYS.indexOf(way))));
        }
        table.cost(Algorithms.DEFAULT, Algorithms.DEFAULT, Axis.SECONDS, true, race -> race.cost(race.standard()));
        if (!races.isEmpty()) {
            blocks.add(new Block.Tabular(table.build()));
        }
        return blocks;
    }

    public List<Block> evidence() {
        List<Contrast> twins = practice.agreement();
        if (twins.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(3, "Do the oracles agree?"),
                new Block.Paragraph(
                        "They differ only in how they break ties, so gaps against epochs may be taken from either. "
                                + Sentences.finding(twins, Axis.EPOCHS)),
                new Block.Tabular(Findings.table("agreement", twins, List.of(Axis.EPOCHS)))));
        if (!answers().isEmpty()) {
            blocks.add(new Block.Heading(3, "The lead on each oracle"));
            blocks.add(new Block.Tabular(Findings.table(
                    "oracles",
                    List.of(practice.onDijkstra(), practice.onHierarchy()),
                    practice.study().axes())));
        }
        return blocks;
    }
}
