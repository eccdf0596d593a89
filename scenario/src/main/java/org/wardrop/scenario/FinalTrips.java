package org.wardrop.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.trips.Pairs;
import org.wardrop.model.Demand;
import org.wardrop.model.DemandModel;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.model.VariantBuilder;
import org.wardrop.omx.OmxReader;

/** Reads the trips that a solve under a demand model ended with: CSV with a column {@code class} if there are classes, or OMX. */
final class FinalTrips {

    private final Path file;
    private final ReadContext context;
    private final Map<String, Long> nodeOfZone = new HashMap<>();
    private final Map<String, Demand.Builder> byClass = new HashMap<>();

    private FinalTrips(LoadedScenario loaded, Path file) {
        this.file = file;
        context = loaded.context().withoutOptions();
        loaded.zoneIds().forEach(id -> nodeOfZone.put(loaded.zoneName(id), id));
        loaded.classNames().forEach(name -> byClass.put(name, Demand.builder()));
    }

    /** The variant of the problem that has these trips as its fixed demand. */
    static Problem read(LoadedScenario loaded, Path file) {
        FinalTrips trips = new FinalTrips(loaded, file);
        if (OmxReader.isHdf5(file)) {
            loaded.classNames().forEach(trips::readMatrix);
        } else {
            TableReader.forEachRow(file, Layout.PAIRS, trips.context, trips::readRow);
        }
        VariantBuilder variant = new VariantBuilder(loaded.problem()).demandModel(DemandModel.fixed());
        trips.byClass.forEach(
                (name, demand) -> variant.demand(loaded.problem().layers().layer(name), demand.build()));
        return variant.build();
    }

    /** Empty if the table has no such column. */
    static String classIn(TableReader row) {
        int position = row.columns.claim("class");
        return position < 0 ? "" : row.textAt(position);
    }

    private void readMatrix(String name) {
        List<String> matrix = name.isEmpty() ? List.of() : List.of("trips_" + name);
        Pairs.forEach(
                new OmxReader(file, "", 0, 0, context)
                        .read(matrix, false)
                        .get(0)
                        .orRefuse()
                        .demand(),
                (from, to, count) -> add(name, from, to, count, cause -> {
                    throw new InputException(file + ": " + cause);
                }));
    }

    private void readRow(TableReader row) {
        long from = row.identifier(Column.ORIGIN);
        long to = row.identifier(Column.DESTINATION);
        double count = row.quantity(Column.TRIPS);
        if (from >= 0 && to >= 0 && count >= 0) {
            add(classIn(row), from, to, count, row::fault);
        }
    }

    private void add(String travelClass, long from, long to, double count, Consumer<String> faults) {
        Demand.Builder demand = byClass.get(travelClass);
        Long origin = nodeOfZone.get(context.name(from));
        Long destination = nodeOfZone.get(context.name(to));
        if (demand == null) {
            faults.accept(
                    travelClass.isEmpty()
                            ? "the problem has classes, so its trips need a column 'class'"
                            : "the problem has no class " + Faults.quote(travelClass));
        } else if (origin == null || destination == null) {
            faults.accept("the problem has no zone " + Faults.quote(context.name(origin == null ? from : to)));
        } else {
            demand.add(origin, destination, count);
        }
    }
}
