package org.wardrop.io.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.dialect.UnappliedColumns;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.Limit;
import org.wardrop.io.table.ReadContext;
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

    private static final Pattern ORIGIN_LINE = Pattern.compile("(?i)[\\s\"]*+origin[\\s,;:\"]*+\\d");

    /** Where the time is not its own, it is length over speed, in minutes. */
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

    private final Faults faults;
    private final Metadata metadata;
    private final TableReader table;
    private final Network.Builder network = Network.builder();
    private final List<Link> links = new ArrayList<>();
    private final List<LinkLabel> labels = new ArrayList<>();
    private final LinkEnds ends;
    private final Map<String, DoubleArrayList> extras = new HashMap<>();
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private Map<String, Integer> columnPositions = Map.of();
    private final LinkOptions options;
    private @Nullable UnappliedColumns unapplied;
    private @Nullable LinkMarks marks;
    private final MostRows mostRows;
    private final IntArrayList rowOfLink = new IntArrayList();

    private final DirectionCheck directions;

    private final LinkUnits units;
    private int rows;
    private int linkCount;

    /** Whether it is certain which nodes the links join, whatever is wrong with their values. */
    private boolean shapeKnown = true;

    private NetworkReader(Path file, ReadContext context, LinkOptions options) {
        this.options = options;
        this.file = file;

        table = new TableReader(file, context.isGmns() ? Layout.GMNS_LINKS : Layout.NETWORK, context);
        faults = table.faults;
        metadata = new Metadata(table);
        mostRows = new MostRows(table);
        directions = new DirectionCheck(table);
        ends = new LinkEnds(table, network);
        units = new LinkUnits(table, options);
    }

    public static Reading<LinkTable> read(Path file, ReadContext context, Units units) {
        return read(file, context, LinkOptions.plain(units));
    }

    public static Reading<LinkTable> read(Path file, ReadContext context, LinkOptions options) {
        try {
            var reader = new NetworkReader(file, context, options);
            options.tollColumns().forEach(name -> reader.extras.put(name, new DoubleArrayList()));

            reader.readAll();
            LinkTable read = reader.shapeKnown ? reader.build() : null;
            return reader.faults.reading(read);
        } catch (InputException fatal) {
            return new Reading<>(null, fatal);
        }
    }

    private void readAll() {
        for (boolean more = findFirstRow(); more; more = table.source.nextRow()) {
            Limit.LINKS.check(++rows, table.line(), faults);
            if (table.place()) {
                readRow();
            } else {
                shapeKnown = false;
            }
        }
        readTags();
        directions.finish();
        mostRows.finish();
        shapeKnown &= ends.checkLoneNames();
        table.finish();
    }

    private boolean findFirstRow() {
        boolean found = table.source.frame().isPresent() && table.source.nextRow();
        boolean sawOrigin = false;
        while (!found && table.source.frame().isEmpty() && table.source.text().next()) {
            sawOrigin |= ORIGIN_LINE.matcher(table.source.text().line()).lookingAt();
            found = table.source.offer(table.source.text());
        }
        if (sawOrigin || metadata.isOfTrips()) {
            throw faults.fatal("the network file looks like a trip table; are the two files swapped?");
        }
        if (table.headerNames(Column.VOLUME)
                && table.context.names().isEmpty()
                && table.context.defaults().isEmpty()
                && Stream.of(Column.CAPACITY, Column.CAPACITY_AB, Column.B, Column.LENGTH)
                        .noneMatch(table::headerNames)) {
            throw faults.fatal(
                    "the network file looks like a flow file or a trip table: it has volumes and no capacity");
        }
        return found;
    }

    private void readRow() {
        long from = ends.read(Column.INIT_NODE);
        long to = ends.read(Column.TERM_NODE);
        marks = marks == null ? new LinkMarks(table, options) : marks;
        RoadDirections ways = RoadDirections.of(table, options.dialect());
        if (ways != RoadDirections.BACK) {
            readLink(from, to, new LinkRow(table, false, options, marks, mostRows));
        }
        if (ways != RoadDirections.FORTH) {
            readLink(to, from, new LinkRow(table, true, options, marks, mostRows));
        }
        List<Double> values = links.subList(Math.max(0, links.size() - 1), links.size()).stream()
                .flatMap(last -> Stream.of(last.capacity, last.length, last.time))
                .toList();
        directions.addRow(from, to, values, ways, options.dialect());
        unapplied = unapplied == null ? watchOtherColumns() : unapplied;
        unapplied.check();
    }

    private UnappliedColumns watchOtherColumns() {
        int period = options.folder().period();
        Stream.of(Column.values())
                .filter(role ->
                        period > 1 && table.columns.spelling(role).endsWith("1") && !table.context.settles(role))
                .forEach(role -> table.fault(
                        table.columns.name(role) + " is for period 1, but period " + period + " is solved",
                        InputOption.COLUMN.to("name the right column", role.role() + "=NAME")));
        boolean hasTolls = table.isCustomary()
                || Stream.of(Column.TOLL, Column.TOLL_AB)
                        .anyMatch(role -> table.columns.has(role) || table.columns.isTold(role))
                || extras.values().stream()
                        .flatMapToDouble(DoubleArrayList::doubleStream)
                        .anyMatch(toll -> !Double.isNaN(toll));
        return new UnappliedColumns(
                table, Convention.in(Place.LINKS).filter(each -> each != Convention.OTHER_TOLLS || !hasTolls), period);
    }

    private void readLink(long from, long to, LinkRow row) {
        Limit.LINKS.check(++linkCount, table.line(), faults);
        units.read(row);
        Link link;
        if (row.isClosed()) {
            link = new Link(from, to, 0, 0, Double.POSITIVE_INFINITY, true, 0, 0, 0);
        } else {
            double capacity = row.capacity();
            double length = row.length();
            boolean own = row.time().isOwn();
            link = new Link(
                    from,
                    to,
                    capacity,
                    length,
                    own ? row.time().own() : row.time().over(length, units.known()),
                    own,
                    row.b(),
                    row.power(),
                    row.toll());
            row.doubtTerms(link.b, link.power);
        }
        // Even with no free-flow time: such rows are a road's closed direction, and would be read as a free link.
        if (link.capacity == 0 && link.b > 0 && link.power > 0 && Double.isFinite(link.time)) {
            table.fault("capacity is 0, but the cost depends on it; to close the link, set free_flow_time to inf");
        }
        if (from == Decimals.NOT_WHOLE || to == Decimals.NOT_WHOLE) {
            shapeKnown = false;
            return;
        }
        ends.addLink(from, to);
        links.add(link);
        LinkLabel label = row.label();
        labels.add(label);
        directions.addLink(from, to, label.id());
        rowOfLink.add(rows - 1);
        row.marks().readBans(links.size() - 1, table.context.name(from));
        if (options.keepsColumns()) {
            keepCells();
        }
        extras.forEach((name, values) -> values.add(row.toll(name)));
    }

    private void keepCells() {
        if (labels.size() == 1) {
            columnPositions = table.columns.positionsBeside(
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
        if (declaredNodes.isPresent() && declaredNodes.getAsLong() < ends.nodeCount()) {
            faults.add(declaredNodes.getAsLong() + " nodes declared, " + ends.nodeCount() + " found");
        }
        double multiplier = metadata.quantity(Tag.DEMAND_MULTIPLIER, 1);
        if (multiplier != 1 && !table.context.choices().scalesTrips()) {
            faults.add(
                    Tag.DEMAND_MULTIPLIER.label() + " belongs in the trip table, and other programs pass it over here",
                    InputOption.DEMAND_SCALE.to("apply it", Decimals.format(multiplier)),
                    InputOption.DEMAND_SCALE.to("pass it over", "1"));
        }
        long zones = metadata.whole(Tag.ZONES).orElse(0);
        long firstThruNode = metadata.whole(Tag.FIRST_THRU_NODE).orElse(ends.hasNode(0) ? 0 : 1);
        double toll = metadata.quantity(Tag.TOLL_FACTOR, 0);
        double distance = metadata.quantity(Tag.DISTANCE_FACTOR, 0);
        shapeKnown &= faults.count() == before;
        if (shapeKnown) {
            network.zones((int) zones).firstThruNode(firstThruNode).costFactors(new CostFactors(toll, distance));
        }
    }

    private LinkTable build() {
        String timeDoubt = units.timeDoubt(links.stream().filter(Link::ownTime).mapToDouble(Link::time));
        units.finish(links.stream().filter(link -> !link.ownTime).count(), timeDoubt);
        Set<String> unmet = new TreeSet<>(options.folder().capacityRatios().keySet());
        labels.forEach(label -> unmet.remove(label.id()));
        unmet.forEach(id ->
                faults.add("has no link_id " + Faults.quote(id) + ", which the special event of settings.yml names"));
        double minutes = 60 / units.known().seconds();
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
                .filter(column ->
                        table.columns.has(column) || table.context.defaults().containsKey(column))
                .map(Column::bothWays)
                .collect(Collectors.toSet());
        boolean tntp = metadata.has(Tag.LINKS) && linkCount == rows && table.columns.isStandard();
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
        Network built = network.build();
        var traits = new TableTraits(
                table.isCustomary(), timeDoubt, marks == null ? List.of() : marks.bannedTurns(built), rowOfLink);
        return new LinkTable(
                file,
                built,
                labels,
                roles,
                table.columns.unusedNames(),
                further,
                columns,
                units.known(),
                options.uses(),
                traits,
                tntp && traits.bans().isEmpty());
    }
}
