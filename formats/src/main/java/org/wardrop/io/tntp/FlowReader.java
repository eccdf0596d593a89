package org.wardrop.io.tntp;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextCell;
import org.wardrop.io.TextFile;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.table.TextIds;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Network;

/** Reads one flow file. Rows may come in any order; parallel links take theirs by a column link_id, or else in the network's order. */
public final class FlowReader {
    private static final Pattern BRACKETED_LINK =
            Pattern.compile("[\\s\"]*+\\(\\s*+(\\d++)[\\s,]++(\\d++)\\s*+\\)[\\s\",;:]*+");
    private static final Pattern TAP_B_HEADER = Pattern.compile("Link TotalFlow TravelTime( Class\\d++)*+\\s*+");

    /** What tap-b writes below its links. */
    private static final Pattern TAP_B_TOTALS = Pattern.compile("Class Time Distance Toll|Total time: ");

    private static final double UNREAD = Double.NEGATIVE_INFINITY;
    private static final int UNKNOWN = -2;
    private static final int ALL_READ = -1;

    private final Network network;
    private final Faults faults;

    private final TableReader table;
    private final Long2IntMap firstUnread = new Long2IntOpenHashMap();
    private final int[] nextParallel;
    private final double[] flows;
    private final Map<String, double[]> byClass = new LinkedHashMap<>();
    private final Map<String, Integer> linksByClass = new HashMap<>();
    private IntFunction<String> ids = link -> "";
    private int lastLink = -1;

    /** Where the rows go if they need not be this network's links. */
    private @Nullable List<Listed> listed;

    /** A row of a flow file. Its id is empty if the file has no column {@code link_id}. */
    public record Listed(long from, long to, String id, double volume) {}

    private boolean afterBrackets;

    private FlowReader(Path file, Network network, ReadContext context) {
        this.network = network;
        table = new TableReader(file, Layout.FLOWS, contextFor(file, context));
        faults = table.faults;
        flows = new double[network.linkCount()];
        Arrays.fill(flows, UNREAD);
        nextParallel = new int[network.linkCount()];
        for (int link = network.linkCount() - 1; link >= 0; link--) {
            long ends = key(network.tail(link), network.head(link));
            nextParallel[link] = firstUnread.getOrDefault(ends, ALL_READ);
            firstUnread.put(ends, link);
        }
    }

    /** A volume may be as far below zero as the judge allows in a problem with so many trips. */
    public static double[] read(Path file, Network network, double totalTrips, ReadContext context) {
        return read(file, network, link -> "", totalTrips, context, List.of(), new HashMap<>());
    }

    /** The rows of a file that may be of another network. */
    public static List<Listed> list(Path file, Network network, double totalTrips, ReadContext context) {
        List<Listed> rows = new ArrayList<>();
        FlowReader reader = new FlowReader(file, network, context);
        reader.listed = rows;
        reader.table.values.tolerate(FlowUnits.tolerance(totalTrips));
        TextFile text = TextFile.open(file);
        reader.readAll(text);
        return rows;
    }

    /** Also puts into {@code byClass} the volumes of those classes that the file gives for every link. */
    public static double[] read(
            Path file,
            Network network,
            IntFunction<String> ids,
            double totalTrips,
            ReadContext context,
            List<String> classes,
            Map<String, double[]> byClass) {
        FlowReader reader = new FlowReader(file, network, context);
        reader.table.values.tolerate(FlowUnits.tolerance(totalTrips));
        reader.ids = ids;
        classes.forEach(name -> reader.byClass.put(name, new double[network.linkCount()]));
        TextFile text = TextFile.open(file);
        double[] flows = reader.readAll(text);
        reader.byClass.keySet().removeIf(name -> reader.linksByClass.getOrDefault(name, 0) != flows.length);
        byClass.putAll(reader.byClass);
        return flows;
    }

    private void putByClass(String name, double volume) {
        Objects.requireNonNull(byClass.get(name))[lastLink] = volume;
        linksByClass.merge(name, 1, Integer::sum);
    }

    private double[] readAll(TextFile text) {
        var metadata = new Metadata(table);
        boolean more = nextRow(text);
        if (metadata.isOfTrips()) {
            throw faults.fatal("the flow file looks like a trip table");
        }
        if (table.headerNames(Column.CAPACITY)
                && !table.headerNames(Column.VOLUME)
                && !table.context.settles(Column.VOLUME)) {
            throw faults.fatal(
                    "the flow file looks like a network: its header has no column named volume",
                    InputOption.COLUMN.to("name the column that holds the flows", "volume=NAME"));
        }
        for (; more; more = nextRow(text)) {
            if (table.place()) {
                readFlow(table.line());
            }
        }
        table.finish();
        if (listed == null) {
            checkEveryLinkRead();
        }
        faults.throwIfAny();
        return flows;
    }

    private boolean nextRow(TextFile text) {
        while (text.next()) {
            String line = text.line();
            if (afterBrackets && TAP_B_TOTALS.matcher(line).lookingAt()) {
                return false;
            }
            String cells = Row.isVoid(line) || Row.startsComment(line.charAt(0)) ? line : withoutBrackets(line);
            if (cells.equals(line) ? table.source.offer(text) : table.source.offer(cells, text.lineNumber())) {
                return true;
            }
        }
        return false;
    }

    /** Turns tap-b's {@code (tail,head) volume} into cells, and takes the volumes by class that may follow it. */
    private String withoutBrackets(String line) {
        if (TAP_B_HEADER.matcher(line).matches()) {
            int classes = Row.split(line).cells().size() - 3;
            return "From To Volume Cost"
                    + (classes == byClass.size()
                            ? byClass.keySet().stream()
                                    .map(name -> " Volume_" + name)
                                    .collect(Collectors.joining())
                            : " other".repeat(classes));
        }
        Matcher link = BRACKETED_LINK.matcher(line);
        boolean ofClasses = afterBrackets && Row.split(line).cells().stream().allMatch(Row::isNumber);
        afterBrackets = link.lookingAt();
        if (ofClasses && !afterBrackets) {
            Iterator<String> cells = Row.split(line).cells().iterator();
            if (lastLink >= 0
                    && Row.split(line).cells().size() == byClass.size()
                    && !byClass.containsKey(Names.COSTS_COLUMN)) {
                byClass.keySet()
                        .forEach(name ->
                                putByClass(name, table.values.quantity(cells.next(), table.line() + 1, "volume")));
            }
            return "";
        }
        return afterBrackets ? link.group(1) + "\t" + link.group(2) + "\t" + line.substring(link.end()) : line;
    }

    private void readFlow(int line) {
        long from = table.identifier(Column.INIT_NODE);
        long to = table.identifier(Column.TERM_NODE);
        double volume = table.quantity(Column.VOLUME);
        if (from == Decimals.NOT_WHOLE || to == Decimals.NOT_WHOLE) {
            return;
        }
        if (listed != null) {
            listed.add(new Listed(from, to, id(), volume));
            return;
        }
        int tail = network.node(from);
        int head = network.node(to);
        int link = tail < 0 || head < 0 ? UNKNOWN : firstUnread.getOrDefault(key(tail, head), UNKNOWN);
        if (link == UNKNOWN && afterBrackets && volume == 0) {
            lastLink = -1;
            table.note(
                    "links that the network lacks and that have no flow are passed over, since tap-b adds such links");
        } else if (link == UNKNOWN) {
            faults.add(line, "the network has no link from " + ends(from, to));
        } else if (link == ALL_READ) {
            faults.add(line, "the link from " + ends(from, to) + " comes more often than in the network");
        } else {
            link = takeUnread(link);
            flows[link] = volume;
            lastLink = link;
            for (String name : byClass.keySet()) {
                // A class that is named after the file trips_NAME may go by NAME alone.
                int exact = table.columns.position("Volume_" + name);
                int position = exact < 0 && name.startsWith("trips_")
                        ? table.columns.position("Volume_" + name.substring("trips_".length()))
                        : exact;
                if (name.equals(Names.COSTS_COLUMN) && table.filled(Column.COST)) {
                    putByClass(name, table.quantityOrInfinity(Column.COST));
                } else if (position >= 0) {
                    putByClass(name, table.quantityAt(position));
                }
            }
        }
    }

    private String id() {
        int position = table.columns.position("link_id");
        return position < 0 ? "" : TextCell.unguarded(table.textAt(position));
    }

    /** Takes one of the unread links that are parallel to this first one: the one with the row's id, or else the first. */
    private int takeUnread(int first) {
        String id = nextParallel[first] == ALL_READ ? "" : id();
        for (int before = first;
                !id.isEmpty() && !id.equals(ids.apply(first)) && nextParallel[before] != ALL_READ;
                before = nextParallel[before]) {
            int link = nextParallel[before];
            if (id.equals(ids.apply(link))) {
                nextParallel[before] = nextParallel[link];
                return link;
            }
        }
        firstUnread.put(key(network.tail(first), network.head(first)), nextParallel[first]);
        return first;
    }

    private String ends(long from, long to) {
        return Names.printable(table.context.name(from) + " to " + table.context.name(to));
    }

    /** A file may lack the connectors that a reader adds for a zone. If that zone has trips, the judge will miss them. */
    private void checkEveryLinkRead() {
        for (int link = 0; link < flows.length; link++) {
            if (flows[link] == UNREAD
                    && IntStream.of(network.tail(link), network.head(link))
                            .anyMatch(node -> !network.isThrough(node)
                                    && network.nodeName(network.nodeId(node)).startsWith(TextIds.ADDED_CENTROID))) {
                flows[link] = 0;
                byClass.keySet().forEach(name -> linksByClass.merge(name, 1, Integer::sum));
            }
        }
        long unread = Arrays.stream(flows).filter(flow -> flow == UNREAD).count();
        for (int link = 0; link < flows.length; link++) {
            if (flows[link] == UNREAD) {
                faults.add("gives no volume for " + unread + " of the network's " + flows.length
                        + " links, the first from " + Names.ofLink(network, link));
                return;
            }
        }
    }

    private long key(int tail, int head) {
        return (long) tail * network.nodeCount() + head;
    }

    /** Wardrop's table of link results carries the user's columns, whose names could be taken for those of ends or volumes. */
    private static ReadContext contextFor(Path file, ReadContext context) {
        if (!Files.isRegularFile(file) || context.settles(Column.VOLUME)) {
            return context;
        }
        TextFile text = TextFile.open(file);
        if (!(text.next() && text.line().contains("volume_over_capacity"))) {
            return context;
        }
        return context.withoutOptions()
                .withNames(Map.of(
                        Column.INIT_NODE,
                        "from_node_id",
                        Column.TERM_NODE,
                        "to_node_id",
                        Column.VOLUME,
                        "volume",
                        Column.COST,
                        "cost"));
    }
}
