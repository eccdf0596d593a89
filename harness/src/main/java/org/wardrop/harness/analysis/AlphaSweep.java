package org.wardrop.harness.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.wardrop.harness.results.DatasetRecord;

/**
 * Series on one dataset that differ in alpha alone.
 *
 * @param series by ascending alpha
 */
public record AlphaSweep(List<Series> series) {

    public static List<AlphaSweep> of(Study study, DatasetRecord dataset) {
        return study.on(dataset).stream()
                .filter(each -> each.variant().alpha() > 0 && each.has(Axis.EPOCHS) && each.end(Axis.EPOCHS) > 0)
                .collect(Collectors.groupingBy(
                        each -> each.variant().without(Variant.ALPHA), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .map(group -> new AlphaSweep(group.stream()
                        .sorted(Comparator.comparingDouble(
                                each -> each.variant().alpha()))
                        .toList()))
                .toList();
    }

    /** The largest budget that every run of these sweeps covers. */
    public static double commonBudget(List<AlphaSweep> sweeps, Axis axis) {
        return sweeps.stream()
                .flatMap(sweep -> sweep.series.stream())
                .mapToDouble(each -> each.end(axis))
                .min()
                .orElse(0);
    }

    /** The name of its series, less the alpha. */
    public String name() {
        return series.get(0).name().replaceFirst(" " + Variant.ALPHA + "=\\S+", "");
    }
}
