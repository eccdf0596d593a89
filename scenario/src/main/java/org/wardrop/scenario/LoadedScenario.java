package org.wardrop.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Datasets;
import org.wardrop.dataset.LockedFile;
import org.wardrop.io.network.FlowsById;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.tntp.FlowReader;
import org.wardrop.io.trips.Pairs;
import org.wardrop.measure.Audit;
import org.wardrop.measure.ClassFlows;
import org.wardrop.measure.DemandJudge;
import org.wardrop.measure.ModelJudge;
import org.wardrop.measure.Totals;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Demand;
import org.wardrop.model.Names;
import org.wardrop.model.Problem;
import org.wardrop.model.TripSpreader;
import org.wardrop.routes.TurnFlow;
import org.wardrop.solver.Settings;
import org.wardrop.state.SavedState;
import org.wardrop.state.StartRoutes;

/**
 * A scenario's problem, with what its files say beside it.
 *
 * @param demand between nodes, as read: unscaled, and with trips inside a zone or without a path
 * @param zoneNames for the zones that are not called as their nodes are
 * @param zoneOrder the nodes of the zones that the files declare, in their order
 * @param places from its table of nodes or its GMNS folder; otherwise empty
 * @param tntp whether any program that reads TNTP would read the same from the files
 */
public record LoadedScenario(
        Scenario scenario,
        Problem problem,
        LinkTable links,
        Demand demand,
        Map<Long, String> zoneNames,
        List<Long> zoneOrder,
        NodeTable places,
        ReadContext context,
        boolean tntp) {

    public LoadedScenario with(Problem other) {
        return new LoadedScenario(scenario, other, links, demand, zoneNames, zoneOrder, places, context, tntp);
    }

    public LoadedScenario with(LinkTable other) {
        return new LoadedScenario(scenario, problem, other, demand, zoneNames, zoneOrder, places, context, false);
    }

    public LoadedScenario withZoneOrder(List<Long> order) {
        return new LoadedScenario(scenario, problem, links, demand, zoneNames, order, places, context, tntp);
    }

    /** All zones are then called as their nodes are, since a zone's own name could be that of another node. */
    LoadedScenario spread(int draws) {
        Problem spread = TripSpreader.spread(problem, draws);
        List<Demand> tables = IntStream.range(0, spread.layers().count())
                .mapToObj(layer -> ClassLayers.demand(spread, layer))
                .toList();
        return new LoadedScenario(
                scenario,
                spread,
                links,
                tables.size() == 1 ? tables.get(0) : Pairs.sum(tables),
                Map.of(),
                List.of(),
                places,
                context,
                false);
    }

    /** Drops the trips as they were read, since a solve needs only the problem's copy. */
    public LoadedScenario withoutDemand() {
        return new LoadedScenario(
                scenario, problem, links, Demand.builder().build(), zoneNames, zoneOrder, places, context, tntp);
    }

    /** Where its readers and writers leave their notes and warnings. */
    public Remarks remarks() {
        return context.remarks();
    }

    /** The nodes' coordinates, which a dataset may have in a further file. */
    public NodeTable places(Datasets datasets) {
        LockedFile pinned = scenario.has(Key.DATASET) && !scenario.has(Key.NODES)
                ? datasets.lock().entry(scenario.get(Key.DATASET)).nodes()
                : null;
        return pinned == null ? places : NodeTable.read(datasets.store().fetch(pinned), context);
    }

    /** One empty name if the problem has no classes. */
    public List<String> classNames() {
        ClassLayers layers = problem.layers();
        return IntStream.range(0, layers.count()).mapToObj(layers::name).toList();
    }

    public String zoneName(long node) {
        return zoneNames.getOrDefault(node, problem.network().nodeName(node));
    }

    /** The zones in the input's order, in which every matrix is written. */
    public List<String> zones() {
        return zoneIds().stream().map(this::zoneName).toList();
    }

    /** The ids of their nodes. */
    public List<Long> zoneIds() {
        return Stream.concat(
                        zoneOrder.stream(),
                        IntStream.range(0, problem.zoneCount()).mapToObj(problem::zoneId))
                .distinct()
                .toList();
    }

    /** The scenario's selected links, of which it may have none. */
    public int[] selectedLinks() {
        return scenario.get(Key.SELECT_LINK).stream()
                .flatMapToInt(link -> IntStream.of(links.named(link)))
                .distinct()
                .toArray();
    }

    /** Adds the scenario's start to the settings, and keeps the origins' flows if it selects links. */
    public Settings prepare(Settings settings) {
        Settings keeping = selectedLinks().length > 0 ? settings.keepOrigins() : settings;
        if (!scenario.has(Key.START)) {
            return keeping;
        }
        SavedState state = SavedState.read(scenario.get(Key.START));
        context.remarks().note("the start has " + new StartRoutes(state, CompiledProblem.of(problem)).describe());
        return keeping.start(state);
    }

    public double[] readFlows(Path file) {
        return FlowsById.read(file, links, problem.totalTrips(), context)
                .orElseGet(() -> FlowReader.read(file, problem.network(), problem.totalTrips(), context));
    }

    public Audited audit(Path file) {
        return audit(file, null, null);
    }

    /** The trips count only if the problem's demand responds to cost. */
    public Audited audit(Path file, @Nullable Path turnFile, @Nullable Path tripsFile) {
        ModelJudge judge = tripsFile != null && problem.demandModel().responds()
                ? DemandJudge.of(problem, FinalTrips.read(this, tripsFile))
                : ModelJudge.of(problem);
        Map<String, double[]> columns = new LinkedHashMap<>();
        double[] flows = FlowsById.read(file, links, problem.totalTrips(), context)
                .orElseGet(() -> FlowReader.read(
                        file, problem.network(), links::id, problem.totalTrips(), context, judge.columns(), columns));
        Map<String, double[]> byClass = new LinkedHashMap<>(columns);
        byClass.remove(Names.COSTS_COLUMN);
        Map<String, double[]> all = new LinkedHashMap<>(byClass);
        all.put("", flows);
        Map<String, List<TurnFlow>> turns =
                turnFile == null ? Map.of() : new TurnFlowFile(problem).read(turnFile, all, context);
        Audit audit = turnFile == null ? judge.audit(flows, columns) : judge.audit(flows, columns, turns);
        return new Audited(with(judge.forSkims(flows, columns)), flows, byClass, turns, audit, judge.figures(audit));
    }

    /** Anyone's flows, with those by class and by turn if the files have them, and what the judge makes of them. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Audited(
            LoadedScenario atQueues,
            double[] flows,
            Map<String, double[]> byClass,
            Map<String, List<TurnFlow>> turns,
            Audit audit,
            Map<String, Double> figures) {
        /** Each class's, as far as the flows tell them. A time that they do not tell is NaN. */
        public Map<String, Totals> totals() {
            Problem given = atQueues.problem;
            CompiledProblem compiled = CompiledProblem.of(given);
            ClassLayers layers = given.layers();
            boolean alone = layers.count() == 1;
            Map<String, Totals> totals = new LinkedHashMap<>();
            for (int layer = 0; layer < layers.count() && (alone || byClass.size() == layers.count()); layer++) {
                String name = layers.name(layer);
                double pce = layers.pce(layer);
                double[] own = alone
                        ? flows
                        : Arrays.stream(byClass.get(name))
                                .map(flow -> pce * flow)
                                .toArray();
                Totals onLinks = new ClassFlows(given, flows, any -> own).totals(layer);
                List<TurnFlow> ownTurns = turns.get(alone ? "" : name);
                double onTurns = ownTurns != null
                        ? ClassFlows.turnTime(compiled, ownTurns) / (alone ? pce : 1)
                        : compiled.turns().isEmpty() ? 0 : Double.NaN;
                totals.put(
                        name,
                        new Totals(onLinks.trips(), onLinks.time() + onTurns, onLinks.distance(), onLinks.revenue()));
            }
            return totals;
        }
    }
}
