package org.wardrop.harness.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.omx.OmxWriter;
import org.wardrop.harness.results.ClassTotal;
import org.wardrop.harness.scenario.Loaded;
import org.wardrop.harness.scenario.Scenario;
import org.wardrop.io.OutputFile;
import org.wardrop.io.SkimFile;
import org.wardrop.io.TextCell;
import org.wardrop.io.convert.GmnsExport;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.tntp.Writers;
import org.wardrop.measure.Skims;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.model.TravelClass;
import org.wardrop.select.SelectLink;
import org.wardrop.solver.Result;

/** The feasible flows of a solve, with the trips that use its selected links, if it has any. */
public record Answer(Loaded loaded, Result result, @Nullable SelectLink selected) {
    private static final List<String> SKIMS = List.of("cost", "time", "distance", "toll");

    public static Answer of(Scenario scenario, Loaded loaded, Result result) {
        int[] links = loaded.selectedLinks(scenario);
        return new Answer(
                loaded.with(result.atQueues()), result, links.length == 0 ? null : SelectLink.of(result, links));
    }

    /** One empty name if the problem has no classes. */
    private List<String> classes() {
        ClassLayers layers = ClassLayers.of(loaded.problem());
        return IntStream.range(0, layers.count()).mapToObj(layers::name).toList();
    }

    private static String suffix(String travelClass) {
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
            named.forEach(each -> columns.put("Selected_" + each.name(), selected.flows(each.name())));
        }
        return columns;
    }

    public void writeFlows(Path file) {
        OutputFile.write(file, this::writeFlows);
    }

    public void writeFlows(Writer out) throws IOException {
        Map<String, IntFunction<String>> further = new LinkedHashMap<>();
        columns().forEach((name, values) -> further.put(name, link -> Decimals.format(values[link])));
        List<LinkLabel> labels = loaded.links().labels();
        if (loaded.guide().textIds() != null && loaded.links().hasIds()) {
            further.put(
                    "link_id",
                    link -> link < labels.size() ? TextCell.of(labels.get(link).id()) : "connector");
        }
        Writers.flows(out, loaded.problem().network(), result.flows(), result.costs(), further);
    }

    public void writeSkims(Path file) {
        Problem problem = loaded.problem();
        if (!OmxWriter.isNamed(file)) {
            SkimFile.write(file, problem, result.flows(), loaded.zones());
            return;
        }
        Map<String, double[][]> matrices = new LinkedHashMap<>();
        for (String name : classes()) {
            Skims.forEachOrigin(problem, result.flows(), name, (zone, cost, time, distance, toll) -> {
                Iterator<double[]> rows = List.of(cost, time, distance, toll).iterator();
                SKIMS.forEach(skim -> matrices.computeIfAbsent(
                                        skim + suffix(name), first -> new double[problem.zoneCount()][])[zone] =
                        rows.next());
            });
        }
        OmxWriter.write(file, loaded.zones(), matrices);
    }

    public void writeSelectedTrips(Path file) {
        SelectLink found = Objects.requireNonNull(selected);
        if (OmxWriter.isNamed(file)) {
            Map<String, double[][]> matrices = new LinkedHashMap<>();
            classes()
                    .forEach(name -> matrices.put(
                            "trips" + suffix(name), OmxWriter.matrix(found.trips(name), loaded.zoneIds())));
            OmxWriter.write(file, loaded.zones(), matrices);
            return;
        }
        OutputFile.write(file, out -> {
            out.write("origin,destination,trips" + (loaded.problem().classes().isEmpty() ? "" : ",class") + "\n");
            for (String name : classes()) {
                GmnsExport.pairs(out, found.trips(name), loaded::zoneName, name.isEmpty() ? "" : "," + name);
            }
        });
    }

    /** For each class; none if the problem has neither classes nor selected links. */
    public List<ClassTotal> totals() {
        Problem problem = loaded.problem();
        if (problem.classes().isEmpty() && selected == null) {
            return List.of();
        }
        ClassLayers layers = ClassLayers.of(problem);
        double[] times = ClassLayers.times(problem, result.flows());
        return IntStream.range(0, layers.count())
                .mapToObj(layer -> {
                    double[] flows = result.flows(layers.name(layer));
                    ToDoubleFunction<IntToDoubleFunction> total = value -> Sum.ofProducts(
                            flows,
                            IntStream.range(0, flows.length).mapToDouble(value).toArray());
                    return new ClassTotal(
                            layers.name(layer),
                            IntStream.range(layers.firstOrigin(layer), layers.endOrigin(layer))
                                            .mapToDouble(problem::originTrips)
                                            .sum()
                                    / layers.pce(layer),
                            total.applyAsDouble(link -> times[link]),
                            total.applyAsDouble(problem.network()::length),
                            total.applyAsDouble(link -> layers.toll(layer, link)),
                            selected == null
                                    ? null
                                    : selected.trips(layers.name(layer)).total());
                })
                .toList();
    }
}
