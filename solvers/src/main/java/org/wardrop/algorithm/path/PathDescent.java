package org.wardrop.algorithm.path;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.wardrop.algorithm.parts.Blocks;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;
import org.wardrop.routing.PathTree;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/** The state of {@link GradientProjection}. A step is one epoch. */
final class PathDescent implements Iterate {
    static final Parameter ALPHA =
            Parameter.fraction("alpha", 0.1, "the share of origins that are searched under the same costs");

    static final double RED = Double.parseDouble(System.getProperty("red", "0.01"));
    static final double HOT = Double.parseDouble(System.getProperty("hot", "1"));
    static final double NEG = Double.parseDouble(System.getProperty("neg", "0.1"));
    static final double HW = Double.parseDouble(System.getProperty("hw", "2"));
    static final double WORK = Double.parseDouble(System.getProperty("work", "10"));
    static final boolean LOG = Boolean.getBoolean("log");

    private final Context context;
    private final Problem problem;
    private final FlowUnits units;
    private final Traffic traffic;
    private final Swaps[] origins;
    private final double[] excesses;
    private final double[] frozenCosts;
    private final double[] flows;
    private final Queue<PathFinder> idleFinders = new ConcurrentLinkedQueue<>();
    long tS, tB; double leastSaving; static final double THETA = Double.parseDouble(System.getProperty("theta", "0.1"));
    int swapCount;

    PathDescent(Context context) {
        this.context = context;
        problem = context.problem();
        units = new FlowUnits(problem);
        traffic = new Traffic(problem, units);
        frozenCosts = new double[problem.network().linkCount()];
        flows = new double[frozenCosts.length];
        origins = new Swaps[problem.originCount()];
        excesses = new double[origins.length];
        Arrays.setAll(origins, origin -> new Swaps(new Paths(problem.endPair(origin) - problem.firstPair(origin))));
        for (int[] block : blocks()) {
            search(block, (finder, tree) -> finder.plant(origins[tree.origin()].paths, tree));
            for (int origin : block) {
                traffic.load(origins[origin].paths);
            }
            traffic.refresh();
        }
    }

    @Override
    public void step() {
        tS = tB = 0;
        swapCount = 0;
        for (int[] block : blocks()) {
            long t0 = System.nanoTime();
            search(block, this::renew);
            long t1 = System.nanoTime();
            for (int origin : block) {
                balanceAll(origins[origin], 0, Double.POSITIVE_INFINITY, 1);
            }
            tS += t1 - t0;
            tB += System.nanoTime() - t1;
        }
        long t0 = System.nanoTime();
        double start = Arrays.stream(excesses).sum();
        double goal = RED * start; leastSaving = THETA * start / units.units(problem.totalTrips());
        int count = Math.max(1, swapCount);
        double excess = start / 4;
        long links = 0;
        for (Swaps s : origins) links += s.paths.links.length;
        long limit =
                traffic.work + (long) (WORK * (links + 0.1 * origins.length * flows.length + 300.0 * flows.length));
        int full = 0, hots = 0;
        while (traffic.work < limit) {
            double bar = HOT * excess / count;
            excess = 0;
            long w0 = traffic.work;
            for (Swaps swaps : origins) {
                excess += balanceAll(swaps, NEG * goal / count, bar, Traffic.OMEGA);
            }
            full++;
            if (excess <= goal || excess == 0) break;
            long until = traffic.work + (long) (HW * (traffic.work - w0));
            for (int i = 0; i < 100 && traffic.work < until; i++) {
                double hot = 0;
                for (Swaps swaps : origins) {
                    for (int at = 0; at < swaps.pressing.size(); at++) {
                        hot += traffic.balance(
                                swaps.runs,
                                swaps.pressing.getInt(at),
                                swaps.paths.flows,
                                NEG * goal / count,
                                Traffic.OMEGA);
                    }
                }
                hots++;
                if (hot < 0.1 * excess) break;
            }
        }
        if (LOG)
            System.out.printf(
                    "    search %d first %d inner %d ms; swaps %d full %d hot %d red %.3g links %d work %dM%n",
                    tS / 1000000,
                    tB / 1000000,
                    (System.nanoTime() - t0) / 1000000,
                    count,
                    full,
                    hots,
                    excess / start,
links, traffic.work >> 20);
    }

    private double balanceAll(Swaps swaps, double negligible, double bar, double omega) {
        double sum = 0;
        swaps.pressing.clear();
        for (int swap = 0; swap < swaps.size; swap = swaps.runs[swap + Swaps.END]) {
            double excess = traffic.balance(swaps.runs, swap, swaps.paths.flows, negligible, omega);
            sum += excess;
            swapCount++;
            if (excess > bar) {
                swaps.pressing.add(swap);
            }
        }
        return sum;
    }

    private int[][] blocks() {
        return Blocks.split(problem, context.number(ALPHA), context.random());
    }

    private void renew(PathFinder finder, PathTree tree) {
        Swaps swaps = origins[tree.origin()];
        excesses[tree.origin()] = finder.renew(swaps.paths, tree, leastSaving);
        finder.swaps.list(swaps);
    }

    /** The work on each tree touches one origin alone, so the oracle's threads share it. */
    private void search(int[] block, BiConsumer<PathFinder, PathTree> work) {
        traffic.copyCosts(frozenCosts);
        context.oracle().customize(frozenCosts).search(block, tree -> {
            PathFinder idle = idleFinders.poll();
            PathFinder finder = idle == null ? new PathFinder(problem, units, frozenCosts) : idle;
            work.accept(finder, tree);
            idleFinders.add(finder);
        });
    }

    @Override
    public double[] flows() {
        traffic.copyFlows(flows);
        return flows;
    }

    @Override
    public long storedBytes() {
        return Arrays.stream(origins).mapToLong(Swaps::bytes).sum();
    }
}
