package org.wardrop.harness.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that was asked of one run. Equal configurations have the same {@link #id()}.
 *
 * @param label the spec's own name for the curve, or null to derive one from the parameters
 * @param parameters every parameter of the algorithm, defaults included
 * @param model the scenario's options
 * @param implementationSha256 hash of the plug-in jar or of the outside program's files; null for built-in algorithms
 * @param program the outside program, or null for an algorithm that runs inside a worker
 * @param heap the worker's largest heap as the JVM spells it, or null for the JVM's default
 * @param cores how many the run was pinned to; null if it was not
 * @param clock {@code cpu}, or null for elapsed time
 */
public record RunConfig(
        String dataset,
        String algorithm,
        @Nullable String label,
        Map<String, String> parameters,
        long seed,
        int threads,
        Budget budget,
        Map<String, Object> model,
        @Nullable String implementationSha256,
        @Nullable Program program,
        @Nullable String heap,
        @Nullable Integer cores,
        @Nullable String clock) {

    public RunConfig {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        model = Collections.unmodifiableMap(new LinkedHashMap<>(model));
    }

    /** Limits of a run; null means none. */
    public record Budget(
            @Nullable Double seconds,
            @Nullable Double epochs,
            @Nullable Double gap) {}

    /**
     * An outside program. Its arguments keep their placeholders and lose their absolute paths.
     *
     * @param targets the ladder of gaps that it is asked for
     */
    public record Program(List<String> arguments, List<Double> targets) {
        public Program {
            arguments = arguments.stream().map(Redaction::ofArgument).toList();
            targets = List.copyOf(targets);
        }
    }

    public boolean respondsToCost() {
        return model.containsKey("demand_model");
    }

    public boolean hasHardCapacities() {
        return "stable-dynamics".equals(model.get("model"));
    }

    /** What decides the result: all but the label, and the name that a spec gives an outside program. */
    public RunConfig unnamed() {
        return new RunConfig(
                dataset,
                program == null ? algorithm : "",
                null,
                parameters,
                seed,
                threads,
                budget,
                model,
                implementationSha256,
                program,
                heap,
                cores,
                clock);
    }

    public RunConfig withDataset(String name) {
        return new RunConfig(
                name,
                algorithm,
                label,
                parameters,
                seed,
                threads,
                budget,
                model,
                implementationSha256,
                program,
                heap,
                cores,
                clock);
    }

    /** A relative path without extension, {@code dataset/algorithm-sSEED-HASH}, safe whatever the names hold. */
    public String id() {
        return FileNames.safe(dataset) + "/" + FileNames.safe(algorithm) + "-s" + seed + "-"
                + FileNames.digest(Json.canonical(this), 10);
    }
}
