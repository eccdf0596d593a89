package org.wardrop.harness.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** Reads an item of {@code algorithms} that has a {@code command}, or that names a {@link Peer}. */
record ProgramReader(Path specFolder, Sweep sweep) {
    static final List<String> KEYS = List.of(
            "name", "label", "command", "input", "gaps", "solve-time", "refusal", "threads", "depends-on", "budget");

    private static final List<Double> DEFAULT_GAPS = List.of(1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12);

    List<AlgorithmSpec> read(Mapping keys, Value command, List<String> dependsOn) {
        String name = keys.require("name").map(Value::name).orElse("");
        Set<String> used = new HashSet<>();
        List<String> arguments = new ArrayList<>();
        command.items().forEach(argument -> arguments.add(template(argument, used)));
        if (arguments.size() == 1 && arguments.get(0).matches("(?s).*\\s.*\\{.*")) {
            command.fault("'command' is a list of arguments, as in [solver, \"{network}\"]; no shell splits it");
        }
        keys.get("input")
                .ifPresentOrElse(
                        input -> {
                            if (!used.contains("input")) {
                                command.fault(
                                        "'command' must pass {input}, the file written from the 'input' template");
                            }
                        },
                        () -> {
                            if (used.contains("input")) {
                                command.fault("'command' uses {input}, but there is no 'input' template");
                            }
                        });
        String input = keys.get("input").map(value -> template(value, used)).orElse(null);
        if (!used.contains("output")) {
            command.fault("neither 'command' nor 'input' uses {output}, the flow file that the program must write");
        }
        Program program = new Program(
                List.copyOf(arguments),
                input,
                gaps(Optional.of(keys)),
                keys.get("solve-time").map(Value::items).orElse(List.of()).stream()
                        .map(value -> pattern(value, "solve-time", "the seconds, as in 'time ([0-9.]+)'"))
                        .toList(),
                keys.get("refusal")
                        .map(value -> pattern(value, "refusal", "the reason, as in 'cannot solve: (.*)'"))
                        .orElse(null),
                specFolder.toString(),
                null);
        keys.allow(Stream.concat(KEYS.stream(), used.stream().filter(ProgramReader::isParameter))
                .toList());
        return expand(name, program, used.contains("seed"), dependsOn);
    }

    List<AlgorithmSpec> read(Peer peer, Optional<Mapping> keys, List<String> dependsOn) {
        keys.ifPresent(own -> own.allow(
                Stream.concat(AlgorithmReader.KEYS.stream(), Stream.of("gaps")).toList()));
        return expand(peer.spelling(), peer.program(gaps(keys), specFolder), false, dependsOn);
    }

    private List<AlgorithmSpec> expand(String name, Program program, boolean randomized, List<String> dependsOn) {
        return sweep.points(name).stream()
                .map(point -> new AlgorithmSpec(
                        name,
                        point.label(),
                        sweep.labelled(),
                        point.values(),
                        new TreeMap<>(point.values()),
                        point.threads(),
                        randomized,
                        "",
                        List.of(),
                        dependsOn,
                        program,
                        null,
                        Map.of(),
                        sweep.budget(),
                        point.candidate()))
                .toList();
    }

    private static List<Double> gaps(Optional<Mapping> keys) {
        return keys.flatMap(own -> own.get("gaps"))
                .map(list -> list.items().stream()
                        .map(Value::gap)
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList())
                .orElse(DEFAULT_GAPS);
    }

    private static boolean isParameter(String placeholder) {
        return !Program.PLACEHOLDERS.contains(placeholder) && !KEYS.contains(placeholder);
    }

    private String template(Value value, Set<String> used) {
        String text = value.verbatim();
        for (String placeholder : Program.placeholdersIn(text)) {
            if (used.add(placeholder)
                    && !Program.PLACEHOLDERS.contains(placeholder)
                    && !(isParameter(placeholder) && sweep.over(placeholder, given -> given))) {
                value.fault(Value.unknown("placeholder", placeholder, Program.PLACEHOLDERS)
                        + " A parameter of your own needs a key of its name beside 'command'");
            }
        }
        return text;
    }

    private static String pattern(Value value, String key, String group) {
        String text = value.verbatim();
        try {
            if (Pattern.compile(text).matcher("").groupCount() == 0) {
                value.fault("'" + key + "' needs a group around " + group);
            }
        } catch (PatternSyntaxException e) {
            value.fault("'" + key + "' is not a regular expression: " + e.getDescription());
        }
        return text;
    }
}
