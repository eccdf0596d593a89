package org.wardrop.harness.spec;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.python.plugin.PythonAlgorithm;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;
import org.wardrop.solver.Parameter;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** Reads the {@code algorithms} of one experiment, expanding every list of values into its combinations. */
final class AlgorithmReader {
    static final List<String> KEYS = List.of("name", "label", "threads", "depends-on", "budget");
    static final int MOST_CONFIGURATIONS = 1000;
    static final String TOO_MANY =
            "more than " + MOST_CONFIGURATIONS + " algorithm configurations, the limit for one experiment";

    private final Catalog catalog;
    private final Path specFolder;
    private final Optional<Mapping> shared;
    private final List<Integer> sharedThreads;
    private final Set<String> parameterNames = new TreeSet<>();
    private final Optional<TrialPlan> trials;
    private boolean allKnown = true;

    AlgorithmReader(Catalog catalog, Path specFolder, Mapping experiment, Optional<TrialPlan> trials) {
        this.trials = trials;
        this.catalog = catalog;
        this.specFolder = specFolder;
        this.shared = experiment.get("set").map(Value::mapping);
        this.sharedThreads = threadCounts(experiment, List.of(1));
    }

    List<AlgorithmSpec> read(Value list) {
        List<AlgorithmSpec> all = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (Value item : list.items()) {
            List<AlgorithmSpec> settings = readItem(item);
            Set<String> entries = new HashSet<>();
            for (AlgorithmSpec algorithm : settings) {
                AlgorithmSpec.Candidate candidate = algorithm.candidate();
                String label = candidate == null ? algorithm.label() : candidate.entry() + ", tuned";
                if ((candidate == null || entries.add(label)) && !labels.add(Value.normal(label))) {
                    item.fault(Value.quoted(label) + " is listed twice; remove one, or give it a 'label'");
                }
            }
            all.addAll(settings);
            if (all.size() > MOST_CONFIGURATIONS) {
                item.fault(TOO_MANY);
                return List.of();
            }
        }
        if (allKnown) {
            shared.ifPresent(keys -> keys.allow(parameterNames));
        }
        return trials.map(plan -> plan.evenedOut(all)).orElse(List.copyOf(all));
    }

    private List<AlgorithmSpec> readItem(Value item) {
        Optional<Mapping> own = item.isMapping() ? Optional.of(item.mapping()) : Optional.empty();
        List<Integer> threads =
                own.map(keys -> threadCounts(keys, sharedThreads)).orElse(sharedThreads);
        List<String> dependsOn =
                own.flatMap(keys -> keys.get("depends-on")).map(this::existing).orElse(List.of());
        Sweep sweep = new Sweep(item, own, shared, threads, trials);
        Optional<Value> command = own.flatMap(keys -> keys.get("command"));
        if (command.isPresent()) {
            List<AlgorithmSpec> programs =
                    new ProgramReader(specFolder, sweep).read(own.orElseThrow(), command.get(), dependsOn);
            programs.forEach(
                    program -> parameterNames.addAll(program.parameters().keySet()));
            return programs;
        }
        Optional<Value> name = own.isPresent() ? own.get().require("name") : Optional.of(item);
        Optional<Value> file = own.flatMap(keys -> keys.get("python"));
        if (file.isPresent()) {
            Optional<PythonAlgorithm> python = name.flatMap(given ->
                    file.get().checked(() -> catalog.inPythonFile(file.get().path(specFolder), given.name())));
            allKnown &= python.isPresent();
            return python.map(found -> expand(found.in(null), found, own, sweep, dependsOn))
                    .orElse(List.of());
        }
        Optional<Peer> peer = name.map(Value::text)
                .filter(text -> catalog.find(text).isEmpty())
                .flatMap(Peer::named);
        if (peer.isPresent()) {
            return new ProgramReader(specFolder, sweep).read(peer.get(), own, dependsOn);
        }
        Optional<Algorithm> algorithm = name.flatMap(this::find);
        allKnown &= algorithm.isPresent();
        return algorithm
                .map(found -> expand(found, catalog.pythonOf(found), own, sweep, dependsOn))
                .orElse(List.of());
    }

    private List<String> existing(Value list) {
        List<String> paths = new ArrayList<>();
        for (Value item : list.items()) {
            Path path = item.path(specFolder);
            if (!Files.exists(path)) {
                item.fault("'depends-on' names no file or folder: " + path);
            }
            paths.add(path.toString());
        }
        return List.copyOf(paths);
    }

    private Optional<Algorithm> find(Value name) {
        Optional<Algorithm> found = catalog.find(name.name());
        if (found.isEmpty()) {
            name.fault(Value.unknown(
                    "algorithm",
                    name.text(),
                    Stream.concat(
                                    catalog.names().stream(),
                                    Stream.of(Peer.values()).map(Peer::spelling))
                            .toList()));
        }
        return found;
    }

    private List<AlgorithmSpec> expand(
            Algorithm algorithm,
            @Nullable PythonAlgorithm python,
            Optional<Mapping> own,
            Sweep sweep,
            List<String> dependsOn) {
        List<Parameter> parameters = Algorithms.parametersOf(algorithm);
        List<String> allowed = new ArrayList<>(KEYS);
        allowed.add("python");
        parameters.forEach(parameter -> allowed.add(parameter.name()));
        parameters.forEach(parameter -> parameterNames.add(parameter.name()));
        own.ifPresent(keys -> keys.allow(allowed));
        parameters.forEach(parameter -> sweep.over(parameter.name(), parameter::check));
        return sweep.points(algorithm.name()).stream()
                .map(point -> new AlgorithmSpec(
                        algorithm.name(),
                        point.label(),
                        sweep.labelled(),
                        point.values(),
                        new TreeMap<>(Algorithms.resolve(algorithm, point.values())),
                        point.threads(),
                        algorithm.randomized(),
                        python == null ? algorithm.getClass().getName() : python.className(),
                        catalog.jarsOf(algorithm),
                        python == null
                                ? dependsOn
                                : Stream.concat(python.files().stream(), dependsOn.stream())
                                        .distinct()
                                        .toList(),
                        null,
                        python,
                        new TreeMap<>(Algorithms.resolve(algorithm, Map.of())),
                        sweep.budget(),
                        point.candidate()))
                .toList();
    }

    private static List<Integer> threadCounts(Mapping keys, List<Integer> inherited) {
        return keys.get("threads")
                .map(list -> list.items().stream()
                        .map(value -> (int) value.whole(1, 1024))
                        .distinct()
                        .toList())
                .orElse(inherited);
    }
}
