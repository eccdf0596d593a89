package org.wardrop.harness.run.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Lock;
import org.wardrop.dataset.LockEntry;
import org.wardrop.harness.results.Entrants;
import org.wardrop.harness.spec.AlgorithmSpec;
import org.wardrop.harness.spec.Conditions;
import org.wardrop.harness.spec.DatasetSpec;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.harness.spec.Peer;
import org.wardrop.harness.system.CorePinning;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.model.InputException;
import org.wardrop.model.Names;
import org.wardrop.model.Problem;
import org.wardrop.output.Budget;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioLoader;

/** Expands an experiment into its runs, smallest dataset first, without downloading or generating anything. */
public final class Planner {
    // Rough rates, for shards and for the estimate. The time left is corrected by the pace so far.
    private static final double LINKS_PER_GENERATED_ZONE = 35;
    private static final double DIJKSTRA_SECONDS_PER_ZONE_LINK = 3e-8;
    private static final double HIERARCHY_SECONDS_PER_ZONE_LINK = 2e-9;
    private static final double SLOWER_BY_SAMPLES = 2.5;
    private static final double EPOCHS_TO_A_GAP = 100;
    private static final double START_SECONDS = 0.7;

    private static final double SECONDS_TO_READ = 0.2;

    private final Experiment experiment;
    private final Lock lock;
    private final RunOptions options;
    private final List<AlgorithmSpec> algorithms = new ArrayList<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private final Map<String, String> implementations = new HashMap<>();

    public Planner(Experiment experiment, Lock lock, RunOptions options) {
        this.experiment = experiment;
        this.lock = lock;
        this.options = options;
        Stream.ofNullable(experiment.tuning())
                .flatMap(tuning -> tuning.unfinished().stream())
                .forEach(entry -> skipped.add(
                        entry + " was not run, because its trials are not all done, or no setting finished them."));
        for (AlgorithmSpec algorithm : experiment.algorithms()) {
            Peer peer = algorithm.program() == null ? null : algorithm.program().peer();
            if (peer == null) {
                algorithms.add(algorithm);
            } else {
                peer.locate(algorithm, options.environment())
                        .ifPresentOrElse(algorithms::add, () -> skipped.add(peer.whySkipped()));
            }
        }
    }

    public Entrants entrants() {
        Map<String, Map<String, String>> defaults = new TreeMap<>();
        algorithms.forEach(algorithm -> defaults.put(algorithm.name(), algorithm.defaults()));
        return new Entrants(
                experiment.baseline(),
                defaults,
                List.copyOf(skipped),
                algorithms.stream()
                        .filter(AlgorithmSpec::randomized)
                        .map(AlgorithmSpec::name)
                        .distinct()
                        .toList());
    }

    public List<PlannedDataset> plan() {
        List<String> names =
                experiment.datasets().stream().map(DatasetSpec::name).toList();
        for (String wanted : options.datasets()) {
            if (names.stream().noneMatch(wanted::equalsIgnoreCase)) {
                throw new InputException("--dataset: experiment '" + experiment.name() + "' has no dataset '" + wanted
                        + "'; did you mean '" + Names.nearest(wanted, names).orElseThrow() + "'? It has: "
                        + String.join(", ", names));
            }
        }
        List<PlannedDataset> planned = experiment.datasets().stream()
                .filter(dataset -> options.datasets().isEmpty()
                        || options.datasets().stream().anyMatch(dataset.name()::equalsIgnoreCase))
                .map(this::plan)
                .sorted(Comparator.comparingDouble(PlannedDataset::size))
                .toList();
        if (experiment.tuneOn().isEmpty()) {
            planned.forEach(Planner::refuseTwins);
        }
        return planned;
    }

    /** Refuses options that name an algorithm or a seed which none of these runs has. */
    public void requireNamesIn(List<Task> tasks) {
        options.rerun()
                .forEach(name -> requireAlgorithm(
                        "--rerun", name, ". To repeat all of an experiment, put its name before --rerun"));
        options.algorithms().forEach(name -> requireAlgorithm("--algorithm", name, ""));
        List<Long> seeds = tasks.stream()
                .filter(options.only(options.algorithms(), List.of())::wants)
                .map(Task::seed)
                .distinct()
                .sorted()
                .toList();
        options.seeds().stream()
                .filter(seed -> !seeds.contains(seed))
                .findFirst()
                .ifPresent(seed -> {
                    throw new InputException(
                            "--seed: these runs of '" + experiment.name() + "' have no seed " + seed + ". They have: "
                                    + seeds.stream().map(String::valueOf).collect(Collectors.joining(", ")));
                });
    }

    private void requireAlgorithm(String flag, String name, String advice) {
        if (!(name.isEmpty() && flag.equals("--rerun"))
                && experiment.algorithms().stream().noneMatch(each -> each.answersTo(name))) {
            throw new InputException(
                    flag + ": experiment '" + experiment.name() + "' has no algorithm '" + name + "'. It has: "
                            + experiment.algorithms().stream()
                                    .map(each -> each.candidate() == null
                                            ? each.label()
                                            : each.candidate().entry())
                                    .distinct()
                                    .collect(Collectors.joining(", "))
                            + advice);
        }
    }

    private PlannedDataset plan(DatasetSpec given) {
        Scenario scenario = given.scenario().withDefaultsOf(lock);
        DatasetSpec dataset = new DatasetSpec(given.name(), scenario, pinnable(given.conditions()));
        if (scenario.has(Key.DATASET)) {
            LockEntry entry = lock.entry(scenario.get(Key.DATASET));
            return plan(dataset, entry.zones(), entry.links(), entry.citation(), null);
        }
        if (scenario.has(Key.ZONES) || scenario.files().firstAbsent().isPresent()) {
            double zones = scenario.find(Key.ZONES).orElse(0L);
            return plan(dataset, (long) zones, (long) (LINKS_PER_GENERATED_ZONE * zones), "", null);
        }
        // Reading it now also refuses a faulty file before anything runs.
        List<String> warnings = new ArrayList<>();
        Problem problem = ScenarioLoader.open(scenario, warning -> warnings.add(FlagAdvice.withKeys(warning)))
                .problem();
        return plan(dataset, problem.zoneCount(), problem.network().linkCount(), "", warnings);
    }

    private Conditions pinnable(Conditions conditions) {
        Integer cores = conditions.cores();
        if (cores == null || options.sbatchOptions() != null) {
            return conditions;
        }
        if (cores > Runtime.getRuntime().availableProcessors()) {
            throw new InputException("'cores' is " + cores + ", but this machine has only "
                    + Runtime.getRuntime().availableProcessors());
        }
        if (!CorePinning.isPossible()) {
            skipped.add("The runs were not pinned to cores, because that needs Linux's program taskset.");
            return conditions.unpinned();
        }
        return conditions;
    }

    /** The algorithms take turns, seed by seed, so that a change in the machine's speed meets them alike. */
    private PlannedDataset plan(
            DatasetSpec dataset, long zones, long links, String citation, @Nullable List<String> warnings) {
        Map<Integer, List<Task>> byTurn = new TreeMap<>();
        for (AlgorithmSpec algorithm : algorithms) {
            Conditions conditions = dataset.conditions().of(algorithm, options.budgetScale());
            double cost = cost(algorithm, conditions, (double) zones * links);
            int turn = 0;
            for (long seed : experiment.seedsOf(algorithm, dataset)) {
                byTurn.computeIfAbsent(turn++, first -> new ArrayList<>())
                        .add(new Task(
                                dataset.name(),
                                dataset.scenario(),
                                conditions,
                                algorithm,
                                seed,
                                implementation(algorithm),
                                cost));
            }
        }
        return new PlannedDataset(
                dataset,
                zones,
                links,
                citation,
                warnings,
                byTurn.values().stream().flatMap(List::stream).toList());
    }

    /** Two entries that differ only by a spelled-out default would share one result. */
    private static void refuseTwins(PlannedDataset dataset) {
        Map<String, Task> byId = new HashMap<>();
        for (Task task : dataset.tasks()) {
            Task twin = byId.put(task.config().id(), task);
            if (twin != null) {
                throw new InputException("'" + twin.algorithm().label() + "' and '"
                        + task.algorithm().label() + "' are the same configuration; remove one from the spec");
            }
        }
    }

    private @Nullable String implementation(AlgorithmSpec algorithm) {
        return implementations.computeIfAbsent(
                algorithm.label(), label -> new Implementation(options.folder()).sha256(algorithm));
    }

    private static double cost(AlgorithmSpec algorithm, Conditions conditions, double size) {
        Budget budget = conditions.budget();
        double loading = size * HIERARCHY_SECONDS_PER_ZONE_LINK;
        boolean slow = algorithm.program() != null
                || "dijkstra".equals(algorithm.resolved().get("oracle"));
        // The judge adds a loading to every epoch.
        double epoch = loading
                + (slow
                        ? size * DIJKSTRA_SECONDS_PER_ZONE_LINK
                        : loading * (algorithm.randomized() ? SLOWER_BY_SAMPLES : 1));
        double seconds = budget.seconds() == null ? Double.POSITIVE_INFINITY : budget.seconds();
        if (budget.epochs() != null) {
            seconds = Math.min(seconds, budget.epochs() * epoch);
        } else if (budget.gap() != null) {
            seconds = Math.min(seconds, EPOCHS_TO_A_GAP * epoch);
        }
        return (conditions.sharesJvm() ? SECONDS_TO_READ : START_SECONDS) + conditions.warmUpSeconds() + seconds;
    }
}
