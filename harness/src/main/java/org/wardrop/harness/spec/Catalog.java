package org.wardrop.harness.spec;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.system.PythonProcess;
import org.wardrop.model.InputException;
import org.wardrop.plugin.PluginJars;
import org.wardrop.python.plugin.PythonAlgorithm;
import org.wardrop.python.plugin.PythonHost;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;
import org.wardrop.yaml.Value;

/** The algorithms that a spec may name: the built-in ones, and those of plugin jars and Python files. */
public final class Catalog {
    private final Map<String, Algorithm> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> jars;
    private final List<Algorithm> inJars;
    private final Map<String, PythonAlgorithm> inPython = new HashMap<>();
    private final Map<Path, List<PythonAlgorithm>> pythonFiles = new HashMap<>();

    public Catalog(List<Path> plugins) {
        this(plugins, null);
    }

    /** A plugin is a jar or a Python file. The algorithms of the latter can run only if there is a host. */
    public Catalog(List<Path> plugins, @Nullable PythonHost host) {
        Algorithms.load().all().forEach(algorithm -> byName.put(algorithm.name(), algorithm));
        List<Path> files = plugins.stream()
                .filter(Predicate.not(PythonAlgorithm::isPython))
                .map(jar -> jar.toAbsolutePath().normalize())
                .distinct()
                .toList();
        jars = files.stream().map(Path::toString).toList();
        inJars = PluginJars.algorithmsIn(files);
        inJars.forEach(algorithm -> byName.put(algorithm.name(), algorithm));
        for (Path file : plugins.stream()
                .filter(PythonAlgorithm::isPython)
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList()) {
            for (PythonAlgorithm each : PythonProcess.algorithmsIn(file, host)) {
                requireFree(each);
                byName.put(each.name(), each.in(host));
                inPython.put(each.name(), each);
            }
        }
    }

    private void requireFree(PythonAlgorithm algorithm) {
        if (byName.containsKey(algorithm.name())) {
            throw new InputException(algorithm.files().get(0) + ": there is already an algorithm named '"
                    + algorithm.name() + "'; give this one another name");
        }
    }

    /** The algorithm of this name in a Python file. If the file has only one, that takes the name. */
    PythonAlgorithm inPythonFile(Path file, String name) {
        List<PythonAlgorithm> found = pythonFiles.computeIfAbsent(
                file.toAbsolutePath().normalize(), first -> PythonProcess.algorithmsIn(first, null));
        PythonAlgorithm chosen = found.stream()
                .filter(each -> found.size() == 1 || each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(file + " has no algorithm '" + name + "'; it has "
                        + found.stream().map(PythonAlgorithm::name).collect(Collectors.joining(", "))))
                .named(name);
        requireFree(chosen);
        return chosen;
    }

    /** Null if it is written in Java. */
    @Nullable
    PythonAlgorithm pythonOf(Algorithm algorithm) {
        return inPython.get(algorithm.name());
    }

    /** Sorted by name. */
    public List<Algorithm> all() {
        return List.copyOf(byName.values());
    }

    /** Those of the plugins, sorted by name. */
    public List<Algorithm> plugins() {
        return all().stream()
                .filter(algorithm -> !jarsOf(algorithm).isEmpty() || pythonOf(algorithm) != null)
                .toList();
    }

    /** The algorithm of this name in any letter case, or an {@link InputException} with the nearest name. */
    public Algorithm named(String name) {
        return find(name).orElseThrow(() -> new InputException(Value.unknown("algorithm", name, names())));
    }

    Optional<Algorithm> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Collection<String> names() {
        return byName.keySet();
    }

    /** A plugin gets all the jars, since some may be its libraries. */
    List<String> jarsOf(Algorithm algorithm) {
        return inJars.contains(algorithm) ? jars : List.of();
    }
}
