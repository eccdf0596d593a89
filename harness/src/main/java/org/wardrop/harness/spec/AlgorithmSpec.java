package org.wardrop.harness.spec;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.CurveName;
import org.wardrop.output.Budget;
import org.wardrop.python.plugin.PythonAlgorithm;

/**
 * One curve of a figure: an algorithm with one value for each parameter, or an outside program.
 *
 * @param labelled whether the spec chose the label
 * @param parameters those that the spec sets
 * @param resolved all of them, with the defaults filled in
 * @param randomized false if every seed gives the same trace, so that one run is enough
 * @param className the Java or Python class that implements it; empty for a program
 * @param jars the plugin jars that it needs; none for a built-in algorithm
 * @param dependsOn further files and folders, by absolute path, whose change makes its stored runs stale
 * @param python the algorithm, if it is written in Python
 * @param defaults the parameters that a curve's name need not show while they have these values
 * @param budget its own limits, which override the dataset's; see {@link Budget#INHERITED}
 * @param candidate null unless tuning has yet to choose among it and others
 */
public record AlgorithmSpec(
        String name,
        String label,
        boolean labelled,
        Map<String, String> parameters,
        Map<String, String> resolved,
        int threads,
        boolean randomized,
        String className,
        List<String> jars,
        List<String> dependsOn,
        @Nullable Program program,
        @Nullable PythonAlgorithm python,
        Map<String, String> defaults,
        Budget budget,
        @Nullable Candidate candidate)
        implements Serializable {
    /**
     * One of the settings of an entry that is tuned.
     *
     * @param entry the label, without the parameters that are tuned
     * @param settings the values of those
     * @param rounds how many of the entry's trials have this setting
     */
    public record Candidate(String entry, Map<String, String> settings, int rounds) implements Serializable {}

    public int rounds() {
        return candidate == null ? 1 : candidate.rounds();
    }

    AlgorithmSpec as(@Nullable Candidate other) {
        return new AlgorithmSpec(
                name,
                label,
                labelled,
                parameters,
                resolved,
                threads,
                randomized,
                className,
                jars,
                dependsOn,
                program,
                python,
                defaults,
                budget,
                other);
    }

    /** Whether the text is its label, or a name that a figure could call it by. */
    public boolean answersTo(String text) {
        return text.equalsIgnoreCase(candidate == null ? label : candidate.entry()) || curve().answersTo(text);
    }
    /** A ready entry as it is installed here. */
    AlgorithmSpec with(Program found, Map<String, String> facts) {
        return new AlgorithmSpec(
                name,
                label,
                labelled,
                parameters,
                new TreeMap<>(facts),
                threads,
                randomized,
                className,
                jars,
                dependsOn,
                found,
                null,
                facts,
                budget,
                candidate);
    }

    /** It lacks the parameters that tuning has yet to choose. */
    public CurveName curve() {
        Map<String, String> known = new TreeMap<>(resolved);
        known.keySet().removeIf(key -> candidate != null && candidate.settings().containsKey(key));
        return new CurveName(name, !labelled ? null : candidate == null ? label : candidate.entry(), known, threads);
    }
}
