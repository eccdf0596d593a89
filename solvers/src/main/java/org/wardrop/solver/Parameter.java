package org.wardrop.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.wardrop.model.InputException;
import org.wardrop.model.Names;

/** A named setting of an algorithm, with its default and the values that it allows. */
public final class Parameter {
    private final String name;
    private final String description;
    private final String allowed;
    private final List<String> choices;
    private final Function<String, Optional<String>> canonical;
    private final String defaultValue;

    private Parameter(
            String name,
            String defaultValue,
            String description,
            String allowed,
            List<String> choices,
            Function<String, Optional<String>> canonical) {
        this.name = name;
        this.description = description;
        this.allowed = allowed;
        this.choices = choices;
        this.canonical = canonical;
        this.defaultValue = check(defaultValue);
    }

    /** A number above 0 and at most 1. */
    public static Parameter fraction(String name, double defaultValue, String description) {
        return number(name, defaultValue, description, "a number in (0, 1]", value -> value > 0 && value <= 1);
    }

    /** A finite number above 0. */
    public static Parameter positive(String name, double defaultValue, String description) {
        return number(name, defaultValue, description, "a number above 0", value -> value > 0);
    }

    /** A finite number from {@code least} to {@code most}, which may be 0 or negative. Either limit may be infinite. */
    public static Parameter real(String name, double defaultValue, double least, double most, String description) {
        String allowed = "a number" + (Double.isFinite(least) ? " from " + spelled(least) : "")
                + (Double.isFinite(most) ? " up to " + spelled(most) : "");
        return number(name, defaultValue, description, allowed, value -> value >= least && value <= most);
    }

    /** A whole number from {@code least} to {@code most}. */
    public static Parameter integer(String name, int defaultValue, int least, int most, String description) {
        return number(
                name,
                defaultValue,
                description,
                "a whole number from " + least + " to " + most,
                value -> value >= least && value <= most && value == Math.rint(value));
    }

    /** One of some words, in any letter case. The first is the default. */
    public static Parameter choice(String name, List<String> choices, String description) {
        List<String> words = List.copyOf(choices);
        return new Parameter(
                name,
                words.get(0),
                description,
                "one of " + String.join(", ", words),
                words,
                text -> words.stream().filter(text::equalsIgnoreCase).findFirst());
    }

    private static Parameter number(
            String name, double defaultValue, String description, String allowed, DoublePredicate valid) {
        return new Parameter(name, Double.toString(defaultValue), description, allowed, List.of(), text -> {
            try {
                double value = new BigDecimal(text).doubleValue();
                return Double.isFinite(value) && valid.test(value) ? Optional.of(spelled(value)) : Optional.empty();
            } catch (NumberFormatException notANumber) {
                return Optional.empty();
            }
        });
    }

    private static String spelled(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public String name() {
        return name;
    }

    public String defaultValue() {
        return defaultValue;
    }

    public String description() {
        return description;
    }

    /** The allowed values, in words. */
    public String allowed() {
        return allowed;
    }

    /**
     * The one spelling of a value, under which equal values compare equal.
     *
     * @throws InputException if the value is not allowed
     */
    public String check(String value) {
        return canonical
                .apply(value.strip())
                .orElseThrow(() ->
                        new InputException(name + " must be " + allowed + ", but is '" + value + "'" + hint(value)));
    }

    private String hint(String value) {
        if (choices.isEmpty() && value.matches("\\d+,\\d+")) {
            return "; write a decimal point, not a comma";
        }
        return Names.nearest(value.toLowerCase(Locale.ROOT), choices)
                .map(word -> "; did you mean " + word + "?")
                .orElse("");
    }
}
