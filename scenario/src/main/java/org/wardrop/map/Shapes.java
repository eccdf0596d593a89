package org.wardrop.map;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.tntp.FlowReader;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Network;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.Scenario;

/**
 * Where each link runs, from its tail to its head.
 *
 * @param lines for each link from the file, x and y of each point in turn; empty if it cannot be placed
 * @param crs what a GMNS folder calls its coordinate system; empty if it does not say
 */
public record Shapes(List<double[]> lines, NodeTable places, String crs) {
    private static final int LAST_EPSG_CODE = 32767;
    private static final Pattern LINE = Pattern.compile("(?i)(SRID=\\d+;)?\\s*(MULTI)?LINESTRING");
    private static final Pattern BETWEEN = Pattern.compile("[^-+.\\deE]+");

    /** A link follows its own geometry, if {@code texts} finds one, and else runs straight between its nodes. A node without coordinates lies where another link's line ends. */
    public static Shapes of(
            LinkTable links, NodeTable given, Function<LinkLabel, String> texts, String crs, Remarks remarks) {
        Network network = links.network();
        List<double[]> lines = new ArrayList<>();
        Map<Long, NodeTable.Node> nodes = new HashMap<>(given.nodes());
        NodeTable places = new NodeTable(nodes);
        int unread = 0;
        for (int link = 0; link < links.labels().size(); link++) {
            LinkLabel label = links.labels().get(link);
            Optional<NodeTable.Node> tail = given.placed(network.nodeId(network.tail(link)));
            double[] line = parse(texts.apply(label));
            unread += line.length == 0 && !texts.apply(label).isEmpty() ? 1 : 0;
            double[] own = line.length > 0
                            && tail.map(start -> endsNearer(line, start)).orElse(label.reverse())
                    ? reversed(line)
                    : line;
            lines.add(own);
            for (int end = 0; end < own.length; end += own.length - 2) {
                long id = network.nodeId(end == 0 ? network.tail(link) : network.head(link));
                nodes.put(
                        id,
                        places.placed(id)
                                .orElse(new NodeTable.Node(own[end], own[end + 1], Decimals.NOT_WHOLE, false)));
            }
        }
        for (int link = 0; link < lines.size(); link++) {
            if (lines.get(link).length == 0) {
                lines.set(
                        link, straight(places, network.nodeId(network.tail(link)), network.nodeId(network.head(link))));
            }
        }
        long unplaced = IntStream.range(0, lines.size())
                .filter(link -> lines.get(link).length == 0 && !links.id(link).equals(LinkTable.CONNECTOR))
                .count();
        if (lines.stream().allMatch(line -> line.length == 0)) {
            throw new InputException(
                    links.file() + ": no link has coordinates, so there is nothing to draw",
                    InputOption.NODES.to("give rows of node, x and y", "FILE"));
        }
        if (unread > 0) {
            remarks.warn(
                    "the geometry of " + unread + " links is no LINESTRING in well-known text, so they run straight");
        }
        if (unplaced > 0) {
            remarks.warn(
                    unplaced + " links have a node without coordinates, and are not drawn",
                    InputOption.NODES.to("give all", "FILE"));
        }
        return new Shapes(lines, places, crs);
    }

    /** Adds lines for these links. */
    public Shapes and(List<FlowReader.Listed> links) {
        return new Shapes(
                Stream.concat(lines.stream(), links.stream().map(link -> straight(places, link.from(), link.to())))
                        .toList(),
                places,
                crs);
    }

    private static double[] straight(NodeTable places, long from, long to) {
        return places.placed(from)
                .flatMap(tail -> places.placed(to).map(head -> new double[] {tail.x(), tail.y(), head.x(), head.y()}))
                .orElse(new double[0]);
    }

    boolean crosses(int link, Rectangle2D area) {
        double[] line = lines.get(link);
        return IntStream.range(1, line.length / 2)
                .anyMatch(end ->
                        area.intersectsLine(line[2 * end - 2], line[2 * end - 1], line[2 * end], line[2 * end + 1]));
    }

    public long countIn(Rectangle2D area) {
        return IntStream.range(0, lines.size())
                .filter(link -> crosses(link, area))
                .count();
    }

    /** Describes the bounds as two corners. */
    public String describeBounds() {
        Rectangle2D bounds = bounds();
        return DoubleStream.of(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY())
                .mapToObj(Decimals::format)
                .collect(Collectors.joining(","));
    }

    /** Heights and measures are dropped. */
    private static double[] parse(String text) {
        if (!LINE.matcher(text).lookingAt() || text.indexOf('(') < 0) {
            return new double[0];
        }
        DoubleArrayList line = new DoubleArrayList();
        for (String point : text.substring(text.indexOf('(')).split(",", -1)) {
            double[] values = BETWEEN.splitAsStream(point)
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Decimals::parse)
                    .toArray();
            if (values.length < 2 || !Double.isFinite(values[0] + values[1])) {
                return new double[0];
            }
            line.addElements(line.size(), values, 0, 2);
        }
        return line.size() < 4 ? new double[0] : line.toDoubleArray();
    }

    private static boolean endsNearer(double[] line, NodeTable.Node node) {
        return Math.hypot(line[line.length - 2] - node.x(), line[line.length - 1] - node.y())
                < Math.hypot(line[0] - node.x(), line[1] - node.y());
    }

    private static double[] reversed(double[] line) {
        return IntStream.range(0, line.length)
                .mapToDouble(at -> line[line.length - 2 - at + 2 * (at % 2)])
                .toArray();
    }

    Rectangle2D bounds() {
        Rectangle2D bounds = null;
        for (double[] line : lines) {
            for (int at = 0; at < line.length; at += 2) {
                bounds = bounds == null ? new Rectangle2D.Double(line[0], line[1], 0, 0) : bounds;
                bounds.add(line[at], line[at + 1]);
            }
        }
        return Objects.requireNonNull(bounds);
    }

    /** The coordinate system as a URN, or empty. EPSG's codes end at 32767, and some ranges above are ESRI's. */
    String urn() {
        String code = crs.matches("(?i)((epsg|esri):+)?\\d{4,6}") ? crs.replaceAll("\\D", "") : "";
        if (code.matches("(37|5[34]|10[2-4])\\d{3}")) {
            return "urn:ogc:def:crs:ESRI::" + code;
        }
        return !code.isEmpty() && Integer.parseInt(code) <= LAST_EPSG_CODE && !crs.matches("(?i)esri.*")
                ? "urn:ogc:def:crs:EPSG::" + code
                : "";
    }

    /**
     * Whether the coordinates are longitude and latitude. Unless the folder says so, a typical link must be shorter than half a degree, and
     * the network must not lie at 0, 0, which is in the sea.
     */
    boolean isGeographic() {
        Rectangle2D bounds = bounds();
        if (bounds.getMinX() < -180 || bounds.getMaxX() > 180 || bounds.getMinY() < -90 || bounds.getMaxY() > 90) {
            return false;
        }
        if (!urn().isEmpty() || crs.matches("(?i)(wgs|crs) ?84")) {
            return urn().isEmpty() || urn().matches(".*::(4\\d{3}|104\\d{3})");
        }
        double[] spans = lines.stream()
                .filter(line -> line.length > 0)
                .mapToDouble(line -> Math.hypot(line[line.length - 2] - line[0], line[line.length - 1] - line[1]))
                .sorted()
                .toArray();
        return spans[spans.length / 2] < 0.5 && Math.hypot(bounds.getCenterX(), bounds.getCenterY()) > 3;
    }

    /** Coordinates that the user gives may be in another system than the links' own lines, so they replace those. */
    public static Shapes read(LoadedScenario loaded, NodeTable places) {
        Scenario scenario = loaded.scenario();
        boolean own = !scenario.has(Key.NODES);
        boolean gmns = own && scenario.has(Key.GMNS);
        Map<String, String> shared = gmns ? scenario.gmns().shapes(loaded.context()) : Map.of();
        return of(
                loaded.links(),
                places,
                label -> own && !label.geometry().isEmpty()
                        ? label.geometry()
                        : shared.getOrDefault(label.geometryId(), ""),
                gmns ? scenario.gmns().setting(Column.CRS) : "",
                loaded.context().remarks());
    }
}
