package org.wardrop.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.OutputFile;
import org.wardrop.io.TextCell;
import org.wardrop.io.convert.GmnsExport;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.tntp.Writers;
import org.wardrop.measure.Totals;
import org.wardrop.model.Demand;
import org.wardrop.model.InputOption;
import org.wardrop.model.Message;
import org.wardrop.model.TravelClass;
import org.wardrop.model.ZonePairs;
import org.wardrop.omx.OmxWriter;
import org.wardrop.routes.RouteFinder;
import org.wardrop.routes.RouteFlows;
import org.wardrop.routes.TurnFlow;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.TurnFlowFile;
import org.wardrop.select.SelectLink;
import org.wardrop.solver.Result;

/** The feasible flows of a solve, and the files and totals that follow from them. Its routes are found when they are first needed. */
public final class SolvedScenario {
    private static final double NOTABLE_DISPROPORTION = 0.01;

    private final LoadedScenario loaded;
    private final Result result;
    private final RouteFinder.Progress progress;

    private @Nullable RouteFlows routes;
    private @Nullable SelectLink selected;

    public SolvedScenario(LoadedScenario loaded, Result result, RouteFinder.Progress progress) {
        this.loaded = loaded.with(result.atQueues());
        this.result = result;
        this.progress = progress;
        int[] selectedLinks = loaded.selectedLinks();
        if (loaded.classNames().size() > 1) {
            // The classes' flows need them, and only this way shows the progress.
            routes = result.routes(progress);
        }
        if (selectedLinks.length > 0 && routes().matches()) {
            selected = SelectLink.of(result, selectedLinks);
        }
    }

    /** The scenario, with a problem whose link times follow from the flows. */
    public LoadedScenario loaded() {
        return loaded;
    }

    public Result result() {
        return result;
    }

    /** Null if no link is selected, or if the routes do not match the link flows. */
    public @Nullable SelectLink selected() {
        return selected;
    }

    public RouteFlows routes() {
        routes = routes == null ? result.routes(progress) : routes;
        return routes;
    }

    /** Empty if nothing has needed them so far. */
    public Optional<RouteFlows> routesIfFound() {
        return Optional.ofNullable(routes);
    }

    /** What to tell of routes that do not add up to the link flows. */
    public String mismatch() {
        return String.format(
                Locale.ROOT,
                "no routes were found that add up to the link flows; they differ by up to %.3g trips on a link",
                routes().mismatch());
    }

    /** What to tell of routes that are far from those of maximum entropy. */
    public static Optional<Message> arbitraryShare(RouteFlows routes) {
        return routes.disproportion() <= NOTABLE_DISPROPORTION
                ? Optional.empty()
                : Optional.of(new Message(
                        String.format(
                                Locale.ROOT,
                                "at this gap, %.0f%% of the flow that has a choice of routes is shared as the solver left it, which is arbitrary",
                                100 * routes.disproportion()),
                        InputOption.GAP.to("tell whose trips use a link, with a smaller gap", "X")));
    }

    static String suffix(String travelClass) {
        return travelClass.isEmpty() ? "" : "_" + travelClass;
    }

    /** What there is of each link beside its total volume and cost, under the names of a flow file. */
    public Map<String, double[]> columns() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        List<TravelClass> named = loaded.problem().classes();
        named.forEach(each -> columns.put("Volume_" + each.name(), result.flows(each.name())));
        named.forEach(each -> columns.put("Cost_" + each.name(), result.costs(each.name())));
        if (selected != null) {
            columns.put("Selected", selected.flows());
            for (TravelClass each : named) {
                columns.put("Selected_" + each.name(), selected.flows(each.name()));
            }
        }
        return columns;
    }

    public void writeFlows(Writer out) throws IOException {
        Map<String, IntFunction<String>> further = new LinkedHashMap<>();
        columns().forEach((name, values) -> further.put(name, link -> Decimals.format(values[link])));
        if (loaded.context().isGmns() && loaded.links().hasIds()) {
            further.put("link_id", link -> TextCell.of(loaded.links().id(link)));
        }
        Writers.flows(out, loaded.problem().network(), result.flows(), result.costs(), further);
    }

    public SkimWriter skims() {
        return new SkimWriter(loaded, result.flows(), this::routes, progress);
    }

    public void writeTurnFlows(Path file) {
        Map<String, List<TurnFlow>> columns = new LinkedHashMap<>(Map.of("", routes().turns()));
        loaded.problem().classes().forEach(each -> {
            progress.report(
                    "adding up the turn flows",
                    (double) columns.size() / (loaded.classNames().size() + 1));
            columns.put(each.name(), routes().turns(each.name()));
        });
        OutputFile.write(file, out -> new TurnFlowFile(loaded.problem()).write(out, columns));
    }

    void writePairSkims(Path file) {
        OutputFile.write(file, out -> {
            out.write("origin,destination,trips,cost,time,distance,toll"
                    + (loaded.problem().classes().isEmpty() ? "" : ",class") + "\n");
            for (String name : loaded.classNames()) {
                Demand trips = result.trips(name);
                ZonePairs pairs = ZonePairs.of(trips);
                double[][] skims = routes().skims(name, pairs).all();
                for (int pair = 0; pair < pairs.count(); pair++) {
                    out.write(TextCell.of(loaded.zoneName(pairs.origins()[pair])) + ","
                            + TextCell.of(loaded.zoneName(pairs.destinations()[pair])) + ","
                            + Decimals.format(trips.trips(pair)));
                    for (double[] skim : skims) {
                        out.write("," + Decimals.format(skim[pair]));
                    }
                    out.write(name.isEmpty() ? "\n" : "," + name + "\n");
                }
            }
        });
    }

    public void writeSelectedTrips(Path file) {
        writeTrips(file, Objects.requireNonNull(selected)::trips);
    }

    /** Writes each class's trips: as OMX if the file's name says so, and else as CSV. */
    public void writeTrips(Path file, Function<String, Demand> ofClass) {
        if (OmxWriter.isNamed(file)) {
            Map<String, double[][]> matrices = new LinkedHashMap<>();
            loaded.classNames()
                    .forEach(name -> matrices.put(
                            "trips" + suffix(name), OmxWriter.matrix(ofClass.apply(name), loaded.zoneIds())));
            OmxWriter.write(file, loaded.zones(), matrices);
        } else {
            OutputFile.write(file, out -> writeTrips(out, ofClass));
        }
    }

    public void writeTrips(Writer out, Function<String, Demand> ofClass) throws IOException {
        out.write("origin,destination,trips" + (loaded.problem().classes().isEmpty() ? "" : ",class") + "\n");
        for (String name : loaded.classNames()) {
            GmnsExport.pairs(out, ofClass.apply(name), loaded::zoneName, name.isEmpty() ? "" : "," + name);
        }
    }

    /** The totals of each class. */
    public Map<String, Totals> totals() {
        Map<String, Totals> totals = new LinkedHashMap<>();
        loaded.classNames().forEach(name -> totals.put(name, result.totals(name)));
        return totals;
    }
}
