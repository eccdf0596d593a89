package org.wardrop.harness.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.table.Guide;
import org.wardrop.io.tntp.FlowReader;
import org.wardrop.measure.Audit;
import org.wardrop.measure.ModelJudge;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Demand;
import org.wardrop.model.Problem;
import org.wardrop.solver.Settings;
import org.wardrop.state.SavedState;
import org.wardrop.state.StartRoutes;

/**
 * A scenario's problem, with what its files say beside it.
 *
 * @param demand between nodes, as read: unscaled, and with trips inside a zone or without a path
 * @param zoneNames for the zones that are not called as their nodes are
 * @param places from a GMNS folder; otherwise empty
 * @param tntp whether any program that reads TNTP would read the same from the files
 */
public record Loaded(
        Problem problem,
        LinkTable links,
        Demand demand,
        Map<Long, String> zoneNames,
        NodeTable places,
        Guide guide,
        boolean tntp) {

    public Loaded with(Problem other) {
        return new Loaded(other, links, demand, zoneNames, places, guide, tntp);
    }

    /** For a solve, which needs only the problem's copy of the trips. */
    public Loaded withoutDemand() {
        return new Loaded(problem, links, Demand.builder().build(), zoneNames, places, guide, tntp);
    }

    public String zoneName(long node) {
        return zoneNames.getOrDefault(node, problem.network().nodeName(node));
    }

    /** In the problem's order. */
    public List<String> zones() {
        return zoneIds().stream().map(this::zoneName).toList();
    }

    /** Their nodes' ids, which rise. */
    public List<Long> zoneIds() {
        return IntStream.range(0, problem.zoneCount()).mapToObj(problem::zoneId).toList();
    }

    /** The scenario's selected links, of which it may have none. */
    public int[] selectedLinks(Scenario scenario) {
        return scenario.get(Key.SELECT_LINK).stream()
                .flatMapToInt(link -> IntStream.of(links.named(link)))
                .distinct()
                .toArray();
    }

    /** With the scenario's start, and with the origins' flows kept if it selects links. */
    public Settings prepare(Settings settings, Scenario scenario) {
        Settings keeping = selectedLinks(scenario).length > 0 ? settings.keepOrigins() : settings;
        if (!scenario.has(Key.START)) {
            return keeping;
        }
        SavedState state = SavedState.read(scenario.get(Key.START));
        guide.remarks().note("the start has " + new StartRoutes(state, CompiledProblem.of(problem)).describe());
        return keeping.start(state);
    }

    public double[] readFlows(Path file) {
        return FlowReader.read(file, problem.network(), problem.totalTrips(), guide);
    }

    public Audited audit(Path file) {
        ModelJudge judge = ModelJudge.of(problem);
        Map<String, double[]> columns = new LinkedHashMap<>();
        double[] flows =
                FlowReader.read(file, problem.network(), problem.totalTrips(), guide, judge.columns(), columns);
        Audit audit = judge.audit(flows, columns);
        Loaded forSkims = with(judge.forSkims(columns));
        columns.remove(ModelJudge.COSTS);
        return new Audited(forSkims, flows, columns, audit, judge.figures(audit));
    }

    /** Anyone's flows, with those by class if the file has them, and what the judge makes of them. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Audited(
            Loaded atQueues, double[] flows, Map<String, double[]> byClass, Audit audit, Map<String, Double> figures) {}
}
