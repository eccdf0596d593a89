package org.wardrop.python.bridge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Datasets;
import org.wardrop.gradient.Gradient;
import org.wardrop.gradient.Weights;
import org.wardrop.io.table.Remarks;
import org.wardrop.measure.Totals;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Message;
import org.wardrop.model.Objective;
import org.wardrop.output.AppraisalWriter;
import org.wardrop.output.Output;
import org.wardrop.output.OutputWriter;
import org.wardrop.output.Outputs;
import org.wardrop.output.SkimWriter;
import org.wardrop.output.SolveEnding;
import org.wardrop.output.SolvedScenario;
import org.wardrop.routes.RouteFlows;
import org.wardrop.routes.TurnFlow;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.KeyValues;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.Scenario;
import org.wardrop.select.SelectLink;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Driver;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

/** A feasible result that Python holds, and what follows from it, as arrays. A class's name is empty in a problem without classes. */
public final class Solution {
    final Result result;
    final OpenProblem problem;
    private final SolveEnding ending;

    /** If they have not been used yet, the settings that solve again and keep each origin's flows. */
    private @Nullable Settings repeat;

    private Result routed;

    Solution(OpenProblem problem, SolveEnding ending, @Nullable Settings repeat) {
        this.problem = problem;
        this.ending = ending;
        this.repeat = repeat;
        result = ending.result();
        routed = result;
    }

    /** Far from equilibrium, routes can only be found from each origin's flows. A result that lacks those is solved again, to the same flows. */
    private synchronized Result routed(Call call) {
        if (repeat != null && !result.routes(call::report).matches()) {
            routed = Driver.run(
                    problem.loaded.problem(),
                    repeat,
                    at -> call.report(
                            "solving again for the routes",
                            at.epochs() / Math.max(1, result.last().epochs())));
            repeat = null;
        }
        return routed;
    }

    /** Routes are needed for the totals of several classes, and for the mean costs of the system optimum. */
    Result forAppraisal(Call call) {
        return problem.loaded.classNames().size() > 1
                        || problem.loaded.problem().objective() == Objective.SYSTEM
                ? routed(call)
                : result;
    }

    static double[] row(Checkpoint at) {
        return new double[] {
            (double) at.iteration(),
            at.epochs(),
            at.seconds(),
            at.objective(),
            at.relativeGap(),
            at.boundGap(),
            (double) at.storedBytes()
        };
    }

    public String algorithm() {
        return ending.algorithm();
    }

    public boolean converged() {
        return ending.converged();
    }

    public String stop() {
        return result.stop().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public double[] last() {
        return row(result.last());
    }

    public double[][] trace() {
        return result.trace().stream().map(Solution::row).toArray(double[][]::new);
    }

    /** The columns that the algorithm has recorded, with NaN where a checkpoint has no value. */
    public Map<String, double[]> recorded() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        result.last()
                .recorded()
                .keySet()
                .forEach(name -> columns.put(
                        name,
                        result.trace().stream()
                                .mapToDouble(at -> at.recorded().getOrDefault(name, Double.NaN))
                                .toArray()));
        return columns;
    }

    /** The overload, the duality gap, the demand gap and the assignment gap. */
    public double[] figures() {
        return new double[] {result.overload(), result.dualityGap(), result.demandGap(), result.assignmentGap()};
    }

    public double[] flows() {
        return result.flows();
    }

    public double[] times() {
        return ClassLayers.times(result.atQueues(), result.flows());
    }

    public double[] costs(String travelClass) {
        return travelClass.isEmpty() ? result.costs() : result.costs(travelClass);
    }

    /** For each class its link flows, and then its trips, time, distance and revenue. */
    public Call byClass() {
        return new Call(call -> {
            SolvedScenario solved = solved(problem.loaded, false, call);
            solved.routesIfFound().flatMap(SolvedScenario::arbitraryShare).ifPresent(call::warn);
            return solved.totals().entrySet().stream()
                    .map(each -> {
                        Totals own = each.getValue();
                        return DoubleStream.concat(
                                        DoubleStream.of(solved.result().flows(each.getKey())),
                                        DoubleStream.of(own.trips(), own.time(), own.distance(), own.revenue()))
                                .toArray();
                    })
                    .toArray(double[][]::new);
        });
    }

    private SolvedScenario solved(LoadedScenario loaded, boolean needsRoutes, Call call) {
        return new SolvedScenario(
                loaded, needsRoutes || loaded.classNames().size() > 1 ? routed(call) : result, call::report);
    }

    private RouteFlows matchingRoutes(Call call) {
        SolvedScenario solved = solved(problem.loaded, true, call);
        if (!solved.routes().matches()) {
            throw new NoSolutionException(
                    new Message(solved.mismatch(), InputOption.GAP.to("ask for a smaller gap", "X")));
        }
        SolvedScenario.arbitraryShare(solved.routes()).ifPresent(call::warn);
        return solved.routes();
    }

    /** The matrix of the least costs, which needs no routes unless there are classes. */
    public Call leastCosts(String travelClass) {
        return new Call(call -> skims(travelClass.isEmpty() ? null : result.routes(call::report), travelClass, call)
                .get(0));
    }

    /** The matrices of cost, time, distance and toll. */
    public Call skims(String travelClass) {
        return new Call(call -> skims(matchingRoutes(call), travelClass, call));
    }

    /** The same for some pairs. */
    public Call pairSkims(String travelClass, PairValues pairs) {
        return new Call(call -> matchingRoutes(call)
                .skims(travelClass, pairs.pairs(problem.zoneIds))
                .all());
    }

    private List<double[][]> skims(@Nullable RouteFlows routes, String travelClass, Call call) {
        return new SkimWriter(problem.loaded.with(result.atQueues()), result.flows(), result::routes, call::report)
                .matrices(routes, travelClass);
    }

    public Call trips(String travelClass) {
        return new Call(call -> PairValues.of(result.trips(travelClass), problem.zoneIds));
    }

    /** Without weights, it is that of the total travel time. */
    public Call gradient(@Nullable Weights weights) {
        return new Call(call -> weights == null ? result.travelTimeGradient() : result.gradient(weights));
    }

    /** Adds weights on one class's least costs. */
    public Weights onCosts(Weights weights, String travelClass, PairValues pairs) {
        return weights.onCosts(travelClass, pairs.pairs(problem.zoneIds), pairs.values());
    }

    public Call pairCosts(String travelClass, PairValues pairs) {
        return new Call(call -> result.costs(travelClass, pairs.pairs(problem.zoneIds)));
    }

    public Call byTolls(Gradient gradient) {
        return new Call(call -> gradient.toll());
    }

    public Call byTrips(Gradient gradient, String travelClass) {
        return new Call(call -> problem.inInputOrder(gradient.trips(travelClass)));
    }

    public Call byPairs(Gradient gradient, String travelClass, PairValues pairs) {
        return new Call(call -> gradient.trips(travelClass, pairs.pairs(problem.zoneIds)));
    }

    /** The links that each turn leaves, those that it enters, and its flow. An empty name stands for all classes. */
    public Call turns(String travelClass) {
        return new Call(call -> {
            RouteFlows routes = matchingRoutes(call);
            List<TurnFlow> turns = travelClass.isEmpty() ? routes.turns() : routes.turns(travelClass);
            return Stream.<ToDoubleFunction<TurnFlow>>of(TurnFlow::fromLink, TurnFlow::toLink, TurnFlow::flow)
                    .map(field -> turns.stream().mapToDouble(field).toArray())
                    .toArray(double[][]::new);
        });
    }

    /** The selected flows of all classes, and then each class's flows and its trips. */
    public Call select(int[] links) {
        return new Call(call -> {
            var unused = matchingRoutes(call);
            SelectLink selected = SelectLink.of(routed(call), links);
            List<Object> arrays = new ArrayList<>(List.of(selected.flows()));
            for (String name : problem.loaded.classNames()) {
                arrays.add(selected.flows(name));
                arrays.add(PairValues.of(selected.trips(name), problem.zoneIds));
            }
            return arrays;
        });
    }

    /** For each route in turn: its trips, the number of its links, and those links. Zones are given by their positions. */
    public Call routes(String travelClass, int origin, int destination, int most) {
        return new Call(call ->
                matchingRoutes(call)
                        .between(travelClass, problem.zoneId(origin), problem.zoneId(destination), most)
                        .stream()
                        .flatMapToDouble(route -> DoubleStream.concat(
                                DoubleStream.of(route.flow(), route.links().size()),
                                route.links().stream().mapToDouble(link -> link)))
                        .toArray());
    }

    /** Writes the files that these keys of {@link Outputs} name. Several values of one key are joined. It may also select links. With a base, it writes the links of an appraisal. */
    public Call write(Map<String, String> named, Map<String, String> environment, @Nullable Solution base) {
        return new Call(call -> {
            KeyValues values = KeyValues.ofTexts(
                    Stream.concat(Outputs.keys(true), Stream.of(Key.SELECT_LINK)),
                    key -> Stream.ofNullable(named.get(key.spelling()))
                            .flatMap(joined -> Stream.of(joined.split(OpenProblem.SEPARATOR, -1)))
                            .toList(),
                    key -> key.spelling().replace('-', '_'));
            Outputs outputs = new Outputs(values);
            if (outputs.need(Output.Need.ORIGINS) && !result.hasOrigins()) {
                throw new InputException("a saved state needs each origin's flows; solve with keep_origins=True");
            }
            Scenario scenario = new Scenario(values, null).over(problem.source.scenario());
            Remarks remarks = new Remarks();
            LoadedScenario loaded = problem.forOutputs(scenario, remarks);
            Datasets datasets = problem.source.datasets(environment, call);
            return call.telling(remarks, () -> {
                outputs.check(scenario, problem.source.guard(datasets), remarks);
                if (base != null) {
                    new AppraisalWriter(base.solved(base.problem.loaded, false, call), solved(loaded, false, call))
                            .writeLinks(outputs, datasets, problem.source.title());
                    return true;
                }
                OutputWriter writer = new OutputWriter(outputs, loaded, datasets, problem.source.title());
                SolvedScenario solved = solved(loaded, writer.needsRoutes() || scenario.has(Key.SELECT_LINK), call);
                writer.write(solved).ifPresent(failure -> {
                    throw new NoSolutionException(failure);
                });
                solved.routesIfFound()
                        .filter(RouteFlows::matches)
                        .flatMap(SolvedScenario::arbitraryShare)
                        .ifPresent(call::warn);
                return true;
            });
        });
    }
}
