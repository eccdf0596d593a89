package org.wardrop.scenario;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Datasets;
import org.wardrop.dataset.Lock;
import org.wardrop.generate.City;
import org.wardrop.io.TextFile;
import org.wardrop.io.gmns.GmnsFolder;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.InputChoices;
import org.wardrop.io.table.Remarks;
import org.wardrop.model.Capability;
import org.wardrop.model.CostFactors;
import org.wardrop.model.DemandKind;
import org.wardrop.model.DemandModel;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Message;
import org.wardrop.model.Model;
import org.wardrop.model.Problem;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;
import org.wardrop.yaml.YamlFaults;
import org.wardrop.yaml.YamlTree;

/**
 * What is solved: the data and the model's options. Flags, a spec's dataset and a scenario file all become one of these.
 *
 * @param file the scenario file that it comes from, if any
 */
public record Scenario(KeyValues values, @Nullable Path file) implements Serializable {
    public static final Scenario EMPTY = new Scenario(KeyValues.NONE, null);

    public static final String ONE_SOURCE =
            "one source: 'dataset', or 'net' with 'trips', or 'gmns', or 'zones' with 'seed'";

    private static final int VERSION = 1;

    /** Reads a scenario file, whose paths are relative to it. */
    public static Scenario read(Path file) {
        YamlFaults faults = new YamlFaults(file.toString());
        Mapping keys = YamlTree.parse(TextFile.read(file, YamlTree.MOST_CHARACTERS), "scenario", faults)
                .mapping();
        return new Scenario(read(keys.requireVersion(VERSION), file.resolveSibling(""), faults), file);
    }

    /** Reads the keys of a JSON object, whose paths are relative to the folder. */
    public static Scenario ofJson(String json, Path folder) {
        YamlFaults faults = new YamlFaults("");
        return new Scenario(read(YamlTree.parse(json, "scenario", faults).mapping(), folder, faults), null);
    }

    private static KeyValues read(Mapping keys, Path folder, YamlFaults faults) {
        keys.allow(Stream.concat(Stream.of("version"), Key.all().map(Key::spelling))
                .toList());
        KeyValues values = KeyValues.read(Key.all(), key -> keys.get(key.spelling()), folder);
        faults.refuseIfAny();
        return values;
    }

    /** The keys that the lookup has. */
    public static Scenario of(Function<Key<?>, Optional<Value>> lookup, Path folder) {
        return new Scenario(KeyValues.read(Key.all(), lookup, folder), null);
    }

    /** Its problem. Bad input raises an {@link InputException}. */
    public Problem load() {
        return open().problem();
    }

    /** Its problem, with the names and places that outputs need. Warnings go to the {@link System.Logger} {@code org.wardrop}. */
    public LoadedScenario open() {
        requireOneSource();
        return ScenarioLoader.open(
                fetchedFrom(Datasets.usual()),
                warning -> System.getLogger("org.wardrop").log(System.Logger.Level.WARNING, warning.text()));
    }

    /** Fetches its locked dataset, if it has one, and returns a scenario that names the files. */
    public Scenario fetchedFrom(Datasets datasets) {
        return has(Key.DATASET) ? files().fetch(datasets.lock(), datasets.store(), () -> Path.of("")) : this;
    }

    public void requireOneSource() {
        if (!hasOneSource()) {
            throw new InputException((file == null ? "a problem" : file + ": a scenario") + " has " + ONE_SOURCE);
        }
    }

    public boolean has(Key<?> key) {
        return values.has(key);
    }

    public <T> Optional<T> find(Key<T> key) {
        return values.find(key);
    }

    public <T> T get(Key<T> key) {
        return values.get(key);
    }

    /** Whether the key is set to anything but its usual value. */
    boolean changes(Key<?> key) {
        return has(key) && !get(key).equals(key.type().usual());
    }

    /** The keys that are set and that name the data. */
    public Set<Key<?>> sources() {
        return Key.all().filter(key -> has(key) && !key.isOption()).collect(Collectors.toSet());
    }

    public <T> Scenario with(Key<T> key, T value) {
        return new Scenario(values.with(key, value), file);
    }

    /** This scenario, with the other's settings wherever it has none. Another kind of source is replaced whole. */
    public Scenario over(Scenario defaults) {
        boolean network = has(Key.NET) || has(Key.GMNS);
        if (has(Key.DATASET)) {
            return merged(defaults, Key::isOption);
        } else if (has(Key.ZONES)) {
            return merged(defaults, key -> key.role() != Key.Role.SOURCE);
        } else if (network || has(Key.TRIPS)) {
            List<Key<?>> kept = network ? List.of(Key.TRIPS) : List.of(Key.NET, Key.GMNS);
            return merged(defaults, key -> key.isOption() || kept.contains(key));
        }
        return merged(defaults, any -> true);
    }

    /** What is given by role is overridden role by role. */
    private Scenario merged(Scenario defaults, Predicate<Key<?>> kept) {
        KeyValues all = values.over(defaults.values, Key.all().filter(kept));
        for (Key<Map<Column, String>> key : List.of(Key.COLUMN, Key.DEFAULT)) {
            Map<Column, String> roles = new TreeMap<>(defaults.get(key));
            roles.putAll(get(key));
            all = has(key) ? all.with(key, roles) : all;
        }
        return new Scenario(all, file == null ? defaults.file : file);
    }

    /** Whether the data are named in exactly one way, and in full. */
    public boolean hasOneSource() {
        return List.of(
                                Set.of(Key.DATASET),
                                Set.of(Key.NET, Key.TRIPS),
                                Set.of(Key.GMNS),
                                Set.of(Key.GMNS, Key.TRIPS),
                                Set.of(Key.ZONES),
                                Set.of(Key.ZONES, Key.SEED))
                        .contains(sources())
                || (sources().equals(Set.of(Key.NET)) && (!classSpecs().isEmpty() || has(Key.ZONE_TOTALS)));
    }

    /** Those that it lists, or else the modes of its GMNS folder, unless it has trips of its own. */
    List<ClassSpec> classSpecs() {
        List<ClassSpec> listed = find(Key.CLASSES).orElse(List.of());
        return listed.isEmpty() && has(Key.GMNS) && !has(Key.TRIPS)
                ? FolderSettings.read(gmns(), new Remarks(), true).classes()
                : listed;
    }

    /** Takes the factors and the policy of its locked dataset, if it has one, wherever it sets none. */
    public Scenario withDefaultsOf(Lock lock) {
        return find(Key.DATASET)
                .map(lock::entry)
                .map(entry -> over(EMPTY.withCostFactors(entry.costFactors())
                        .with(
                                Key.UNREACHABLE,
                                entry.dropUnreachable() ? Key.Unreachable.DROP : Key.Unreachable.REFUSE)))
                .orElse(this);
    }

    /** What the lock says that a user of its dataset should know. */
    public Optional<String> oddity(Supplier<Lock> lock) {
        return find(Key.DATASET).map(name -> lock.get().entry(name).oddity()).filter(oddity -> !oddity.isEmpty());
    }

    Scenario withCostFactors(CostFactors factors) {
        return with(Key.TOLL_FACTOR, factors.toll()).with(Key.DISTANCE_FACTOR, factors.distance());
    }

    Scenario withFiles(Path network, Path trips) {
        return with(Key.NET, network.toAbsolutePath()).with(Key.TRIPS, List.of(trips.toAbsolutePath()));
    }

    /** What a summary calls it. */
    public String name() {
        return Stream.of(Key.DATASET, Key.NET, Key.GMNS)
                .filter(this::has)
                .findFirst()
                .map(key -> get(key).toString())
                .map(name -> name.isEmpty() ? "." : name)
                .orElse(Objects.toString(file, "city"));
    }

    /** The same for a picture, which should show no folder of the user's. */
    public String title() {
        return String.valueOf((file == null ? Path.of(name()) : file)
                .toAbsolutePath()
                .normalize()
                .getFileName());
    }

    public ScenarioFiles files() {
        return new ScenarioFiles(this);
    }

    public GmnsFolder gmns() {
        return new GmnsFolder(get(Key.GMNS), choices());
    }

    InputChoices choices() {
        return new InputChoices(get(Key.WHERE), get(Key.IGNORE), has(Key.DEMAND_SCALE));
    }

    City city() {
        return City.generate(get(Key.ZONES).intValue(), find(Key.SEED).orElse(1L));
    }

    /** What its keys alone tell that a solve will need. Its files may ask for more. */
    public Set<Capability> needs() {
        Set<Capability> needs = Capability.marked(Map.of(
                Capability.TURNS, has(Key.TURNS),
                Capability.CLASSES, has(Key.CLASSES),
                Capability.ANY_DELAY, changes(Key.DELAY),
                Capability.RESPONSIVE_DEMAND, changes(Key.DEMAND_MODEL),
                Capability.ORIGIN_FLOWS, has(Key.START) || has(Key.SELECT_LINK)));
        needs.addAll(get(Key.MODEL).needs());
        return needs;
    }

    private void requireWholeModel() {
        List<ClassSpec> classes = find(Key.CLASSES).orElse(List.of());
        long own = classes.stream().filter(each -> each.dispersion() != null).count();
        if (get(Key.MODEL) != Model.LOGIT && (has(Key.DISPERSION) || changes(Key.LOGIT_ROUTES) || own > 0)) {
            throw new InputException(
                    "a dispersion and a choice of routes belong to the logit model",
                    InputOption.MODEL.to("choose it", "logit"));
        }
        if (get(Key.MODEL) == Model.LOGIT && !has(Key.DISPERSION) && own < Math.max(1, classes.size())) {
            throw new InputException(
                    "the logit model needs a dispersion" + (own > 0 ? " for every class" : ""),
                    InputOption.DISPERSION.to(
                            "say how strongly travellers prefer a route that is cheaper by one unit of cost", "X"));
        }
    }

    /** It refuses keys of any model that do not go together. */
    public DemandModel demandModel() {
        requireWholeModel();
        Key.Response model = get(Key.DEMAND_MODEL);
        if (has(Key.ZONE_TOTALS) && model != Key.Response.GRAVITY) {
            throw new InputException(
                    "zone totals need the gravity model", InputOption.DEMAND_MODEL.to("choose it", "gravity"));
        }
        if (has(Key.SENSITIVITY) && model == Key.Response.FIXED) {
            throw new InputException(
                    "a sensitivity does nothing under fixed demand",
                    InputOption.DEMAND_MODEL.to("let the trips respond", "NAME"));
        }
        if (!has(Key.SENSITIVITY) && model != Key.Response.FIXED) {
            throw new InputException(
                    "the demand model " + Value.normal(model.name()) + " needs a sensitivity above 0",
                    InputOption.SENSITIVITY.to("give it", "X"));
        }
        return DemandKind.valueOf(model.name()).with(find(Key.SENSITIVITY).orElse(0.0));
    }

    public boolean dropsUnreachable() {
        return changes(Key.UNREACHABLE);
    }

    /** Makes a refusal of the warnings so far, if it is strict. */
    public void refuseIfStrict(Remarks remarks) {
        List<Message> warnings = remarks.of(Remarks.Kind.WARNING);
        if (get(Key.STRICT) && !warnings.isEmpty()) {
            remarks.withdrawWarnings();
            throw new InputException(new Message(
                    warnings.stream()
                            .map(Message::text)
                            .collect(Collectors.joining(
                                    "\n  ", "strict reading refuses what would be a warning:\n  ", "")),
                    warnings.stream()
                            .flatMap(warning -> warning.remedies().stream())
                            .distinct()
                            .toList()));
        }
    }
}
