package org.wardrop.io.network;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Limit;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.table.TextIds;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Network;

/** Reads the nodes at the ends of a table's links, and keeps them. An id is a whole number or a name. */
final class LinkEnds {
    private final TableReader table;
    private final Network.Builder network;
    private final LongSet nodes = new LongOpenHashSet();

    /** The line of each name that has come only once. */
    private final Map<Long, Integer> loneNames = new LinkedHashMap<>();

    /** The network is told the names. */
    LinkEnds(TableReader table, Network.Builder network) {
        this.table = table;
        this.network = network;
    }

    /** Returns the id at one end of the current row. */
    long read(Column end) {
        long id = table.newIdentifier(end);
        if (TextIds.isText(id) && nodes.contains(id)) {
            loneNames.remove(id);
        } else if (TextIds.isText(id)) {
            loneNames.put(id, table.line());
            network.nodeName(id, table.context.name(id));
        }
        return id;
    }

    void addLink(long from, long to) {
        nodes.add(from);
        nodes.add(to);
        Limit.NODES.check(nodes.size(), table.line(), table.faults);
    }

    int nodeCount() {
        return nodes.size();
    }

    boolean hasNode(long id) {
        return nodes.contains(id);
    }

    /** Among numbers, a name that comes only once is likely a typing error, and so a fault. Returns whether there is none. */
    boolean checkLoneNames() {
        if (table.context.isGmns()
                || table.context.settles(Column.INIT_NODE)
                || 2L * table.context.textIds().texts().size() > nodes.size()) {
            return true;
        }
        loneNames.forEach((id, line) -> table.faults.add(
                line,
                "the node " + Faults.quote(table.context.name(id))
                        + " is not a whole number, unlike most others, and no other row has it",
                InputOption.COLUMN.to(
                        "take it for a name", "init_node=" + Names.printable(table.columns.name(Column.INIT_NODE)))));
        return loneNames.isEmpty();
    }
}
