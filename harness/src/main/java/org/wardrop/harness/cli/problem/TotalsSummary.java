package org.wardrop.harness.cli.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wardrop.harness.cli.options.Summary;
import org.wardrop.measure.Totals;

/** The lines of a summary that give trips, time, distance and revenue. */
final class TotalsSummary {
    private TotalsSummary() {}

    /** {@code further} are other keys of the summary that count vehicles. The one name of a problem without classes is empty. */
    static void put(Map<String, Totals> byClass, Map<String, Double> further, Summary summary) {
        Map<String, Double> lines = new LinkedHashMap<>();
        if (!byClass.isEmpty()) {
            lines.put(
                    "vehicle_trips",
                    byClass.values().stream().mapToDouble(Totals::trips).sum());
            lines.put(
                    "vehicle_time",
                    byClass.values().stream().mapToDouble(Totals::time).sum());
            lines.put(
                    "vehicle_distance",
                    byClass.values().stream().mapToDouble(Totals::distance).sum());
            lines.put(
                    "revenue",
                    byClass.values().stream().mapToDouble(Totals::revenue).sum());
        }
        byClass.forEach((name, own) -> {
            if (!name.isEmpty()) {
                lines.put("trips_" + name, own.trips());
                lines.put("time_" + name, own.time());
                lines.put("distance_" + name, own.distance());
                lines.put("toll_" + name, own.revenue());
            }
        });
        lines.putAll(further);
        lines.values().removeIf(value -> value.isNaN());
        lines.forEach(summary::put);
        if (!lines.isEmpty()) {
            summary.put("in_vehicles", String.join(" ", lines.keySet()));
        }
    }
}
