package org.wardrop.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.wardrop.model.Capability;
import org.wardrop.model.InputException;
import org.wardrop.model.Names;
import org.wardrop.routing.Router;

/** The algorithms that {@link ServiceLoader} finds, and the checking of their parameters. */
public final class Algorithms {
    /** The default for Beckmann's model. */
    public static final String DEFAULT = "tapas";

    static final Parameter ORACLE =
            Parameter.choice("oracle", List.of(Router.HIERARCHY, Router.DIJKSTRA), "how shortest paths are found");

    private final List<Algorithm> all;

    private Algorithms(List<Algorithm> all) {
        this.all = all;
    }

    public static Algorithms load() {
        return load(Algorithms.class.getClassLoader());
    }

    public static Algorithms load(ClassLoader loader) {
        List<Algorithm> found = new ArrayList<>();
        ServiceLoader.load(Algorithm.class, loader).forEach(found::add);
        return new Algorithms(List.copyOf(found));
    }

    public List<Algorithm> all() {
        return all;
    }

    /** The algorithm of this name, in any letter case. */
    public Algorithm named(String name) {
        return all.stream()
                .filter(algorithm -> algorithm.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> unknown(
                        "unknown algorithm",
                        name,
                        all.stream().map(Algorithm::name).toList()));
    }

    /** The algorithm's own parameters, and then {@code oracle}, which every algorithm has. */
    public static List<Parameter> parametersOf(Algorithm algorithm) {
        List<Parameter> parameters = new ArrayList<>(algorithm.parameters());
        parameters.add(ORACLE);
        return List.copyOf(parameters);
    }

    /** A checked value for every parameter: the one given, or else its default. */
    public static Map<String, String> resolve(Algorithm algorithm, Map<String, String> given) {
        List<Parameter> parameters = parametersOf(algorithm);
        Map<String, String> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter.name(), parameter.defaultValue()));
        given.forEach((name, value) -> {
            Parameter parameter = parameters.stream()
                    .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> unknown(algorithm.name() + " has no parameter", name, values.keySet()));
            values.put(parameter.name(), parameter.check(value));
        });
        return values;
    }

    /** Whether it is one of Wardrop's own, which are safe for threads. */
    public static boolean isBuiltIn(Algorithm algorithm) {
        return algorithm.getClass().getName().startsWith("org.wardrop.algorithm.");
    }

    /** An algorithm that tracks its origins can serve under a demand model. */
    public static Set<Capability> supportedBy(Algorithm algorithm) {
        return Capability.marked(Map.of(
                Capability.TURNS,
                true,
                Capability.CLASSES,
                algorithm.solvesClasses(),
                Capability.ANY_DELAY,
                algorithm.solvesAnyDelay(),
                Capability.STABLE_DYNAMICS,
                algorithm.solvesStableDynamics(),
                Capability.LOGIT,
                algorithm.solvesLogit(),
                Capability.ORIGIN_FLOWS,
                algorithm.tracksOrigins(),
                Capability.RESPONSIVE_DEMAND,
                algorithm.tracksOrigins()));
    }

    /** Refuses an algorithm that would solve a simpler problem than the one given, and names those that have all that is needed. */
    public static void require(Algorithm algorithm, Set<Capability> needed) {
        Set<Capability> lacking = new TreeSet<>(needed);
        lacking.removeAll(supportedBy(algorithm));
        if (lacking.isEmpty()) {
            return;
        }
        List<String> able = load().all.stream()
                .filter(other -> supportedBy(other).containsAll(needed))
                .map(Algorithm::name)
                .toList();
        throw new InputException("the algorithm " + algorithm.name() + " does not support "
                + Capability.describe(lacking, ", nor ") + ". "
                + (able.isEmpty()
                        ? "No built-in algorithm supports " + Capability.describe(needed, " together with ")
                        : "These support all that is needed: " + String.join(", ", able)));
    }

    private static InputException unknown(String complaint, String name, Collection<String> valid) {
        return new InputException(complaint + " '" + name + "'"
                + Names.nearest(name, valid)
                        .map(nearest -> "; did you mean " + nearest + "?")
                        .orElse(".")
                + " There are: " + String.join(", ", valid));
    }
}
