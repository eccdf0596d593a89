package org.wardrop.io.network;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wardrop.io.TextCell;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Header;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.InputException;

/** Reads flows whose rows name a road by its id alone. A two-way road has a column for each direction, as in AequilibraE's results. */
public final class FlowsById {
    private static final Pattern ONE_WAY = Pattern.compile("(?i)(.+?)[_. ]?(?:ab|ba)|(?:ab|ba)[_. ]?(.+)");

    private final LinkTable links;
    private final LinksById byId;
    private final double[] flows;

    private FlowsById(LinkTable links, Path file) {
        this.links = links;
        byId = new LinksById(links, file);
        flows = new double[links.network().linkCount()];
        Arrays.fill(flows, 0, links.labels().size(), Double.NaN);
    }

    /** Empty if the file names its links in another way. */
    public static Optional<double[]> read(Path file, LinkTable links, double totalTrips, ReadContext context) {
        List<String> header = TableReader.headerOf(file, Layout.FLOWS_BY_ID, context);
        if (!header.contains("linkid")
                || header.stream().anyMatch(name -> Column.INIT_NODE.answersTo(name) || name.equals("a"))) {
            return Optional.empty();
        }
        // The name of either direction's column stands for both.
        Matcher named = ONE_WAY.matcher(context.names().getOrDefault(Column.VOLUME, ""));
        Map<Column, String> names = new HashMap<>(context.names());
        names.keySet().retainAll(List.of(Column.VOLUME, Column.VOLUME_AB, Column.VOLUME_BA));
        if (named.matches()) {
            names.remove(Column.VOLUME);
            String pattern = named.group(1) != null ? named.group(1) + "_%" : "%_" + named.group(2);
            names.putIfAbsent(Column.VOLUME_AB, pattern.replace("%", "ab"));
            names.put(Column.VOLUME, ReadContext.NONE);
            if (header.contains(Header.spelling(pattern.replace("%", "ba")))) {
                names.putIfAbsent(Column.VOLUME_BA, pattern.replace("%", "ba"));
            }
        }
        FlowsById reader = new FlowsById(links, file);
        TableReader.forEachRow(file, Layout.FLOWS_BY_ID, context.withNames(names), row -> {
            row.values.tolerate(FlowUnits.tolerance(totalTrips));
            reader.readRow(row);
        });
        int[] unread = IntStream.range(0, reader.flows.length)
                .filter(link -> Double.isNaN(reader.flows[link]))
                .toArray();
        if (unread.length > 0) {
            throw new InputException(file + ": gives no volume for " + unread.length + " of the network's "
                    + reader.flows.length + " links, the first with the id " + Faults.quote(links.id(unread[0])));
        }
        return Optional.of(reader.flows);
    }

    private void readRow(TableReader row) {
        String id = TextCell.unguarded(row.text(Column.LINK_ID));
        List<Integer> own = byId.find(id, Column.LINK_ID, row);
        boolean byDirection = row.columns.has(Column.VOLUME_AB) || row.columns.has(Column.VOLUME_BA);
        if (own.isEmpty()) {
            return;
        }
        if (own.stream().map(link -> byDirection && isReverse(link)).distinct().count() < own.size()) {
            row.fault("link_id is " + Faults.quote(id)
                    + ", which several links have; give a column for each direction, or the links' nodes");
        } else if (!Double.isNaN(flows[own.get(0)])) {
            row.fault("link_id is " + Faults.quote(id) + ", which was given before");
        } else if (byDirection) {
            for (Column way : List.of(Column.VOLUME_AB, Column.VOLUME_BA)) {
                Optional<Integer> link = own.stream()
                        .filter(each -> isReverse(each) == (way == Column.VOLUME_BA))
                        .findFirst();
                double volume = row.filled(way) ? row.quantity(way) : 0;
                link.ifPresent(found -> flows[found] = row.columns.has(way) ? volume : Double.NaN);
                if (link.isEmpty() && volume > 0) {
                    row.fault(row.columns.name(way) + " has a volume, but the road " + Faults.quote(id)
                            + " has no link in that direction");
                }
            }
        } else {
            flows[own.get(0)] = row.quantity(Column.VOLUME);
        }
    }

    private boolean isReverse(int link) {
        return links.labels().get(link).reverse();
    }
}
