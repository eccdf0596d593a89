package org.wardrop.model;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network with the demand to assign to it. Origins are the zones that send trips to another zone, indexed from 0;
 * the pairs of an origin are {@code firstPair(origin)} up to {@code endPair(origin)}. Every pair has a path. With classes, a zone is an
 * origin once for each class that leaves it, and trips are in car equivalents.
 *
 * <p>A problem never changes. The methods whose names start with {@code with} return a <em>variant</em>: a problem that differs in one
 * respect, and shares the rest with this one, including the hierarchy for shortest paths.
 */
public final class Problem {
    final ProblemParts parts;
    final ClassLayers layers;
    final Map<Integer, LoadedDelay> curves;
    final @Nullable TurnLinks turns;
    final boolean isVariant;

    /** See {@link CompiledProblem#derive}. */
    final Map<Class<?>, SoftReference<Object>> derived = new HashMap<>();

    private final Network network;
    private final LinkCosts costs;
    private final long[] zoneIds;
    private final OriginTable table;
    private final List<TravelClass> classes;

    private Problem(
            ProblemParts parts,
            Network network,
            long[] zoneIds,
            @Nullable TurnLinks turns,
            OriginTable table,
            boolean isVariant) {
        this.parts = parts;
        this.network = network;
        this.zoneIds = zoneIds;
        this.turns = turns;
        this.table = table;
        this.isVariant = isVariant;
        classes = parts.named ? List.copyOf(parts.classes) : List.of();
        curves = parts.curves();
        layers = new ClassLayers(network, parts.costFactors, classes, table.firstOrigins);
        CostFactors shared = parts.named ? CostFactors.NONE : parts.costFactors;
        costs = new LinkCosts(network, shared, parts.objective, curves, layers.fixedCosts, isStableDynamics());
    }

    /** Takes from {@code base} whatever the change leaves as it was. */
    static Problem make(ProblemParts parts, @Nullable Problem from) {
        Problem base = from != null && from.network.topology.equals(parts.roads.topology) ? from : null;
        parts.checkModel();
        Network network = parts.network();
        boolean sameDemand = base != null && base.parts.classes.equals(parts.classes);
        long[] zoneIds = base == null ? parts.zoneIds() : sameDemand ? base.zoneIds : parts.zoneIds(base.zoneIds);
        TurnLinks turns = base != null
                        && base.zoneIds.length == zoneIds.length
                        && base.parts.penalties.equals(parts.penalties)
                        && base.parts.model == parts.model
                ? base.turns
                : parts.needsTurnLinks() ? new TurnLinks(network, parts, zoneIds) : null;
        OriginTable table = base != null
                        && sameDemand
                        && Objects.equals(turns, base.turns)
                        && base.network.values.closesTheSameLinksAs(network.values)
                ? base.table
                : new OriginTable(turns == null ? network : turns.network(network.values), parts);
        return new Problem(parts, network, zoneIds, turns, table, base != null);
    }

    /** See {@link CompiledProblem#flat}. */
    Problem flattened(TurnLinks links) {
        ProblemParts flat = parts.with(copy -> {
            copy.roads = links.network(network.values);
            copy.penalties = Map.of();
            copy.bansUTurns = false;
        });
        return new Problem(flat, flat.roads, zoneIds, null, table, isVariant);
    }

    /** A variant with these capacities, one for each link. The builder's capacity scale is not applied to them. */
    public Problem withCapacities(double[] capacities) {
        return new VariantBuilder(this).values(LinkValue.CAPACITY, capacities).build();
    }

    /** A variant with these free-flow times, one for each link. An infinite time closes a link, and a finite one opens it. */
    public Problem withFreeFlowTimes(double[] freeFlowTimes) {
        return new VariantBuilder(this)
                .values(LinkValue.FREE_FLOW_TIME, freeFlowTimes)
                .build();
    }

    /** A variant with these tolls, one for each link. A class that has tolls of its own keeps them. */
    public Problem withTolls(double[] tolls) {
        return new VariantBuilder(this).values(LinkValue.TOLL, tolls).build();
    }

    /** A variant with any one value of each link, such as b or the power. */
    public Problem with(LinkValue kind, double[] values) {
        return new VariantBuilder(this).values(kind, values).build();
    }

    /**
     * A variant with the links of this network, which may add, remove and change some. Zones and centroids stay. A link that is known by its ends keeps
     * its delay function, preload, turns, and each class's toll and ban. A new one has the delay function of the others, and the turns and bans of a parallel link.
     */
    public Problem withLinks(Network links) {
        return new VariantBuilder(this).links(links, link -> null).build();
    }

    /** A variant with these classes. The builder's demand scale is applied only to those that keep their name and their trips. */
    public Problem withClasses(List<TravelClass> others) {
        return new VariantBuilder(this).classes(others).build();
    }

    /** A variant with these factors. A class that has its own keeps them. */
    public Problem withCostFactors(CostFactors factors) {
        return new VariantBuilder(this).costFactors(factors).build();
    }

    /** A variant under the logit model, with this dispersion for the classes that have none of their own. */
    public Problem withDispersion(double dispersion) {
        return new VariantBuilder(this)
                .model(Model.LOGIT)
                .dispersion(dispersion)
                .build();
    }

    public Problem withObjective(Objective objective) {
        return new VariantBuilder(this).objective(objective).build();
    }

    /**
     * A variant in which the links with these indexes are closed too. Trips that are left without a path are refused, unless the
     * problem was built to drop such trips.
     */
    public Problem withClosed(int... links) {
        return new VariantBuilder(this).close(links).build();
    }

    /** A variant with these trips, for a problem with at most one class. The builder's demand scale is not applied to them. */
    public Problem withDemand(Demand demand) {
        if (classes.size() > 1) {
            throw new InputException(
                    "the problem has " + classes.size() + " classes, so name the one whose demand this is");
        }
        return new VariantBuilder(this).demand(0, demand).build();
    }

    /** A variant with these trips for one class, in vehicles. The builder's demand scale is not applied to them. */
    public Problem withDemand(String travelClass, Demand demand) {
        return new VariantBuilder(this)
                .demand(layers.layer(travelClass), demand)
                .build();
    }

    /** A variant whose trips follow from its table and from the costs in this way. */
    public Problem withDemandModel(DemandModel model) {
        return new VariantBuilder(this).demandModel(model).build();
    }

    /**
     * A variant in which so many of a class's trips leave and reach each zone, in the order of {@link #zoneId}. It needs {@link DemandModel#gravity}, and so do its own variants, which keep the totals until they are given trips. The name is empty in a problem without classes.
     */
    public Problem withZoneTotals(String travelClass, double[] origins, double[] destinations) {
        if (parts.demandModel.kind != DemandKind.GRAVITY) {
            throw new InputException("zone totals need the gravity model of demand");
        }
        return make(
                parts.with(copy -> ZoneTotals.put(this, layers.layer(travelClass), origins, destinations, copy)), this);
    }

    /** Unless it is fixed, the trips that this class tells of are only the model's table. */
    public DemandModel demandModel() {
        return parts.demandModel;
    }

    /** The user equilibrium problem under the network's own cost factors. */
    public static Problem of(Network network, Demand demand) {
        return builder(network, demand).build();
    }

    public static Builder builder(Network network, Demand demand) {
        return new Builder(network, List.of(TravelClass.of("all", demand)), false);
    }

    public static Builder builder(Network network, List<TravelClass> classes) {
        return new Builder(network, ProblemParts.checked(classes, network), true);
    }

    /** Whether capacities are hard. Its {@link #costs} are then those of free flow, without the queues. */
    public boolean isStableDynamics() {
        return parts.model == Model.STABLE_DYNAMICS;
    }

    public Model model() {
        return parts.model;
    }

    /** Under the logit model, a route's share of the trips of the class in this layer is proportional to exp(-dispersion x cost). It is NaN if none is set. */
    public double dispersion(int layer) {
        return Objects.requireNonNullElse(parts.classes.get(layer).dispersion, dispersion());
    }

    /** That of the classes without their own. */
    public double dispersion() {
        return Objects.requireNonNullElse(parts.dispersion, Double.NaN);
    }

    public LogitRoutes logitRoutes() {
        return parts.logitRoutes;
    }

    /** A new set of what an algorithm must support to solve it. Every algorithm supports turns, since it is given them as links. */
    public Set<Capability> needs() {
        Set<Capability> needs = Capability.marked(Map.of(
                Capability.TURNS,
                turns != null,
                Capability.CLASSES,
                parts.named,
                Capability.ANY_DELAY,
                !curves.isEmpty(),
                Capability.RESPONSIVE_DEMAND,
                parts.demandModel.responds()));
        needs.addAll(parts.model.needs());
        return needs;
    }

    /** Where its classes lie in its origins and in its vectors. */
    public ClassLayers layers() {
        return layers;
    }

    /** Empty if its trips were given as one table. */
    public List<TravelClass> classes() {
        return classes;
    }

    public Network network() {
        return network;
    }

    public LinkCosts costs() {
        return costs;
    }

    public CostFactors costFactors() {
        return parts.costFactors;
    }

    public Objective objective() {
        return parts.objective;
    }

    public int originCount() {
        return table.originNodes.length;
    }

    /** A new array of every origin's index. */
    public int[] origins() {
        return IntStream.range(0, table.originNodes.length).toArray();
    }

    public int originNode(int origin) {
        return table.originNodes[origin];
    }

    public double originTrips(int origin) {
        return table.originTrips[origin];
    }

    public int pairCount() {
        return table.trips.length;
    }

    public int firstPair(int origin) {
        return table.firstPair[origin];
    }

    public int endPair(int origin) {
        return table.firstPair[origin + 1];
    }

    public int destinationNode(int pair) {
        return table.destinationNodes[pair];
    }

    public double trips(int pair) {
        return table.trips[pair];
    }

    /** The trips that load the network: scaled, and without those inside a zone or dropped. */
    public double totalTrips() {
        return table.totalTrips;
    }

    /** The pairs left out for want of a path. */
    public int droppedPairs() {
        return table.droppedPairs;
    }

    public double droppedTrips() {
        return table.droppedTrips;
    }

    /** The number of zones, with or without trips. */
    public int zoneCount() {
        return zoneIds.length;
    }

    public long zoneId(int zone) {
        return zoneIds[zone];
    }

    /** The zone's node, or -1 if no link touches it. */
    public int zoneNode(int zone) {
        return network.node(zoneIds[zone]);
    }

    /** The options of a problem. */
    public static final class Builder {
        private final Network network;
        private final ProblemParts parts;
        private final Map<Long, Double> penalties = new HashMap<>();
        private double capacityScale = 1;

        private Builder(Network network, List<TravelClass> classes, boolean named) {
            this.network = network;
            parts = new ProblemParts(network, classes, named);
        }

        public Builder costFactors(CostFactors factors) {
            parts.costFactors = factors;
            return this;
        }

        public Builder objective(Objective wanted) {
            parts.objective = wanted;
            return this;
        }

        /** Multiplies every pair's trips. */
        public Builder demandScale(double factor) {
            parts.demandScales = Collections.nCopies(parts.classes.size(), positive("demand", factor));
            return this;
        }

        /** Multiplies every link's capacity. The problem's network has the new ones. */
        public Builder capacityScale(double factor) {
            capacityScale = positive("capacity", factor);
            return this;
        }

        private static double positive(String what, double factor) {
            if (!(factor > 0 && Double.isFinite(factor))) {
                throw new InputException("the " + what + " scale must be a positive number, but is " + factor);
            }
            return factor;
        }

        /** Leaves out demand that has no path, which is otherwise refused. */
        public Builder dropUnreachable(boolean drop) {
            parts.dropUnreachable = drop;
            return this;
        }

        /** Gives the link this function in place of the network's BPR. {@link #capacityScale} does not change it. */
        public Builder delay(int link, DelayFunction function) {
            parts.delays.put(Objects.checkIndex(link, network.linkCount()), function);
            return this;
        }

        /** Flow in car equivalents that congests the link, but is not assigned and is no part of the results. */
        public Builder preload(int link, double flow) {
            parts.preload(link, flow);
            return this;
        }

        /** Adds time to the turn from one link into the next, or bans it with an infinite penalty. */
        public Builder turn(int fromLink, int toLink, double penalty) {
            String turn =
                    "the turn from link " + Names.ofLink(network, fromLink) + " into " + Names.ofLink(network, toLink);
            if (network.head(fromLink) != network.tail(toLink)) {
                throw new InputException(turn + " is none, since the links do not meet");
            }
            if (!(penalty >= 0)) {
                throw new InputException(turn + " has the penalty " + penalty + "; it must not be negative");
            }
            penalties.put(TurnLinks.key(fromLink, toLink), penalty);
            return this;
        }

        /** Bans every turn back to the node just left, but for those that {@link #turn} is given. */
        public Builder banUTurns(boolean ban) {
            parts.bansUTurns = ban;
            return this;
        }

        /**
         * Nesterov and de Palma's model in place of Beckmann's: a link takes its free-flow time below capacity, and a queue keeps its
         * flow from going above. It has one class, no turns, no delay functions and no preloads.
         */
        public Builder stableDynamics(boolean hardCapacities) {
            return model(hardCapacities ? Model.STABLE_DYNAMICS : Model.BECKMANN);
        }

        public Builder model(Model model) {
            parts.model = model;
            return this;
        }

        /** For {@link Model#LOGIT}, in one over the unit of cost. A class may have its own. */
        public Builder dispersion(double dispersion) {
            parts.dispersion = ProblemParts.checkedDispersion(dispersion);
            return this;
        }

        public Builder logitRoutes(LogitRoutes routes) {
            parts.logitRoutes = routes;
            return this;
        }

        public Builder demandModel(DemandModel model) {
            parts.demandModel = model;
            return this;
        }

        public Problem build() {
            double[] capacities = Arrays.stream(network.values.capacities())
                    .map(capacity -> capacityScale * capacity)
                    .toArray();
            return make(
                    parts.with(copy -> {
                        copy.roads = capacityScale == 1
                                ? network
                                : network.with(network.values.with(LinkValue.CAPACITY, capacities));
                        copy.built = copy.roads;
                        copy.penalties = Map.copyOf(penalties);
                    }),
                    null);
        }
    }
}
