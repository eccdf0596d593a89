package org.wardrop.harness.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.FigureRecord;
import org.wardrop.harness.results.TuningRecord;

/**
 * Every dataset with every algorithm and seed.
 *
 * @param axis the trace column that figures show: {@code relative_gap} or {@code bound_gap}
 * @param baseline the curve that the ranking compares the others with; null for the first
 * @param tuneOn the datasets on which the candidates among its algorithms are tried; empty if it has none
 * @param tuning the trials that chose some of its algorithms; null if there were none, or they are yet to be made
 */
public record Experiment(
        String name,
        String description,
        String axis,
        List<DatasetSpec> datasets,
        List<AlgorithmSpec> algorithms,
        List<Long> seeds,
        List<FigureRecord> figures,
        List<ClaimRecord> claims,
        @Nullable String baseline,
        List<DatasetSpec> tuneOn,
        @Nullable TuningRecord tuning) {
    /** All seeds, and further ones for a setting that has several trials. Where the seed changes nothing it only numbers the repeats. */
    public List<Long> seedsOf(AlgorithmSpec algorithm, DatasetSpec dataset) {
        return Stream.concat(seeds.stream(), Stream.iterate(1L, seed -> seed + 1))
                .distinct()
                .limit((long) algorithm.rounds()
                        * (algorithm.randomized()
                                ? seeds.size()
                                : dataset.conditions().repeats()))
                .toList();
    }

    /** The candidates of each entry that is tuned. */
    public static Map<String, List<AlgorithmSpec>> byEntry(List<AlgorithmSpec> algorithms) {
        return algorithms.stream()
                .filter(each -> each.candidate() != null)
                .collect(Collectors.groupingBy(
                        each -> Objects.requireNonNull(each.candidate()).entry(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** Its trials, as an experiment that knows nothing of its own datasets. */
    public Experiment trials() {
        return new Experiment(
                name,
                "The trials that tune the experiment " + name + ".",
                axis,
                tuneOn,
                algorithms.stream().filter(each -> each.candidate() != null).toList(),
                seeds,
                List.of(),
                List.of(),
                null,
                List.of(),
                null);
    }

    /** Keeps the candidates that the trials chose. One that the spec also lists by itself is run once. */
    public Experiment tunedBy(TuningRecord trials) {
        List<AlgorithmSpec> chosen = algorithms.stream()
                .filter(each ->
                        each.candidate() == null || (isChosen(each.candidate(), trials) && !isListedAlone(each)))
                .map(each -> each.as(null))
                .toList();
        return new Experiment(
                name, description, axis, datasets, chosen, seeds, figures, claims, baseline, List.of(), trials);
    }

    private static boolean isChosen(AlgorithmSpec.Candidate candidate, TuningRecord trials) {
        return trials.trials().stream()
                .anyMatch(trial -> trial.chosen()
                        && trial.algorithm().equals(candidate.entry())
                        && trial.settings().equals(candidate.settings()));
    }

    private boolean isListedAlone(AlgorithmSpec winner) {
        return algorithms.stream()
                .anyMatch(other -> other.candidate() == null
                        && other.curve().equals(winner.as(null).curve())
                        && other.budget().equals(winner.budget()));
    }
}
