package org.wardrop.appraisal;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.logit.RouteChange;
import org.wardrop.measure.Totals;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.LinkMatch;
import org.wardrop.model.Message;
import org.wardrop.model.Model;
import org.wardrop.model.Names;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.model.ZonePairs;
import org.wardrop.routes.PairSkims;
import org.wardrop.solver.Result;

/**
 * What a project changes for the users of a network. The benefit of a pair of zones is the fall in its cost, times the mean of its trips before and
 * after (the rule of a half). It is in vehicles times the unit of time, so tolls and lengths count by each class's factors.
 *
 * <p>Zones and classes are matched by name. A class's name is empty in a problem without classes.
 */
public final class Appraisal {
    /** The two networks must share at least one link in so many. */
    private static final int LEAST_SHARED = 4;

    private final Result base;
    private final Result project;
    private final Map<String, Double> byClass = new LinkedHashMap<>();
    private final Long2DoubleOpenHashMap byOrigin = new Long2DoubleOpenHashMap();
    private final Long2DoubleOpenHashMap byDestination = new Long2DoubleOpenHashMap();
    /** The id in the base of each of the project's zones that it has, and the reverse. */
    private final Map<Long, Long> inBase = new HashMap<>();

    private final Map<Long, Long> inProject = new HashMap<>();
    private final double routeChange;
    private double unvaluedTrips;

    private Appraisal(Result base, Result project) {
        this.base = base;
        this.project = project;
        Problem before = base.assigned().given();
        Problem after = project.assigned().given();
        Map<String, Long> zones = new HashMap<>();
        IntStream.range(0, before.zoneCount())
                .mapToLong(before::zoneId)
                .forEach(id -> zones.put(before.network().nodeName(id), id));
        IntStream.range(0, after.zoneCount())
                .mapToLong(after::zoneId)
                .forEach(id -> Optional.ofNullable(zones.get(after.network().nodeName(id)))
                        .ifPresent(same -> {
                            inBase.put(id, same);
                            inProject.put(same, id);
                        }));
        if (2 * inBase.size() < Math.max(before.zoneCount(), after.zoneCount())) {
            throw new InputException("the two results are of different places: they share " + inBase.size()
                    + " of their " + before.zoneCount() + " and " + after.zoneCount() + " zones");
        }
        long kept = IntStream.of(LinkMatch.formers(before.network(), after.network()))
                .filter(former -> former >= 0)
                .count();
        if (LEAST_SHARED * kept
                < Math.max(before.network().linkCount(), after.network().linkCount())) {
            throw new InputException("the two results are of different places: they share " + kept + " of their "
                    + before.network().linkCount() + " and " + after.network().linkCount() + " links");
        }
        if (!Set.copyOf(names(before)).equals(Set.copyOf(names(after))) || before.model() != after.model()) {
            throw new InputException("an appraisal needs the same classes and the same model before and after");
        }
        boolean logit = before.model() == Model.LOGIT;
        if (logit && !choices(before).equals(choices(after))) {
            throw new InputException(
                    "an appraisal needs the same dispersions and the same kind of logit routes before and after");
        }
        names(before).forEach(this::add);
        routeChange = logit ? RouteChange.costBetween(base, project) : 0;
    }

    /** Both results must be feasible. */
    public static Appraisal of(Result base, Result project) {
        if (!base.feasibility().feasible() || !project.feasibility().feasible()) {
            throw new InputException("an appraisal needs flows that carry the trips, before and after");
        }
        return new Appraisal(base, project);
    }

    private static List<String> names(Problem problem) {
        return IntStream.range(0, problem.layers().count())
                .mapToObj(problem.layers()::name)
                .toList();
    }

    private static List<Object> choices(Problem problem) {
        return List.of(
                problem.logitRoutes(),
                IntStream.range(0, problem.layers().count())
                        .boxed()
                        .collect(Collectors.toMap(problem.layers()::name, problem::dispersion)));
    }

    private void add(String name) {
        Demand.Builder mean = Demand.builder();
        addHalf(base.trips(name), id -> inProject.containsKey(id) ? id : null, mean);
        addHalf(project.trips(name), inBase::get, mean);
        Demand trips = mean.build();
        ZonePairs pairs = ZonePairs.of(trips);
        double[] before = costs(base, name, pairs);
        double[] after =
                costs(project, name, new ZonePairs(inProject(pairs.origins()), inProject(pairs.destinations())));
        Sum benefit = new Sum();
        for (int pair = 0; pair < before.length; pair++) {
            double own = trips.trips(pair) * (before[pair] - after[pair]);
            if (Double.isFinite(own)) {
                benefit.add(own);
                byOrigin.addTo(pairs.origins()[pair], own);
                byDestination.addTo(pairs.destinations()[pair], own);
            } else {
                unvaluedTrips += 2 * trips.trips(pair);
            }
        }
        byClass.put(name, benefit.value());
    }

    private long[] inProject(long[] ids) {
        return LongStream.of(ids)
                .map(id -> Objects.requireNonNull(inProject.get(id)))
                .toArray();
    }

    private void addHalf(Demand trips, LongFunction<@Nullable Long> ids, Demand.Builder mean) {
        ZonePairs pairs = ZonePairs.of(trips);
        for (int pair = 0; pair < pairs.count(); pair++) {
            Long from = ids.apply(pairs.origins()[pair]);
            Long to = ids.apply(pairs.destinations()[pair]);
            if (from == null || to == null) {
                unvaluedTrips += trips.trips(pair);
            } else {
                mean.add(from, to, trips.trips(pair) / 2);
            }
        }
    }

    /** Under the system objective, travellers do not all have the least cost, so their mean counts. */
    private static double[] costs(Result result, String name, ZonePairs pairs) {
        Problem problem = result.assigned().given();
        if (problem.objective() == Objective.USER) {
            return result.costs(name, pairs);
        }
        CostFactors factors = problem.layers().factors(problem.layers().layer(name));
        PairSkims means = result.routes().skims(name, pairs);
        return IntStream.range(0, pairs.count())
                .mapToDouble(pair -> means.time()[pair]
                        + factors.toll() * means.toll()[pair]
                        + factors.distance() * means.distance()[pair])
                .toArray();
    }

    /** The benefit of all users. It is above 0 if they gain. */
    public double benefit() {
        return byClass.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    public double benefit(String travelClass) {
        ClassLayers layers = base.assigned().given().layers();
        return Objects.requireNonNull(byClass.get(layers.name(layers.layer(travelClass))));
    }

    /** That of the trips that start in the base's zone with this id. */
    public double benefitFrom(long zoneId) {
        return byOrigin.get(zoneId);
    }

    public double benefitTo(long zoneId) {
        return byDestination.get(zoneId);
    }

    /** The project's totals less the base's. */
    public Totals change(String travelClass) {
        Totals before = base.totals(travelClass);
        Totals after = project.totals(travelClass);
        return new Totals(
                after.trips() - before.trips(),
                after.time() - before.time(),
                after.distance() - before.distance(),
                after.revenue() - before.revenue());
    }

    /** The trips that have a path in only one of the two results. Their gain or loss has no finite value, and is no part of the benefit. */
    public double unvaluedTrips() {
        return unvaluedTrips;
    }

    /** About the most by which the benefit can differ from that of the exact equilibria. Under logit it also counts the change of efficient links. */
    public double noise() {
        return noise(base) + noise(project) + routeChange;
    }

    /**
     * With G the gap times the total cost, x the flows and S their slopes, the error d of the flows has d'Sd at most G. The least costs of all trips
     * are off by x'Sd, which is at most the root of G x'Sx.
     */
    private static double noise(Result result) {
        Problem problem = result.assigned().given();
        double[] flows = result.flows();
        Sum steepness = new Sum();
        IntStream.range(0, flows.length)
                .filter(link -> flows[link] > 0)
                .forEach(link -> steepness.add(
                        flows[link] * flows[link] * problem.costs().slope(link, flows[link])));
        double cost = 0;
        double leastPce = Double.POSITIVE_INFINITY;
        for (int layer = 0; layer < problem.layers().count(); layer++) {
            Totals own = result.totals(problem.layers().name(layer));
            CostFactors factors = problem.layers().factors(layer);
            cost += problem.layers().pce(layer)
                    * (own.time() + factors.toll() * own.revenue() + factors.distance() * own.distance());
            leastPce = Math.min(leastPce, problem.layers().pce(layer));
        }
        double excess = Math.max(Math.abs(result.last().relativeGap()), Math.ulp(1.0)) * cost;
        return (excess + Math.sqrt(excess * steepness.value())) / leastPce;
    }

    /** What a user must be told before trusting the benefit. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        boolean unclear = Math.abs(benefit()) <= noise();
        if (unclear && 2 * routeChange > noise()) {
            warnings.add(new Message(String.format(
                    Locale.ROOT,
                    "the benefit of %.3g may be off by %.3g, because the project changes which roads the logit model lets each origin use",
                    benefit(),
                    noise())));
        } else if (unclear) {
            warnings.add(new Message(
                    String.format(
                            Locale.ROOT,
                            "the benefit of %.3g cannot be told from noise: at gaps of %.1e and %.1e, it may be off by %.3g",
                            benefit(),
                            base.last().relativeGap(),
                            project.last().relativeGap(),
                            noise()),
                    InputOption.GAP.to("solve both to a smaller gap", "X")));
        }
        if (unvaluedTrips > 0) {
            warnings.add(new Message(Names.ofTrips(unvaluedTrips)
                    + " trips have a path only before or only after, and the benefit leaves them out"));
        }
        return warnings;
    }
}
