package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.paper.Contrast;
import org.wardrop.harness.analysis.paper.Evidence;
import org.wardrop.harness.analysis.paper.Practice;
import org.wardrop.harness.analysis.paper.Support;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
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
        List<Block.Paragraph> answers = new ArrayList<>();
        answers.add(new Block.Paragraph(
                "Does sampling origins pay with Dijkstra's algorithm?",
                answer(practice.onDijkstra()) + " " + evidence(practice.onDijkstra())));
        answers.add(new Block.Paragraph("Does it pay with the hierarchy?", withTheHierarchy()));
        inBlocks().ifPresent(answers::add);
        if (practice.behind(0).isPresent()) {
            answers.add(new Block.Paragraph("How do they compare with the default solver?", againstTheDefault()));
        }
        return answers;
    }

    private static String answer(Contrast lead) {
        return switch (lead.verdict(Axis.SECONDS)) {
            case SUPPORTED -> "Yes.";
            case CONTRADICTED -> "No.";
            default -> "These runs do not tell.";
        };
    }

    private static String evidence(Contrast lead) {
        List<String> sentences = new ArrayList<>(List.of(Sentences.finding(lead, Axis.SECONDS)));
        Sentences.dissent(lead, Axis.SECONDS).forEach(line -> sentences.add(Sentences.but(line)));
        sentences.addAll(Sentences.reservations(List.of(lead), Axis.SECONDS));
        return String.join(" ", sentences);
    }

    /** SOFW in blocks can win where SOFW loses, so the answer covers both. */
    private String withTheHierarchy() {
        Contrast plain = practice.onHierarchy();
        List<String> wins = practice.inBlocks().stream()
                .flatMap(blocks -> blocks.counted(Axis.SECONDS).stream()
                        .filter(each -> each.effect().orElseThrow().low() > 1)
                        .map(each -> blocks.words().challenger() + " on "
                                + each.dataset().name()))
                .toList();
        return (plain.verdict(Axis.SECONDS) != Support.CONTRADICTED || wins.isEmpty()
                        ? answer(plain)
                        : "Not for SOFW itself, but it does pay for " + Sentences.and(wins) + ".")
                + " " + evidence(plain);
    }

    private Optional<Block.Paragraph> inBlocks() {
        return Optional.of(practice.inBlocks().stream()
                        .map(blocks -> Sentences.standing(blocks, Axis.SECONDS))
                        .collect(Collectors.joining(" ")))
                .filter(standings -> !standings.isEmpty())
                .map(standings -> new Block.Paragraph(
                        "What if the origins are sampled in fixed blocks?",
                        "That method, sofw-blocks, stores flows for a few groups of origins, so it needs only the memory that"
                                + " the paper states. These are its gaps with the hierarchy, after equal seconds. "
                                + standings));
    }

    private String againstTheDefault() {
        List<Practice.Race> races =
                practice.races().stream().filter(Practice.Race::counts).toList();
        return "We timed all of them to a loose gap, the largest at which any of them ended: "
                + Sentences.and(races.stream()
                        .map(race -> Numbers.scientific(race.gap(), 2) + " on "
                                + race.standard().dataset().name())
                        .toList())
                + ". With the hierarchy, SOFW takes " + times(3, " as " + Algorithms.DEFAULT) + ", and FW takes "
                + times(2, "") + "."
                + spread(races, 3) + spread(races, 2)
                + " With Dijkstra's algorithm, SOFW takes " + times(1, "") + ", and FW takes " + times(0, "") + "."
                + spread(races, 1) + spread(races, 0)
                + " A time is that of the first checkpoint below the gap. That is somewhat unfair to "
                + Algorithms.DEFAULT
                + ", whose checkpoints are far apart.";
    }

    private String times(int way, String than) {
        return Sentences.withInterval(practice.behind(way).orElseThrow(), " times as long" + than);
    }

    /** Empty unless a mean hides that the default solver is faster on some networks and slower on others. */
    private static String spread(List<Practice.Race> races, int way) {
        return races.stream()
                                .map(race -> race.behind(way).ratio() > 1)
                                .distinct()
                                .count()
                        < 2
                ? ""
                : " For " + Practice.WAYS.get(way).get(0).toUpperCase(Locale.ROOT)
                        + " the networks disagree: the factor is "
                        + Sentences.and(races.stream()
                                .map(race ->
                                        Numbers.significant(race.behind(way).ratio(), 2) + " on "
                                                + race.standard().dataset().name())
                                .toList())
                        + ".";
    }

    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>(answers());
        if (blocks.isEmpty()) {
            return blocks;
        }
        blocks.addAll(
                0,
                List.of(
                        new Block.Heading(2, "Short answers"),
                        new Block.Paragraph("Each interval on this page is a 95% confidence interval.")));
        List<Practice.Race> races = practice.races();
        Table.Builder<Practice.Race> table = Table.of(
                        "practice",
                        "Seconds to a " + Labels.inText(practice.study().gap()) + " that all reach"
                                + Labels.overRuns(practice.study().series()) + " If a median is under "
                                + Evidence.LEAST_SECONDS + " s, the network is left out of the ratios above.",
                        races)
                .text("dataset", "Dataset", race -> race.standard().dataset().name())
                .number("gap", "Gap", Unit.GAP, Practice.Race::gap);
        for (List<String> way : Practice.WAYS) {
            table.cost(
                    String.join("_", way),
                    way.get(0).toUpperCase(Locale.ROOT) + ", " + Labels.oracle(way.get(1)),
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
                        "Both oracles find shortest paths, and differ only in which of two equally short paths they choose. So after equal epochs they should give nearly the same gap."),
                new Block.Bullets(twins.stream()
                        .map(twin -> Sentences.finding(twin, Axis.EPOCHS))
                        .toList()),
                new Block.Folded(
                        "The ratio on each network",
                        List.of(new Block.Tabular(Findings.table("agreement", twins, List.of(Axis.EPOCHS)))))));
        if (!answers().isEmpty()) {
            blocks.add(new Block.Heading(3, "The lead with each oracle"));
            blocks.add(new Block.Tabular(Findings.table(
                    "oracles",
                    Stream.concat(
                                    Stream.of(practice.onDijkstra(), practice.onHierarchy()),
                                    practice.inBlocks().stream())
                            .toList(),
                    practice.study().axes())));
        }
        return blocks;
    }
}
