package org.wardrop.harness.analysis.paper;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.results.DatasetRecord;

/** The experiments of Ignashin, Yarmoshik and Raigorodskii's paper on Stochastic Origin Frank-Wolfe. */
public final class Paper {
    public static final String CREDIT =
            "the paper on Stochastic Origin Frank-Wolfe (SOFW) by Igor Ignashin, Demyan Yarmoshik and Andrei Raigorodskii";

    /** The datasets of its four figures. */
    public static final List<List<String>> FIGURES = List.of(
            List.of("Chicago-Sketch", "Birmingham-England"),
            List.of("chicago-regional", "GoldCoast"),
            List.of("Philadelphia"),
            List.of("SiouxFalls", "Anaheim", "Terrassa-Asymmetric", "Winnipeg"));

    private Paper() {}

    /** Whether an experiment repeats the paper's: FW and SOFW on Dijkstra on one of its datasets with fixed demand, alone or with seeds to judge by. */
    public static boolean isRepeatedBy(Study study) {
        if (study.series().stream().anyMatch(Series::respondsToCost)) {
            return false;
        }
        boolean alone = study.variants().stream().allMatch(Paper::suits);
        return study.datasets().stream()
                .filter(dataset -> isLarge(dataset) || isSmall(dataset))
                .flatMap(dataset -> Duel.of(study.on(dataset), Variant.DIJKSTRA, "fw", "sofw").stream())
                .anyMatch(duel -> alone || duel.challenger().runs().size() >= Evidence.LEAST_SEEDS);
    }

    /** The curves of the paper's figures. They use its oracle, but against epochs the hierarchy if FW and SOFW ran with it too. */
    public static Study curves(Study study, Axis axis) {
        Set<String> algorithms = study.variants().stream()
                .filter(Paper::suits)
                .map(Variant::algorithm)
                .collect(Collectors.toSet());
        boolean further = axis == Axis.EPOCHS
                && Duel.of(study.series(), Variant.HIERARCHY, "fw", "sofw").isPresent();
        return study.only(variant -> further
                ? variant.oracle().equals(Variant.HIERARCHY) && algorithms.contains(variant.algorithm())
                : suits(variant));
    }

    private static boolean suits(Variant variant) {
        return variant.program() != null || variant.oracle().equals(Variant.DIJKSTRA);
    }

    /** Its text calls the networks of the first three figures large. */
    static boolean isLarge(DatasetRecord dataset) {
        return isAmong(dataset, FIGURES.subList(0, 3).stream().flatMap(List::stream));
    }

    static boolean isSmall(DatasetRecord dataset) {
        return isAmong(dataset, FIGURES.get(3).stream());
    }

    private static boolean isAmong(DatasetRecord dataset, Stream<String> names) {
        return names.anyMatch(dataset.name()::equalsIgnoreCase);
    }
}
