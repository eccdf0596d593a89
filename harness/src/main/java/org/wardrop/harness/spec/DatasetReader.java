package org.wardrop.harness.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardrop.generate.City;

/** Reads one item of {@code datasets}. */
record DatasetReader(Collection<String> locked, Path specFolder) {
    static final List<String> KEYS = Stream.concat(
                    Stream.of("name", "dataset", "net", "trips", "zones", "seed"), ConditionsReader.KEYS.stream())
            .toList();

    DatasetSpec read(Value item, Conditions inherited) {
        if (!item.isMapping()) {
            String entry = lockEntry(item);
            return new DatasetSpec(entry, new DatasetSpec.Locked(entry), inherited);
        }
        Mapping keys = item.mapping().allow(KEYS);
        Conditions conditions = ConditionsReader.read(keys, inherited);
        Optional<String> name = keys.get("name").map(Value::name);
        boolean local = keys.get("net").isPresent() || keys.get("trips").isPresent();
        boolean generated = keys.get("zones").isPresent() || keys.get("seed").isPresent();
        boolean renamed = keys.get("dataset").isPresent();
        if ((local && generated) || (renamed && (local || generated))) {
            item.fault("a dataset has one source: 'dataset', or 'net' with 'trips', or 'zones' with 'seed'");
        }
        if (local) {
            keys.require("name");
            return new DatasetSpec(
                    name.orElse(""), new DatasetSpec.Local(file(keys, "net"), file(keys, "trips")), conditions);
        }
        if (generated) {
            long zones = keys.require("zones")
                    .map(value -> value.whole(City.MIN_ZONES, City.MAX_ZONES))
                    .orElse(0L);
            long seed = keys.get("seed").map(Value::seed).orElse(1L);
            return new DatasetSpec(
                    name.orElse("city-" + zones + (seed == 1 ? "" : "-" + seed)),
                    new DatasetSpec.Generated((int) zones, seed),
                    conditions);
        }
        String entry = keys.get("dataset")
                .or(() -> keys.require("name"))
                .map(this::lockEntry)
                .orElse("");
        return new DatasetSpec(renamed ? name.orElse(entry) : entry, new DatasetSpec.Locked(entry), conditions);
    }

    private String lockEntry(Value value) {
        String name = value.name();
        return locked.stream().filter(name::equalsIgnoreCase).findFirst().orElseGet(() -> {
            value.fault(Value.unknown("dataset", name, locked));
            return name;
        });
    }

    private Path file(Mapping keys, String key) {
        return keys.require(key).map(value -> path(value, specFolder)).orElse(specFolder);
    }

    /** A path in a spec is relative to the spec's folder. */
    static Path path(Value value, Path specFolder) {
        try {
            return specFolder.resolve(value.text()).normalize();
        } catch (InvalidPathException e) {
            value.fault(Value.quoted(value.text()) + " is not a path: " + e.getReason());
            return specFolder;
        }
    }
}
