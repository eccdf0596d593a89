package org.wardrop.harness.python;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.InputException;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Capability;
import org.wardrop.solver.Context;
import org.wardrop.solver.DeclaredAlgorithm;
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
            String name, String kind, String description, double usual, int least, int most, List<String> choices)
            implements Serializable {
        Parameter parameter() {
            return switch (kind) {
                case "fraction" -> Parameter.fraction(name, usual, description);
                case "positive" -> Parameter.positive(name, usual, description);
                case "integer" -> Parameter.integer(name, (int) usual, least, most, description);
                default -> Parameter.choice(name, choices, description);
            };
        }
    }

    /** What a file defines. Its error says why it cannot be used, and is empty if it can. */
    record Listing(String error, List<PythonAlgorithm> algorithms) {}

    public static boolean isPython(Path file) {
        return file.toString().endsWith(".py");
    }

    /** The algorithms in a file, of which there is at least one. Without a host, a Python process is started to import it. */
    public static List<PythonAlgorithm> inFile(Path file, @Nullable PythonHost host) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such Python file");
        }
        Listing listing =
                parse(host == null ? PythonProcess.describe(file) : host.describe(file.toString()), Listing.class);
        if (!listing.error.isEmpty()) {
            throw new InputException(file + ": " + listing.error);
        }
        for (PythonAlgorithm each : listing.algorithms) {
            try {
                var unused = each.declaration();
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

    private DeclaredAlgorithm.Declaration declaration() {
        return new DeclaredAlgorithm.Declaration(
                name,
                description,
                supports,
                randomized,
                parameters.stream().map(Setting::parameter).toList());
    }

    /** Without a host it can be listed and planned, but not run. */
    public Algorithm in(@Nullable PythonHost host) {
        return startedBy(context -> Objects.requireNonNull(host, "this JVM does not run in Python")
                .starter(files.get(0), className)
                .start(context));
    }

    public Algorithm startedBy(PythonHost.Starter starter) {
        DeclaredAlgorithm.Declaration declared = declaration();
        return new DeclaredAlgorithm() {
            @Override
            public Declaration declaration() {
                return declared;
            }

            @Override
            public Iterate start(Context context) {
                return starter.start(new ArrayContext(context, declared.parameters()));
            }
        };
    }
}
