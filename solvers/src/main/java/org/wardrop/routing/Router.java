package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Adjacency;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.model.ZonePairs;
import org.wardrop.routing.SearchEngine.Searcher;

/** The oracle: it checks costs, shares searches out among threads, and counts them. */
public final class Router implements Oracle {
    public static final String HIERARCHY = "cch";
    public static final String DIJKSTRA = "dijkstra";

    /**
     * In searches times links. Until the JIT has compiled it, the vector kernel is far slower than the scalar one. That
     * costs most of a second, which it wins back at some 2 ns for each search and link.
     */
    private static final double BREAK_EVEN = 4e8;

    /** Few runs are shorter than this many epochs. */
    private static final int LEAST_EPOCHS = 10;

    /** With less work in an epoch than this, counted as origins times links, a further thread costs more than it saves. */
    private static final double WORK_PER_THREAD = 2e6;

    /** With more nodes than this for each pair of an origin, it is cheaper to visit only the nodes that the pairs need. */
    private static final double NODES_PER_PAIR = 400;

    static final String STALE = "this metric is stale: the oracle was customized again";

    private final Problem problem;
    private final SearchEngine engine;
    private final FlowUnits units;
    private final int threads;
    private final WorkerThreads workers;
    private final double[] costs;
    private final List<Searcher> searchers = new ArrayList<>();
    private final List<long[]> loads = new ArrayList<>();
    private final Map<Searcher, Distances> views = new ConcurrentHashMap<>();
    private @Nullable LinkOrder order;
    private double[] placedCosts = {};
    private long generation;
    private long searches;
    private boolean awaitsVectors;

    private Router(Problem problem, SearchEngine engine, int threads) {
        this.problem = problem;
        this.engine = engine;

        this.threads = threads;
        units = new FlowUnits(problem);
        workers = new WorkerThreads(threads);
        costs = new double[problem.network().linkCount()];
    }

    /** Returns the number of cores, or less if the problem is too small to gain from them. */
    public static int usefulThreads(Problem problem) {
        double work = (double) problem.originCount() * problem.network().linkCount();
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), work / WORK_PER_THREAD));
    }

    /** Whether an origin's trips need only a small part of the network. Work and memory for each origin should then follow that part. */
    public static boolean hasFewPairs(Problem problem) {
        return areFew(problem, problem.pairCount(), problem.originCount());
    }

    private static boolean areFew(Problem problem, int pairs, int origins) {
        return (double) problem.network().nodeCount() * origins > NODES_PER_PAIR * pairs;
    }

    public static Router dijkstra(Problem problem, int threads) {
        return new Router(problem, new Dijkstra(problem), threads);
    }

    /**
     * Orders the hierarchy of the problem's topology, even if that was done before. The routers below order it only on first use, so
     * whoever times the ordering must call this.
     */
    public static void orderHierarchy(Problem problem) {
        Hierarchy.build(problem.network());
    }

    /** The hierarchy with the best kernel that this JVM has; Dijkstra if the network has no small separators. */
    public static Router hierarchy(Problem problem, int threads) {
        return hierarchy(problem, threads, Kernel.best());
    }

    /** Makes a router for a JVM that has compiled no kernel yet. It takes up the vector kernel once the work is enough to repay that. */
    public static Router coldHierarchy(Problem problem, int threads) {
        Router router = scalarHierarchy(problem, threads);
        router.awaitsVectors = true;
        return router;
    }

    /** The hierarchy as it runs without the Vector API. */
    public static Router scalarHierarchy(Problem problem, int threads) {
        return hierarchy(problem, threads, new ScalarKernel());
    }

    static Router hierarchy(Problem problem, int threads, Kernel kernel) {
        return Hierarchy.shared(problem.network())
                .map(found -> new Router(problem, new SearchGraph(problem, found, kernel), threads))
                .orElseGet(() -> dijkstra(problem, threads));
    }

    /** The oracle for the problem's whole vectors. The router itself takes one cost for each link. */
    public Oracle oracle() {
        return problem.layers().named() ? new ClassOracle(problem, this) : this;
    }

    public static Router behind(Oracle oracle) {
        return oracle instanceof ClassOracle layered ? layered.router : (Router) oracle;
    }

    /** The method in use, which is not always the one asked for. */
    public String name() {
        return engine instanceof Dijkstra ? DIJKSTRA : HIERARCHY;
    }

    public String kernel() {
        return engine instanceof SearchGraph graph ? graph.kernel.name() : "none";
    }

    public int threads() {
        return threads;
    }

    /** The one-to-all searches made so far. */
    public long searches() {
        return searches;
    }

    @Override
    public Metric customize(double[] linkCosts) {
        fix(linkCosts, false);
        return new Current(generation);
    }

    /** Takes the distances of {@code origins[index]}. With several threads, it is called for several at once. */
    public interface Visitor {
        void visit(int index, Distances distances);
    }

    public LinkOrder order() {
        if (order == null) {
            order = new LinkOrder(problem.network(), engine);
            placedCosts = new double[order.links.length];
        }
        return order;
    }

    /** Customizes, and shows each origin's distances to all nodes. They are begun in the order given. */
    public void measure(double[] linkCosts, int[] origins, Visitor visitor) {
        customizeForDistances(linkCosts);
        measureOrigins(origins, visitor);
    }

    /** The same under the costs of {@link #customizeForDistances}. With {@link #hasFewPairs}, a distance is found when it is first read. */
    public void measureOrigins(int[] origins, Visitor visitor) {
        int[] roots = new int[origins.length];
        Arrays.setAll(roots, at -> problem.originNode(origins[at]));
        measureFrom(roots, hasFewPairs(problem), visitor);
    }

    /** These origins in the order in which they are measured fastest. It depends on neither the kernel nor the threads. */
    public int[] inBestOrder(int[] origins) {
        return hasFewPairs(problem) ? pick(origins, byPlace(origins)) : origins;
    }

    public void customizeForDistances(double[] linkCosts) {
        fix(linkCosts, true);
        LinkOrder places = order();
        for (int place = 0; place < placedCosts.length; place++) {
            placedCosts[place] = costs[Math.max(0, places.links[place])];
        }
    }

    /** Shows the distances from these nodes, which must be zones, under the costs of {@link #customizeForDistances}. */
    public void measureFrom(int[] roots, Visitor visitor) {
        measureFrom(roots, false, visitor);
    }

    /** Takes the distances from one node, with the positions of the pairs that start there. With several threads, it is called for several at once. */
    public interface PairVisitor {
        void visit(int root, int[] pairs, Distances distances);
    }

    /** The same from the origins of these pairs, but for those that no link touches. */
    public void measurePairs(ZonePairs pairs, PairVisitor visitor) {
        Network network = problem.network();
        int none = network.nodeCount();
        Adjacency byNode = new Adjacency(
                none + 1,
                LongStream.of(pairs.origins())
                        .mapToInt(network::node)
                        .map(node -> node < 0 ? none : node)
                        .toArray());
        int[] roots = IntStream.range(0, none)
                .filter(node -> byNode.first(node) < byNode.end(node))
                .toArray();
        IntArrays.stableSort(
                roots, (one, other) -> Integer.compare(engine.placeOfNode(one), engine.placeOfNode(other)));
        measureFrom(
                roots,
                areFew(problem, pairs.count(), roots.length),
                (index, distances) -> visitor.visit(
                        roots[index],
                        IntStream.range(byNode.first(roots[index]), byNode.end(roots[index]))
                                .map(byNode::link)
                                .toArray(),
                        distances));
    }

    private void measureFrom(int[] roots, boolean lazily, Visitor visitor) {
        LinkOrder places = order();
        share(roots.length, member -> {}, (searcher, from, to) -> {
            LaneLabels labels = searcher.measure(roots, from, to, lazily);
            Distances distances = views.computeIfAbsent(searcher, owner -> new Distances(labels, places, placedCosts));
            distances.renew(labels);
            for (int at = from; at < to; at++) {
                distances.lane = at - from;
                visitor.visit(at, distances);
            }
        });
    }

    private void fix(double[] linkCosts, boolean everyNode) {
        Network network = problem.network();
        if (linkCosts.length != costs.length) {
            throw new IllegalArgumentException(linkCosts.length + " costs for " + costs.length + " links");
        }
        generation++;
        // Sweeps without parents gain half as much, and the methods that make them end in few epochs.
        double foreseen = (everyNode ? 0 : searches) + (double) LEAST_EPOCHS * problem.originCount();
        if (awaitsVectors && engine instanceof SearchGraph graph && foreseen * costs.length >= BREAK_EVEN) {
            awaitsVectors = false;
            graph.kernel = Kernel.best();
            searchers.clear();
            loads.clear();
            views.clear();
        }
        requireFinite(network, linkCosts, problem.layers().named());
        for (int link = 0; link < costs.length; link++) {
            // Adding zero turns -0.0, whose bits would compare wrongly, into 0.0.
            costs[link] = network.isOpen(link) ? linkCosts[link] + 0.0 : Double.POSITIVE_INFINITY;
        }
        engine.customize(costs, everyNode);
    }

    /** With {@code bans}, an infinite cost closes a link. */
    public static void requireFinite(Network network, double[] linkCosts, boolean bans) {
        for (int link = 0; link < network.linkCount(); link++) {
            double cost = linkCosts[link];
            if (!(cost >= 0 && (bans || cost < Double.POSITIVE_INFINITY)) && network.isOpen(link)) {
                String fault = "link " + Names.ofLink(network, link) + " has the cost " + cost;
                throw cost < 0 ? new IllegalArgumentException(fault) : new CostOverflowException(fault);
            }
        }
    }

    /** The least cost from each of these nodes, which must be zones, to every zone, under the last costs. */
    public double[][] zoneCosts(int[] roots) {
        double[][] rows = new double[roots.length][problem.zoneCount()];
        share(roots.length, member -> {}, (searcher, from, to) -> {
            searcher.searchAll(roots, from, to);
            for (int zone = 0; zone < problem.zoneCount(); zone++) {
                int node = problem.zoneNode(zone);
                for (int at = from; at < to; at++) {
                    rows[at][zone] = node < 0 ? Double.POSITIVE_INFINITY : searcher.cost(at - from, node);
                }
            }
        });
        return rows;
    }

    /** The indexes into {@code origins}, in an order that puts neighbours in one batch. */
    private int[] byPlace(int[] origins) {
        long[] keys = new long[origins.length];
        for (int at = 0; at < keys.length; at++) {
            keys[at] = (long) engine.place(origins[at]) << 32 | at;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        for (int at = 0; at < keys.length; at++) {
            order[at] = (int) keys[at];
        }
        return order;
    }

    static int[] pick(int[] values, int[] indexes) {
        int[] picked = new int[indexes.length];
        Arrays.setAll(picked, at -> values[indexes[at]]);
        return picked;
    }

    /** Shares out other work than searches among the same threads. */
    public void forEach(int count, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        workers.run(Math.max(1, Math.min(threads, count)), member -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                job.accept(index);
            }
        });
    }

    private interface Batch {
        void run(Searcher searcher, int from, int to);
    }

    /** Deals batches of roots to the threads as they come free, and returns how many took part. */
    private int share(int roots, IntConsumer finish, Batch batch) {
        int lanes = engine.lanes();
        int members = Math.max(1, Math.min(threads, (roots + lanes - 1) / lanes));
        while (searchers.size() < members) {
            searchers.add(engine.newSearcher());
            loads.add(new long[costs.length]);
        }
        AtomicInteger next = new AtomicInteger();
        workers.run(members, member -> {
            for (int from = next.getAndAdd(lanes); from < roots; from = next.getAndAdd(lanes)) {
                batch.run(searchers.get(member), from, Math.min(from + lanes, roots));
            }
            finish.accept(member);
        });
        searches += roots;
        return members;
    }

    private final class Current implements Metric {
        private final long born;

        Current(long born) {
            this.born = born;
        }

        @Override
        public double load(int[] given, double[] linkFlows) {
            requireCurrent();
            int[] origins = pick(given, byPlace(given));
            int members = share(origins.length, this::drain, (searcher, from, to) -> {
                searcher.search(origins, from, to);
                searcher.load(origins, from, to);
            });
            long[] total = loads.get(0);
            for (long[] part : loads.subList(1, members)) {
                for (int link = 0; link < total.length; link++) {
                    total[link] += part[link];
                }
            }
            for (int link = 0; link < total.length; link++) {
                linkFlows[link] = units.trips(total[link]);
            }
            return Sum.ofProducts(linkFlows, costs);
        }

        private void drain(int member) {
            searchers.get(member).drain(loads.get(member));
        }

        @Override
        public List<OriginFlows> loadEach(int[] given) {
            requireCurrent();
            int[] order = byPlace(given);
            int[] origins = pick(given, order);
            OriginFlows[] flows = new OriginFlows[origins.length];
            share(origins.length, member -> {}, (searcher, from, to) -> {
                searcher.search(origins, from, to);
                for (int at = from; at < to; at++) {
                    flows[order[at]] = searcher.loadAlone(at - from, origins[at]);
                }
            });
            return List.of(flows);
        }

        @Override
        public void search(int[] given, Consumer<PathTree> visitor) {
            requireCurrent();
            int[] origins = pick(given, byPlace(given));
            share(origins.length, member -> {}, (searcher, from, to) -> {
                searcher.search(origins, from, to);
                for (int at = from; at < to; at++) {
                    visitor.accept(new Lane(problem, searcher, at - from, origins[at]));
                }
            });
        }

        private void requireCurrent() {
            if (born != generation) {
                throw new IllegalStateException(STALE);
            }
        }
    }

    private record Lane(Problem problem, Searcher searcher, int lane, int origin) implements PathTree {
        @Override
        public double cost(int pair) {
            return searcher.cost(lane, problem.destinationNode(pair));
        }

        @Override
        public void appendPath(int pair, IntArrayList links) {
            searcher.appendPath(lane, problem.destinationNode(pair), links);
        }
    }

    /** What the hierarchy counts for a link that costs nothing, among these costs. */
    public static double freeLinkCost(double[] linkCosts) {
        return Shortcuts.leastCost(linkCosts);
    }
}
