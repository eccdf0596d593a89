package org.wardrop.harness.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardrop.model.Model;
import org.wardrop.output.Budget;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.Scenario;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** Reads one entry of {@code experiments}. */
record ExperimentReader(Catalog catalog, Collection<String> locked, Path specFolder) {
    static final int MOST_RUNS = 100_000;
    static final int MOST_DATASETS = 1000;
    static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "description",
                            "datasets",
                            "algorithms",
                            "seeds",
                            "set",
                            "threads",
                            "axis",
                            "figures",
                            "claims",
                            "baseline",
                            "tune-on",
                            "trials",
                            "clock"),
                    ConditionsReader.KEYS.stream())
            .toList();

    Experiment read(Value name, Value body) {
        Mapping keys = body.mapping().allow(KEYS);
        Scenario options = Scenario.of(key -> key.isOption() ? keys.get(key.spelling()) : Optional.empty(), specFolder);
        boolean cpu = keys.get("clock")
                .map(value -> value.choice("elapsed", "cpu").equals("cpu"))
                .orElse(false);
        DatasetReader reader = new DatasetReader(
                locked, specFolder, options, ConditionsReader.read(keys, Conditions.DEFAULT.withCpuClock(cpu)));
        List<Long> seeds = keys.get("seeds").map(ExperimentReader::seeds).orElse(List.of(1L));
        Optional<Value> training = keys.get("tune-on");
        keys.get("trials")
                .filter(given -> training.isEmpty())
                .ifPresent(given -> given.fault("'trials' needs 'tune-on'"));
        Optional<TrialPlan> plan = training.map(place -> new TrialPlan(
                place, keys.get("trials"), seeds.stream().findFirst().orElse(1L)));
        List<AlgorithmSpec> algorithms = keys.require("algorithms")
                .map(new AlgorithmReader(catalog, specFolder, keys, plan)::read)
                .orElse(List.of());
        List<DatasetSpec> datasets = keys.require("datasets")
                .map(list -> datasets(list, reader, algorithms, name))
                .orElse(List.of());
        List<DatasetSpec> tuneOn = training.map(list -> apartFrom(
                        datasets,
                        datasets(
                                list,
                                reader,
                                algorithms.stream()
                                        .filter(each -> each.candidate() != null)
                                        .toList(),
                                name),
                        list))
                .orElse(List.of());
        long random = algorithms.stream().filter(AlgorithmSpec::randomized).count();
        long runs = Stream.concat(datasets.stream(), tuneOn.stream())
                .mapToLong(each -> random * seeds.size()
                        + (algorithms.size() - random) * each.conditions().repeats())
                .sum();
        keys.get("axis")
                .filter(axis -> axis.verbatim().equalsIgnoreCase("bound_gap")
                        && datasets.stream().anyMatch(each -> each.scenario().get(Key.MODEL) == Model.LOGIT))
                .ifPresent(axis -> axis.fault("the logit model has no bound gap; use relative_gap"));
        KnownNames known = new KnownNames(
                datasets.stream().map(DatasetSpec::name).toList(),
                algorithms.stream().map(AlgorithmSpec::curve).distinct().toList());
        if (runs > MOST_RUNS) {
            name.fault(runs + " runs are more than the limit of " + MOST_RUNS + " for one experiment");
        }
        return new Experiment(
                name.name(),
                keys.get("description").map(text -> text.verbatim().strip()).orElse(""),
                keys.get("axis")
                        .map(value -> value.choice("relative_gap", "bound_gap"))
                        .orElse("relative_gap"),
                datasets,
                algorithms,
                seeds,
                new FigureReader(known).read(keys),
                new ClaimReader(known).read(keys),
                keys.get("baseline").map(value -> baseline(value, algorithms)).orElse(null),
                tuneOn,
                null);
    }

    /** Other trips or options on the same network would still tell the trials about it. */
    private static List<DatasetSpec> apartFrom(List<DatasetSpec> tested, List<DatasetSpec> training, Value list) {
        for (DatasetSpec one : training) {
            tested.stream()
                    .filter(other -> other.name().equalsIgnoreCase(one.name())
                            || network(other).equals(network(one)))
                    .findFirst()
                    .ifPresent(other -> list.fault(Value.quoted(one.name())
                            + (other.name().equalsIgnoreCase(one.name())
                                    ? " is in both 'tune-on' and 'datasets'"
                                    : " in 'tune-on' has the network of " + Value.quoted(other.name())
                                            + " in 'datasets'")
                            + ". An algorithm must be tested on other networks than it was tuned on; remove one"));
        }
        return training.stream()
                .map(each -> new DatasetSpec(
                        each.name(), each.scenario(), each.conditions().forTrials()))
                .toList();
    }

    private static List<Object> network(DatasetSpec dataset) {
        Scenario scenario = dataset.scenario();
        return List.of(
                scenario.find(Key.DATASET),
                scenario.find(Key.NET),
                scenario.find(Key.GMNS),
                scenario.find(Key.ZONES),
                scenario.find(Key.SEED).orElse(1L));
    }

    private static String baseline(Value value, List<AlgorithmSpec> algorithms) {
        String name = value.label();
        List<String> named = algorithms.stream()
                .filter(each -> each.curve().answersTo(name))
                .map(each -> each.candidate() == null
                        ? each.label()
                        : each.candidate().entry())
                .distinct()
                .toList();
        if (named.isEmpty()) {
            value.fault(Value.unknown(
                    "baseline",
                    name,
                    algorithms.stream()
                            .map(each -> each.candidate() == null
                                    ? each.label()
                                    : each.candidate().entry())
                            .toList()));
        } else if (named.size() > 1) {
            value.fault(
                    "the baseline must be one curve, but " + Value.quoted(name) + " names " + String.join(", ", named));
        }
        return name;
    }

    private static List<DatasetSpec> datasets(
            Value list, DatasetReader reader, List<AlgorithmSpec> algorithms, Value experiment) {
        List<Value> items = list.items();
        if (items.size() > MOST_DATASETS) {
            list.fault("more than " + MOST_DATASETS + " datasets, the limit for one experiment");
            return List.of();
        }
        List<DatasetSpec> datasets = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Value item : items) {
            DatasetSpec dataset = reader.read(item);
            if (!names.add(Value.normal(dataset.name()))) {
                item.fault("dataset " + Value.quoted(dataset.name()) + " is listed twice; remove one, or give it"
                        + " another 'name'");
            }
            Function<AlgorithmSpec, Budget> budget =
                    algorithm -> algorithm.budget().over(dataset.budget());
            if (algorithms.isEmpty()
                    ? dataset.budget().equals(Budget.NONE)
                    : algorithms.stream().map(budget).anyMatch(Budget.NONE::equals)) {
                experiment.fault(Value.quoted(dataset.name()) + " has no 'budget'; give it or the experiment one, as"
                        + " in {seconds: 10}, {epochs: 100} or {gap: 1e-6}");
            } else if (algorithms.stream()
                    .anyMatch(algorithm -> algorithm.program() != null
                            && budget.apply(algorithm).seconds() == null)) {
                experiment.fault("an outside program needs a time limit; add 'seconds' to the 'budget' of "
                        + Value.quoted(dataset.name()) + " or of the experiment");
            }
            datasets.add(dataset);
        }
        return List.copyOf(datasets);
    }

    private static List<Long> seeds(Value list) {
        Set<Long> seeds = new LinkedHashSet<>();
        for (Value item : list.items()) {
            long seed = item.seed();
            if (!item.isFaulty() && !seeds.add(seed)) {
                item.fault("seed " + seed + " is listed twice");
            }
        }
        return List.copyOf(seeds);
    }
}
