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
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.network.Units;
import org.wardrop.io.network.Uses;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.InputChoices;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.CostFactors;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Remedy;

/** The files of a GMNS folder. Only {@code link.csv} and {@code node.csv} must be there. */
public record GmnsFolder(Path folder, InputChoices choices) {

    private static final List<String> READ = List.of(
            "link.csv",
            "node.csv",
            "zone.csv",
            "config.csv",
            "settings.yml",
            "mode_type.csv",
            "settings.csv",
            "use_group.csv",
            "use_definition.csv",
            "movement.csv");

    public Path links() {
        return file("link.csv");
    }

    /** Finds a file by its name in any letter case. It may be gzipped. */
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

    /** Whether the file is there, and the user does not ignore it. */
    public boolean has(String name) {
        return !choices.ignores(name)
                && Files.isRegularFile(file(name))
                && !choices.ignores(String.valueOf(file(name).getFileName()));
    }

    /** Whether some name in the first line of {@code link.csv} holds this word. */
    public boolean linksHaveColumn(String word) {
        if (!Files.isRegularFile(links())) {
            return false;
        }
        TextFile text = TextFile.open(links());
        return text.next() && text.line().toLowerCase(Locale.ROOT).contains(word);
    }

    /** Those that are there and that Wardrop knows, whether or not it reads them. */
    public List<Path> knownFiles() {
        return knownNames().map(this::file).filter(Files::exists).toList();
    }

    private static Stream<String> knownNames() {
        return Stream.of(
                        READ,
                        List.of("demand.csv", "geometry.csv"),
                        Convention.in(Place.FOLDER)
                                .filter(each -> each.outcome != Convention.Outcome.APPLIED)
                                .flatMap(each -> each.names.stream())
                                .toList())
                .flatMap(List::stream);
    }

    /** The user may ignore any file that Wardrop knows, also where it is absent, as it is in an archive. */
    public void acceptIgnoredFiles() {
        knownNames().forEach(this::has);
    }

    /** Those that are there and shape the network. */
    public List<Path> networkFiles() {
        return READ.stream()
                .filter(name -> has(name) && (!name.equals("movement.csv") || hasRows(name)))
                .map(this::file)
                .toList();
    }

    public Path demand() {
        Path demand = file("demand.csv");
        if (Files.exists(demand)) {
            return demand;
        }
        throw InputException.of(
                folder,
                "has no demand.csv, and no mode_type.csv that names a demand_file",
                InputOption.TRIPS.to("name the trips", "FILE"));
    }

    public NodeTable nodes(ReadContext context) {
        return NodeTable.read(file("node.csv"), Layout.GMNS_NODES, Column.NODE, context);
    }

    /** The centres of zones, if they are given. */
    NodeTable zones(ReadContext context) {
        return has("zone.csv")
                ? NodeTable.read(file("zone.csv"), Layout.GMNS_ZONES, Column.ZONE, context)
                : NodeTable.EMPTY;
    }

    /** Well-known text by {@code geometry_id}. */
    public Map<String, String> shapes(ReadContext context) {
        Map<String, String> shapes = new HashMap<>();
        if (has("geometry.csv")) {
            TableReader.forEachRow(
                    file("geometry.csv"),
                    Layout.GMNS_SHAPES,
                    context,
                    row -> shapes.put(row.text(Column.GEOMETRY_ID), row.text(Column.GEOMETRY)));
        }
        return shapes;
    }

    /** A value of {@code config.csv}; empty if it has none. */
    public String setting(Column key) {
        return only("config.csv", rows("config.csv", Layout.GMNS_CONFIG, row -> row.text(key)))
                .orElse("");
    }

    /** A file of settings may repeat its row, but not contradict it. */
    <T> Optional<T> only(String name, Stream<T> rows, Remedy... remedies) {
        List<T> distinct = rows.distinct().toList();
        if (distinct.size() > 1) {
            throw InputException.of(file(name), "has several rows with different settings; keep one", remedies);
        }
        return distinct.stream().findFirst();
    }

    /** There are none if the file is absent. */
    <T> Stream<T> rows(String name, Layout layout, Function<TableReader, T> reader) {
        Stream.Builder<T> rows = Stream.builder();
        if (has(name)) {
            TableReader.forEachRow(
                    file(name),
                    layout,
                    ReadContext.plain().forGmns().with(choices),
                    row -> rows.add(reader.apply(row)));
        }
        return rows.build();
    }

    /** The units that {@code config.csv} declares. */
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
        modeLetters().forEach(letter -> groups.put(letter.getKey(), List.of(letter.getValue())));
        List.copyOf(groups.values()).forEach(members -> members.forEach(use -> groups.putIfAbsent(use, List.of())));
        return groups;
    }

    /** The letter of each of AequilibraE's modes, with its name. There are none in another tool's folder. */
    private Stream<Map.Entry<String, String>> modeLetters() {
        return rows(
                        "use_definition.csv",
                        Layout.GMNS_USES,
                        row -> Map.entry(
                                row.text(Column.MODE_ID),
                                row.text(Column.USE_GROUP).toLowerCase(Locale.ROOT)))
                .filter(letter -> letter.getKey().matches("\\p{L}"));
    }

    public boolean isAequilibraes() {
        return modeLetters().findAny().isPresent();
    }

    /** Refuses the files with rows that would change the model, and warns of those that a static model has no use for. */
    public void checkUnappliedFiles(Remarks remarks) {
        List<InputException> refusals = new ArrayList<>();
        Convention.in(Place.FOLDER)
                .filter(each -> each.outcome != Convention.Outcome.APPLIED)
                .forEach(convention -> convention.names.stream()
                        .filter(name -> hasRows(name)
                                && String.valueOf(file(name).getFileName())
                                        .toLowerCase(Locale.ROOT)
                                        .startsWith(name))
                        .forEach(name -> {
                            if (convention.outcome == Convention.Outcome.WARNED) {
                                remarks.warn(convention.complaint(name));
                            } else {
                                refusals.add(InputException.of(
                                        folder, convention.complaint(name), TableReader.ignoring(name)));
                            }
                        }));
        if (!refusals.isEmpty()) {
            throw InputException.joined(refusals);
        }
    }

    /** Whether it {@link #has} the file, with more than a header in it. */
    public boolean hasRows(String name) {
        if (!has(name)) {
            return false;
        }
        int lines = 0;
        TextFile text = TextFile.open(file(name));
        while (lines < 2 && text.next()) {
            lines += Row.isVoid(text.line()) ? 0 : 1;
        }
        return lines == 2;
    }

    /** Those that {@code convert} has put into {@code config.csv}. */
    CostFactors costFactors() {
        return only(
                        "config.csv",
                        rows(
                                "config.csv",
                                Layout.GMNS_CONFIG,
                                row -> List.of(
                                        number(row, Column.TOLL_FACTOR, 0), number(row, Column.DISTANCE_FACTOR, 0))))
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
                    if (row.columns.unit(Column.VOT).matches("(.*(/|per) ?)?(s|sec|second|min|minute)s?")) {
                        row.fault("vot must be money an hour, but its unit is "
                                + Faults.quote(row.columns.unit(Column.VOT)));
                    } else if (mode.valueOfTime == 0 || mode.pce == 0) {
                        row.fault((mode.pce == 0 ? "pce" : "vot") + " is 0; it must be a number above 0");
                    } else if (trips.matches(".*[/\\\\:].*")) {
                        row.fault("the demand_file " + Faults.quote(trips) + " must be a file of this folder");
                    }
                    return mode;
                })
                .toList();
    }

    static double number(TableReader row, Column column, double otherwise) {
        return row.filled(column) ? row.quantity(column) : otherwise;
    }
}
