package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.paper.SlowEpochs;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.solver.Algorithms;

/** The top of a report: the terms that the rest of it uses, and one figure. */
public record Opening(Study study) {

    /** The figure is the spec's first one of gaps, or else shows the two largest datasets. */
    public List<Block> section() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Paragraph(
                        goal()
                                + " The gap says how far the flows still are from that, so a lower curve is better. This report uses the "
                                + Labels.inText(study.gap()) + ", whose formula is under Convergence."
                                + " An oracle is the method by which an algorithm finds shortest paths. It is either Dijkstra's algorithm"
                                + " or a faster contraction hierarchy, which we call the hierarchy, or cch."
                                + " An epoch is one search for shortest paths from every origin, that is, from every place where trips start."));
        if (ran("fw") && ran("sofw")) {
            blocks.add(new Block.Paragraph(
                    "In each step, Frank-Wolfe (FW) reroutes trips from all origins, and Stochastic Origin"
                            + " Frank-Wolfe (SOFW) only those from a random sample of origins."
                            + (ran(Algorithms.DEFAULT)
                                    ? " Wardrop's default solver is " + Algorithms.DEFAULT + "."
                                    : "")));
        }
        blocks.add(new RequestedFigures(study)
                .opening()
                .orElseGet(() -> new Block.Gallery(List.of(new Convergence(study).overview()))));
        return blocks;
    }

    private String goal() {
        long optimal = study.series().stream()
                .filter(each ->
                        "system".equals(each.runs().get(0).config().model().get("objective")))
                .count();
        String equilibrium = "the flows at which no driver can find a cheaper route";
        String optimum = "the flows with the least total cost";
        return "Each algorithm assigns trips to a road network, and looks for "
                + (optimal == 0
                        ? equilibrium
                        : optimal == study.series().size() ? optimum : equilibrium + ", or for " + optimum)
                + ".";
    }

    private boolean ran(String algorithm) {
        return study.series().stream()
                .anyMatch(each -> each.variant().algorithm().equals(algorithm));
    }

    /** Empty unless SOFW is behind FW, which surprises a reader who knows the paper. */
    public List<Block> whySofwIsBehind() {
        return SlowEpochs.of(study).filter(any -> study.axes().contains(Axis.SECONDS)).stream()
                .<Block>map(slow -> new Block.Paragraph(
                        "Why is SOFW behind FW with the hierarchy?",
                        "On " + slow.dataset().name() + ", SOFW's " + Labels.inText(study.gap()) + " after "
                                + Numbers.significant(slow.seconds(), 2) + " s is " + times(slow.behind())
                                + " larger than FW's. After equal epochs it is "
                                + (slow.lead() > 1
                                        ? times(slow.lead()) + " smaller. But each"
                                        : times(1 / slow.lead()) + " larger. Each")
                                + " of its epochs takes " + times(slow.slowdown())
                                + " as long. SOFW saves searches, which the hierarchy makes cheap, and it must store and update"
                                + " the flows of each origin. The paper on SOFW uses Dijkstra's algorithm, with which the searches"
                                + " take most of the time. The experiment named paper compares both oracles."))
                .toList();
    }

    private static String times(double factor) {
        return Numbers.significant(factor, factor < 1.1 ? 3 : 2) + " times";
    }
}
