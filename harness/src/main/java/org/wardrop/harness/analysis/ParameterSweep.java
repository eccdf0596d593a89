package org.wardrop.harness.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.DatasetRecord;

/**
 * Series on one dataset that differ in one parameter alone, or in their threads.
 *
 * @param series by rising value if the values are numbers, and else in the spec's order
 */
public record ParameterSweep(String parameter, List<Series> series) {
    /** The parameters in which any variants differ; alpha first. */
    public static List<String> parameters(Study study) {
        return study.variants().stream()
                .flatMap(variant -> variant.settings().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing((String name) -> !name.equals(Variant.ALPHA))
                        .thenComparing(name -> name))
                .filter(name -> study.datasets().stream()
                        .anyMatch(dataset -> !of(study, dataset, name).isEmpty()))
                .toList();
    }

    public static List<ParameterSweep> of(Study study, DatasetRecord dataset, String parameter) {
        return study.on(dataset).stream()
                .filter(each -> each.variant().settings().containsKey(parameter)
                        && each.end(each.has(Axis.EPOCHS) ? Axis.EPOCHS : Axis.SECONDS) > 0)
                .collect(Collectors.groupingBy(
                        each -> each.variant().without(parameter), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.stream()
                                .map(each -> each.variant().settings().get(parameter))
                                .distinct()
                                .count()
                        > 1)
                .map(group -> new ParameterSweep(
                        parameter,
                        group.stream()
                                .sorted(Comparator.comparingDouble(
                                        each -> each.variant().number(parameter)))
                                .toList()))
                .toList();
    }

    /** The largest budget that every run of these sweeps covers. */
    public static double commonBudget(List<ParameterSweep> sweeps, Axis axis) {
        return sweeps.stream()
                .flatMap(sweep -> sweep.series.stream())
                .filter(each -> each.has(axis))
                .mapToDouble(each -> each.end(axis))
                .min()
                .orElse(0);
    }

    public String value(Series one) {
        return one.variant().settings().getOrDefault(parameter, "");
    }

    /** The name of its series, less the parameter. */
    public String name() {
        return series.get(0).name().replaceFirst(" " + Pattern.quote(parameter + "=" + value(series.get(0))), "");
    }
}
