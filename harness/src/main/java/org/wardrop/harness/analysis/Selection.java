package org.wardrop.harness.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Quantity;

/**
 * What a reader asked to see. An empty list means all.
 *
 * @param gap null for the experiment's own measure
 * @param algorithms names of algorithms or of single curves
 * @param baseline the curve that the ranking compares the others with; null for the experiment's own
 */
public record Selection(
        @Nullable Quantity gap,
        List<Axis> axes,
        List<String> datasets,
        List<String> algorithms,
        @Nullable String baseline) {
    public Selection(@Nullable Quantity gap, List<Axis> axes, List<String> datasets, List<String> algorithms) {
        this(gap, axes, datasets, algorithms, null);
    }

    public static final Selection ALL = new Selection(null, List.of(), List.of(), List.of());

    public Selection {
        axes = axes.isEmpty()
                ? List.of(Axis.SECONDS, Axis.EPOCHS)
                : axes.stream().distinct().toList();
        datasets = List.copyOf(datasets);
        algorithms = List.copyOf(algorithms);
    }

    boolean showsDataset(String name) {
        return datasets.isEmpty() || datasets.stream().anyMatch(name::equalsIgnoreCase);
    }

    boolean showsCurve(Series series) {
        return algorithms.isEmpty() || algorithms.stream().anyMatch(series::answersTo);
    }
}
