package org.wardrop.harness.scenario;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.gmns.GmnsFolder;
import org.wardrop.io.network.Units;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Remarks;

/**
 * What a GMNS folder's settings say, in the dialect that they show.
 *
 * @param hours the factor on its hourly capacities
 * @param firstThroughNode as in TAPLite's settings; empty for other folders
 * @param classes none if the folder has one table of car trips
 */
record FolderSettings(Dialect dialect, double hours, Units units, String firstThroughNode, List<ClassSpec> classes) {
    static final FolderSettings NONE = new FolderSettings(Dialect.GMNS, 1, Units.UNKNOWN, "", List.of());

    /** Unless the header names others. */
    private static final Units TAPLITE_UNITS = Units.named("meter", "kph", "");

    /** It has classes only with {@code ownTrips}. */
    static FolderSettings read(GmnsFolder folder, Remarks remarks, boolean ownTrips) {

        Optional<GmnsFolder.TapLiteSettings> tapLite = folder.tapLiteSettings(remarks);
        Optional<YamlSettings> yaml = YamlSettings.read(folder, remarks);
        Units units = folder.units().over(yaml.map(YamlSettings::units).orElse(Units.UNKNOWN));
        List<ClassSpec> modes = ownTrips ? ofModes(folder, remarks) : List.of();
        if (tapLite.isPresent()) {
            if (yaml.isPresent()) {
                remarks.warn("settings.yml is not applied, since the folder also has TAPLite's settings.csv");
            }
            return new FolderSettings(
                    Dialect.TAPLITE,
                    tapLite.get().hours(),
                    units.over(TAPLITE_UNITS),
                    tapLite.get().firstThroughNode(),
                    modes);
        }
        return yaml.map(found -> new FolderSettings(
                        found.dialect(),
                        found.hours(),
                        units,
                        "",
                        modes.isEmpty() && ownTrips ? found.classes() : modes))
                .orElse(new FolderSettings(Dialect.GMNS, 1, units, "", modes));
    }

    void tell(Remarks remarks) {
        remarks.detail("dialect", dialect.title());
        if (dialect != Dialect.GMNS) {
            remarks.note("by its settings file, the folder is read as " + dialect.title() + " reads it");
        }
        if (hours != 1) {
            (dialect == Dialect.TAPLITE ? Convention.PERIOD_HOURS : Convention.DEMAND_PERIODS).tell(remarks);
            remarks.note("the demand period lasts " + Decimals.format(hours)
                    + " hours, so the hourly capacities are multiplied by that");
        }
        if (classes.stream().anyMatch(each -> each.costPerMile() > 0)) {
            Convention.OPERATING_COST.tell(remarks);
        }
    }

    /** The rows of {@code mode_type.csv} that name a demand file. It tells of the others. */
    private static List<ClassSpec> ofModes(GmnsFolder folder, Remarks remarks) {
        List<GmnsFolder.Mode> modes = folder.modes();
        List<ClassSpec> used = modes.stream()
                .filter(mode -> !mode.trips().isEmpty())
                .map(mode -> ClassSpec.ofMode(mode, List.of(folder.file(mode.trips())), List.of()))
                .toList();
        int unused = modes.size() - used.size();
        if (used.isEmpty() && Files.exists(folder.file("mode_type.csv"))) {
            remarks.warn(
                    "mode_type.csv: no row names a demand_file, so its modes are not used; fill that column, or list 'classes' in a scenario");
        } else if (unused > 0) {
            remarks.warn(
                    "mode_type.csv: " + unused + " of " + modes.size() + " rows name no demand_file, and are left out");
        }
        List<ClassSpec> withoutValue =
                used.stream().filter(mode -> mode.valueOfTime() == null).toList();
        if (withoutValue.stream().anyMatch(mode -> mode.costPerMile() > 0)) {
            remarks.warn(
                    "mode_type.csv: a mode without a vot has an operating_cost, which is therefore not applied; fill the cell");
        } else if (!withoutValue.isEmpty() && withoutValue.size() < used.size()) {
            remarks.warn("mode_type.csv: " + withoutValue.size()
                    + " of the modes have no vot, so they weigh tolls by --toll-factor; fill the cells");
        }
        return used;
    }
}
