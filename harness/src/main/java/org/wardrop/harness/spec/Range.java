package org.wardrop.harness.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wardrop.model.InputException;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** The values that tuning may try for a parameter. */
record Range(double from, double to, boolean logarithmic, boolean whole) {
    static final List<String> KEYS = List.of("from", "to", "scale");

    private static final int DIGITS = 3;

    /** {@code check} throws for a value that the parameter does not allow, which also tells whether it takes only whole numbers. */
    static Range read(Value given, UnaryOperator<String> check) {
        Mapping keys = given.mapping().allow(KEYS);
        double from = end(keys, "from", check);
        double to = end(keys, "to", check);
        if (from >= to
                && keys.get("from").isPresent()
                && keys.get("to").filter(end -> !end.isFaulty()).isPresent()) {
            given.fault("a range must rise from 'from' to 'to'");
        }
        boolean logarithmic = keys.get("scale")
                .map(scale -> scale.choice("log", "linear").equals("log"))
                .orElse(from > 0);
        if (logarithmic && from <= 0) {
            given.fault("a range on the scale 'log' must start above 0");
        }
        return new Range(from, to, logarithmic, !allows(check, (from + Math.min(to, from + 1)) / 2));
    }

    private static double end(Mapping keys, String key, UnaryOperator<String> check) {
        Optional<Value> end = keys.require(key);
        end.ifPresent(value -> value.checked(() -> check.apply(value.text())));
        return end.map(value -> value.number("a number", number -> true)).orElse(1.0);
    }

    static boolean allows(UnaryOperator<String> check, double value) {
        try {
            return !check.apply(Double.toString(value)).isEmpty();
        } catch (InputException refusal) {
            return false;
        }
    }

    /** The value at a share of the way, from 0 up to 1. It has three digits, or more in a narrow range. */
    String at(double share) {
        double end = whole ? to + 1 : to;
        double value = logarithmic ? from * StrictMath.pow(end / from, share) : from + (end - from) * share;
        int digits = DIGITS + (int) Math.max(0, StrictMath.log10(Math.abs(value) / (end - from)));
        double rounded = whole ? Math.floor(value) : new BigDecimal(value, new MathContext(digits)).doubleValue();
        return BigDecimal.valueOf(Math.max(from, Math.min(to, rounded)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
