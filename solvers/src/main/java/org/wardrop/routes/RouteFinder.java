package org.wardrop.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.ObjectPool;
import org.wardrop.routing.OriginLinks;
import org.wardrop.routing.Router;

/**
 * Finds the route flows of maximum entropy that add up to given link flows.
 *
 * <ol>
 *   <li>Each origin gets a {@link RouteGraph} of the links that it uses and of its shortest routes. How exactly a route must be shortest
 *       depends on the gap.
 *   <li>The graphs are split into {@link Choices}, and a {@link WeightFit} finds the links' weights.
 *   <li>If the fit matches the link flows within the work allowed, its shares replace the solver's. Otherwise the solver's stay, since
 *       they always add up.
 * </ol>
 */
public final class RouteFinder {
    /** Is told now and then what is being done, and what share of the most work for that is done. */
    public interface Progress {
        Progress NONE = (task, share) -> {};

        void report(String task, double share);
    }

    /** At a relative gap g, a route counts as shortest if it costs this times g more than the least, as a share of the mean trip. */
    private static final double TOLERANCE_PER_GAP = 1e4;

    private static final double MOST_TOLERANCE = 1e-5;

    /**
     * Without the solver's flows by origin the tolerance is raised until the routes can carry the link flows. It may go up to this if all
     * trips pay the same for a link.
     */
    private static final double MOST_TOLERANCE_WITHOUT_ORIGINS = 0.1;

    private static final double TOLERANCE_GROWTH = 128;

    /** Trips that change class or turn differently may change the total cost by the gap, but by no more than this share. */
    private static final double MOST_COST_CHANGE = 1e-7;

    /** A solver that visits only the links in use spends about so many times as long on each. */
    private static final double WORK_PER_LINK_IN_USE = 10;

    private final CompiledProblem compiled;
    private final Problem problem;
    private final ClassLayers layers;
    private final double[] vector;
    private final double[] flows;
    private final @Nullable OriginLinks solver;
    private final double gap;
    private final int threads;
    private final Progress progress;
    private final Router router;
    private final double[] costs;
    private final double totalCost;

    /** Whether what a trip pays for a link depends on its class or on its turns. */
    private final boolean costsDiffer;

    /** The error in a link's flow that still counts as a match. */
    private final double acceptable;

    private RouteFinder(
            CompiledProblem compiled,
            double[] flows,
            @Nullable OriginLinks solver,
            double gap,
            int threads,
            Progress progress) {
        this.compiled = compiled;
        this.solver = solver;
        this.gap = Math.max(Math.abs(gap), 1e-12);
        this.threads = threads;
        this.progress = (task, share) -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the search for routes was interrupted");
            }
            progress.report(task, share);
        };
        problem = compiled.flat();
        layers = problem.layers();
        vector = flows;
        this.flows = Arrays.copyOf(flows, problem.network().linkCount());
        router = Router.coldHierarchy(problem, threads);
        costs = new double[this.flows.length];
        problem.costs().fill(this.flows, costs);
        totalCost = Sum.ofProducts(this.flows, costs);
        costsDiffer = compiled.turns().isPresent()
                || IntStream.range(0, layers.count()).anyMatch(layer -> layers.metric(layer) > 0);
        acceptable = FlowUnits.tolerance(problem.totalTrips()) / 10;
    }

    /**
     * Finds the routes of feasible flows.
     *
     * @param flows a whole vector of the flat problem, or else only the total flow on each road
     * @param solver the flows of each origin, all in one unit, if they are known
     * @param gap the flows' relative gap, or 0 if it is not known
     */
    public static RouteFlows find(
            CompiledProblem compiled,
            double[] flows,
            @Nullable OriginLinks solver,
            double gap,
            int threads,
            Progress progress) {
        return new RouteFinder(compiled, flows, solver, gap, threads, progress).find();
    }

    private RouteFlows find() {
        double most = solver == null && !costsDiffer ? MOST_TOLERANCE_WITHOUT_ORIGINS : MOST_TOLERANCE;
        double tolerance = Math.min(most, TOLERANCE_PER_GAP * gap);
        RouteFlows best = find(tolerance);
        while (solver == null && !best.matches() && tolerance < most) {
            tolerance = Math.min(most, TOLERANCE_GROWTH * tolerance);
            RouteFlows next = find(tolerance);
            best = next.mismatch() < best.mismatch() ? next : best;
        }
        return best;
    }

    /** The number of multiplications allowed. It grows with the digits of the gap, as the solver's work does. */
    private double workAllowed(OriginGraphs origins) {
        double digits = Math.max(1, -StrictMath.log10(gap));
        double size = Router.hasFewPairs(problem)
                ? WORK_PER_LINK_IN_USE
                        * Stream.of(origins.graphs)
                                .mapToDouble(graph -> graph.entries.length)
                                .sum()
                : (double) problem.originCount() * flows.length;
        return Math.max(2e7 * digits * digits, 5 * (digits - 1) * size);
    }

    /**
     * Where all pay the same for a link, its flow fixes the total cost, so it does no harm if origins trade their detours. With classes or
     * turns it may. If it does, the choices that hold a detour are left as they are.
     */
    private RouteFlows find(double tolerance) {
        OriginGraphs origins = buildGraphs(tolerance * totalCost / Math.max(Double.MIN_NORMAL, problem.totalTrips()));
        boolean mayHarm = costsDiffer && Stream.of(origins.detours).anyMatch(links -> links.length > 0);
        OptionalDouble kept = mayHarm && gap > MOST_COST_CHANGE ? OptionalDouble.empty() : share(origins, false);
        if (kept.isEmpty() && mayHarm) {
            kept = share(origins, true);
        }
        return new RouteFlows(compiled, origins, flows, kept.orElse(1), threads, null);
    }

    /** Gives the graphs new shares, and returns their {@link RouteFlows#disproportion}; or else leaves them as they were. */
    private OptionalDouble share(OriginGraphs origins, boolean keepDetours) {
        Choices choices = new Choices(problem.network(), threads);
        double work = workAllowed(origins);
        double[] missing = flows.clone();
        double[] own = new double[flows.length];
        double[] ending = new double[problem.network().nodeCount()];
        for (int group = 0; group < origins.graphs.length; group++) {
            double done = (double) group / origins.graphs.length;
            progress.report("finding where trips have a choice", done);
            // Later origins add fewer new choices than the first, so the work grows about as the root of their number.
            if (WeightFit.FEWEST_LOADINGS * choices.loadingWork() > work * Math.sqrt(Math.max(done, 0.05))) {
                return OptionalDouble.empty();
            }
            RouteGraph graph = origins.graphs[group];
            origins.load(origins.groups.get(group), graph, ending, own);
            choices.add(graph, own, keepDetours ? origins.detours[group] : new int[0]);
            for (int entry = 0; entry < graph.entries.length; entry++) {
                missing[graph.link(entry)] -= own[graph.link(entry)];
                own[graph.link(entry)] = 0;
            }
        }
        return fit(origins, choices, missing)
                ? OptionalDouble.of(
                        choices.keptFlow / Math.max(Double.MIN_NORMAL, choices.keptFlow + choices.fittedFlow))
                : OptionalDouble.empty();
    }

    private OriginGraphs buildGraphs(double tolerance) {
        OriginGraphs origins = new OriginGraphs(problem, true);
        double negligible = acceptable / 1000;
        BitSet busy = new BitSet();
        IntStream.range(0, flows.length)
                .filter(link -> link >= compiled.roadCount() || flows[link] > negligible)
                .forEach(busy::set);
        LinkOrder order = router.order();
        AtomicInteger built = new AtomicInteger();
        ObjectPool<RouteGraphBuilder> builders =
                new ObjectPool<>(() -> new RouteGraphBuilder(problem, order, busy, tolerance, negligible));
        for (int layer = 0; layer < layers.count(); layer++) {
            int metric = layer;
            int[] firsts = router.inBestOrder(origins.groups.stream()
                    .mapToInt(group -> group[0])
                    .filter(origin -> origins.metric(origin) == metric)
                    .toArray());
            if (firsts.length == 0) {
                continue;
            }
            double[] own = new double[costs.length];
            Arrays.setAll(own, link -> costs[link] + layers.fixedCost(metric, link));
            router.measure(own, firsts, (index, distances) -> {
                progress.report(
                        "finding each origin's shortest routes",
                        (double) built.getAndIncrement() / origins.graphs.length);
                int group = origins.groupOfOrigin[firsts[index]];
                RouteGraphBuilder builder = builders.borrow();
                origins.graphs[group] = builder.build(origins.groups.get(group), solver, distances);
                origins.detours[group] = builder.detours.toIntArray();
                builders.giveBack(builder);
            });
        }
        return origins;
    }

    /** {@code missing} is what the graphs' present flows lack of each link's flow. Says whether the graphs were given new shares. */
    private boolean fit(OriginGraphs origins, Choices choices, double[] missing) {
        double[] targets = solver == null ? missing.clone() : new double[flows.length];
        choices.complete(targets);
        WeightFit fit = new WeightFit(problem.network(), compiled.roadCount(), choices, targets, workAllowed(origins));
        double error = fit.run(
                Math.min(acceptable / 2, 1e-13 * problem.totalTrips()),
                share -> progress.report("sharing the trips among their routes", share));

        // Without the solver's flows by origin, any fit that is nearer to the link flows than one route to each node is
        // worth having.
        boolean improves = solver == null
                && Arrays.stream(missing, 0, compiled.roadCount()).anyMatch(lack -> Math.abs(lack) > error);
        if (!(error <= acceptable || improves)) {
            return false;
        }
        List<double[]> before =
                Stream.of(origins.graphs).map(graph -> graph.shares.clone()).toList();
        choices.passSharesOn();
        if (error <= acceptable && changesCost(origins)) {
            for (int group = 0; group < before.size(); group++) {
                System.arraycopy(before.get(group), 0, origins.graphs[group].shares, 0, before.get(group).length);
            }
            return false;
        }
        return true;
    }

    /** Whether these routes change the part of the total cost that link flows do not fix: turn penalties, and what each class pays beside time. */
    private boolean changesCost(OriginGraphs origins) {
        if (!costsDiffer || vector.length != problem.costs().size()) {
            return false;
        }
        double[][] byClass = origins.flowsByClass();
        Sum change = new Sum();
        for (int layer = 0; layer < byClass.length; layer++) {
            for (int link = 0; link < flows.length; link++) {
                double more = byClass[layer][link] - vector[layers.offset(layer) + link];
                if (layers.admits(layer, link)) {
                    change.add(more * (costs[link] + layers.fixedCost(layer, link)));
                }
            }
        }
        return Math.abs(change.value()) > Math.min(gap, MOST_COST_CHANGE) * totalCost;
    }
}
