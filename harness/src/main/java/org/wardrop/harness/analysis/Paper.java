package org.wardrop.harness.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.wardrop.harness.results.DatasetRecord;

/** The experiments of Ignashin, Yarmoshik and Raigorodskii's paper on Stochastic Origin Frank-Wolfe. */
public final class Paper {
    public static final String CREDIT =
            "the paper on Stochastic Origin Frank-Wolfe (SOFW) by Igor Ignashin, Demyan Yarmoshik and Andrei Raigorodskii";

    /** The paper's own example of a sample. Judging by the best alpha instead would flatter SOFW. */
    static final double ALPHA = 0.1;

    /** The datasets of its four figures. */
    public static final List<List<String>> FIGURES = List.of(
            List.of("Chicago-Sketch", "Birmingham-England"),
            List.of("chicago-regional", "GoldCoast"),
            List.of("Philadelphia"),
            List.of("SiouxFalls", "Anaheim", "Terrassa-Asymmetric", "Winnipeg"));

    private Paper() {}

    /** Whether an experiment repeats the paper's: FW and SOFW, Dijkstra alone, and a dataset of the paper. */
    public static boolean isRepeatedBy(Study study) {
        List<String> algorithms =
                study.variants().stream().map(Variant::algorithm).toList();
        return algorithms.containsAll(List.of("fw", "sofw"))
                && study.variants().stream()
                        .allMatch(variant ->
                                variant.program() != null || variant.oracle().equals("dijkstra"))
                && study.datasets().stream().anyMatch(dataset -> isLarge(dataset) || isSmall(dataset));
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
