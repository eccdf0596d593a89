package org.wardrop.io.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.io.TextFile;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.dialect.UnappliedColumns;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Guide;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.Limit;
import org.wardrop.io.table.Reading;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.tntp.Metadata;
import org.wardrop.io.tntp.Metadata.Tag;
import org.wardrop.model.CostFactors;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Network;

/** Reads one table of links: TNTP, GMNS's {@code link.csv}, or any other with a header. */
public final class NetworkReader {
    /** A file beyond this is checked before any link is kept, so that a small heap suffices to refuse it. */
    private static final long CHECK_FIRST_BYTES = 16L << 20;

    private static final Pattern ORIGIN_LINE = Pattern.compile("(?i)[\\s\"]*+origin[\\s,;:\"]*+\\d");

    /** Where the time is not its own, it is length over speed, whose units are settled at the end. */
    private record Link(
            long from,
            long to,
            double capacity,
            double length,
            double time,
            boolean ownTime,
            double b,
            double power,
            double toll) {}

    private final Path file;
    private final boolean keepLinks;
    private final boolean gmnsFolder;
    private final Faults faults;
    private final Metadata metadata;
    private final TableReader table;
    private final Network.Builder network = Network.builder();
    private final List<Link> links = new ArrayList<>();
    private final List<LinkLabel> labels = new ArrayList<>();
    private final LongSet nodes = new LongOpenHashSet();
    private final Map<String, DoubleArrayList> extras = new HashMap<>();
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private Map<String, Integer> columnPositions = Map.of();
    private final LinkOptions options;
    private final UnappliedColumns unapplied;
    private final DirectionCheck directions;
    private final Set<Boolean> waysSeen = new HashSet<>();
    private Units ofHeader = Units.UNKNOWN;
    private int rows;
    private int linkCount;

    /** Whether it is certain which nodes the links join, whatever is wrong with their values. */
    private boolean shapeKnown = true;

    private NetworkReader(Path file, Guide guide, LinkOptions options, boolean keepLinks) {
        this.options = options;
        this.file = file;
        this.keepLinks = keepLinks;
        gmnsFolder = guide.textIds() != null;
        table = new TableReader(file, gmnsFolder ? Layout.GMNS_LINKS : Layout.NETWORK, guide);
        faults = table.faults;
        metadata = new Metadata(table);
        unapplied = new UnappliedColumns(table, Place.LINKS);
        directions = new DirectionCheck(table);
    }

    public static Reading<LinkTable> read(Path file, Guide guide, Units units) {
        return read(file, guide, LinkOptions.plain(units));
    }

    public static Reading<LinkTable> read(Path file, Guide guide, LinkOptions options) {
        try (TextFile text = TextFile.open(file)) {
            if (text.size() > CHECK_FIRST_BYTES) {
                try (TextFile again = TextFile.open(file)) {
                    var checker = new NetworkReader(file, guide, options, false);
                    checker.readAll(again);
                    checker.faults.throwIfAny();
                }
            }
            var reader = new NetworkReader(file, guide, options, true);
            options.tollColumns().forEach(name -> reader.extras.put(name, new DoubleArrayList()));

            reader.readAll(text);
            return reader.faults.reading(reader.shapeKnown ? reader.build() : null);
        } catch (InputException fatal) {
            return new Reading<>(null, fatal);
        }
    }

    private void readAll(TextFile text) {
        for (boolean more = findFirstRow(text); more; more = table.nextRow(text)) {
            Limit.LINKS.check(++rows, table.line(), faults);
            if (table.place()) {
                readRow();
            } else {
                shapeKnown = false;
            }
        }
        readTags();
        directions.finish();
        table.finish();
    }

    private boolean findFirstRow(TextFile text) {
        boolean found = false;
        boolean sawOrigin = false;
        while (!found && text.next()) {
            sawOrigin |= ORIGIN_LINE.matcher(text.line()).lookingAt();
            found = table.offer(text);
        }
        if (sawOrigin || metadata.isOfTrips()) {
            throw faults.fatal("the network file looks like a trip table; are the two files swapped?");
        }
        if (table.headerNames(Column.VOLUME)
                && table.guide.names().isEmpty()
                && table.guide.defaults().isEmpty()
                && Stream.of(Column.CAPACITY, Column.CAPACITY_AB, Column.B, Column.LENGTH)
                        .noneMatch(table::headerNames)) {
            throw faults.fatal(
                    "the network file looks like a flow file or a trip table: it has volumes and no capacity");
        }
        return found;
    }

    private void readRow() {
        long from = table.identifier(Column.INIT_NODE);
        long to = table.identifier(Column.TERM_NODE);
        RoadDirections ways = RoadDirections.of(table, options.dialect());
        if (ways != RoadDirections.BACK) {
            readLink(from, to, new LinkRow(table, false, gmnsFolder, options));
        }
        if (ways != RoadDirections.FORTH) {
            readLink(to, from, new LinkRow(table, true, gmnsFolder, options));
        }
        unapplied.check();
    }

    private void readLink(long from, long to, LinkRow row) {
        Limit.LINKS.check(++linkCount, table.line(), faults);
        Link link;
        if (waysSeen.add(row.reverse())) {
            readUnits(row);
        }
        if (row.isClosed()) {
            link = new Link(from, to, 0, 0, Double.POSITIVE_INFINITY, true, 0, 0, 0);
        } else {
            double capacity = row.capacity();
            double length = row.length();
            boolean own = row.hasOwnTime();
            link = new Link(
                    from,
                    to,
                    capacity,
                    length,
                    own ? row.time() : row.over(length),
                    own,
                    row.b(),
                    row.power(),
                    row.toll());
        }
        // Even with no free-flow time: such rows are a road's closed direction, and would be read as a free link.
        if (link.capacity == 0 && link.b > 0 && link.power > 0 && Double.isFinite(link.time)) {
            table.fault("capacity is 0, but the cost depends on it; to close the link, set free_flow_time to inf");
        }
        if (from == Decimals.NOT_WHOLE || to == Decimals.NOT_WHOLE) {
            shapeKnown = false;
            return;
        }
        nodes.add(from);
        nodes.add(to);
        Limit.NODES.check(nodes.size(), table.line(), faults);
        if (keepLinks) {
            links.add(link);
            LinkLabel label = row.label();
            labels.add(label);
            directions.add(from, to, label.id(), row.deniesOneWay());
            if (options.keepsColumns()) {
                keepCells();
            }
            extras.forEach((name, values) -> values.add(row.toll(name)));
        }
    }

    /** For the first link of each direction, since each may have columns of its own. */
    private void readUnits(LinkRow row) {
        Units own = row.units();
        if (!own.over(ofHeader).equals(ofHeader.over(own))) {
            table.fault("the columns of the two directions have different units; convert one of them");
        }
        ofHeader = ofHeader.over(own);
        if (!options.tollColumns().isEmpty()) {
            row.tellOfUnitsForClasses();
        }
    }

    private void keepCells() {
        if (labels.size() == 1) {
            columnPositions = table.positionsBeside(
                    Set.of(Column.INIT_NODE, Column.TERM_NODE, Column.LINK_ID, Column.NAME, Column.GEOMETRY));
        }
        columnPositions.forEach((name, position) ->
                columns.computeIfAbsent(name, first -> new ArrayList<>()).add(table.textAt(position)));
    }

    private void readTags() {
        int before = faults.count();
        OptionalLong declaredLinks = metadata.whole(Tag.LINKS);
        if (declaredLinks.isPresent() && declaredLinks.getAsLong() != rows) {
            String hint = declaredLinks.getAsLong() > rows ? "; is the file cut short?" : "";
            faults.add(declaredLinks.getAsLong() + " links declared, " + rows + " found" + hint);
        } else if (rows == 0) {
            faults.add("holds no links");
        }
        // Published networks declare nodes that no link touches, so only an excess is a fault.
        OptionalLong declaredNodes = metadata.whole(Tag.NODES);
        if (declaredNodes.isPresent() && declaredNodes.getAsLong() < nodes.size()) {
            faults.add(declaredNodes.getAsLong() + " nodes declared, " + nodes.size() + " found");
        }
        if (metadata.has(Tag.DEMAND_MULTIPLIER)) {
            table.guide
                    .remarks()
                    .warn(
                            file.getFileName() + ": " + Tag.DEMAND_MULTIPLIER.label()
                                    + " is ignored in a network; it belongs in the trip table",
                            InputOption.DEMAND_SCALE.to("scale the trips", "X"));
        }
        long zones = metadata.whole(Tag.ZONES).orElse(0);
        long firstThruNode = metadata.whole(Tag.FIRST_THRU_NODE).orElse(nodes.contains(0) ? 0 : 1);
        double toll = metadata.quantity(Tag.TOLL_FACTOR, 0);
        double distance = metadata.quantity(Tag.DISTANCE_FACTOR, 0);
        shapeKnown &= faults.count() == before;
        if (shapeKnown) {
            network.zones((int) zones).firstThruNode(firstThruNode).costFactors(new CostFactors(toll, distance));
        }
    }

    private LinkTable build() {
        double[] ratios = links.stream()
                .filter(link -> !link.ownTime)
                .mapToDouble(Link::time)
                .sorted()
                .toArray();
        Units units = options.given().over(ofHeader).over(options.declared());
        double minutes = 1;
        if (ratios.length > 0 && faults.isEmpty()) {
            units = units.settled(ratios[ratios.length / 2], ratios.length, file, table.guide.remarks());
            // Times that are made go with those that are given.
            minutes = ratios.length < links.size() ? units.minutes() * (60 / units.seconds()) : units.minutes();
            units = ratios.length < links.size()
                    ? units
                    : Units.named("", "", "minute").over(units);
        }
        for (Link link : links) {
            if (faults.isEmpty()) {
                double time = link.ownTime ? link.time : minutes * link.time;
                network.link(link.from, link.to, link.capacity, link.length, time, link.b, link.power, link.toll);
            } else {
                // The file will be refused. All that is still wanted of a link is whether a path might use it.
                network.link(link.from, link.to, 1, 0, Double.isInfinite(link.time) ? link.time : 1, 0, 0, 0);
            }
        }
        Set<Column> roles = Stream.of(Column.values())
                .filter(column -> table.has(column) || table.guide.defaults().containsKey(column))
                .map(Column::bothWays)
                .collect(Collectors.toSet());
        boolean tntp = metadata.has(Tag.LINKS) && linkCount == rows && table.isStandard();
        Map<String, double[]> further = new HashMap<>();
        extras.forEach((name, values) -> {
            if (!values.doubleStream().allMatch(Double::isNaN)) {
                further.put(
                        name,
                        values.doubleStream()
                                .map(toll -> Double.isNaN(toll) ? 0 : toll)
                                .toArray());
            }
        });
        return new LinkTable(
                file,
                network.build(),
                labels,
                roles,
                table.unusedNames(),
                further,
                columns,
                units,
                options.uses(),
                tntp);
    }
}
