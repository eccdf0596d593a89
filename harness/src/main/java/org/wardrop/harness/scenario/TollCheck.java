package org.wardrop.harness.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Remarks;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Problem;

/** Warns where a problem's tolls are probably not weighed as the user means. */
record TollCheck(Scenario scenario, LinkTable links, List<ClassSpec> specs, Remarks remarks) {
    /** In money an hour. A value of time in cents would be above it. */
    private static final double MOST_IN_WHOLE_UNITS = 200;

    void check(Problem problem) {
        ClassLayers layers = ClassLayers.of(problem);
        // The programs that save GMNS folders weigh tolls unless told otherwise. A single table is taken as it stands.
        boolean decided = !scenario.has(Key.GMNS)
                || scenario.has(Key.TOLL_FACTOR)
                || !setting(Column.TOLL_FACTOR).isEmpty();
        for (int layer = 0; layer < layers.count(); layer++) {
            int own = layer;
            ClassSpec spec = specs.isEmpty() ? null : specs.get(layer);
            if (IntStream.range(0, problem.network().linkCount())
                    .noneMatch(link -> layers.admits(own, link) && layers.toll(own, link) > 0)) {
                continue;
            }
            if (layers.factors(layer).toll() == 0 && !decided && (spec == null || spec.tollFactor() == null)) {
                remarks.warn(
                        links.file().getFileName() + ": has tolls, but "
                                + (spec == null ? "they have" : "for the class " + spec.name() + " they have")
                                + " no weight and change no route. Give the time that a unit of toll is worth with --toll-factor X, or confirm this with --toll-factor 0");
            }
            Double value = spec == null ? null : spec.valueOfTime();
            if (value != null
                    && value < MOST_IN_WHOLE_UNITS
                    && setting(Column.CURRENCY).matches("(?i).*\\b(cents?|pence)\\b.*")) {
                remarks.warn("config.csv: tolls are in " + Faults.quote(setting(Column.CURRENCY))
                        + ", so a value of time of " + Decimals.format(value)
                        + " is taken for that many cents an hour; give it in the unit of the tolls");
            }
        }
    }

    private String setting(Column key) {
        return scenario.has(Key.GMNS) ? scenario.gmns().setting(key) : "";
    }
}
