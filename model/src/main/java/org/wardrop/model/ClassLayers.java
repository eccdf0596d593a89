package org.wardrop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a problem's classes lie in its origins and in its vectors; see {@link LinkCosts#size}. A problem without classes has
 * one nameless layer, which is the total flow itself.
 */
public final class ClassLayers {
    private final Network network;
    private final CostFactors usual;
    private final List<TravelClass> classes;
    private final List<CostFactors> factors;
    private final int[] firstOrigins;
    private final int[] metrics;
    final List<double[]> fixedCosts = new ArrayList<>();

    ClassLayers(Network network, CostFactors usual, List<TravelClass> classes, int[] firstOrigins) {
        this.network = network;
        this.usual = usual;
        this.classes = classes;
        this.firstOrigins = firstOrigins;
        factors = classes.stream().map(each -> each.costFactorsOver(usual)).toList();
        metrics = new int[count()];
        for (int layer = 0; layer < classes.size(); layer++) {
            double[] fixed = new double[network.linkCount()];
            for (int link = 0; link < fixed.length; link++) {
                fixed[link] = classes.get(layer).banned.get(link) ? Double.POSITIVE_INFINITY : weighed(layer, link);
            }
            fixedCosts.add(fixed);
            while (!Arrays.equals(fixedCosts.get(metrics[layer]), fixed)) {
                metrics[layer]++;
            }
        }
    }

    public boolean named() {
        return !classes.isEmpty();
    }

    public int count() {
        return Math.max(1, classes.size());
    }

    public String name(int layer) {
        return named() ? classes.get(layer).name() : "";
    }

    public int layer(String name) {
        List<String> names = IntStream.range(0, count()).mapToObj(this::name).toList();
        if (!names.contains(name)) {
            throw new InputException("there is no class '" + Names.printable(name) + "'"
                    + (named() ? "; there are " + String.join(", ", names) : ""));
        }
        return names.indexOf(name);
    }

    public double pce(int layer) {
        return named() ? classes.get(layer).pce() : 1;
    }

    /** Where its flows start in a vector. */
    public int offset(int layer) {
        return named() ? (layer + 1) * network.linkCount() : 0;
    }

    public int firstOrigin(int layer) {
        return firstOrigins[layer];
    }

    public int endOrigin(int layer) {
        return firstOrigins[layer + 1];
    }

    public int layerOf(int origin) {
        int layer = 0;
        while (origin >= firstOrigins[layer + 1]) {
            layer++;
        }
        return layer;
    }

    /** The first layer with the same costs and bans. */
    public int metric(int layer) {
        return metrics[layer];
    }

    /** What the layer pays on top of the link's own cost; infinite where it is banned. */
    public double fixedCost(int layer, int link) {
        return named() ? fixedCosts.get(layer)[link] : 0;
    }

    public boolean admits(int layer, int link) {
        return network.isOpen(link) && fixedCost(layer, link) < Double.POSITIVE_INFINITY;
    }

    public double toll(int layer, int link) {
        double[] own = named() ? classes.get(layer).tolls : null;
        return own == null || link >= own.length ? network.toll(link) : own[link];
    }

    /** Whether the network's tolls are part of the layer's costs. */
    public boolean weighsNetworkTolls(int layer) {
        return factors(layer).toll() > 0 && !hasOwnTolls(layer);
    }

    public boolean hasOwnTolls(int layer) {
        return named() && classes.get(layer).tolls != null;
    }

    public CostFactors factors(int layer) {
        return named() ? factors.get(layer) : usual;
    }

    /** The link's toll and length, in units of time. */
    public double weighed(int layer, int link) {
        return factors(layer).toll() * toll(layer, link) + factors(layer).distance() * network.length(link);
    }

    /** Each link's time under these total flows. */
    public static double[] times(Problem problem, double[] flows) {
        LinkCosts times = new LinkCosts(
                problem.network(),
                CostFactors.NONE,
                Objective.USER,
                problem.curves,
                List.of(),
                problem.isStableDynamics());
        return IntStream.range(0, times.size())
                .mapToDouble(link -> times.cost(link, link < flows.length ? flows[link] : 0))
                .toArray();
    }

    /** All classes as the first, in cars, and banned only where all are. Their total flows are feasible in it. */
    public static Problem pooled(Problem problem) {
        List<TravelClass> classes = problem.layers.classes;
        BitSet banned = (BitSet) classes.get(0).banned.clone();
        classes.forEach(each -> banned.and(each.banned));
        TravelClass all = classes.get(0)
                .with(served(problem).build(), copy -> copy.banned = banned)
                .pce(1);
        ProblemParts parts = problem.parts.with(copy -> {
            copy.classes = List.of(all);
            copy.demandScales = List.of(1.0);
        });
        return Problem.make(parts, null);
    }

    /** One layer's trips as they were given, in vehicles. Multiply them by {@link #demandScale}. */
    public static Demand demand(Problem problem, int layer) {
        return problem.parts.classes.get(layer).demand;
    }

    public static Demand scaledDemand(Problem problem, int layer) {
        return demand(problem, layer).times(demandScale(problem, layer));
    }

    /** The same without the trips that were dropped. */
    public static Demand carried(Problem problem, int layer) {
        Demand all = scaledDemand(problem, layer);
        if (problem.droppedPairs() == 0) {
            return all;
        }
        ZonePairs served = ZonePairs.of(served(problem, layer).build());
        ZonePairs pairs = ZonePairs.of(all);
        Demand.Builder carried = Demand.builder();
        for (int pair = 0, next = 0; pair < pairs.count(); pair++) {
            long from = pairs.origins()[pair];
            long to = pairs.destinations()[pair];
            boolean loaded =
                    next < served.count() && served.origins()[next] == from && served.destinations()[next] == to;
            carried.add(from, to, loaded || from == to ? all.trips(pair) : 0);
            next += loaded ? 1 : 0;
        }
        return carried.build();
    }

    public static double demandScale(Problem problem, int layer) {
        return problem.parts.demandScales.get(layer);
    }

    /** The trips that load the network, in cars. */
    public static Demand.Builder served(Problem problem) {
        return served(problem, 0, problem.originCount());
    }

    /** The same for one layer. */
    public static Demand.Builder served(Problem problem, int layer) {
        return served(problem, problem.layers.firstOrigin(layer), problem.layers.endOrigin(layer));
    }

    private static Demand.Builder served(Problem problem, int firstOrigin, int endOrigin) {
        Network network = problem.network();
        Demand.Builder demand = Demand.builder();
        for (int origin = firstOrigin; origin < endOrigin; origin++) {
            for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
                demand.add(
                        network.nodeId(problem.originNode(origin)),
                        network.nodeId(problem.destinationNode(pair)),
                        problem.trips(pair));
            }
        }
        return demand;
    }
}
