package org.wardrop.harness.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.GapMeasure;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.model.InputException;

/**
 * Results grouped into series and narrowed to a selection: the input of every table and figure.
 *
 * @param variants all of the experiment's, selected or not, so that names and colours do not depend on the selection
 * @param datasets the selected ones, smallest first, those without runs included
 */
public record Study(
        Results results,
        Selection selection,
        GapMeasure gap,
        List<Variant> variants,
        List<DatasetRecord> datasets,
        List<Series> series) {

    private static final List<Double> LEVELS = List.of(1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-8, 1e-10, 1e-12);

    public static Study of(Results results, Selection selection) {
        GapMeasure gap =
                Objects.requireNonNullElse(selection.gap(), results.experiment().gap());
        List<Variant> variants = results.runs().stream()
                .map(run -> Variant.of(run.config()))
                .distinct()
                .toList();
        Map<Variant, String> names = Variant.names(variants);
        List<DatasetRecord> all = results.experiment().datasets();
        requireKnown("dataset", selection.datasets(), all.stream().map(DatasetRecord::name));
        requireKnown(
                "algorithm",
                selection.algorithms(),
                Stream.concat(variants.stream().map(Variant::algorithm), names.values().stream()));

        List<DatasetRecord> datasets = all.stream()
                .filter(dataset -> selection.showsDataset(dataset.name()))
                .sorted(Comparator.comparingDouble(DatasetRecord::size))
                .toList();
        List<Series> series = new ArrayList<>();
        for (DatasetRecord dataset : datasets) {
            Map<Variant, List<StoredRun>> runs = results.runs().stream()
                    .filter(run -> run.config().dataset().equals(dataset.name()))
                    .collect(Collectors.groupingBy(
                            run -> Variant.of(run.config()), LinkedHashMap::new, Collectors.toList()));
            names.forEach((variant, name) -> {
                List<StoredRun> seeds = runs.get(variant);
                if (seeds != null && selection.showsCurve(variant.algorithm(), name)) {
                    series.add(new Series(dataset, variant, name, gap, seeds));
                }
            });
        }
        return new Study(results, selection, gap, variants, datasets, series);
    }

    /** As if only these variants had run, so that their names and dashes are the plainest. */
    public Study only(Predicate<Variant> kept) {
        List<Variant> fewer = variants.stream().filter(kept).toList();
        Map<Variant, String> names = Variant.names(fewer);
        return new Study(
                results,
                selection,
                gap,
                fewer,
                datasets,
                series.stream()
                        .filter(each -> kept.test(each.variant()))
                        .map(each -> new Series(
                                each.dataset(),
                                each.variant(),
                                names.getOrDefault(each.variant(), each.name()),
                                gap,
                                each.runs()))
                        .toList());
    }

    public List<Axis> axes() {
        return selection.axes();
    }

    public List<Series> on(DatasetRecord dataset) {
        return series.stream()
                .filter(each -> each.dataset().name().equals(dataset.name()))
                .toList();
    }

    /** The datasets with a finished run. */
    public List<DatasetRecord> measuredDatasets() {
        return datasets.stream()
                .filter(dataset ->
                        on(dataset).stream().anyMatch(each -> !each.finished().isEmpty()))
                .toList();
    }

    /** The standard gap levels that at least one run reached. */
    public List<Double> levels() {
        return LEVELS.stream()
                .filter(level -> series.stream()
                        .anyMatch(each -> each.toReach(level, Axis.SECONDS).finite() > 0))
                .toList();
    }

    private static void requireKnown(String kind, List<String> asked, Stream<String> names) {
        List<String> known = names.distinct().toList();
        for (String name : asked) {
            if (known.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new InputException(
                        "these results have no " + kind + " '" + name + "'; they have: " + String.join(", ", known));
            }
        }
    }
}
