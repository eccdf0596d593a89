package org.wardrop.yaml;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardrop.model.InputException;
import org.wardrop.model.Names;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A YAML node that knows its key and line. A reading that fails notes one fault and returns a harmless stand-in, so
 * that the rest of the spec still gets checked.
 */
public final class Value {
    public static final long LARGEST_SEED = 999_999_999_999_999L;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._+=,()-]{0,79}(?<![. ])");

    private static final Pattern LABEL = Pattern.compile("[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]{1,120}");

    private final String key;
    private final Node node;
    private final YamlFaults faults;
    private boolean faulty;

    Value(String key, Node node, YamlFaults faults) {
        this.key = key;
        this.node = node;
        this.faults = faults;
    }

    /** A value from the command line or from a program, read as the same text in a file would be. */
    public static Value ofTexts(String name, List<String> texts, YamlFaults faults) {
        List<Node> nodes = texts.stream()
                .<Node>map(text -> new ScalarNode(Tag.STR, text, null, null, DumperOptions.ScalarStyle.PLAIN))
                .toList();
        return new Value(
                name,
                nodes.size() == 1 ? nodes.get(0) : new SequenceNode(Tag.SEQ, nodes, DumperOptions.FlowStyle.FLOW),
                faults);
    }

    /** The spelling in which keys and choices are compared. */
    public static String normal(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    public static String quoted(String text) {
        return "'" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "'";
    }

    public static String unknown(String kind, String word, Collection<String> valid) {
        return "unknown " + kind + " " + quoted(word)
                + Names.nearest(word, valid)
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse("");
    }

    Node node() {
        return node;
    }

    public int line() {
        return node.getStartMark() == null ? 0 : node.getStartMark().getLine() + 1;
    }

    /** Makes a value whose constructor checks it, and notes a refusal as a fault here. */
    public <T> Optional<T> checked(Supplier<T> constructor) {
        try {
            return Optional.of(constructor.get());
        } catch (InputException e) {
            fault(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    public void check(Runnable action) {
        var unused = checked(() -> {
            action.run();
            return this;
        });
    }

    /** In a file, {@code ..} undoes the name before it even if that is a link. On the command line it is the system's. */
    public Path path(Path folder) {
        try {
            if (isMapping() && mapping().get("frame").isPresent()) {
                // It stands for a table in memory.
                return Path.of(mapping().get("frame").orElseThrow().text());
            }
            return line() == 0
                    ? folder.resolve(verbatim())
                    : folder.resolve(text()).normalize();
        } catch (InvalidPathException e) {
            fault(quoted(text()) + " is not a path: " + e.getReason());
            return folder;
        }
    }

    public void fault(String message) {
        if (!faulty) {
            faulty = true;
            faults.add(line(), message);
        }
    }

    public boolean isFaulty() {
        return faulty;
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    public Mapping mapping() {
        if (node instanceof MappingNode mapping) {
            return new Mapping(this, mapping, faults);
        }
        fault("'" + key + "' must hold keys and values, as in {key: value}");
        return new Mapping(this, faults);
    }

    /** The items of a list; a single value counts as a list of one. */
    public List<Value> items() {
        List<Value> items = itemsIfAny();
        if (items.isEmpty()) {
            fault("'" + key + "' is an empty list");
        }
        return items;
    }

    public List<Value> itemsIfAny() {
        if (!(node instanceof SequenceNode sequence)) {
            return List.of(this);
        }
        return sequence.getValue().stream()
                .map(item -> new Value(key, item, faults))
                .toList();
    }

    /** The scalar as typed, white space included. */
    public String verbatim() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        fault("'" + key + "' must be a single value; put text that starts with { or [ in quotes");
        return "";
    }

    public String text() {
        String text = verbatim().strip();
        if (text.isEmpty()) {
            fault("'" + key + "' has no value");
        }
        return text;
    }

    /** Text that is safe as a file name, in a table cell and in a page. */
    public String name() {
        String text = text();
        if (!NAME.matcher(text).matches()) {
            fault(quoted(text) + " cannot be a name: start with a letter or digit, go on with those, spaces or"
                    + " . _ + = , ( ) -, end with no dot, and use at most 80 characters");
        }
        return text;
    }

    /** One line of any printable text, which is never a file's name. */
    public String label() {
        String text = text();
        if (!LABEL.matcher(text).matches()) {
            fault("'" + key
                    + "' must be one line of at most 120 characters; put a text with backslashes in single quotes");
        }
        return text;
    }

    public String choice(String... choices) {
        String text = text();
        for (String choice : choices) {
            if (normal(choice).equals(normal(text))) {
                return choice;
            }
        }
        fault("'" + key + "' must be one of " + String.join(", ", choices) + ", not " + quoted(text));
        return choices[0];
    }

    /** The constant that it names. */
    public <E extends Enum<E>> E constant(E[] constants) {
        List<String> words =
                Stream.of(constants).map(each -> normal(each.name())).toList();
        return constants[words.indexOf(choice(words.toArray(String[]::new)))];
    }

    public boolean flag() {
        return List.of("true", "yes", "on").contains(choice("false", "true", "no", "yes", "off", "on"));
    }

    public double positive() {
        return number("a number above 0", number -> number > 0);
    }

    public double notNegative() {
        return number("a number, 0 or more", number -> number >= 0);
    }

    public double gap() {
        return number("a number between 0 and 1", number -> number > 0 && number < 1);
    }

    public long whole(long least, long most) {
        return (long) number(
                "a whole number from " + least + " to " + most,
                number -> number == Math.rint(number) && number >= least && number <= most);
    }

    public long seed() {
        return whole(0, LARGEST_SEED);
    }

    public double number(String expected, DoublePredicate allowed) {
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
