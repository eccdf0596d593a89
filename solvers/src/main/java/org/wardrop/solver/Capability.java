package org.wardrop.solver;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.FaultKind;
import org.wardrop.model.InputFault;

/** What a solve may need beyond one class of trips on BPR links. Only {@link #require} checks an algorithm against it. */
public enum Capability {
    /** Every algorithm and outside program has it, since it is given turns as links. */
    TURNS("turns"),
    CLASSES("classes"),
    ANY_DELAY("preloads or delay functions other than BPR"),
    STABLE_DYNAMICS("stable dynamics"),
    /** The algorithm starts from {@link Origins#start}, and gives an {@link OriginIterate}. */
    ORIGIN_FLOWS("warm starts, saved states or select link"),
    /** Every algorithm with {@link #ORIGIN_FLOWS} has it, since it can serve in a {@link DemandLoop}. */
    RESPONSIVE_DEMAND("demand that responds to cost");

    /** All that Beckmann's model can need. */
    public static final Set<Capability> BECKMANN = Set.of(CLASSES, ANY_DELAY, ORIGIN_FLOWS);

    /** What a method has that counts the link costs among its variables. */
    public static final Set<Capability> DUAL = Set.of(ANY_DELAY, STABLE_DYNAMICS);

    private final String words;

    Capability(String words) {
        this.words = words;
    }

    public static Set<Capability> of(Algorithm algorithm) {
        return those(each -> switch (each) {
            case TURNS -> true;
            case CLASSES -> algorithm.solvesClasses();
            case ANY_DELAY -> algorithm.solvesAnyDelay();
            case STABLE_DYNAMICS -> algorithm.solvesStableDynamics();
            case ORIGIN_FLOWS, RESPONSIVE_DEMAND ->
                algorithm instanceof DeclaredAlgorithm own
                        && own.declaration().supports().contains(ORIGIN_FLOWS);
        });
    }

    /** With {@code origins}, the solve starts from each origin's flows or must keep them. */
    public static Set<Capability> neededBy(CompiledProblem problem, boolean origins) {
        return those(each -> switch (each) {
            case TURNS -> problem.turns().isPresent();
            case CLASSES -> !problem.given().classes().isEmpty();
            case ANY_DELAY -> problem.hasDelayFunctions();
            case STABLE_DYNAMICS -> problem.given().isStableDynamics();
            case ORIGIN_FLOWS -> origins;
            case RESPONSIVE_DEMAND -> problem.given().demandModel().responds();
        });
    }

    private static Set<Capability> those(Predicate<Capability> test) {
        return Stream.of(values()).filter(test).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Refuses an algorithm that would solve a simpler problem than the one given, and names those that have all that is needed. */
    public static void require(Algorithm algorithm, Set<Capability> needed) {
        Set<Capability> lacking =
                those(each -> needed.contains(each) && !of(algorithm).contains(each));
        if (lacking.isEmpty()) {
            return;
        }
        List<String> able = Algorithms.load().all().stream()
                .filter(other -> of(other).containsAll(needed))
                .map(Algorithm::name)
                .toList();
        throw new InputFault(
                        FaultKind.UNSUPPORTED, Map.of("algorithm", algorithm.name(), "lacking", lacking, "able", able))
                .refusal("the algorithm " + algorithm.name() + " does not support " + describe(lacking, ", nor ") + ". "
                        + (able.isEmpty()
                                ? "No built-in algorithm supports " + describe(needed, " together with ")
                                : "These support all that is needed: " + String.join(", ", able)));
    }

    public static String describe(Set<Capability> capabilities, String between) {
        return capabilities.stream().map(each -> each.words).collect(Collectors.joining(between));
    }
}
