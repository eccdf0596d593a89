package org.wardrop.harness.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardrop.harness.yaml.Mapping;
import org.wardrop.harness.yaml.Value;
import org.wardrop.harness.yaml.YamlFaults;
import org.wardrop.harness.yaml.YamlTree;
import org.wardrop.io.TextFile;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.gmns.GmnsFolder;
import org.wardrop.io.network.Units;
import org.wardrop.io.network.Uses;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Remarks;

/** The {@code settings.yml} of DTALite or of Path4GMNS, which has other names for some of its keys. Only its first period with trips is solved. */
final class YamlSettings {
    private static final Pattern PERIOD = Pattern.compile("(\\d\\d):?(\\d\\d)\\s*[_-]\\s*(\\d\\d):?(\\d\\d)");

    private final GmnsFolder folder;
    private final Remarks remarks;
    private final YamlFaults faults;
    private final Mapping keys;
    private final List<Mapping> files;
    private final String period;

    private YamlSettings(GmnsFolder folder, Remarks remarks, YamlFaults faults, Mapping keys) {
        this.folder = folder;
        this.remarks = remarks;
        this.faults = faults;
        this.keys = keys;
        List<Mapping> all = items("demand_files");
        period = all.stream().map(YamlSettings::periodOf).findFirst().orElse("");
        files = all.stream().filter(file -> periodOf(file).equals(period)).toList();
        if (files.size() < all.size()) {
            remarks.warn(
                    "settings.yml: has trips for several periods, and only " + Faults.quote(period)
                            + " is solved. Its length counts also for trips that you name yourself; to solve another period, list its demand_files first");
        }
        keys.entries().stream()
                .flatMap(entry -> items(entry.key().text()).stream())
                .forEach(this::warnOfUnapplied);
    }

    static Optional<YamlSettings> read(GmnsFolder folder, Remarks remarks) {
        Path file = folder.file("settings.yml");
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        YamlFaults faults = new YamlFaults(file.toString());
        String text = TextFile.read(file, YamlTree.MOST_CHARACTERS);
        if (text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))) {
            return Optional.empty();
        }
        return Optional.of(new YamlSettings(
                folder,
                remarks,
                faults,
                YamlTree.parse(text, "settings", faults).mapping()));
    }

    private List<Mapping> items(String key) {
        return keys.get(key).map(Value::itemsIfAny).orElse(List.of()).stream()
                .filter(Value::isMapping)
                .map(Value::mapping)
                .toList();
    }

    /** The first of these keys that has a value. */
    private static Optional<Value> value(Mapping item, String... names) {
        return Stream.of(names)
                .flatMap(name -> item.get(name).stream())
                .filter(value -> !value.verbatim().matches("|~|null"))
                .findFirst();
    }

    private static String word(Mapping item, String otherwise, String... names) {
        return value(item, names).map(Value::text).orElse(otherwise).toLowerCase(Locale.ROOT);
    }

    private static String periodOf(Mapping item) {
        return word(item, "am", "demand_period", "period");
    }

    private void warnOfUnapplied(Mapping item) {
        Convention.notApplied(Place.SETTINGS_YML)
                .forEach(convention -> convention.names.stream()
                        .filter(name -> !convention.isHarmless(word(item, "", name)))
                        .forEach(name -> remarks.warn("settings.yml: " + convention.warning(name))));
    }

    Dialect dialect() {
        return keys.get("agents").isPresent() ? Dialect.PATH4GMNS : Dialect.DTALITE;
    }

    Units units() {
        return Stream.concat(
                        Stream.of(keys),
                        keys.entries().stream()
                                .flatMap(entry -> items(entry.key().text()).stream()))
                .map(item -> Units.named(word(item, "", "length_unit"), word(item, "", "speed_unit"), ""))
                .reduce(Units.UNKNOWN, Units::over);
    }

    double hours() {
        double hours = items("demand_periods").stream()
                .filter(item -> Convention.DEMAND_PERIODS.appliesIn(dialect())
                        && (files.isEmpty() || periodOf(item).equals(period)))
                .findFirst()
                .flatMap(item -> value(item, "time_period"))
                .map(YamlSettings::hours)
                .orElse(1.0);
        faults.refuseIfAny();
        return hours;
    }

    private static double hours(Value value) {
        Matcher times = PERIOD.matcher(value.text());
        int minutes = times.matches()
                ? 60 * (Integer.parseInt(times.group(3)) - Integer.parseInt(times.group(1)))
                        + Integer.parseInt(times.group(4))
                        - Integer.parseInt(times.group(2))
                : 0;
        if (minutes <= 0) {
            value.fault("'time_period' must be a start and a later end, as in 0700_0900, not "
                    + Value.quoted(value.text()));
        }
        return minutes / 60.0;
    }

    /** None if all that it says is that {@code demand.csv} holds cars. */
    List<ClassSpec> classes() {
        Map<String, List<Mapping>> byMode = new LinkedHashMap<>();
        files.forEach(file -> byMode.computeIfAbsent(
                        word(file, "auto", "mode_type", "agent_type"), first -> new ArrayList<>())
                .add(file));
        List<ClassSpec> classes = new ArrayList<>();
        byMode.forEach((mode, own) -> classes.add(classOf(mode, own)));
        faults.refuseIfAny();
        if (classes.size() == 1 && isPlain(classes.get(0))) {
            return List.of();
        }
        if (!classes.isEmpty()) {
            Convention.DEMAND_FILES.tell(remarks);
        }
        return classes;
    }

    private ClassSpec classOf(String name, List<Mapping> own) {
        Optional<Mapping> mode = Stream.concat(items("mode_types").stream(), items("agents").stream())
                .filter(item -> word(item, "auto", "mode_type", "type").equals(name))
                .findFirst();
        if (mode.isEmpty() && !name.equals("auto")) {
            remarks.warn("settings.yml: the mode " + Faults.quote(name)
                    + " has trips but is not defined, so each of its vehicles counts as one car");
        }
        return ClassSpec.ofMode(
                new GmnsFolder.Mode(
                        mode.map(item -> word(item, name, "name")).orElse(name),
                        mode.flatMap(item -> value(item, "vot"))
                                .map(Value::positive)
                                .orElse(Double.NaN),
                        mode.flatMap(item -> value(item, "pce"))
                                .map(Value::positive)
                                .orElse(1.0),
                        "",
                        0),
                own.stream().map(this::fileOf).toList(),
                own.stream()
                        .map(file -> value(file, "scale_factor")
                                .map(Value::notNegative)
                                .orElse(1.0))
                        .toList());
    }

    private Path fileOf(Mapping item) {
        value(item, "format_type")
                .filter(format -> !format.text().matches("(?i)column|matrix"))
                .ifPresent(format -> format.fault("the format_type " + Value.quoted(format.text())
                        + " is not read; give the trips in columns or as a matrix"));
        Optional<Value> name = value(item, "file_name");
        name.filter(each -> each.text().matches(".*[/\\\\:\\x00].*"))
                .ifPresent(each -> each.fault("the file_name must be a file of this folder"));
        return folder.file(
                name.filter(each -> !each.isFaulty()).map(Value::text).orElse("demand.csv"));
    }

    private boolean isPlain(ClassSpec only) {
        return only.trips().equals(List.of(folder.file("demand.csv")))
                && only.scales().equals(List.of(1.0))
                && only.pce() == 1
                && Uses.CARS.contains(only.name())
                && !folder.linksHaveColumn("toll");
    }
}
