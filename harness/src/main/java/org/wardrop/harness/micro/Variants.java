package org.wardrop.harness.micro;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.wardrop.Wardrop;
import org.wardrop.io.trips.Pairs;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.NetworkCopy;
import org.wardrop.model.Problem;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

/** Solves of variants to a gap of 1e-8, from scratch and from the base's result. The clock covers making each variant. */
@State(Scope.Benchmark)
public class Variants {
    private static final int MOST_DEMANDS = 200;

    /** This size is origins times links. A larger problem has fewer changes of demand, so that a call ends within seconds. */
    private static final double SIZE_WITH_MOST_DEMANDS = 40_000;

    private static final int MOST_WARM_UP_ITERATIONS = 30;

    /** The code is warm once the compiler has worked for less than this share of the time in several calls in a row. */
    private static final double QUIET_SHARE = 0.02;

    private static final int QUIET_CALLS = 10;

    private Problem problem;
    private Settings fromBase;
    private double[] capacities;
    private double[] baseFlows;
    private int busiest;
    private List<Problem> demands;

    /** Each call has the next seed, since the number of epochs depends on it. */
    private long seed;

    @Setup
    public void solveBase(BenchmarkProblem subject, BenchmarkParams run) {
        problem = subject.problem;
        Network network = problem.network();
        Result base = Wardrop.solve(problem, Settings.defaults().keepOrigins());
        fromBase = Settings.defaults().start(base);
        double[] flows = base.flows();
        baseFlows = flows;
        busiest = IntStream.range(0, flows.length)
                .filter(link -> !problem.costs().isConstant(link))
                .boxed()
                .max(Comparator.comparingDouble(link -> flows[link]))
                .orElse(0);
        capacities = new double[flows.length];
        Arrays.setAll(capacities, link -> network.capacity(link) / (link == busiest ? 2 : 1));
        Demand trips = ClassLayers.served(problem).build();
        double share = Math.min(1, SIZE_WITH_MOST_DEMANDS / problem.originCount() / flows.length);
        demands = new AbstractList<>() {
            @Override
            public Problem get(int index) {
                SplittableRandom random = new SplittableRandom(index);
                Demand.Builder changed = Demand.builder();
                Pairs.forEach(trips, (from, to, count) -> changed.add(from, to, count * random.nextDouble(0.95, 1.05)));
                return problem.withDemand(changed.build());
            }

            @Override
            public int size() {
                return (int) Math.max(2, MOST_DEMANDS * share);
            }
        };
        warmUp(MOST_WARM_UP_ITERATIONS * run.getWarmup().getTime().convertTo(TimeUnit.NANOSECONDS));
    }

    /** A whole solve is so much code that compiling it outlasts JMH's warm-up, and the compiler would take the second core. */
    private void warmUp(long mostNanos) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long end = System.nanoTime() + mostNanos;
        for (int quiet = 0; quiet < QUIET_CALLS && System.nanoTime() < end; ) {
            long millis = compiler.getTotalCompilationTime();
            long start = System.nanoTime();
            demandsWarm();
            double share = 1e6 * (compiler.getTotalCompilationTime() - millis) / (System.nanoTime() - start);
            quiet = share < QUIET_SHARE ? quiet + 1 : 0;
        }
    }

    @Benchmark
    public Result capacityCold() {
        return Wardrop.solve(
                problem.withCapacities(capacities), Settings.defaults().seed(++seed));
    }

    @Benchmark
    public Result capacityWarm() {
        return Wardrop.solve(problem.withCapacities(capacities), fromBase.seed(++seed));
    }

    /** The problem with a further road between two nodes that are three links apart. */
    private Problem withRoad() {
        Network network = problem.network();
        int end = network.head(busiest);
        for (int step = 0; step < 2; step++) {
            int from = end;
            end = IntStream.range(
                            network.outLinks().first(from), network.outLinks().end(from))
                    .map(network.outLinks()::link)
                    .filter(link ->
                            network.head(link) != network.tail(busiest) && network.head(link) != network.head(busiest))
                    .boxed()
                    .max(Comparator.comparingDouble(link -> baseFlows[link]))
                    .map(network::head)
                    .orElse(from);
        }
        Network.Builder links = new NetworkCopy(network).builder();
        long[] ends = {network.nodeId(network.tail(busiest)), network.nodeId(end)};
        for (int side = 0; side < 2; side++) {
            links.link(
                    ends[side],
                    ends[1 - side],
                    network.capacity(busiest),
                    2 * network.length(busiest),
                    2 * network.freeFlowTime(busiest),
                    network.b(busiest),
                    network.power(busiest),
                    0);
        }
        return problem.withLinks(links.build());
    }

    @Benchmark
    public Result roadCold() {
        return Wardrop.solve(withRoad(), Settings.defaults().seed(++seed));
    }

    @Benchmark
    public Result roadWarm() {
        return Wardrop.solve(withRoad(), fromBase.seed(++seed));
    }

    @Benchmark
    public List<Result> demandsCold() {
        return Wardrop.solveAll(demands, Settings.defaults());
    }

    @Benchmark
    public List<Result> demandsWarm() {
        return Wardrop.solveAll(demands, fromBase);
    }

    @Benchmark
    public List<Result> demandsWarmOnTwoThreads() {
        return Wardrop.solveAll(demands, fromBase.threads(2));
    }
}
