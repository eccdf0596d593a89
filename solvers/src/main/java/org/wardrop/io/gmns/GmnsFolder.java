package org.wardrop.io.gmns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardrop.io.Failures;
import org.wardrop.io.TextFile;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.dialect.UnappliedColumns;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.network.Units;
import org.wardrop.io.network.Uses;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Guide;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.table.TextIds;
import org.wardrop.model.CostFactors;
import org.wardrop.model.FaultKind;
import org.wardrop.model.InputException;
import org.wardrop.model.InputFault;

/** The files of a GMNS folder. Only {@code link.csv} and {@code node.csv} must be there. */
public record GmnsFolder(Path folder) {

    private static final List<String> READ = List.of(
            "link.csv",
            "node.csv",
            "zone.csv",
            "config.csv",
            "settings.yml",
            "mode_type.csv",
            "settings.csv",
            "use_group.csv",
            "use_definition.csv");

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

    /** Whether some name in the first line of {@code link.csv} holds this word. */
    public boolean linksHaveColumn(String word) {
        if (!Files.isRegularFile(links())) {
            return false;
        }
        try (TextFile text = TextFile.open(links())) {
            return text.next() && text.line().toLowerCase(Locale.ROOT).contains(word);
        }
    }

    /** Those that are there and that Wardrop knows, whether or not it reads them. */
    public List<Path> knownFiles() {
        return Stream.of(
                        READ,
                        List.of("demand.csv", "movement.csv", "geometry.csv"),
                        Convention.notApplied(Place.FOLDER)
                                .flatMap(each -> each.names.stream())
                                .toList())
                .flatMap(List::stream)
                .map(this::file)
                .filter(Files::exists)
                .toList();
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

    /** As {@code config.csv} declares them. */
    public Units units() {
        return Units.named(setting(Column.LONG_LENGTH), setting(Column.SPEED), "");
    }

    /** Every use that the folder defines, with those that it stands for if it is a group. */
    public Map<String, List<String>> useGroups() {
        Map<String, List<String>> groups = new HashMap<>();
        for (String name : Convention.USE_GROUPS.names) {
            rows(
                            name,
                            Layout.GMNS_USES,
                            row -> Map.entry(
                                    row.text(Column.USE_GROUP).toLowerCase(Locale.ROOT),
                                    Uses.split(row.text(Column.USES))))
                    .forEach(group -> groups.putIfAbsent(group.getKey(), group.getValue()));
        }
        List.copyOf(groups.values()).forEach(members -> members.forEach(use -> groups.putIfAbsent(use, List.of())));
        return groups;
    }

    /** Warns of each file with rows that would change the model. */
    public void warnOfUnappliedFiles(Remarks remarks) {
        Convention.notApplied(Place.FOLDER)
                .forEach(convention -> convention.names.stream()
                        .filter(name -> hasRows(file(name))
                                && String.valueOf(file(name).getFileName())
                                        .toLowerCase(Locale.ROOT)
                                        .startsWith(name))
                        .forEach(name -> remarks.warn(convention.warning(name))));
    }

    private static boolean hasRows(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        int lines = 0;
        try (TextFile text = TextFile.open(file)) {
            while (lines < 2 && text.next()) {
                lines += Row.isVoid(text.line()) ? 0 : 1;
            }
        }
        return lines == 2;
    }

    /**
     * TAPLite's {@code settings.csv}.
     *
     * @param firstThroughNode as the file has it; -1 if it does not
     */
    public record TapLiteSettings(double hours, String firstThroughNode) {}

    /** Empty if there is no such file, or if it is another tool's. */
    public Optional<TapLiteSettings> tapLiteSettings(Remarks remarks) {
        if (!Files.isRegularFile(file("settings.csv")) || !isTapLites(file("settings.csv"))) {
            if (hasRows(file("settings.csv"))) {
                remarks.warn("settings.csv is not TAPLite's, and is not applied");
            }
            return Optional.empty();
        }
        List<TapLiteSettings> found = new ArrayList<>();
        Remarks own = new Remarks();
        TableReader.forEachRow(
                file("settings.csv"),
                Layout.TAPLITE_SETTINGS,
                new Guide(Map.of(), Map.of(), new TextIds(), own),
                row -> {
                    new UnappliedColumns(row, Place.SETTINGS_CSV).check();
                    double hours = number(row, Column.PERIOD_END, 8) - number(row, Column.PERIOD_START, 7);
                    if (hours <= 0 || hours > 24) {
                        row.warn("the demand period does not last from 0 to 24 hours, and is taken for one hour");
                    }
                    found.add(new TapLiteSettings(
                            hours > 0 && hours <= 24 ? hours : 1,
                            row.filled(Column.FIRST_THROUGH_NODE) ? row.text(Column.FIRST_THROUGH_NODE) : "-1"));
                });
        own.of(Remarks.Kind.WARNING).forEach(warning -> remarks.warn(warning.text()));
        return Optional.of(found.isEmpty() ? new TapLiteSettings(1, "-1") : found.get(found.size() - 1));
    }

    /** Older versions of DTALite have a file of that name with sections in brackets. */
    private static boolean isTapLites(Path settings) {
        String text = TextFile.read(settings, 1 << 20).toLowerCase(Locale.ROOT);
        return Pattern.compile("number.?of.?iterations|demand.?period.?starting")
                        .matcher(text)
                        .find()
                && !text.contains("[assignment]");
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
    public record Mode(String name, double valueOfTime, double pce, String trips, double costPerMile) {}

    public List<Mode> modes() {
        return rows("mode_type.csv", Layout.GMNS_MODES, row -> {
                    String trips = row.text(Column.DEMAND_FILE);
                    if (trips.isEmpty()) {
                        return new Mode(row.text(Column.MODE_TYPE), Double.NaN, 1, trips, 0);
                    }
                    Mode mode = new Mode(
                            row.text(Column.MODE_TYPE),
                            number(row, Column.VOT, Double.NaN),
                            number(row, Column.PCE, 1),
                            trips,
                            number(row, Column.OPERATING_COST, 0));
                    if (row.unit(Column.VOT).matches("(.*(/|per) ?)?(s|sec|second|min|minute)s?")) {
                        row.fault("vot must be money an hour, but its unit is " + Faults.quote(row.unit(Column.VOT)));
                    } else if (mode.valueOfTime == 0 || mode.pce == 0) {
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
