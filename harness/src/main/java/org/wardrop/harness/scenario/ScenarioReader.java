package org.wardrop.harness.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardrop.harness.yaml.Mapping;
import org.wardrop.harness.yaml.Value;
import org.wardrop.harness.yaml.YamlFaults;
import org.wardrop.harness.yaml.YamlTree;
import org.wardrop.io.TextFile;

/** Parses scenarios from files, specs and flags. */
public final class ScenarioReader {
    private static final int VERSION = 1;

    private ScenarioReader() {}

    /** The keys that the lookup has. Faults go to the values' own file. */
    public static Scenario read(Function<Key<?>, Optional<Value>> lookup, Path folder) {
        Scenario scenario = Scenario.EMPTY;
        for (Key<?> key : Key.all().toList()) {
            Optional<Value> value = lookup.apply(key);
            scenario = value.isPresent() ? with(scenario, key, value.get(), folder) : scenario;
        }
        return scenario;
    }

    private static <T> Scenario with(Scenario scenario, Key<T> key, Value value, Path folder) {
        return scenario.with(key, key.type().reader().apply(value, folder));
    }

    /** Reads a scenario file, whose paths are relative to it. */
    public static Scenario read(Path file) {
        YamlFaults faults = new YamlFaults(file.toString());
        Mapping keys = YamlTree.parse(TextFile.read(file, YamlTree.MOST_CHARACTERS), "scenario", faults)
                .mapping();
        return read(keys.requireVersion(VERSION), file.resolveSibling(""), faults);
    }

    /** Reads the keys of a JSON object, whose paths are relative to the folder. */
    public static Scenario ofJson(String json, Path folder) {
        YamlFaults faults = new YamlFaults("");
        return read(YamlTree.parse(json, "scenario", faults).mapping(), folder, faults);
    }

    private static Scenario read(Mapping keys, Path folder, YamlFaults faults) {
        keys.allow(Stream.concat(Stream.of("version"), Key.all().map(Key::spelling))
                .toList());
        Scenario scenario = read(key -> keys.get(key.spelling()), folder);
        faults.refuseIfAny();
        return scenario;
    }

    /** {@code texts} gives the values of each key's flag. */
    public static Scenario ofFlags(Function<Key<?>, List<String>> texts) {
        YamlFaults faults = new YamlFaults("");
        Scenario flags = read(
                key -> Optional.of(texts.apply(key))
                        .filter(given -> !given.isEmpty())
                        .map(given -> Value.ofFlag("--" + key.spelling(), given, faults)),
                Path.of(""));
        faults.refuseIfAny();
        return flags;
    }
}
