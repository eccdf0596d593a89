package org.wardrop.harness.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.output.Budget;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** The combinations of one entry's parameters and thread counts, each with the label that tells it from the others. */
final class Sweep {
    /** These change the seconds and not the method, so each value keeps a curve of its own, also under tuning. */
    private static final Set<String> NOT_TUNED = Set.of("oracle");

    /**
     * @param values of the parameters that the spec sets
     * @param candidate null unless the entry is tuned
     */
    record Point(String label, Map<String, String> values, int threads, AlgorithmSpec.@Nullable Candidate candidate) {}

    /** A parameter's values: a list, or else a range. */
    private record Dimension(
            String name, List<String> values, @Nullable Range range) {
        boolean varies() {
            return range != null || values.size() > 1;
        }

        String at(double share) {
            return range == null ? values.get((int) (share * values.size())) : range.at(share);
        }
    }

    private final Value item;
    private final Optional<Mapping> own;
    private final Optional<Mapping> shared;
    private final List<Integer> threads;
    private final Optional<String> label;
    private final Budget budget;
    private final List<String> shown = new ArrayList<>();
    private final Optional<TrialPlan> trials;
    private final List<Dimension> dimensions = new ArrayList<>();
    private long size = 1;

    /** {@code shared} is the experiment's {@code set}. */
    Sweep(
            Value item,
            Optional<Mapping> own,
            Optional<Mapping> shared,
            List<Integer> threads,
            Optional<TrialPlan> trials) {
        this.trials = trials;
        this.item = item;
        this.own = own;
        this.shared = shared;
        this.threads = threads;
        label = own.flatMap(keys -> keys.get("label")).map(Value::label);
        budget = own.flatMap(keys -> keys.get("budget"))
                .map(value -> ConditionsReader.budget(value, Budget.INHERITED))
                .orElse(Budget.INHERITED);
    }

    /** The entry's own. */
    Budget budget() {
        return budget;
    }

    boolean labelled() {
        return label.isPresent();
    }

    /** Returns whether the spec gives the parameter any value. {@code check} gives a value's one spelling, or throws. */
    boolean over(String name, UnaryOperator<String> check) {
        Optional<Value> here = own.flatMap(keys -> keys.get(name));
        Optional<Value> given = here.or(() -> shared.flatMap(keys -> keys.get(name)));
        if (given.isEmpty()) {
            return false;
        }
        Dimension dimension =
                given.get().isMapping() ? ranged(name, given.get(), check) : listed(name, given.get(), check);
        dimensions.add(dimension);
        if (dimension.varies() || (here.isPresent() && label.isEmpty())) {
            shown.add(name);
        }
        return true;
    }

    private Dimension ranged(String name, Value given, UnaryOperator<String> check) {
        if (trials.isEmpty()) {
            given.fault(
                    "a range is searched only by tuning; add 'tune-on' with the datasets to tune on, or list the values");
        }
        Range range = Range.read(given, check);
        boolean sound = !given.isFaulty()
                && range.from() < range.to()
                && Stream.of(range.from(), range.to()).allMatch(end -> Range.allows(check, end));
        return new Dimension(name, List.of(), sound ? range : null);
    }

    private Dimension listed(String name, Value given, UnaryOperator<String> check) {
        List<String> values = given.items().stream()
                .flatMap(value -> value.checked(() -> check.apply(value.text())).stream())
                .toList();
        size *= values.size();
        if (size * threads.size() > AlgorithmReader.MOST_CONFIGURATIONS) {
            item.fault(AlgorithmReader.TOO_MANY);
            size = 0;
        }
        return new Dimension(name, size == 0 ? List.of() : values, null);
    }

    List<Point> points(String name) {
        Map<Boolean, List<Dimension>> byTuned = dimensions.stream()
                .collect(Collectors.partitioningBy(
                        each -> trials.isPresent() && each.varies() && !NOT_TUNED.contains(each.name)));
        List<Dimension> tuned = byTuned.getOrDefault(true, List.of());
        List<Map<String, String>> settings = tuned.stream().anyMatch(each -> each.range != null)
                ? sample(tuned)
                : grid(tuned).stream().distinct().toList();
        List<Point> points = new ArrayList<>();
        for (Map<String, String> fixed : grid(byTuned.getOrDefault(false, List.of()))) {
            for (int count : threads) {
                for (Map<String, String> setting : settings) {
                    Map<String, String> values = new LinkedHashMap<>(fixed);
                    values.putAll(setting);
                    points.add(new Point(
                            label(name, values, count),
                            values,
                            count,
                            tuned.isEmpty()
                                    ? null
                                    : new AlgorithmSpec.Candidate(label(name, fixed, count), setting, 1)));
                }
            }
        }
        return points;
    }

    private String label(String name, Map<String, String> values, int count) {
        return label.orElse(name)
                + shown.stream()
                        .filter(values::containsKey)
                        .map(key -> " " + key + "=" + values.get(key))
                        .collect(Collectors.joining())
                + (threads.size() > 1 ? " threads=" + count : "");
    }

    private static List<Map<String, String>> grid(List<Dimension> some) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Dimension dimension : some) {
            combinations = combinations.stream()
                    .flatMap(combination -> dimension.values.stream().map(value -> {
                        Map<String, String> longer = new LinkedHashMap<>(combination);
                        longer.put(dimension.name, value);
                        return longer;
                    }))
                    .toList();
        }
        return combinations;
    }

    private List<Map<String, String>> sample(List<Dimension> tuned) {
        return trials.orElseThrow().sample(tuned.size()).stream()
                .map(point -> {
                    Map<String, String> setting = new LinkedHashMap<>();
                    IntStream.range(0, point.length)
                            .forEach(at -> setting.put(
                                    tuned.get(at).name, tuned.get(at).at(point[at])));
                    return setting;
                })
                .distinct()
                .toList();
    }
}
