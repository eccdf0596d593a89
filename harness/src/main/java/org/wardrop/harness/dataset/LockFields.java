package org.wardrop.harness.dataset;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.wardrop.model.InputException;
import org.wardrop.model.Names;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** One YAML mapping of a lock, whose keys are checked and whose faults carry their line. */
final class LockFields {
    private static final int LONGEST_NUMBER = 40;

    private final String file;
    private final Node node;
    private final Map<String, Node> values = new LinkedHashMap<>();

    LockFields(String file, Node node, String... keys) {
        this.file = file;
        this.node = node;
        if (!(node instanceof MappingNode mapping)) {
            throw fault(node, "expected keys and values, the keys being among " + String.join(", ", keys));
        }
        for (NodeTuple pair : mapping.getValue()) {
            String typed = scalar(pair.getKeyNode(), "a key");
            String key = typed.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
            if (!List.of(keys).contains(key)) {
                throw fault(
                        pair.getKeyNode(),
                        key.matches("\\d+")
                                ? "a comma splits a number; write decimals with a point"
                                : "unknown key '" + typed + "'; did you mean '"
                                        + Names.nearest(key, List.of(keys)).orElseThrow() + "'?");
            }
            if (values.put(key, pair.getValueNode()) != null) {
                throw fault(pair.getKeyNode(), "'" + key + "' is given twice");
            }
        }
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    Node node(String key) {
        Node value = values.get(key);
        if (value == null) {
            throw fault(node, "'" + key + "' is missing");
        }
        return value;
    }

    LockFields fields(String key, String... keys) {
        return new LockFields(file, node(key), keys);
    }

    List<Node> items(String key) {
        if (!has(key)) {
            return List.of();
        }
        if (node(key) instanceof SequenceNode sequence) {
            return sequence.getValue();
        }
        throw fault(node(key), "'" + key + "' must be a list");
    }

    String text(String key) {
        return scalar(node(key), "'" + key + "'");
    }

    double number(String key) {
        return decimal(key).doubleValue();
    }

    long whole(String key, long most) {
        double value = number(key);
        if (value != Math.rint(value) || value > (double) most) {
            throw fault(node(key), "'" + key + "' must be a whole number up to " + most);
        }
        return (long) value;
    }

    private BigDecimal decimal(String key) {
        String text = text(key);
        if (text.length() > LONGEST_NUMBER || !text.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw fault(node(key), "'" + key + "' must be a number, 0 or more, with a point for decimals");
        }
        return new BigDecimal(text);
    }

    /** Makes a value whose constructor checks it, and gives a refusal this mapping's line. */
    <T> T checked(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (InputException e) {
            String cause = String.valueOf(e.getMessage());
            throw cause.startsWith(file + ", line ") ? e : fault(node, cause);
        }
    }

    private String scalar(Node value, String what) {
        if (value instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return scalar.getValue().strip();
        }
        throw fault(value, what + " must be a single value");
    }

    InputException fault(Node place, String cause) {
        return new InputException(
                file + ", line " + (place.getStartMark().getLine() + 1) + ": " + cause.replaceAll("\\p{Cc}", "?"));
    }
}
