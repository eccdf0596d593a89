package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.paper.Claim;
import org.wardrop.harness.analysis.paper.Claims;
import org.wardrop.harness.analysis.paper.Contrast;
import org.wardrop.harness.analysis.paper.Evidence;
import org.wardrop.harness.analysis.paper.Paper;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.PlainText;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.report.words.Sentences;

/** The verdicts on the paper's claims, with their rules and evidence. */
public record Findings(Study study, List<Claim> claims) {
    private record Row(Contrast part, int network) {
        Evidence on(Axis axis) {
            return part.evidence(axis).get(network);
        }
    }

    public Findings(Study study) {
        this(study, Claims.of(study));
    }

    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(2, "Verdicts"),
                new Block.Paragraph("These are the five findings of " + Paper.CREDIT
                        + ". The algorithms are implemented here from the paper, so"
                        + " a verdict speaks of these runs and not of the authors' own. Brackets hold 95% intervals, and the gap is "
                        + study.gap() + ".")));
        for (Claim claim : claims) {
            blocks.add(new Block.Heading(3, title(claim)));
            blocks.add(new Block.Paragraph(verdict(claim), Sentences.finding(claim.parts(), axis(claim))));
            List<String> exceptions = exceptions(claim);
            if (!exceptions.isEmpty()) {
                blocks.add(new Block.Bullets(exceptions));
            }
        }
        return blocks;
    }

    /** The same for a terminal. */
    public String brief() {
        return claims.stream()
                .map(claim -> title(claim) + "\n   " + verdict(claim) + " "
                        + Sentences.finding(claim.parts(), axis(claim)) + "\n"
                        + exceptions(claim).stream()
                                .map(line -> "   - " + PlainText.line(line) + "\n")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
    }

    public List<Block> evidence() {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(2, "Evidence"), new Block.Paragraph(Claims.METHOD), new Block.Tabular(verdicts())));
        for (Claim claim : claims) {
            blocks.add(new Block.Heading(3, title(claim)));
            blocks.add(new Block.Paragraph("Rule.", claim.rule()));
            study.axes().stream()
                    .filter(axis -> axis != axis(claim))
                    .forEach(axis -> blocks.add(new Block.Paragraph(Sentences.finding(claim.parts(), axis))));
            if (claim.asides().stream()
                    .anyMatch(aside -> aside.effect(axis(claim)).isPresent())) {
                blocks.add(new Block.Paragraph(Sentences.finding(claim.asides(), axis(claim))));
            }
            claim.parts().stream()
                    .filter(part -> part.rule() == Contrast.Rule.RISING)
                    .forEach(part -> blocks.add(new Block.Gallery(List.of(leadBySize(part)))));
            Table table = table(
                    "claim-" + claim.number(),
                    Stream.concat(claim.parts().stream(), claim.asides().stream())
                            .toList(),
                    study.axes());
            if (!table.rows().isEmpty()) {
                blocks.add(new Block.Tabular(table));
            }
        }
        return blocks;
    }

    private Axis axis(Claim claim) {
        return claim.axis(study.axes());
    }

    private static String title(Claim claim) {
        return claim.number() + ". " + claim.statement();
    }

    private String verdict(Claim claim) {
        String words = claim.verdict(axis(claim)).toString();
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
    }

    private List<String> exceptions(Claim claim) {
        List<String> lines = new ArrayList<>(Sentences.exceptions(claim.parts(), axis(claim)));
        String modest =
                Sentences.listed(claim.parts().get(0), axis(claim), effect -> effect.high() < Claims.NEARLY_TEN);
        if (claim.number() == 1 && !modest.isEmpty()) {
            lines.add("The paper's \"nearly an order of magnitude\", read as "
                    + Numbers.significant(Claims.NEARLY_TEN, 1) + " times or more, is missed on " + modest + ".");
        }
        return lines;
    }

    private Table verdicts() {
        Table.Builder<Claim> table = Table.of("verdicts", "The verdict on each claim, by " + study.gap() + ".", claims)
                .text("claim", "Claim", Findings::title)
                .text("judged_in", "Judged in", this::axis);
        study.axes().forEach(axis -> table.verdict("in_" + axis, "In " + axis, claim -> claim.verdict(axis)));
        return table.build();
    }

    static Table table(String name, List<Contrast> parts, List<Axis> axes) {
        List<Row> rows = parts.stream()
                .flatMap(part -> IntStream.range(0, part.evidence(Axis.EPOCHS).size())
                        .mapToObj(network -> new Row(part, network)))
                .toList();
        Table.Builder<Row> table = Table.of(
                        name, "The ratio of the gaps on each network that counts, with its 95% interval.", rows)
                .group("comparison", "Comparison", row -> row.part().title())
                .text("dataset", "Dataset", row -> row.on(Axis.EPOCHS).dataset().name());
        for (Axis axis : axes) {
            table.number(
                            axis.toString(),
                            Labels.of(axis),
                            Unit.AMOUNT,
                            row -> row.on(axis).budget())
                    .spread(
                            "ratio_in_" + axis,
                            "Ratio in " + axis,
                            Unit.AMOUNT,
                            row -> row.on(axis).effect().map(Effect::asSpread).orElse(Spread.NONE));
        }
        return table.build();
    }

    private Figure leadBySize(Contrast part) {
        List<Figure.Line> lines = new ArrayList<>();
        for (Axis axis : study.axes()) {
            lines.add(new Figure.Line(
                    "at equal " + axis,
                    new Palette(List.of()).of("sofw", lines.size()),
                    Figure.Style.POINTS,
                    part.counted(axis).stream()
                            .map(each -> Band.Point.of(
                                    each.dataset().size(),
                                    each.effect().orElseThrow().asSpread()))
                            .toList()));
        }
        return new Figure(
                "lead-by-size",
                "Each point is a network, in the order of the table, with its 95% interval.",
                List.of(new Figure.Panel(
                        "SOFW's lead by network size", "Zones × links", "FW's gap / SOFW's gap", lines)),
                Caveats.footnotes(study.series(), study.axes().get(0)));
    }
}
