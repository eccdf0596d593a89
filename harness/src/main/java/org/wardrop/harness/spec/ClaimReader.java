package org.wardrop.harness.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.CurveName;
import org.wardrop.harness.results.Statistic;
import org.wardrop.model.Names;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** Reads an experiment's {@code claims}. */
record ClaimReader(KnownNames known) {
    static final List<String> KEYS = List.of(
            "text", "better", "than", "x", "datasets", "measure", "factor", "part", "trend", "statistic", "below");
    private static final int MOST_CLAIMS = 100;

    List<ClaimRecord> read(Mapping experiment) {
        List<Mapping.Entry> entries = experiment
                .get("claims")
                .map(section -> section.mapping().entries())
                .orElse(List.of());
        if (entries.size() > MOST_CLAIMS) {
            entries.get(MOST_CLAIMS).key().fault("more than " + MOST_CLAIMS + " claims, the limit for one experiment");
        }
        return entries.stream()
                .limit(MOST_CLAIMS)
                .map(entry -> read(entry.key(), entry.value().mapping().allow(KEYS)))
                .toList();
    }

    private ClaimRecord read(Value name, Mapping keys) {
        Set<CurveName> curves = new HashSet<>();
        List<String> better = names(keys, "better", curves);
        Optional<Value> below = keys.get("below");
        below.flatMap(given -> keys.get("than"))
                .ifPresent(both -> both.fault("a claim has 'than' or 'below', and not both"));
        List<String> than = below.isPresent() ? List.of() : names(keys, "than", curves);
        if (curves.size() == 1
                && Stream.of(better, than)
                        .allMatch(
                                side -> side.stream().anyMatch(curves.iterator().next()::answersTo))) {
            name.fault("claim " + Value.quoted(name.text()) + " compares a curve with itself");
        }
        List<Double> factors = keys.get("factor").map(ClaimReader::factors).orElse(List.of(1.0));
        return new ClaimRecord(
                name.name(),
                keys.get("text").map(text -> Names.oneLine(text.text())).orElse(""),
                better,
                than,
                known.datasetsOf(keys),
                FigureReader.axis(keys),
                keys.get("measure").map(KnownNames::quantity).orElse(null),
                factors.get(0),
                factors.size() > 1 ? factors.get(1) : null,
                keys.get("part")
                        .map(value -> value.constant(ClaimRecord.Part.values()))
                        .orElse(ClaimRecord.Part.WHOLE),
                keys.get("trend")
                        .map(value -> value.constant(ClaimRecord.Trend.values()))
                        .orElse(ClaimRecord.Trend.NONE),
                keys.get("statistic").map(value -> value.choice("mean")).isPresent()
                        ? Statistic.MEAN
                        : Statistic.MEDIAN,
                below.map(KnownNames::quantity).orElse(null));
    }

    /** Adds the curves that the names choose to {@code found}. */
    private List<String> names(Mapping keys, String key, Set<CurveName> found) {
        List<Value> items = keys.require(key).map(Value::items).orElse(List.of());
        items.forEach(item -> found.addAll(known.called(item.label(), item)));
        return items.stream().map(Value::label).distinct().toList();
    }

    private static List<Double> factors(Value value) {
        List<Double> limits = value.items().stream().map(Value::positive).toList();
        if (limits.size() > 2 || (limits.size() == 2 && limits.get(0) >= limits.get(1))) {
            value.fault("'factor' must be one number, or [least, most] with the smaller first");
        }
        return limits.isEmpty() ? List.of(1.0) : limits;
    }
}
