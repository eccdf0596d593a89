package org.wardrop.io.network;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;

/** Warns where the rows of a table of links, taken together, suggest other directions than they were read with. */
final class DirectionCheck {
    private record Ends(long from, long to) {}

    private final TableReader table;
    private final Set<List<Object>> identified = new HashSet<>();

    /** The rows that say that they are not one-way, with their lines. */
    private final Map<Ends, Integer> twoWay = new LinkedHashMap<>();

    DirectionCheck(TableReader table) {
        this.table = table;
    }

    void add(long from, long to, String id, boolean deniesOneWay) {
        if (!id.isEmpty() && from != to && !identified.add(List.of(id, new Ends(from, to)))) {
            table.warn(
                    "makes a link that an earlier row with the same link_id has made. Both are kept, which doubles the capacity; remove one, or give it its own id");
        }
        if (deniesOneWay) {
            twoWay.putIfAbsent(new Ends(from, to), table.line());
        }
    }

    /** Call after the last row. */
    void finish() {
        twoWay.forEach((ends, line) -> {
            if (!twoWay.containsKey(new Ends(ends.to, ends.from))) {
                table.returnTo("", line);
                table.warn(
                        "oneway says that the road is two-way, but no row gives the way back, so it is read as one-way",
                        InputOption.COLUMN.to("make such rows two-way", "directed=oneway"),
                        InputOption.COLUMN.to("confirm that", "oneway=none"));
            }
        });
    }
}
