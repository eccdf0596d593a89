package org.wardrop.harness.spec;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.output.Budget;
import org.wardrop.scenario.Key;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** Reads the keys that an experiment and its datasets have in common. */
final class ConditionsReader {
    static final List<String> KEYS = Stream.concat(
                    Stream.of("budget", "skims", "heap", "warm-up", "timeout", "repeats", "cores"),
                    Key.all().filter(Key::isOption).map(Key::spelling))
            .toList();
    static final List<String> BUDGET_KEYS = List.of("seconds", "epochs", "gap");

    private static final Pattern HEAP = Pattern.compile("([1-9]\\d{0,6}) ?([mg])(i?b)?");

    private ConditionsReader() {}

    static Conditions read(Mapping keys, Conditions inherited) {
        return new Conditions(
                keys.get("budget")
                        .map(value -> budget(value, inherited.budget()))
                        .orElse(inherited.budget()),
                keys.get("skims").map(Value::flag).orElse(inherited.skims()),
                keys.get("heap").map(ConditionsReader::heap).orElse(inherited.heap()),
                keys.get("warm-up").map(Value::notNegative).orElse(inherited.warmUpSeconds()),
                keys.get("timeout").map(Value::positive).orElse(inherited.timeoutSeconds()),
                keys.get("repeats").map(value -> (int) value.whole(1, 100)).orElse(inherited.repeats()),
                keys.get("cores").map(value -> (int) value.whole(1, 1024)).orElse(inherited.cores()),
                inherited.cpuClock(),
                false);
    }

    static Budget budget(Value value, Budget inherited) {
        Mapping keys = value.mapping().allow(BUDGET_KEYS);
        return new Budget(
                limit(keys, "seconds", Value::positive, inherited.seconds()),
                limit(keys, "epochs", Value::positive, inherited.epochs()),
                limit(keys, "gap", Value::gap, inherited.gap()));
    }

    private static @Nullable Double limit(
            Mapping keys, String key, Function<Value, Double> reading, @Nullable Double inherited) {
        Value value = keys.get(key).orElse(null);
        if (value == null) {
            return inherited;
        }
        return value.text().equalsIgnoreCase("none") ? null : reading.apply(value);
    }

    private static String heap(Value value) {
        Matcher size = HEAP.matcher(value.text().toLowerCase(Locale.ROOT));
        if (size.matches()) {
            return size.group(1) + size.group(2);
        }
        value.fault("'heap' must be a size such as 512m or 4g, not " + Value.quoted(value.text()));
        return "";
    }
}
