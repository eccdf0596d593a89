package org.wardrop.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Reading;
import org.wardrop.io.trips.TripTable;
import org.wardrop.io.trips.TripsReader;
import org.wardrop.model.InputException;
import org.wardrop.omx.OmxReader;

/** Chooses and reads the trip tables of a scenario and of its classes. */
final class TripFiles {
    private final Scenario scenario;
    private final ReadContext context;
    private final Map<List<Object>, List<Reading<TripTable>>> tables = new HashMap<>();

    TripFiles(Scenario scenario, ReadContext context) {
        this.scenario = scenario;
        this.context = context;
    }

    /** The tables that the scenario itself names. */
    List<Reading<TripTable>> own(int zones, int nodes) {
        return trips(scenario.get(Key.TRIPS), scenario.get(Key.MATRIX), zones, nodes);
    }

    /** The tables of each class; one group if there are no classes. */
    List<List<Reading<TripTable>>> byClass(List<ClassSpec> specs, int zones, int nodes) {
        boolean overridden = overridesOwnTrips(specs, zones, nodes);
        return specs.isEmpty()
                ? List.of(trips(ownTrips("the scenario"), scenario.get(Key.MATRIX), zones, nodes))
                : specs.stream()
                        .map(spec -> trips(
                                spec.trips().isEmpty() || overridden ? ownTrips("class " + spec.name()) : spec.trips(),
                                spec.trips().isEmpty() && spec.matrices().isEmpty()
                                        ? scenario.get(Key.MATRIX)
                                        : overridden ? List.of() : spec.matrices(),
                                zones,
                                nodes))
                        .toList();
    }

    /** Whether the scenario's own trips are given by class, and so take the place of the classes' files. They may not go unused. */
    private boolean overridesOwnTrips(List<ClassSpec> specs, int zones, int nodes) {
        if (!scenario.has(Key.TRIPS)
                || scenario.has(Key.DATASET)
                || specs.isEmpty()
                || specs.stream().anyMatch(spec -> spec.trips().isEmpty())) {
            return false;
        }
        if (!own(zones, nodes).stream()
                .map(Reading::orRefuse)
                .allMatch(new ClassTrips(specs, context.remarks())::parts)) {
            throw new InputException(
                    "'trips' would not be used, since every class has its own; leave it out, or give it a column 'class'");
        }
        return true;
    }

    /** Zone totals can stand in for a trip table. */
    private List<Path> ownTrips(String whose) {
        if (scenario.has(Key.ZONE_TOTALS)
                && !scenario.has(Key.TRIPS)
                && !(scenario.has(Key.GMNS) && Files.exists(scenario.gmns().file("demand.csv")))) {
            return List.of();
        }
        if (!scenario.has(Key.TRIPS) && !scenario.has(Key.GMNS)) {
            throw new InputException(whose + " has no 'trips'");
        }
        return scenario.has(Key.TRIPS)
                ? scenario.get(Key.TRIPS)
                : List.of(scenario.gmns().demand());
    }

    /** The network's zones and nodes are 0 where they are not known. Classes that share a table read it once. */
    private List<Reading<TripTable>> trips(List<Path> files, List<String> matrices, int zones, int nodes) {
        if (files.isEmpty() && scenario.has(Key.ZONE_TOTALS)) {
            return List.of(new Reading<>(totals().emptyTable(), null));
        }
        if (files.stream().noneMatch(this::isOmx) && (!matrices.isEmpty() || scenario.has(Key.LOOKUP))) {
            context.remarks()
                    .warn(
                            "a matrix or lookup is named, but that does nothing, since no trip table is an OMX file; leave them out");
        }
        boolean allMatrices = scenario.find(Key.CLASSES).filter(List::isEmpty).isPresent();
        return files.stream()
                .flatMap(file -> tables
                        .computeIfAbsent(
                                List.of(file, matrices),
                                key -> isOmx(file)
                                        ? new OmxReader(
                                                        file,
                                                        scenario.find(Key.LOOKUP)
                                                                .orElse(""),
                                                        zones,
                                                        nodes,
                                                        context)
                                                .read(matrices, allMatrices)
                                        : List.of(TripsReader.read(
                                                file,
                                                zones,
                                                scenario.has(Key.DATASET)
                                                        && scenario.get(Key.TRIPS)
                                                                .contains(file),
                                                context)))
                        .stream())
                .toList();
    }

    private boolean isOmx(Path file) {
        return !context.frames().containsKey(file) && OmxReader.isHdf5(file);
    }

    TotalsFile totals() {
        return new TotalsFile(scenario.get(Key.ZONE_TOTALS), context);
    }
}
