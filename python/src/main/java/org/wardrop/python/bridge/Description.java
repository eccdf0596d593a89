package org.wardrop.python.bridge;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Header;
import org.wardrop.io.table.Layout;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.CostFactors;
import org.wardrop.model.DelayKind;
import org.wardrop.model.DemandKind;
import org.wardrop.model.DemandModel;
import org.wardrop.model.LinkValue;
import org.wardrop.model.Model;
import org.wardrop.model.Network;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.model.ProblemData;
import org.wardrop.model.TravelClass;
import org.wardrop.scenario.LoadedScenario;

/** What Python shows of a problem beside its links' values and its trips. Texts are joined. */
public record Description(LoadedScenario loaded, ProblemSource source) {
    private Problem problem() {
        return loaded.problem();
    }

    private double[] perLink(IntToDoubleFunction value) {
        return IntStream.range(0, problem().network().linkCount())
                .mapToDouble(value)
                .toArray();
    }

    private IntStream nodes() {
        return IntStream.range(0, problem().network().nodeCount());
    }

    public String nodeNames() {
        Network network = problem().network();
        return nodes().mapToObj(node -> network.nodeName(network.nodeId(node)))
                .collect(Collectors.joining(OpenProblem.SEPARATOR));
    }

    /** For each node: whether it is a zone, whether it is a centroid, and its x and y. */
    public Call nodeValues(Map<String, String> environment) {
        return new Call(call -> {
            Network network = problem().network();
            NodeTable places = loaded.places(source.datasets(environment, call));
            BitSet zones = zoneNodes();
            return nodes().mapToObj(node -> {
                        Optional<NodeTable.Node> place = places.placed(network.nodeId(node));
                        return new double[] {
                            zones.get(node) ? 1 : 0,
                            network.isThrough(node) ? 0 : 1,
                            place.map(NodeTable.Node::x).orElse(Double.NaN),
                            place.map(NodeTable.Node::y).orElse(Double.NaN)
                        };
                    })
                    .toArray(double[][]::new);
        });
    }

    private BitSet zoneNodes() {
        BitSet zones = new BitSet();
        IntStream.range(0, problem().zoneCount())
                .map(problem()::zoneNode)
                .filter(node -> node >= 0)
                .forEach(zones::set);
        return zones;
    }

    public int[] centroids() {
        return nodes().filter(node -> !problem().network().isThrough(node)).toArray();
    }

    /** For each rule, its two links and its penalty. */
    public double[] turns() {
        return ProblemData.TurnData.of(problem()).stream()
                .flatMapToDouble(turn -> DoubleStream.of(turn.fromLink(), turn.toLink(), turn.penalty()))
                .toArray();
    }

    /** For each class, its trips, pce, toll factor, distance factor and dispersion. */
    public double[] classes() {
        ClassLayers layers = problem().layers();
        return IntStream.range(0, problem().classes().size())
                .mapToObj(layer -> DoubleStream.of(
                        ClassLayers.scaledDemand(problem(), layer).total(),
                        layers.pce(layer),
                        layers.factors(layer).toll(),
                        layers.factors(layer).distance(),
                        problem().model() == Model.LOGIT ? problem().dispersion(layer) : Double.NaN))
                .flatMapToDouble(own -> own)
                .toArray();
    }

    /** The columns of {@link LinkRows#rules} that this problem needs. */
    public Map<String, double[]> rules() {
        Map<String, double[]> rules = new LinkedHashMap<>();
        double[] preloads = perLink(CompiledProblem.of(problem())::preload);
        if (Arrays.stream(preloads).anyMatch(flow -> flow > 0)) {
            rules.put("preload", preloads);
        }
        ClassLayers layers = problem().layers();
        for (TravelClass each : problem().classes()) {
            int layer = layers.layer(each.name());
            if (layers.hasOwnTolls(layer)) {
                rules.put("toll_" + each.name(), perLink(link -> layers.toll(layer, link)));
            }
            rules.put("banned_" + each.name(), perLink(link -> each.isBannedFrom(link) ? 1 : 0));
        }
        return rules;
    }

    /** Each link's delay function; empty if all have BPR's. */
    public String delays() {
        List<DelayKind> kinds = IntStream.range(0, problem().network().linkCount())
                .mapToObj(link -> DelayKind.of(problem(), link))
                .toList();
        return kinds.stream().allMatch(DelayKind.BPR::equals)
                ? ""
                : kinds.stream().map(Description::word).collect(Collectors.joining(OpenProblem.SEPARATOR));
    }

    /** Whether a column of this name could change the flows if its table were read from a file. */
    public boolean couldCount(String column) {
        String spelling = Header.spelling(column);
        boolean hadRole = loaded.links().columns().containsKey(column)
                && !loaded.links().unused().contains(column);
        return Stream.of(Column.LINK_TYPE, Column.LINK_ID, Column.NAME, Column.GEOMETRY, Column.GEOMETRY_ID)
                        .noneMatch(role -> role.answersTo(spelling))
                && (hadRole
                        || spelling.matches("(toll|banned).+")
                        || Stream.concat(Layout.NETWORK.standard().stream(), Layout.NETWORK.others().stream())
                                .anyMatch(role -> role.answersTo(spelling))
                        || Convention.in(Place.LINKS)
                                .anyMatch(
                                        convention -> convention.member(column).isPresent()));
    }

    /** What its links do not tell, as options of {@code load}. A part that no single value can give has an empty one. */
    public Map<String, String> settings() {
        Problem problem = problem();
        CompiledProblem compiled = CompiledProblem.of(problem);
        Map<String, String> settings = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> put = (key, value) -> Optional.ofNullable(value)
                .ifPresent(own -> settings.put(key, own instanceof Enum<?> named ? word(named) : own.toString()));
        CostFactors factors = problem.costFactors();
        put.accept(
                "toll_factor",
                factors.toll() > 0
                                || Arrays.stream(LinkValue.TOLL.of(problem.network()))
                                        .anyMatch(toll -> toll > 0)
                        ? factors.toll()
                        : null);
        put.accept("distance_factor", factors.distance() > 0 ? factors.distance() : null);
        put.accept("objective", problem.objective() == Objective.USER ? null : problem.objective());
        put.accept("model", problem.model() == Model.BECKMANN ? null : problem.model());
        boolean logit = problem.model() == Model.LOGIT;
        put.accept("dispersion", logit && problem.dispersion() > 0 ? problem.dispersion() : null);
        put.accept("logit_routes", logit ? problem.logitRoutes() : null);
        put.accept("u_turns", compiled.bansUTurns() ? "ban" : null);
        put.accept("unreachable", compiled.dropsUnreachable() ? "drop" : null);
        DemandModel demand = problem.demandModel();
        put.accept("demand_model", !demand.responds() ? null : demand.kind() == DemandKind.OWN ? "" : demand.kind());
        put.accept("sensitivity", demand.sensitivity() > 0 ? demand.sensitivity() : null);
        put.accept("centroids", centroids().length > 0 ? centroids().length : null);
        put.accept("classes", problem.classes().isEmpty() ? null : "");
        put.accept("turns", turns().length > 0 ? "" : null);
        put.accept("delay", DelayKind.followFromValues(problem) ? null : "");
        return settings;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
