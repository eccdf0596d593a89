package org.wardrop.harness.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.CurveName;
import org.wardrop.harness.results.FigureRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.Statistic;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** Reads an experiment's {@code figures}. */
record FigureReader(KnownNames known) {
    static final List<String> KEYS = List.of(
            "kind",
            "title",
            "datasets",
            "curves",
            "x",
            "measure",
            "gaps",
            "ranges",
            "x-label",
            "y-label",
            "x-scale",
            "x-range",
            "y-range",
            "width",
            "height",
            "columns",
            "font-size",
            "statistic",
            "reference",
            "footnote",
            "tex-labels");

    static final List<String> REFERENCE_KEYS = List.of("formula", "slope", "label", "curve");
    static final List<String> CURVE_KEYS = List.of("name", "label", "color", "line", "marker");

    private static final int MOST_FIGURES = 100;
    private static final List<String> OF_TABLES = KEYS.subList(0, KEYS.indexOf("x-label"));

    /** A shorter logarithmic axis may have no tick with a label. */
    private static final double LEAST_SPAN = 5;

    /** Okabe and Ito's, which colour-blind readers can tell apart. */
    private static final Map<String, String> COLOURS = new TreeMap<>(Map.of(
            "black", "#000000", "grey", "#888888", "gray", "#888888", "blue", "#0072b2", "sky", "#56b4e9", "green",
            "#009e73", "yellow", "#f0e442", "orange", "#e69f00", "red", "#d55e00", "purple", "#cc79a7"));

    List<FigureRecord> read(Mapping experiment) {
        return experiment.get("figures").map(this::read).orElse(List.of());
    }

    private List<FigureRecord> read(Value section) {
        List<Mapping.Entry> entries = section.mapping().entries();
        if (entries.size() > MOST_FIGURES) {
            section.fault("more than " + MOST_FIGURES + " figures, the limit for one experiment");
            return List.of();
        }
        return entries.stream()
                .map(entry -> read(entry.key().name(), entry.value()))
                .toList();
    }

    private FigureRecord read(String name, Value body) {
        Mapping keys = body.mapping().allow(KEYS);
        FigureRecord.Kind kind = keys.get("kind")
                .map(value -> value.constant(FigureRecord.Kind.values()))
                .orElse(FigureRecord.Kind.GAP);
        KEYS.stream()
                .filter(key -> !applies(key, kind))
                .forEach(key -> keys.get(key)
                        .ifPresent(value -> value.fault(
                                "'" + key + "' does not apply to the kind '" + Value.normal(kind.name()) + "'")));
        boolean linear = keys.get("x-scale")
                .map(value -> value.choice("log", "linear").equals("linear"))
                .orElse(false);
        Quantity measure = keys.get("measure").map(KnownNames::quantity).orElse(null);
        return new FigureRecord(
                name,
                kind,
                keys.get("title").map(Value::label).orElse(null),
                known.datasetsOf(keys),
                items(keys, "curves").map(this::choice).toList(),
                axis(keys),
                measure,
                items(keys, "gaps")
                        .map(level -> measure == null || measure.isGap() ? level.gap() : level.positive())
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList(),
                keys.get("ranges").map(Value::flag).orElse(true),
                side(keys, "x", linear),
                side(keys, "y", false),
                size(keys, body),
                statistic(keys),
                items(keys, "reference").map(this::guide).toList(),
                keys.get("footnote").map(Value::flag).orElse(true),
                keys.get("tex-labels").map(Value::flag).orElse(false));
    }

    static Axis axis(Mapping keys) {
        return keys.get("x").map(value -> value.constant(Axis.values())).orElse(Axis.SECONDS);
    }

    private static Statistic statistic(Mapping keys) {
        return keys.get("statistic")
                .map(value -> value.constant(Statistic.values()))
                .orElse(Statistic.MEDIAN);
    }

    private FigureRecord.Guide guide(Value item) {
        if (!item.isMapping()) {
            return new FigureRecord.Guide(item.label(), KnownNames.quantity(item), null, null);
        }
        Mapping keys = item.mapping().allow(REFERENCE_KEYS);
        Optional<Value> formula = keys.get("formula");
        Optional<Value> slope = keys.get("slope");
        if (formula.isPresent() == slope.isPresent()) {
            item.fault("a reference has either 'formula' or 'slope'");
        }
        keys.get("curve").ifPresent(curve -> known.called(curve.label(), curve));
        return new FigureRecord.Guide(
                keys.get("label")
                        .or(() -> formula)
                        .map(Value::label)
                        .or(() -> slope.map(value -> "slope " + value.text()))
                        .orElse(""),
                formula.map(KnownNames::quantity).orElse(null),
                slope.map(value -> value.number("a number from -20 to 20", number -> Math.abs(number) <= 20))
                        .orElse(null),
                keys.get("curve").map(Value::label).orElse(null));
    }

    private static boolean applies(String key, FigureRecord.Kind kind) {
        return switch (kind) {
            case GAP -> !key.equals("gaps");
            case PROFILE ->
                !List.of("ranges", "y-range", "columns", "statistic", "reference")
                        .contains(key);
            case TABLE -> OF_TABLES.contains(key);
        };
    }

    private static Stream<Value> items(Mapping keys, String key) {
        return keys.get(key).stream().flatMap(list -> list.items().stream());
    }

    private FigureRecord.Choice choice(Value item) {
        Optional<Mapping> keys = item.isMapping() ? Optional.of(item.mapping().allow(CURVE_KEYS)) : Optional.empty();
        Function<String, Optional<Value>> key = name -> keys.flatMap(all -> all.get(name));
        String name = keys.map(all -> all.require("name"))
                .orElse(Optional.of(item))
                .map(Value::label)
                .orElse("");
        String label = key.apply("label").map(Value::label).orElse(null);
        List<CurveName> found = known.called(name, item);
        if (found.size() > 1 && label != null) {
            item.fault("a label is for one curve, but " + Value.quoted(name) + " names " + KnownNames.listed(found));
        }
        return new FigureRecord.Choice(
                name,
                label,
                key.apply("color").map(FigureReader::colour).orElse(null),
                key.apply("line")
                        .map(value -> value.constant(FigureRecord.Dashes.values()))
                        .orElse(null),
                key.apply("marker")
                        .map(value -> value.constant(FigureRecord.Mark.values()))
                        .orElse(null));
    }

    private static String colour(Value value) {
        String text = value.verbatim().strip().toLowerCase(Locale.ROOT);
        if (!text.matches("#[0-9a-f]{6}") && !COLOURS.containsKey(text)) {
            value.fault("'color' must be as in '#0072b2', with the quotes, or one of "
                    + String.join(", ", COLOURS.keySet()));
        }
        return COLOURS.getOrDefault(text, text);
    }

    private static FigureRecord.Side side(Mapping keys, String axis, boolean linear) {
        String label = keys.get(axis + "-label").map(Value::label).orElse(null);
        Value range = keys.get(axis + "-range").orElse(null);
        if (range == null || range.items().size() != 2) {
            Optional.ofNullable(range)
                    .ifPresent(value ->
                            value.fault("'" + axis + "-range' must be [least, most], where either may be auto"));
            return new FigureRecord.Side(label, linear, null, null);
        }
        Double min = limit(range.items().get(0), linear);
        Double max = limit(range.items().get(1), false);
        if (min != null && max != null && (max <= min || (!linear && max < LEAST_SPAN * min))) {
            range.fault(
                    "'" + axis + "-range' must rise" + (linear ? "" : ", and on a logarithmic axis at least fivefold"));
        }
        return new FigureRecord.Side(label, linear, min, max);
    }

    private static @Nullable Double limit(Value value, boolean mayBeZero) {
        return value.text().equalsIgnoreCase("auto")
                ? null
                : value.number(
                        "auto or a number " + (mayBeZero ? "from 0" : "above 0"),
                        number -> (number >= 1e-100 && number <= 1e100) || (mayBeZero && number == 0));
    }

    private static FigureRecord.Size size(Mapping keys, Value body) {
        Function<Value, Double> widths =
                value -> value.number("from 0.5 to 4 column widths", number -> number >= 0.5 && number <= 4);
        FigureRecord.Size size = new FigureRecord.Size(
                keys.get("width").map(widths).orElse(1.0),
                keys.get("height").map(widths).orElse(null),
                keys.get("columns").map(value -> (int) value.whole(1, 8)).orElse(null),
                keys.get("font-size")
                        .map(value -> value.number("from 5 to 16 points", number -> number >= 5 && number <= 16))
                        .orElse(8.0));
        if (Objects.requireNonNullElse(size.columns(), 1) > size.mostColumns()) {
            keys.get("columns")
                    .orElse(body)
                    .fault(
                            "the panels would be too narrow for their labels; raise 'width', or lower 'columns' or 'font-size'");
        }
        return size;
    }
}
