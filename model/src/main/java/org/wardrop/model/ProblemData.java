package org.wardrop.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem as plain values, from which another process can make it again. The names of the components are a stored format. Its delay
 * functions and demand model must be built-in ones.
 */
@SuppressWarnings("ArrayRecordComponent")
public final class ProblemData {
    private ProblemData() {}

    /** A network. Its values are, for each link, the capacity, length, free-flow time, b, power and toll. */
    public record NetworkData(
            long[] tails,
            long[] heads,
            double[][] values,
            int zoneCount,
            long firstThruNode,
            Set<Long> zones,
            long[] centroids,
            Map<Long, String> names) {
        static NetworkData of(Network roads, Problem problem) {
            int count = roads.linkCount();
            return new NetworkData(
                    IntStream.range(0, count)
                            .map(roads::tail)
                            .mapToLong(roads::nodeId)
                            .toArray(),
                    IntStream.range(0, count)
                            .map(roads::head)
                            .mapToLong(roads::nodeId)
                            .toArray(),
                    IntStream.range(0, count)
                            .mapToObj(link -> new double[] {
                                roads.capacity(link),
                                roads.length(link),
                                roads.freeFlowTime(link),
                                roads.b(link),
                                roads.power(link),
                                roads.toll(link)
                            })
                            .toArray(double[][]::new),
                    roads.zoneCount(),
                    roads.firstThruNode(),
                    IntStream.range(0, problem.zoneCount())
                            .mapToObj(problem::zoneId)
                            .collect(Collectors.toCollection(TreeSet::new)),
                    IntStream.range(0, roads.nodeCount())
                            .filter(node -> !roads.isThrough(node))
                            .mapToLong(roads::nodeId)
                            .toArray(),
                    new TreeMap<>(roads.names));
        }

        Network restore(CostFactors factors) {
            Network.Builder roads = Network.builder()
                    .zones(zoneCount)
                    .firstThruNode(firstThruNode)
                    .costFactors(factors);
            zones.forEach(roads::zone);
            LongStream.of(centroids).forEach(roads::centroid);
            names.forEach(roads::nodeName);
            for (int link = 0; link < tails.length; link++) {
                double[] own = values[link];
                roads.link(tails[link], heads[link], own[0], own[1], own[2], own[3], own[4], own[5]);
            }
            return roads.build();
        }
    }

    /** One class, with its trips pair by pair. It has either both cost factors together, or each of its own by itself. */
    public record ClassData(
            String name,
            long[] origins,
            long[] destinations,
            double[] trips,
            double scale,
            double pce,
            @Nullable CostFactors costFactors,
            @Nullable Double tollFactor,
            @Nullable Double distanceFactor,
            @Nullable Double dispersion,
            double @Nullable [] tolls,
            int[] banned,
            boolean onlyTotals) {
        static ClassData of(TravelClass each, double scale) {
            Demand demand = each.demand;
            ZonePairs pairs = ZonePairs.of(demand);
            return new ClassData(
                    each.name(),
                    pairs.origins(),
                    pairs.destinations(),
                    IntStream.range(0, pairs.count()).mapToDouble(demand::trips).toArray(),
                    scale,
                    each.pce(),
                    null,
                    each.tollFactor,
                    each.distanceFactor,
                    each.dispersion,
                    each.tolls,
                    each.banned.stream().toArray(),
                    each.onlyTotals);
        }

        TravelClass restore() {
            Demand.Builder demand = Demand.builder();
            for (int pair = 0; pair < trips.length; pair++) {
                demand.add(origins[pair], destinations[pair], trips[pair]);
            }
            TravelClass made = TravelClass.of(name, demand.build()).pce(pce).bannedFrom(banned);
            made.onlyTotals = onlyTotals;
            made.dispersion = dispersion;
            made.tollFactor = tollFactor;
            made.distanceFactor = distanceFactor;
            TravelClass weighing = costFactors == null ? made : made.costFactors(costFactors);
            return tolls == null ? weighing : weighing.tolls(tolls);
        }
    }

    /** A delay function, with the two terms that its kind has beside time and capacity. */
    public record DelayData(String kind, double freeFlowTime, double capacity, double first, double second) {
        static DelayData of(DelayFunction function) {
            if (function instanceof Bpr bpr) {
                return new DelayData("bpr", bpr.freeFlowTime(), bpr.capacity(), bpr.b(), bpr.power());
            } else if (function instanceof Conical cone) {
                return new DelayData("conical", cone.freeFlowTime(), cone.capacity(), cone.alpha(), cone.beta());
            }
            Akcelik queue = (Akcelik) function;
            return new DelayData("akcelik", queue.freeFlowTime(), queue.capacity(), queue.scale(), queue.spread());
        }

        DelayFunction restore() {
            return switch (kind) {
                case "bpr" -> new Bpr(freeFlowTime, capacity, first, second);
                case "conical" -> new Conical(freeFlowTime, capacity, first, second);
                case "akcelik" -> new Akcelik(freeFlowTime, capacity, first, second);
                default -> throw new InputException("there is no delay function " + kind);
            };
        }
    }

    /** A turn's rule. */
    public record TurnData(int fromLink, int toLink, double penalty) {
        /** Those of a problem. */
        public static List<TurnData> of(Problem problem) {
            return problem.parts.penalties.entrySet().stream()
                    .map(turn -> new TurnData(
                            TurnLinks.linksOf(turn.getKey())[0], TurnLinks.linksOf(turn.getKey())[1], turn.getValue()))
                    .sorted(Comparator.comparingInt(TurnData::fromLink).thenComparingInt(TurnData::toLink))
                    .toList();
        }

        static Map<Long, Double> penalties(List<TurnData> turns) {
            return turns.stream()
                    .collect(Collectors.toUnmodifiableMap(
                            turn -> TurnLinks.key(turn.fromLink, turn.toLink), TurnData::penalty));
        }
    }

    /** All of it. Unless its classes are {@code named} by the user, the only one just carries the trips. Only the logit model has {@code logitRoutes}. */
    public record Whole(
            NetworkData network,
            List<ClassData> classes,
            boolean named,
            Map<Integer, DelayData> delays,
            Map<Integer, Double> preloads,
            List<TurnData> turns,
            boolean bansUTurns,
            boolean stableDynamics,
            boolean dropUnreachable,
            CostFactors costFactors,
            Objective objective,
            @Nullable DemandKind demandModel,
            double sensitivity,
            @Nullable LogitRoutes logitRoutes,
            @Nullable Double dispersion) {
        public static Whole of(Problem problem) {
            ProblemParts parts = problem.parts.settled();
            Map<Integer, DelayData> delays = new TreeMap<>();
            parts.delays.forEach((link, function) -> delays.put(link, DelayData.of(function)));
            return new Whole(
                    NetworkData.of(parts.roads, problem),
                    IntStream.range(0, parts.classes.size())
                            .mapToObj(layer -> ClassData.of(parts.classes.get(layer), parts.demandScales.get(layer)))
                            .toList(),
                    parts.named,
                    delays,
                    new TreeMap<>(parts.preloads),
                    TurnData.of(problem),
                    parts.bansUTurns,
                    problem.isStableDynamics(),
                    parts.dropUnreachable,
                    parts.costFactors,
                    parts.objective,
                    parts.demandModel.kind,
                    parts.demandModel.sensitivity,
                    parts.model == Model.LOGIT ? parts.logitRoutes : null,
                    parts.dispersion);
        }

        public Problem restore() {
            ProblemParts parts = new ProblemParts(
                    network.restore(costFactors),
                    classes.stream().map(ClassData::restore).toList(),
                    named);
            parts.demandScales = classes.stream().map(ClassData::scale).toList();
            delays.forEach((link, function) -> parts.delays.put(link, function.restore()));
            parts.preloads.putAll(preloads);
            parts.penalties = TurnData.penalties(turns);
            parts.bansUTurns = bansUTurns;
            parts.model = stableDynamics ? Model.STABLE_DYNAMICS : logitRoutes != null ? Model.LOGIT : Model.BECKMANN;
            parts.logitRoutes = Objects.requireNonNullElse(logitRoutes, parts.logitRoutes);
            parts.dispersion = dispersion;
            parts.dropUnreachable = dropUnreachable;
            parts.objective = objective;
            parts.demandModel = demandModel == null ? DemandModel.fixed() : demandModel.with(sensitivity);
            return Problem.make(parts, null);
        }
    }
}
