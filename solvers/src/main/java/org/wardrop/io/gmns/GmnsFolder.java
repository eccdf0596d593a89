package org.wardrop.io.gmns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardrop.io.Failures;
import org.wardrop.io.TextFile;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.network.Units;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Guide;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.CostFactors;
import org.wardrop.model.FaultKind;
import org.wardrop.model.InputException;
import org.wardrop.model.InputFault;

/** The files of a GMNS folder. Only {@code link.csv} and {@code node.csv} must be there. */
public record GmnsFolder(Path folder) {
    private static final int MOST_BYTES = 1 << 20;
    private static final List<String> READ =
            List.of("link.csv", "node.csv", "zone.csv", "config.csv", "settings.yml", "mode_type.csv");

    public Path links() {
        return file("link.csv");
    }

    /** In any letter case, and perhaps gzipped. */
    public Path file(String name) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": "
                    + (Files.exists(folder)
                            ? "is a file, and not the folder that holds link.csv and node.csv"
                            : "no such folder"));
        }
        Path exact = folder.resolve(name);
        try (Stream<Path> files = Files.list(folder)) {
            return Files.exists(exact)
                    ? exact
                    : files.filter(file -> String.valueOf(file.getFileName())
                                    .matches("(?i)" + Pattern.quote(name).replace(".", "\\Es?\\.\\Q") + "(\\.gz)?"))
                            .sorted()
                            .findFirst()
                            .orElse(exact);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be read: " + Failures.describe(e), e);
        }
    }

    /** Those that are there and shape the network. */
    public List<Path> networkFiles() {
        return READ.stream().map(this::file).filter(Files::exists).toList();
    }

    public Path demand() {
        Path demand = file("demand.csv");
        if (Files.exists(demand)) {
            return demand;
        }
        throw new InputFault(FaultKind.NO_TRIPS, Map.of("folder", folder))
                .refusal(folder + ": has no demand.csv, and no mode_type.csv that names a demand_file");
    }

    public NodeTable nodes(Guide guide) {
        return NodeTable.read(file("node.csv"), Layout.GMNS_NODES, Column.NODE, guide);
    }

    /** The centres of zones, if they are given. */
    NodeTable zones(Guide guide) {
        Path zones = file("zone.csv");
        return Files.exists(zones) ? NodeTable.read(zones, Layout.GMNS_ZONES, Column.ZONE, guide) : NodeTable.EMPTY;
    }

    /** Well-known text by {@code geometry_id}. */
    public Map<String, String> shapes(Guide guide) {
        Map<String, String> shapes = new HashMap<>();
        if (Files.exists(file("geometry.csv"))) {
            TableReader.forEachRow(
                    file("geometry.csv"),
                    Layout.GMNS_SHAPES,
                    guide,
                    row -> shapes.put(row.text(Column.GEOMETRY_ID), row.text(Column.GEOMETRY)));
        }
        return shapes;
    }

    /** A value of {@code config.csv}; empty if it has none. */
    public String setting(Column key) {
        return rows("config.csv", Layout.GMNS_CONFIG, row -> row.text(key))
                .findFirst()
                .orElse("");
    }

    /** There are none if the file is absent. */
    private <T> Stream<T> rows(String name, Layout layout, Function<TableReader, T> reader) {
        Stream.Builder<T> rows = Stream.builder();
        if (Files.exists(file(name))) {
            TableReader.forEachRow(file(name), layout, Guide.plain().withTextIds(), row -> rows.add(reader.apply(row)));
        }
        return rows.build();
    }

    /** As {@code config.csv} declares them, or else DTALite's {@code settings.yml}. */
    public Units units() {
        String settings = Files.exists(file("settings.yml")) ? TextFile.read(file("settings.yml"), MOST_BYTES) : "";
        return Units.named(setting(Column.LONG_LENGTH), setting(Column.SPEED))
                .over(Units.named(yamlWord(settings, "length_unit"), yamlWord(settings, "speed_unit")));
    }

    private static String yamlWord(String settings, String key) {
        Matcher found =
                Pattern.compile("(?m)^[ -]*+" + key + ": *+[\"']?([\\w/]+)").matcher(settings);
        return found.find() ? found.group(1) : "";
    }

    /** Those that {@code convert} has put into {@code config.csv}. */
    CostFactors costFactors() {
        return rows(
                        "config.csv",
                        Layout.GMNS_CONFIG,
                        row -> List.of(number(row, Column.TOLL_FACTOR, 0), number(row, Column.DISTANCE_FACTOR, 0)))
                .findFirst()
                .map(factors -> new CostFactors(factors.get(0), factors.get(1)))
                .orElse(CostFactors.NONE);
    }

    /** A row of {@code mode_type.csv}. Its value of time is NaN, and its trips are empty, where the row has none. */
    public record Mode(String name, double valueOfTime, double pce, String trips) {}

    public List<Mode> modes() {
        return rows("mode_type.csv", Layout.GMNS_MODES, row -> {
                    String trips = row.text(Column.DEMAND_FILE);
                    if (trips.isEmpty()) {
                        return new Mode(row.text(Column.MODE_TYPE), Double.NaN, 1, trips);
                    }
                    Mode mode = new Mode(
                            row.text(Column.MODE_TYPE),
                            number(row, Column.VOT, Double.NaN),
                            number(row, Column.PCE, 1),
                            trips);
                    if (mode.valueOfTime == 0 || mode.pce == 0) {
                        row.fault((mode.pce == 0 ? "pce" : "vot") + " is 0; it must be a number above 0");
                    } else if (trips.matches(".*[/\\\\:].*")) {
                        row.fault("the demand_file " + Faults.quote(trips) + " must be a file of this folder");
                    }
                    return mode;
                })
                .toList();
    }

    private static double number(TableReader row, Column column, double otherwise) {
        return row.filled(column) ? row.quantity(column) : otherwise;
    }
}
