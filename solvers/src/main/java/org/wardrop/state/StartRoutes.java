package org.wardrop.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Topology;
import org.wardrop.routing.OriginFlows;
import org.wardrop.routing.OriginLinks;

/** The routes of an earlier solve, matched to the links and origins of a problem. A link is known by its ends and its place among parallel ones, and a turn by its links. */
public final class StartRoutes {
    /** An earlier solve whose links meet as they do in this problem. It has its index of each of this problem's origins, and this problem's index of each of its links; or -1. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Earlier(OriginLinks solver, int[] origins, int[] links) {}

    private static final String SEPARATOR = "\t";

    /** The total flow on each saved link. */
    final double[] flows;

    final Problem problem;
    final int roads;

    /** For each saved link the problem's, or -1. */
    final int[] links;

    /** The routes of each origin of the problem, over the saved links. */
    final OriginLinks routes;

    @Nullable
    Earlier earlier;

    private final long matchedRoads;
    /** For each origin of the problem the saved one, or -1. */
    private final int[] origins;

    /** Refuses a state that has too little in common with the problem to be meant for it. */
    public StartRoutes(SavedState state, CompiledProblem compiled) {
        this(
                state.source,
                state.links,
                state.flows,
                List.copyOf(state.origins.keySet()),
                savedRoutes(List.copyOf(state.origins.values())),
                compiled);
    }

    private static OriginLinks savedRoutes(List<Routes> routes) {
        return (origin, visitor) -> routes.get(origin).forEach(visitor);
    }

    private StartRoutes(
            String source,
            List<String> savedLinks,
            double[] flows,
            List<String> savedOrigins,
            OriginLinks saved,
            CompiledProblem compiled) {
        this.flows = flows;
        problem = compiled.flat();
        roads = compiled.roadCount();
        links = indexes(savedLinks, linkKeys(compiled));
        matchedRoads =
                IntStream.of(links).filter(link -> link >= 0 && link < roads).count();
        long savedRoads = savedLinks.stream().filter(key -> !key.contains("\n")).count();
        if (2 * matchedRoads < Math.max(roads, savedRoads)) {
            throw new InputException(source + ": the state is of another network: only " + matchedRoads + " of its "
                    + savedRoads + " links are among these " + roads + ", by their nodes' ids");
        }
        origins = indexes(originKeys(problem), savedOrigins);
        routes = through(origins, saved);
        if (matchedOrigins() == 0 && problem.originCount() > 0) {
            String classes = savedOrigins.stream()
                    .map(key -> key.substring(0, Math.max(0, key.indexOf(SEPARATOR))))
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    source + ": the state has none of this problem's origins. They are matched by zone and class"
                            + (classes.isEmpty() ? "" : ", and it has the classes " + Names.printable(classes)));
        }
    }

    private StartRoutes(Problem problem, double[] flows, OriginLinks solver, int[] origins) {
        this.problem = problem;
        this.origins = origins;
        roads = problem.network().linkCount();
        this.flows = Arrays.copyOf(flows, roads);
        routes = through(origins, solver);
        links = IntStream.range(0, roads).toArray();
        earlier = new Earlier(solver, origins, links);
        matchedRoads = roads;
    }

    /** For each key its place among the others, or -1. */
    private static int[] indexes(List<String> keys, List<String> others) {
        Map<String, Integer> places = new HashMap<>();
        others.forEach(key -> places.put(key, places.size()));
        return keys.stream().mapToInt(key -> places.getOrDefault(key, -1)).toArray();
    }

    private static OriginLinks through(int[] origins, OriginLinks saved) {
        return (origin, visitor) -> {
            if (origins[origin] >= 0) {
                saved.forEachLink(origins[origin], visitor);
            }
        };
    }

    private long matchedOrigins() {
        return IntStream.of(origins).filter(origin -> origin >= 0).count();
    }

    /** Finds routes for flows on the problem's own links, which need not be conserved. */
    public static StartRoutes ofOwn(Problem problem, double[] flows, IntFunction<OriginFlows> origins) {
        double[] arrivals = new double[problem.network().nodeCount()];
        List<Routes> own = IntStream.range(0, problem.originCount())
                .mapToObj(origin -> Routes.of(origins.apply(origin), problem.network(), arrivals))
                .toList();
        return new StartRoutes(problem, flows, savedRoutes(own), problem.origins());
    }

    /** Finds routes for the flows of an earlier problem with the same topology. Both problems have their turns as links. */
    public static StartRoutes ofVariant(Problem earlier, double[] flows, OriginLinks origins, Problem problem) {
        return new StartRoutes(problem, flows, origins.solver(), indexes(originKeys(problem), originKeys(earlier)));
    }

    /** The same for an earlier problem with any links. It is refused as a saved state would be. */
    public static StartRoutes of(
            CompiledProblem earlier, double[] flows, OriginLinks origins, CompiledProblem problem) {
        Network before = earlier.flat().network();
        if (Topology.of(before).equals(Topology.of(problem.flat().network()))) {
            return ofVariant(earlier.flat(), flows, origins, problem.flat());
        }
        StartRoutes start = new StartRoutes(
                "the start",
                linkKeys(earlier),
                Arrays.copyOf(flows, before.linkCount()),
                originKeys(earlier.flat()),
                origins.solver(),
                problem);
        start.earlier = start.meetAsIn(before) ? new Earlier(origins.solver(), start.origins, start.links) : null;
        return start;
    }

    /** Whether the links that stay have the same nodes, which is not so where a junction is split another way. */
    private boolean meetAsIn(Network before) {
        Network after = problem.network();
        int[] nodes = new int[before.nodeCount()];
        Arrays.fill(nodes, -1);
        for (int saved = 0; saved < links.length; saved++) {
            if (links[saved] >= 0) {
                int[] ends = {before.tail(saved), after.tail(links[saved]), before.head(saved), after.head(links[saved])
                };
                for (int at = 0; at < ends.length; at += 2) {
                    if ((nodes[ends[at]] >= 0 && nodes[ends[at]] != ends[at + 1])
                            || before.isThrough(ends[at]) != after.isThrough(ends[at + 1])) {
                        return false;
                    }
                    nodes[ends[at]] = ends[at + 1];
                }
            }
        }
        return true;
    }

    private static List<String> originKeys(Problem problem) {
        return IntStream.range(0, problem.originCount())
                .mapToObj(origin -> originKey(problem, origin))
                .toList();
    }

    /** The earlier total flow on each of the problem's links. */
    public double[] linkFlows() {
        double[] own = new double[problem.network().linkCount()];
        IntStream.range(0, links.length)
                .filter(saved -> links[saved] >= 0)
                .forEach(saved -> own[links[saved]] = flows[saved]);
        return own;
    }

    public String describe() {
        return matchedRoads + " of " + roads + " links and " + matchedOrigins() + " of " + problem.originCount()
                + " origins";
    }

    /** {@code flows} is a vector of the flat problem, and so are the origins' own. */
    public static SavedState save(CompiledProblem compiled, double[] flows, IntFunction<OriginFlows> origins) {
        Problem problem = compiled.flat();
        double[] arrivals = new double[problem.network().nodeCount()];
        Map<String, Routes> routes = new LinkedHashMap<>();
        for (int origin = 0; origin < problem.originCount(); origin++) {
            routes.put(originKey(problem, origin), Routes.of(origins.apply(origin), problem.network(), arrivals));
        }
        return new SavedState(
                "the start",
                linkKeys(compiled),
                Arrays.copyOf(flows, problem.network().linkCount()),
                routes);
    }

    private static String originKey(Problem problem, int origin) {
        ClassLayers layers = problem.layers();
        return layers.name(layers.layerOf(origin)) + SEPARATOR + name(problem.network(), problem.originNode(origin));
    }

    private static String name(Network network, int node) {
        return network.nodeName(network.nodeId(node));
    }

    private static List<String> linkKeys(CompiledProblem compiled) {
        Network network = compiled.given().network();
        Map<String, Integer> parallel = new HashMap<>();
        List<String> keys = new ArrayList<>();
        for (int link = 0; link < network.linkCount(); link++) {
            String ends = name(network, network.tail(link)) + SEPARATOR + name(network, network.head(link));
            keys.add(ends + SEPARATOR + parallel.merge(ends, 1, Integer::sum));
        }
        IntFunction<String> side = link -> link < 0 ? "" : keys.get(link);
        compiled.turns()
                .ifPresent(turns -> IntStream.range(network.linkCount(), turns.firstLink(turns.junctionCount()))
                        .forEach(turn ->
                                keys.add(side.apply(turns.entering(turn)) + "\n" + side.apply(turns.leaving(turn)))));
        return keys;
    }
}
