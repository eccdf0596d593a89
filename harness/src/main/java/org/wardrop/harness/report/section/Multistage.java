package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.solver.Checkpoint;

/** Says whether sampling origins pays when the assignment is the inner solver of a demand model. */
public record Multistage(Study study) {
    /** The runs of {@code fw} and {@code sofw} on one dataset and oracle, and the seconds that both were given. */
    private record Match(Series plain, Series sampled, double seconds) {
        Spread lead() {
            return plain.gapAt(seconds, Axis.SECONDS).over(sampled.gapAt(seconds, Axis.SECONDS));
        }

        String oracle() {
            return plain.variant().oracle();
        }
    }

    private List<Match> matches() {
        List<Match> matches = new ArrayList<>();
        for (Series plain : named("fw")) {
            for (Series sampled : named("sofw")) {
                if (sampled.dataset().equals(plain.dataset())
                        && sampled.variant().oracle().equals(plain.variant().oracle())) {
                    matches.add(new Match(
                            plain,
                            sampled,
                            Math.min(
                                    plain.last(Checkpoint::seconds).min(),
                                    sampled.last(Checkpoint::seconds).min())));
                }
            }
        }
        return matches;
    }

    private List<Series> named(String algorithm) {
        return study.series().stream()
                .filter(each -> each.respondsToCost()
                        && each.variant().algorithm().equals(algorithm)
                        && !each.finished().isEmpty())
                .toList();
    }

    /** Empty unless both algorithms ran under a demand model. */
    public Optional<String> answer() {
        Map<String, List<Match>> byOracle =
                matches().stream().collect(Collectors.groupingBy(Match::oracle, TreeMap::new, Collectors.toList()));
        return byOracle.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        byOracle.values().stream().map(Multistage::verdict).collect(Collectors.joining(" ")));
    }

    /** It pays only if every run of SOFW is ahead of every run of FW. */
    private static String verdict(List<Match> matches) {
        long ahead = matches.stream().filter(match -> match.lead().min() > 1).count();
        Spread leads =
                Spread.of(matches.stream().mapToDouble(match -> match.lead().median()));
        return "Under a demand model, sampling origins "
                + (ahead == matches.size()
                        ? "pays"
                        : ahead == 0 ? "does not pay" : "pays in " + ahead + " of " + matches.size() + " cases")
                + (matches.get(0).oracle().equals(Variant.DIJKSTRA)
                        ? " with Dijkstra's algorithm"
                        : " with the hierarchy")
                + ". After equal seconds, FW's gap is "
                + Stream.of(leads.min(), leads.max())
                        .map(lead -> Numbers.significant(lead, 2))
                        .distinct()
                        .collect(Collectors.joining(" to "))
                + " times SOFW's.";
    }

    public List<Block> section() {
        return answer().map(answer -> List.<Block>of(
                        new Block.Heading(2, "Does sampling origins pay when demand responds to cost?"),
                        new Block.Paragraph(answer),
                        new Block.Tabular(Table.of(
                                        "multistage",
                                        "FW's gap divided by SOFW's after the same seconds. Above 1, sampling origins is ahead.",
                                        matches())
                                .text(
                                        "dataset",
                                        "Dataset",
                                        match -> match.plain.dataset().name())
                                .text("algorithm", "Against FW", match -> match.sampled.name())
                                .number("seconds", "Seconds", Unit.AMOUNT, Match::seconds)
                                .spread("lead", "FW's gap / SOFW's", Unit.AMOUNT, Match::lead)
                                .build())))
                .orElse(List.of());
    }
}
