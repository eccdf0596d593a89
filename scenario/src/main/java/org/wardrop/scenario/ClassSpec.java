package org.wardrop.scenario;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.gmns.GmnsFolder;
import org.wardrop.io.trips.TripTable;
import org.wardrop.model.Demand;
import org.wardrop.model.TravelClass;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/**
 * One class of a scenario, before its files are read.
 *
 * @param trips none for the scenario's own, like {@code matrices}
 * @param share of those trips
 * @param uses further names by which {@code allowed_uses} admits it
 * @param valueOfTime if that is where its toll factor comes from
 * @param costPerMile in money
 * @param scales a factor for each of its trip files, or none
 */
public record ClassSpec(
        String name,
        List<Path> trips,
        List<String> matrices,
        double share,
        double pce,
        @Nullable Double tollFactor,
        @Nullable Double distanceFactor,
        @Nullable String tollColumn,
        List<String> banned,
        List<String> uses,
        @Nullable Double valueOfTime,
        double costPerMile,
        List<Double> scales,
        @Nullable Double dispersion)
        implements Serializable {

    /** This word in place of a list makes every trip table, and every matrix, a class. */
    static final String TABLES = "tables";

    public static final List<String> KEYS = List.of(
            "name",
            "trips",
            "matrix",
            "share",
            "pce",
            "toll-factor",
            "value-of-time",
            "distance-factor",
            "toll-column",
            "banned",
            "uses",
            "dispersion");

    private static final int MOST = 100;

    /** None stands for {@link #TABLES}. */
    static List<ClassSpec> readAll(Value value, Path folder) {
        List<Value> items = value.items();
        if (items.size() == 1 && !items.get(0).isMapping()) {
            var unused = items.get(0).choice(TABLES);
            return List.of();
        }
        if (items.size() > MOST) {
            value.fault("more than " + MOST + " classes, which is the limit");
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return items.stream().map(item -> read(item, folder, names)).toList();
    }

    static String describe(List<ClassSpec> specs) {
        return specs.isEmpty() ? TABLES : specs.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static ClassSpec read(Value item, Path folder, Set<String> names) {
        Mapping keys = item.mapping().allow(KEYS);
        String name = keys.require("name").map(Value::text).orElse("unnamed");
        item.check(() -> TravelClass.of(name, Demand.builder().build()));
        if (!names.add(name)) {
            item.fault("two classes are named " + Value.quoted(name));
        }
        if (keys.get("toll-factor").isPresent() && keys.get("value-of-time").isPresent()) {
            item.fault("give a class 'toll-factor' or 'value-of-time', not both");
        }
        return new ClassSpec(
                name,
                list(keys, "trips", path -> path.path(folder)),
                list(keys, "matrix", Value::text),
                keys.get("share").map(Value::positive).orElse(1.0),
                keys.get("pce").map(Value::positive).orElse(1.0),
                keys.get("toll-factor")
                        .map(Value::notNegative)
                        .or(() -> keys.get("value-of-time").map(value -> tollFactor(value.positive())))
                        .orElse(null),
                keys.get("distance-factor").map(Value::notNegative).orElse(null),
                keys.get("toll-column").map(Value::text).orElse(null),
                list(keys, "banned", Value::text),
                list(keys, "uses", use -> use.text().toLowerCase(Locale.ROOT)),
                keys.get("value-of-time").map(Value::positive).orElse(null),
                0,
                List.of(),
                keys.get("dispersion").map(Value::positive).orElse(null));
    }

    private static <T> List<T> list(Mapping keys, String key, Function<Value, T> reader) {
        return keys.get(key).map(Value::itemsIfAny).orElse(List.of()).stream()
                .map(reader)
                .toList();
    }

    /** A value of time is money an hour, and times are minutes. */
    private static double tollFactor(double valueOfTime) {
        return 60 / valueOfTime;
    }

    static ClassSpec ofTable(TripTable table) {
        String name = table.name().replaceAll("[^\\p{L}\\p{N}_+-]", "_").replaceFirst("^[_+-]+", "");
        String own = name.isEmpty() ? "trips" : name.substring(Math.max(0, name.length() - 40));
        return named(own);
    }

    static ClassSpec named(String name) {
        return ofMode(new GmnsFolder.Mode(name, Double.NaN, 1, "", 0), List.of(), List.of());
    }

    static ClassSpec ofMode(GmnsFolder.Mode mode, List<Path> trips, List<Double> scales) {
        Double value = Double.isNaN(mode.valueOfTime()) ? null : mode.valueOfTime();
        return new ClassSpec(
                mode.name(),
                trips,
                List.of(),
                1,
                mode.pce(),
                value == null ? null : tollFactor(value),
                null,
                null,
                List.of(),
                List.of(),
                value,
                mode.costPerMile(),
                scales,
                null);
    }

    /** Those by which {@code allowed_uses} admits it. */
    Set<String> admittingNames() {
        return Stream.of(List.of("all", "any", name.toLowerCase(Locale.ROOT)), uses)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    /** The one that it names, or else the one that TAPLite would give it. */
    String tollColumnOrUsual() {
        return tollColumn == null ? "toll_" + name : tollColumn;
    }

    /** The class's keys, as a scenario file would give them. */
    Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of(
                "name", name, "trips", trips, "matrix", matrices, "share", share, "pce", pce, "banned", banned, "uses",
                uses));
        Optional.ofNullable(tollFactor)
                .ifPresent(factor -> keys.put(
                        valueOfTime == null ? "toll-factor" : "value-of-time",
                        Objects.requireNonNullElse(valueOfTime, factor)));
        Optional.ofNullable(distanceFactor).ifPresent(factor -> keys.put("distance-factor", factor));
        Optional.ofNullable(tollColumn).ifPresent(column -> keys.put("toll-column", column));
        Optional.ofNullable(dispersion).ifPresent(own -> keys.put("dispersion", own));
        keys.values().removeIf(List.of()::equals);
        return keys;
    }

    /** All that shapes the answer, and no folder. Stored runs are known by this text. */
    @Override
    public String toString() {
        List<String> words = new ArrayList<>();
        BiConsumer<String, @Nullable Object> put = (key, value) -> {
            if (value != null && !value.equals(List.of())) {
                words.add(key + "=" + value);
            }
        };
        put.accept("trips", trips.stream().map(Path::getFileName).toList());
        put.accept("matrix", matrices);
        put.accept("share", share == 1 ? null : share);
        put.accept("pce", pce == 1 ? null : pce);
        put.accept("toll", tollFactor);
        put.accept("distance", distanceFactor);
        put.accept("toll-column", tollColumn);
        put.accept("banned", banned);
        put.accept("uses", uses);
        put.accept("dispersion", dispersion);
        return name + "(" + String.join(" ", words) + ")";
    }
}
