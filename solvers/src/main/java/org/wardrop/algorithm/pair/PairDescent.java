package org.wardrop.algorithm.pair;

import java.util.Arrays;
import org.wardrop.algorithm.pair.PairFinder.Threshold;
import org.wardrop.algorithm.parts.Blocks;
import org.wardrop.algorithm.parts.LinkLoads;
import org.wardrop.algorithm.parts.OriginLoad;
import org.wardrop.algorithm.parts.RoutingCosts;
import org.wardrop.algorithm.parts.TreeLoader;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.LinkVisitor;
import org.wardrop.routing.ObjectPool;
import org.wardrop.routing.OriginFlows;
import org.wardrop.routing.Router;
import org.wardrop.solver.Context;
import org.wardrop.solver.Finishing;
import org.wardrop.solver.OriginIterate;
import org.wardrop.solver.Parameter;
import org.wardrop.state.StartLoader;

/**
 * The state of {@link PairedSegments}: an {@link OriginLoad} for each origin. A step is one epoch. Block by block it measures
 * distances, has a {@link PairFinder} pick candidates and trace their pairs, and has the {@link Shifter} move flow on them
 * and share them in the {@link PairPool}. Then the {@link Balancer} works on all pairs at once.
 */
final class PairDescent implements OriginIterate, Finishing {
    static final Parameter ALPHA =
            Parameter.fraction("alpha", 0.125, "the share of origins that are searched under the same costs");

    /** A start whose costs overflow has no gap, so it includes up to this many epochs to mend that. */
    private static final int MOST_EPOCHS_IN_START = 20;

    private final Context context;
    private final double alpha;
    final Problem problem;
    final Router router;
    private final LinkLoads total;
    final OriginLoad[] loads;
    final PairPool pool;
    final EpochEffort effort;
    private final ClassCosts classes;
    private final FlowUnits units;
    private final Shifter shifter;
    private final Balancer balancer;
    private final ObjectPool<CycleRemover> cycles;
    private final ObjectPool<PairFinder> finders;
    private final ObjectPool<FoundPairs> lists = new ObjectPool<>(FoundPairs::new);
    /** Whether cycles that cost something are left to the searches, and to {@link #finish}. */
    private final boolean leavesCycles;

    private final double[] flows;
    private final double[] costs;

    /** {@code priced} has the same network, and gives the link costs. */
    PairDescent(Context context, Problem priced) {
        this(context, priced, context.number(ALPHA));
    }

    PairDescent(Context context, Problem priced, double alpha) {
        this.alpha = alpha;
        this.context = context;
        problem = context.problem();
        leavesCycles = Finishing.isCalledIn(context) && !problem.isStableDynamics();
        router = Router.behind(context.oracle());
        LinkOrder order = router.order();
        units = new FlowUnits(problem);
        classes = new ClassCosts(problem, order);
        total = new LinkLoads(priced, units, order.links);
        flows = new double[problem.costs().size()];
        costs = new double[problem.network().linkCount()];
        loads = new OriginLoad[problem.originCount()];
        Arrays.setAll(loads, origin -> new OriginLoad(problem, order));
        pool = new PairPool(costs.length);
        effort = new EpochEffort(pool);
        Backtracks backtracks = new Backtracks(order, total);
        shifter = new Shifter(total, units, pool, backtracks, classes);
        balancer = new Balancer(total, units, pool, new FlowClaims(pool, loads, backtracks));
        cycles = new ObjectPool<>(() -> new CycleRemover(priced, order));
        finders = new ObjectPool<>(() -> new PairFinder(problem, order));
        context.warmStart()
                .ifPresentOrElse(
                        this::resume, () -> plant(new ObjectPool<>(() -> new TreeLoader(problem, units, order))));
        for (int epoch = 0; epoch < MOST_EPOCHS_IN_START && !Double.isFinite(total.cost()); epoch++) {
            step();
        }
    }

    /** Loads block after block, each at the costs that the earlier ones left. */
    private void plant(ObjectPool<TreeLoader> planters) {
        for (int[] block : blocks()) {
            total.copyCosts(costs);
            classes.price(block[0], costs, own -> RoutingCosts.separate(own, problem.network()));
            router.measure(costs, block, (index, distances) -> {
                TreeLoader planter = planters.borrow();
                planter.plant(block[index], loads[block[index]], distances);
                planters.giveBack(planter);
            });
            planters.idle().forEach(planter -> total.take(planter.planted));
            total.refresh();
        }
    }

    private void resume(StartLoader saved) {
        WarmStart start = new WarmStart(problem, router.order(), loads, saved);
        total.take(start.loadOrigins());
        total.refresh();
        boolean withPairs = start.sharePairs(pool, classes);
        effort.resume(withPairs);
        if (withPairs && Double.isFinite(total.cost())) {
            balancer.reduceCheaply();
            removeCycles();
        }
    }

    @Override
    public void step() {
        effort.beginEpoch();
        int[][] blocks = blocks();
        double costBefore = total.cost();
        double excess = 0;
        double atStart = 0;
        for (int block = 0; block < blocks.length; block++) {
            searchAndShift(blocks[block]);
            excess += shifter.takeExcess();
            atStart = block == 0 ? excess * loads.length / blocks[0].length : atStart;
        }
        // The searches cut off costs that overflow, so the excess then says nothing of the gap.
        double cost = total.cost();
        effort.endSearches(cost > 0 && Math.max(cost, costBefore) < RoutingCosts.MOST ? excess / cost : 1);
        balancer.reduce(effort.balancingGoal(excess, atStart));
        removeCycles();
    }

    @Override
    public boolean finish() {
        return removeCycles(false);
    }

    private void removeCycles() {
        removeCycles(leavesCycles || effort.makesOnlyFreeCycles());
    }

    private boolean removeCycles(boolean freeOnly) {
        boolean removed = false;
        router.forEach(loads.length, origin -> {
            CycleRemover remover = cycles.borrow();
            remover.remove(loads[origin], freeOnly);
            cycles.giveBack(remover);
        });
        for (CycleRemover remover : cycles.idle()) {
            removed |= remover.settle(total);
        }
        if (removed) {
            total.refresh();
        }
        return removed;
    }

    /** Call when the link costs have changed. */
    void reprice() {
        total.refresh();
    }

    private int[][] blocks() {
        return Arrays.stream(classes.separate(Blocks.split(problem, effort.blockShare(alpha), context.random())))
                .map(router::inBestOrder)
                .toArray(int[][]::new);
    }

    /** Finding pairs touches one origin alone, so the oracle's threads share it. Shifts change costs, so they take turns. */
    private void searchAndShift(int[] block) {
        total.copyCosts(costs);
        classes.price(block[0], costs, RoutingCosts::bound);
        Threshold threshold = effort.threshold();
        OrderedHandover<FoundPairs> relay = new OrderedHandover<>(block.length, (found, index) -> {
            shifter.shift(block[index], loads[block[index]], found);
            lists.giveBack(found);
        });
        router.measure(costs, block, (index, distances) -> {
            PairFinder finder = finders.borrow();
            FoundPairs found = lists.borrow();
            finder.find(problem.originNode(block[index]), threshold, loads[block[index]], distances, found);
            finder.makeRoom(loads[block[index]], found, effort.hasNewPool());
            finders.giveBack(finder);
            relay.pass(index, found);
        });
    }

    @Override
    public double[] flows() {
        total.copyFlows(flows);
        ClassLayers layers = problem.layers();
        for (int layer = 0; layer < problem.classes().size(); layer++) {
            copyFlows(layers.firstOrigin(layer), layers.endOrigin(layer), flows, layers.offset(layer));
        }
        return flows;
    }

    private void copyFlows(int firstOrigin, int endOrigin, double[] trips, int offset) {
        int[] links = router.order().links;
        long[] sums = new long[links.length];
        Arrays.stream(loads, firstOrigin, endOrigin).forEach(load -> load.addTo(sums));
        for (int place = 0; place < links.length; place++) {
            if (links[place] != LinkOrder.SPARE) {
                trips[offset + links[place]] = units.trips(sums[place]);
            }
        }
    }

    @Override
    public long storedBytes() {
        return Arrays.stream(loads).mapToLong(OriginLoad::bytes).sum() + pool.bytes();
    }

    @Override
    public void forEachLink(int origin, LinkVisitor visitor) {
        loads[origin].forEach(router.order().links, visitor);
    }

    @Override
    public OriginFlows flowsOf(int origin) {
        return OriginFlows.of(visitor ->
                forEachLink(origin, (link, amount) -> visitor.visit(link, amount * units.trips(1))));
    }
}
