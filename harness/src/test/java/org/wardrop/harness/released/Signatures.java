package org.wardrop.harness.released;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wardrop.Wardrop;
import org.wardrop.algorithm.parts.LineSearch;
import org.wardrop.algorithm.parts.Sampler;
import org.wardrop.appraisal.Appraisal;
import org.wardrop.generate.City;
import org.wardrop.gradient.Gradient;
import org.wardrop.gradient.Weights;
import org.wardrop.measure.Audit;
import org.wardrop.measure.Feasibility;
import org.wardrop.measure.Judge;
import org.wardrop.measure.Score;
import org.wardrop.measure.Skims;
import org.wardrop.measure.Totals;
import org.wardrop.model.Adjacency;
import org.wardrop.model.CostFactors;
import org.wardrop.model.DelayFunction;
import org.wardrop.model.Demand;
import org.wardrop.model.DemandFunction;
import org.wardrop.model.DemandModel;
import org.wardrop.model.InputException;
import org.wardrop.model.LinkCosts;
import org.wardrop.model.Network;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.model.TravelClass;
import org.wardrop.output.Output;
import org.wardrop.output.Outputs;
import org.wardrop.routes.Route;
import org.wardrop.routes.RouteFlows;
import org.wardrop.routes.TurnFlow;
import org.wardrop.routing.Metric;
import org.wardrop.routing.Oracle;
import org.wardrop.routing.OriginFlows;
import org.wardrop.routing.PathTree;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.Scenario;
import org.wardrop.select.SelectLink;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.BatchException;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Checkpoints;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.OriginIterate;
import org.wardrop.solver.Parameter;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stop;
import org.wardrop.state.SavedState;
import org.wardrop.tntp.Tntp;

/** Lists what a compiled program can rely on in the promised types, one member a line. */
public final class Signatures {
    private Signatures() {}

    /** The types that the manual shows, with their public nested types. */
    public static List<Class<?>> promisedTypes() {
        List<Class<?>> types = new ArrayList<>();
        Stream.of(
                        Wardrop.class,
                        Tntp.class,
                        City.class,
                        Problem.class,
                        Network.class,
                        Demand.class,
                        CostFactors.class,
                        Objective.class,
                        InputException.class,
                        Settings.class,
                        Checkpoints.class,
                        Result.class,
                        Checkpoint.class,
                        Stop.class,
                        BatchException.class,
                        Judge.class,
                        Score.class,
                        Feasibility.class,
                        Skims.class,
                        TravelClass.class,
                        DelayFunction.class,
                        Audit.class,
                        SelectLink.class,
                        RouteFlows.class,
                        Route.class,
                        TurnFlow.class,
                        Totals.class,
                        Gradient.class,
                        Weights.class,
                        Appraisal.class,
                        DemandModel.class,
                        DemandFunction.class,
                        SavedState.class,
                        Algorithm.class,
                        Iterate.class,
                        OriginIterate.class,
                        Scenario.class,
                        LoadedScenario.class,
                        Outputs.class,
                        Output.class,
                        Context.class,
                        Parameter.class,
                        LinkCosts.class,
                        Adjacency.class,
                        Oracle.class,
                        Metric.class,
                        OriginFlows.class,
                        PathTree.class,
                        LineSearch.class,
                        Sampler.class)
                .forEach(type -> {
                    types.add(type);
                    types.addAll(List.of(type.getClasses()));
                });
        return types.stream()
                .filter(type -> type.getName().startsWith("org.wardrop."))
                .toList();
    }

    static List<String> current() {
        return promisedTypes().stream().flatMap(Signatures::of).sorted().toList();
    }

    private static Stream<String> of(Class<?> type) {
        Stream<String> members = Stream.of(
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                                .map(Method::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .flatMap(lines -> lines);
        return Stream.concat(Stream.of(shape(type)), members)
                .map(line -> line.replaceAll("\\b(public|final) |java\\.lang\\.", ""));
    }

    /** What may not even grow: a switch lists every constant, a pattern every component, a class every abstract method. */
    private static String shape(Class<?> type) {
        Object parts;
        if (type.isEnum()) {
            parts = List.of(type.getEnumConstants());
        } else if (type.isRecord()) {
            parts = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList();
        } else {
            parts = Stream.of(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(Method::getName)
                    .sorted()
                    .toList();
        }
        return "type " + type.getName() + " extends " + type.getGenericSuperclass() + " " + parts;
    }
}
