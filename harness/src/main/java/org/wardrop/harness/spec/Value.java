package org.wardrop.harness.spec;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.wardrop.model.Names;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A YAML node that knows its key and line. A reading that fails notes one fault and returns a harmless stand-in, so
 * that the rest of the spec still gets checked.
 */
final class Value {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._+=,()-]{0,79}(?<![. ])");

    private final String key;
    private final Node node;
    private final Faults faults;
    private boolean faulty;

    Value(String key, Node node, Faults faults) {
        this.key = key;
        this.node = node;
        this.faults = faults;
    }

    /** The spelling in which keys and choices are compared. */
    static String normal(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    static String quoted(String text) {
        return "'" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "'";
    }

    static String unknown(String kind, String word, Collection<String> valid) {
        return "unknown " + kind + " " + quoted(word)
                + Names.nearest(word, valid)
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse("");
    }

    int line() {
        return node.getStartMark().getLine() + 1;
    }

    void fault(String message) {
        if (!faulty) {
            faulty = true;
            faults.add(line(), message);
        }
    }

    boolean isFaulty() {
        return faulty;
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    Mapping mapping() {
        if (node instanceof MappingNode mapping) {
            return new Mapping(this, mapping, faults);
        }
        fault("'" + key + "' must hold keys and values, as in {key: value}");
        return new Mapping(this, faults);
    }

    /** The items of a list; a single value counts as a list of one. */
    List<Value> items() {
        if (!(node instanceof SequenceNode sequence)) {
            return List.of(this);
        }
        if (sequence.getValue().isEmpty()) {
            fault("'" + key + "' is an empty list");
        }
        return sequence.getValue().stream()
                .map(item -> new Value(key, item, faults))
                .toList();
    }

    /** The scalar as typed, white space included. */
    String verbatim() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        fault("'" + key + "' must be a single value; put text that starts with { or [ in quotes");
        return "";
    }

    String text() {
        String text = verbatim().strip();
        if (text.isEmpty()) {
            fault("'" + key + "' has no value");
        }
        return text;
    }

    /** Text that is safe as a file name, in a table cell and in a page. */
    String name() {
        String text = text();
        if (!NAME.matcher(text).matches()) {
            fault(quoted(text) + " cannot be a name: start with a letter or digit, go on with those, spaces or"
                    + " . _ + = , ( ) -, end with no dot, and use at most 80 characters");
        }
        return text;
    }

    String choice(String... choices) {
        String text = text();
        for (String choice : choices) {
            if (normal(choice).equals(normal(text))) {
                return choice;
            }
        }
        fault("'" + key + "' must be one of " + String.join(", ", choices) + ", not " + quoted(text));
        return choices[0];
    }

    boolean flag() {
        return List.of("true", "yes", "on").contains(choice("false", "true", "no", "yes", "off", "on"));
    }

    double positive() {
        return number("a number above 0", number -> number > 0);
    }

    double notNegative() {
        return number("a number, 0 or more", number -> number >= 0);
    }

    double gap() {
        return number("a number between 0 and 1", number -> number > 0 && number < 1);
    }

    long whole(long least, long most) {
        return (long) number(
                "a whole number from " + least + " to " + most,
                number -> number == Math.rint(number) && number >= least && number <= most);
    }

    long seed() {
        return whole(0, 999_999_999_999_999L);
    }

    private double number(String expected, DoublePredicate allowed) {
        String text = text();
        double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (Double.isFinite(number) && allowed.test(number)) {
            return number;
        }
        fault("'" + key + "' must be " + expected + ", not " + quoted(text)
                + (text.contains(",") ? "; write decimals with a point, and a list in [ ]" : ""));
        return 1;
    }
}
