package org.wardrop.python.plugin;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Capability;
import org.wardrop.model.InputException;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/**
 * What a Python class says of the algorithm that it implements.
 *
 * @param files the file of the class, and then those beside it that it imports; none for a class that is given as an object
 */
public record PythonAlgorithm(
        List<String> files,
        String className,
        String name,
        String description,
        List<Setting> parameters,
        boolean randomized,
        Set<Capability> supports)
        implements Serializable {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A {@link Parameter}, whose kind is the name of the method that makes it. */
    public record Setting(
            String name, String kind, String description, double usual, double least, double most, List<String> choices)
            implements Serializable {
        Parameter parameter() {
            return switch (kind) {
                case "fraction" -> Parameter.fraction(name, usual, description);
                case "positive" -> Parameter.positive(name, usual, description);
                case "integer" -> Parameter.integer(name, (int) usual, (int) least, (int) most, description);
                case "real" -> Parameter.real(name, usual, least, most, description);
                default -> Parameter.choice(name, choices, description);
            };
        }
    }

    /** What a file defines. Its error says why it cannot be used, and is empty if it can. */
    record Listing(String error, List<PythonAlgorithm> algorithms) {}

    public static boolean isPython(Path file) {
        return file.toString().endsWith(".py");
    }

    /** The algorithms that Python has found in a file, of which there is at least one. */
    public static List<PythonAlgorithm> listed(Path file, String json) {
        Listing listing = parse(json, Listing.class);
        if (!listing.error.isEmpty()) {
            throw new InputException(file + ": " + listing.error);
        }
        for (PythonAlgorithm each : listing.algorithms) {
            try {
                each.parameters.forEach(Setting::parameter);
            } catch (InputException badDefault) {
                throw new InputException(file + ": " + each.className + ": " + badDefault.getMessage(), badDefault);
            }
        }
        return listing.algorithms;
    }

    public static PythonAlgorithm of(String json) {
        return parse(json, PythonAlgorithm.class);
    }

    private static <T> T parse(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    "a Python algorithm's class has an attribute of the wrong type: " + e.getOriginalMessage(), e);
        }
    }

    public PythonAlgorithm named(String other) {
        return new PythonAlgorithm(files, className, other, description, parameters, randomized, supports);
    }

    /** Without a host it can be listed and planned, but not run. */
    public Algorithm in(@Nullable PythonHost host) {
        return startedBy(context -> Objects.requireNonNull(host, "this JVM does not run in Python")
                .starter(files.get(0), className)
                .start(context));
    }

    public Algorithm startedBy(PythonHost.Starter starter) {
        return new Hosted(
                name,
                description,
                parameters.stream().map(Setting::parameter).toList(),
                randomized,
                supports.contains(Capability.CLASSES),
                supports.contains(Capability.ANY_DELAY),
                supports.contains(Capability.STABLE_DYNAMICS),
                supports.contains(Capability.LOGIT),
                starter);
    }

    private record Hosted(
            String name,
            String description,
            List<Parameter> parameters,
            boolean randomized,
            boolean solvesClasses,
            boolean solvesAnyDelay,
            boolean solvesStableDynamics,
            boolean solvesLogit,
            PythonHost.Starter starter)
            implements Algorithm {
        @Override
        public Iterate start(Context context) {
            return starter.start(new ArrayContext(context, parameters));
        }
    }
}
