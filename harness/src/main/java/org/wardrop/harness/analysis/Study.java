package org.wardrop.harness.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Quantity;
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
        Quantity gap,
        List<Variant> variants,
        List<DatasetRecord> datasets,
        List<Series> series) {

    private static final List<Double> LEVELS = List.of(1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-8, 1e-10, 1e-12);

    public static Study of(Results results, Selection selection) {
        Quantity gap =
                Objects.requireNonNullElse(selection.gap(), results.experiment().gap());
        Function<StoredRun, Variant> variantOf = variantsOf(results.runs());
        List<Variant> variants =
                results.runs().stream().map(variantOf).distinct().toList();
        Map<Variant, String> names =
                Variant.names(variants, results.experiment().knownEntrants().defaults());
        List<DatasetRecord> all = results.experiment().datasets().stream()
                .sorted(Comparator.comparingDouble(DatasetRecord::size))
                .toList();
        List<Series> series = new ArrayList<>();
        for (DatasetRecord dataset : all) {
            Map<Variant, List<StoredRun>> runs = results.runs().stream()
                    .filter(run -> run.config().dataset().equals(dataset.name()))
                    .collect(Collectors.groupingBy(variantOf, LinkedHashMap::new, Collectors.toList()));
            names.forEach((variant, name) -> Optional.ofNullable(runs.get(variant))
                    .ifPresent(seeds -> series.add(new Series(dataset, variant, name, gap, seeds))));
        }
        List<String> datasetNames = results.experiment().datasets().stream()
                .map(DatasetRecord::name)
                .toList();
        selection
                .datasets()
                .forEach(name -> require(
                        datasetNames.stream().anyMatch(name::equalsIgnoreCase),
                        "dataset",
                        name,
                        datasetNames.stream()));
        Stream.concat(selection.algorithms().stream(), Stream.ofNullable(selection.baseline()))
                .forEach(name -> require(
                        series.stream().anyMatch(each -> each.answersTo(name)),
                        "algorithm",
                        name,
                        Stream.concat(variants.stream().map(Variant::algorithm), names.values().stream())));
        return new Study(
                results,
                selection,
                gap,
                variants,
                all.stream()
                        .filter(dataset -> selection.showsDataset(dataset.name()))
                        .toList(),
                series.stream()
                        .filter(each -> selection.showsDataset(each.dataset().name()) && selection.showsCurve(each))
                        .toList());
    }

    /** Runs from several folders share a curve only if they are of the same code and machine, and on different datasets. */
    private static Function<StoredRun, Variant> variantsOf(List<StoredRun> runs) {
        Set<Variant> apart = new HashSet<>();
        runs.stream()
                .collect(Collectors.groupingBy(run -> Variant.of(run.config(), "")))
                .forEach((variant, own) -> {
                    Map<String, String> folderOf = new HashMap<>();
                    StoredRun first = own.get(0);
                    for (StoredRun run : own) {
                        boolean alike = run.record()
                                        .code()
                                        .hash()
                                        .equals(first.record().code().hash())
                                && run.record()
                                        .machine()
                                        .timesLike(first.record().machine());
                        if (!folderOf.computeIfAbsent(run.config().dataset(), name -> run.folder())
                                        .equals(run.folder())
                                || (!alike && !run.folder().equals(first.folder()))) {
                            apart.add(variant);
                        }
                    }
                });
        return run -> Variant.of(run.config(), apart.contains(Variant.of(run.config(), "")) ? run.folder() : "");
    }

    /** Whether the reader, or else the spec, chose it as the ranking's baseline. */
    boolean isBaseline(Series one) {
        String name = selection.baseline() == null
                ? results.experiment().knownEntrants().baseline()
                : selection.baseline();
        return name != null
                && (series.stream().anyMatch(each -> each.name().equalsIgnoreCase(name))
                        ? one.name().equalsIgnoreCase(name)
                        : one.answersTo(name));
    }

    /** On one axis, with some of its series. Their names and looks stay as they are. */
    public Study along(Axis axis, Predicate<Series> kept) {
        return new Study(
                results,
                new Selection(
                        selection.gap(),
                        List.of(axis),
                        selection.datasets(),
                        selection.algorithms(),
                        selection.baseline()),
                gap,
                variants,
                datasets,
                series.stream().filter(kept).toList());
    }

    /** Keeps the series of only these variants, under the shortest names that tell them apart. Their looks stay as they are. */
    public Study only(Predicate<Variant> kept) {
        List<Variant> fewer = variants.stream().filter(kept).toList();
        Map<Variant, String> names = Variant.names(fewer, defaultsBesideOracle(fewer));
        return new Study(
                results,
                selection,
                gap,
                variants,
                datasets,
                series.stream()
                        .filter(each -> kept.test(each.variant()))
                        .map(each -> each.named(names.getOrDefault(each.variant(), each.name())))
                        .toList());
    }

    /** A figure's footnote names the oracle, so the names need not if all have the same. */
    private Map<String, Map<String, String>> defaultsBesideOracle(List<Variant> fewer) {
        Map<String, Map<String, String>> defaults = new HashMap<>();
        for (Variant variant : fewer) {
            Map<String, String> own = new HashMap<>(results.experiment()
                    .knownEntrants()
                    .defaults()
                    .getOrDefault(variant.algorithm(), variant.parameters()));
            own.put(Variant.ORACLE, variant.oracle());
            defaults.put(variant.algorithm(), own);
        }
        return defaults;
    }

    /** The variants of each algorithm. */
    public Collection<List<Variant>> byAlgorithm() {
        return variants.stream()
                .collect(Collectors.groupingBy(Variant::algorithm, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    public boolean hasPrograms() {
        return series.stream().anyMatch(each -> each.variant().program() != null);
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

    /**
     * The tightest gap that a run had to reach before it ended; 0 if no run had a target. A target is a relative gap, and the bound
     * gap of the same flows can be several times larger, so there it counts as ten times looser.
     */
    public double tightestTarget() {
        double target = series.stream()
                .flatMap(each -> each.runs().stream())
                .mapToDouble(
                        run -> Objects.requireNonNullElse(run.config().budget().gap(), 0.0))
                .filter(asked -> asked > 0)
                .min()
                .orElse(0);
        return gap.equals(Quantity.BOUND_GAP)
                ? BigDecimal.valueOf(target).movePointRight(1).doubleValue()
                : target;
    }

    /** The usual gap levels and the targets of outside programs, as far as at least one run reached them. */
    public List<Double> levels() {
        Stream<Double> targets = series.stream()
                .filter(each -> !each.finished().isEmpty())
                .flatMap(each -> Stream.ofNullable(each.variant().program()))
                .flatMap(program -> program.targets().stream());
        return Stream.concat(LEVELS.stream(), targets)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .filter(level -> series.stream()
                        .anyMatch(each -> each.toReach(level, Axis.SECONDS).finite() > 0))
                .toList();
    }

    /** The levels that every outside program on this axis was asked for; all levels if there is no such one. */
    public List<Double> levelsToRank(Axis axis) {
        List<Double> all = levels();
        List<Double> shared = all.stream()
                .filter(level -> series.stream().allMatch(each -> !each.has(axis) || each.wasAskedFor(level)))
                .toList();
        return shared.isEmpty() ? all : shared;
    }

    private static void require(boolean known, String kind, String name, Stream<String> names) {
        if (!known) {
            throw new InputException("these results have no " + kind + " '" + name + "'; they have: "
                    + names.distinct().collect(Collectors.joining(", ")));
        }
    }
}
