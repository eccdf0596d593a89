package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.paper.Evidence;
import org.wardrop.harness.analysis.paper.OracleLead;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;

/** How much of a stochastic variant's lead over FW remains once shortest paths are cheap. */
public record Oracles(Study study) {

    public List<Block> section() {
        List<OracleLead> leads = OracleLead.of(study);
        if (leads.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(2, "The lead over FW with each oracle"));
        blocks.add(new Block.Paragraph(
                "An algorithm's lead is FW's gap divided by its own gap after the same budget. Above 1,"
                        + " it is ahead of FW. A lead of 0 means that it had no flows yet. With each oracle, the budget is the time that FW needs for the epochs in the table."
                        + " The lead at equal epochs counts only searches, as if storing the flows of each origin took no time."
                        + " A network is left out if FW takes under " + Evidence.LEAST_SECONDS + " s on it."));
        for (String algorithm :
                leads.stream().map(OracleLead::algorithm).distinct().toList()) {
            blocks.add(finding(
                    algorithm,
                    leads.stream()
                            .filter(lead -> lead.algorithm().equals(algorithm))
                            .toList()));
        }
        blocks.add(new Block.Tabular(Table.of(
                        "oracles",
                        Labels.repeated(study.series())
                                ? "The lead over FW, as the ratio of the medians. The range is that over all pairs of runs."
                                : "The lead over FW.",
                        leads)
                .group("algorithm", "Algorithm", OracleLead::algorithm)
                .text("dataset", "Dataset", lead -> lead.dataset().name())
                .number("epochs", "FW's epochs", Unit.AMOUNT, OracleLead::epochs)
                .spread("lead_in_epochs", "At equal epochs", Unit.AMOUNT, OracleLead::inEpochs)
                .spread("lead_on_dijkstra", "In seconds, Dijkstra", Unit.AMOUNT, OracleLead::onDijkstra)
                .spread("lead_on_cch", "In seconds, hierarchy", Unit.AMOUNT, OracleLead::onHierarchy)
                .number("cch_over_dijkstra", "Hierarchy / Dijkstra", Unit.AMOUNT, OracleLead::remaining)
                .build()));
        return blocks;
    }

    private static Block finding(String algorithm, List<OracleLead> leads) {
        long ahead =
                leads.stream().filter(lead -> lead.onHierarchy().median() > 1).count();
        return new Block.Paragraph(
                algorithm + ".",
                "Its lead is " + range(leads, lead -> lead.onDijkstra().median()) + " with Dijkstra's algorithm, and "
                        + range(leads, lead -> lead.onHierarchy().median())
                        + " with the hierarchy. With the hierarchy it is ahead of FW on " + ahead + " of "
                        + Numbers.count(leads.size(), "network") + ".");
    }

    private static String range(List<OracleLead> leads, ToDoubleFunction<OracleLead> value) {
        Spread spread = Spread.of(leads.stream().mapToDouble(value));
        return Stream.of(spread.min(), spread.max())
                .map(lead -> Numbers.significant(lead, 2))
                .distinct()
                .collect(Collectors.joining(" to "));
    }
}
