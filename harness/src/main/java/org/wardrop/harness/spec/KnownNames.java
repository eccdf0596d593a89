package org.wardrop.harness.spec;

import java.util.List;
import java.util.stream.Collectors;
import org.wardrop.harness.results.CurveName;
import org.wardrop.harness.results.Quantity;
import org.wardrop.model.Names;
import org.wardrop.solver.Checkpoint;
import org.wardrop.yaml.Mapping;
import org.wardrop.yaml.Value;

/** The datasets and curves of an experiment, which its figures and claims may name. */
record KnownNames(List<String> datasets, List<CurveName> curves) {
    private static final int MOST_TYPOS = 2;

    /** The datasets under an entry's key {@code datasets}, as the experiment spells them. */
    List<String> datasetsOf(Mapping keys) {
        return keys.get("datasets").stream()
                .flatMap(list -> list.items().stream())
                .map(this::dataset)
                .distinct()
                .toList();
    }

    private String dataset(Value value) {
        return datasets.stream()
                .filter(value.text()::equalsIgnoreCase)
                .findFirst()
                .orElseGet(() -> {
                    value.fault(Value.unknown("dataset", value.text(), datasets));
                    return "";
                });
    }

    /** The curves that answer to a name, which in a joined report may end in a folder's. If there are none, that is a fault of the item. */
    List<CurveName> called(String name, Value item) {
        List<CurveName> found = curves.stream()
                .filter(curve -> curve.answersTo(name) || curve.answersTo(name.replaceFirst(" \\[[^]]*]$", "")))
                .toList();
        if (found.isEmpty() && !name.isEmpty()) {
            item.fault("no curve is called " + Value.quoted(name) + "; there are " + listed(curves));
        }
        return found;
    }

    /** A measure or a formula. Any name may be one that an algorithm records, so only a near miss of a column is a fault. */
    static Quantity quantity(Value value) {
        Quantity quantity = value.checked(() -> Quantity.parse(value.label())).orElse(Quantity.RELATIVE_GAP);
        for (String name : quantity.names()) {
            Checkpoint.COLUMNS.stream()
                    .filter(column -> column.contains("_")
                            && !column.equals(name)
                            && Names.edits(name, column) <= MOST_TYPOS
                            && !Checkpoint.COLUMNS.contains(name))
                    .forEach(column -> value.fault(Value.unknown("column", name, List.of(column))));
        }
        return quantity;
    }

    static String listed(List<CurveName> some) {
        return some.stream().limit(20).map(curve -> "'" + curve + "'").collect(Collectors.joining(", "));
    }
}
