package org.wardrop.io.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Remedy;

/** Refuses a table of links whose rows, taken together, suggest other directions than they were read with. */
final class DirectionCheck {
    private record Ends(long from, long to) {
        Ends reversed() {
            return new Ends(to, from);
        }
    }

    private final TableReader table;
    private final Set<List<Object>> identified = new HashSet<>();
    /** The capacity, length and time of each row. */
    private final Map<Ends, List<Double>> rows = new HashMap<>();

    /** The rows that made one link although they say that their road is two-way, with their line numbers. */
    private final Map<Ends, Integer> markedTwoWay = new LinkedHashMap<>();

    /** The rows that made two links because of a column that could mean something else, with their line numbers. */
    private final Map<Ends, Integer> doubled = new LinkedHashMap<>();

    DirectionCheck(TableReader table) {
        this.table = table;
    }

    void addLink(long from, long to, String id) {
        if (!id.isEmpty() && from != to && !identified.add(List.of(id, new Ends(from, to)))) {
            Remedy keepBoth = InputOption.IGNORE.to("keep both links", table.columns.name(Column.LINK_ID));
            String cause =
                    "makes a link that an earlier row with the same link_id has made, which would double its capacity";
            if (table.columns.has(Column.DIRECTED)) {
                table.faultOnce(
                        cause,
                        InputOption.IGNORE.to("read each row as one link", table.columns.name(Column.DIRECTED)),
                        keepBoth);
            } else {
                table.faultOnce(cause, keepBoth);
            }
        }
    }

    void addRow(long from, long to, List<Double> values, RoadDirections ways, Dialect dialect) {
        Ends ends = new Ends(from, to);
        if (from == to || !RoadDirections.hasMarks(table)) {
            return;
        }
        rows.put(ends, values);
        if (ways == RoadDirections.PROBABLY_BOTH) {
            doubled.putIfAbsent(ends, table.line());
        } else if (ways != RoadDirections.BOTH && RoadDirections.isMarkedTwoWay(table, dialect)) {
            markedTwoWay.putIfAbsent(ends, table.line());
        }
    }

    /** Call after the last row. */
    void finish() {
        boolean anyWayBack = markedTwoWay.keySet().stream().anyMatch(ends -> rows.containsKey(ends.reversed()));
        markedTwoWay.entrySet().stream()
                .filter(row -> !markedTwoWay.containsKey(row.getKey().reversed()))
                .findFirst()
                .ifPresent(row -> {
                    Column mark = Stream.of(Column.ONEWAY, Column.TWO_WAY, Column.DIRECTED, Column.DIR_FLAG)
                            .filter(table.columns::has)
                            .findFirst()
                            .orElseThrow();
                    String name = Names.printable(table.columns.name(mark));
                    String role =
                            mark == Column.TWO_WAY ? "two_way=" : mark == Column.DIR_FLAG ? "direction=" : "directed=";
                    String cause = name + " says that the road is two-way, but no such row gives the way back";
                    Remedy oneLink = InputOption.IGNORE.to("read each row as one link", name);
                    if (anyWayBack) {
                        table.faults.add(
                                row.getValue(),
                                cause + ", although other roads have a row for each way; add that row",
                                oneLink);
                    } else {
                        table.faults.add(
                                row.getValue(),
                                cause,
                                InputOption.COLUMN.suggestedTo("make two links of each such row", role + name),
                                oneLink);
                    }
                });
        List<Integer> repeated = doubled.entrySet().stream()
                .filter(row -> rows.containsKey(row.getKey().reversed()))
                .map(Map.Entry::getValue)
                .toList();
        boolean anyCopy =
                doubled.keySet().stream().anyMatch(ends -> Objects.equals(rows.get(ends), rows.get(ends.reversed())));
        if (anyCopy || 2 * repeated.size() > doubled.size()) {
            table.faults.add(
                    repeated.get(0),
                    "seems to stand for both directions, but another row gives the way back",
                    table.columns.has(Column.DIRECTION)
                            ? InputOption.IGNORE.to("read each row as one link", table.columns.name(Column.DIRECTION))
                            : InputOption.DEFAULT.to("read each row as one link", "direction=1"),
                    InputOption.DEFAULT.to("make two links of it", "direction=0"));
        }
    }
}
