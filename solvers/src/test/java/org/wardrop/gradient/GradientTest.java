package org.wardrop.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Wardrop;
import org.wardrop.io.trips.Pairs;
import org.wardrop.model.Adjacency;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CostFactors;
import org.wardrop.model.DelayFunction;
import org.wardrop.model.Demand;
import org.wardrop.model.DemandModel;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.model.TravelClass;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.testing.Mirror;
import org.wardrop.tntp.Tntp;

/** Gradients against central differences of whole solves, along random directions. */
class GradientTest {
    private static final double TOLERANCE = 1e-4;
    private static final Settings TIGHT = Settings.defaults().gap(1e-15).maxEpochs(20);

    /** One kind of input: a variant that has moved so far along a direction, and the gradient's slope in that direction. */
    private record Probe(String kind, DoubleFunction<Problem> moved, ToDoubleFunction<Gradient> slope) {}

    private static double[] perLink(Problem problem, IntToDoubleFunction value) {
        return IntStream.range(0, problem.network().linkCount())
                .mapToDouble(value)
                .toArray();
    }

    private static Probe ofLinks(
            String kind,
            double[] values,
            Function<double[], Problem> variant,
            Function<Gradient, double[]> slopes,
            Random random) {
        double[] direction = Arrays.stream(values)
                .map(value -> value * random.nextDouble(-1, 1))
                .toArray();
        return new Probe(
                kind,
                step -> variant.apply(IntStream.range(0, values.length)
                        .mapToDouble(link -> values[link] + step * direction[link])
                        .toArray()),
                gradient -> Sum.ofProducts(direction, slopes.apply(gradient)));
    }

    private static Probe ofTrips(Problem problem, Random random) {
        ClassLayers layers = problem.layers();
        int layer = layers.count() - 1;
        Demand trips = ClassLayers.demand(problem, layer);
        double[] shares = random.doubles(trips.pairCount(), -1, 1).toArray();
        long[] zones = IntStream.range(0, problem.zoneCount())
                .mapToLong(problem::zoneId)
                .toArray();
        DoubleFunction<Demand> changed = step -> {
            Demand.Builder demand = Demand.builder();
            int[] pair = {0};
            Pairs.forEach(trips, (from, to, count) -> demand.add(from, to, count * (1 + step * shares[pair[0]++])));
            return demand.build();
        };
        return new Probe("trips", step -> problem.withDemand(layers.name(layer), changed.apply(step)), gradient -> {
            double[][] slopes = gradient.trips(layers.name(layer));
            Sum sum = new Sum();
            int[] pair = {0};
            Pairs.forEach(
                    trips,
                    (from, to, count) -> sum.add(count
                            * shares[pair[0]++]
                            * slopes[Arrays.binarySearch(zones, from)][Arrays.binarySearch(zones, to)]));
            return sum.value();
        });
    }

    private static double travelTime(Result result) {
        Problem problem = result.assigned().given();
        ClassLayers layers = problem.layers();
        return IntStream.range(0, layers.count())
                .mapToDouble(layer ->
                        layers.pce(layer) * result.totals(layers.name(layer)).time())
                .sum();
    }

    private static void requireMatch(Problem problem, long seed) {
        Random random = new Random(seed);
        Network network = problem.network();
        Result base = Wardrop.solve(problem, Settings.defaults().gap(1e-12).keepOrigins());
        double[] weights = perLink(problem, link -> random.nextDouble(-1, 1));
        Gradient ofFlows = base.gradient(weights);
        Gradient ofTime = base.travelTimeGradient();
        double[] tolls = perLink(problem, network::toll);
        List<Probe> probes = new ArrayList<>(List.of(
                ofLinks(
                        "capacity",
                        perLink(problem, network::capacity),
                        problem::withCapacities,
                        Gradient::capacity,
                        random),
                ofLinks(
                        "time",
                        perLink(problem, network::freeFlowTime),
                        problem::withFreeFlowTimes,
                        Gradient::freeFlowTime,
                        random),
                ofLinks("toll", tolls, problem::withTolls, Gradient::toll, random),
                ofTrips(problem, random)));
        if (problem.classes().isEmpty()) {
            assertThat(ofFlows.toll())
                    .containsExactly(
                            perLink(problem, link -> problem.costFactors().toll() * ofFlows.cost()[link]),
                            within(1e-6));
        }
        for (Probe probe : probes) {
            double flowsError = Double.POSITIVE_INFINITY;
            double timeError = Double.POSITIVE_INFINITY;
            // A long step may cross a point where a route comes into use, and a short one is spoilt by rounding.
            for (double step = 1e-4; step > 1e-9 && Math.max(flowsError, timeError) > TOLERANCE; step /= 10) {
                Result up =
                        Wardrop.solve(probe.moved.apply(step), TIGHT.start(base).keepOrigins());
                Result down = Wardrop.solve(
                        probe.moved.apply(-step), TIGHT.start(base).keepOrigins());
                double flows =
                        (Sum.ofProducts(up.flows(), weights) - Sum.ofProducts(down.flows(), weights)) / (2 * step);
                flowsError = Math.min(flowsError, error(probe.slope.applyAsDouble(ofFlows), flows));
                timeError = Math.min(
                        timeError,
                        error(probe.slope.applyAsDouble(ofTime), (travelTime(up) - travelTime(down)) / (2 * step)));
            }
            assertThat(new double[] {flowsError, timeError})
                    .as("by %s, seed %d", probe.kind, seed)
                    .containsExactly(new double[2], within(TOLERANCE));
        }
    }

    private static double error(double slope, double difference) {
        return Math.abs(slope - difference) / Math.max(1, Math.abs(difference));
    }

    /** A grid with uneven values, so that no routes tie by chance. The seed's bits switch on the model's features. */
    private static Problem generated(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int width = random.nextInt(3, 6);
        Network.Builder roads = Network.builder().costFactors(new CostFactors(0.3, 0.1));
        for (int node = 0; node < width * width; node++) {
            for (int other : new int[] {
                node % width + 1 < width ? node + 1 : -1, node + width < width * width ? node + width : -1
            }) {
                for (int way = 0; way < 2 && other >= 0; way++) {
                    roads.link(
                            way == 0 ? node : other,
                            way == 0 ? other : node,
                            random.nextDouble(50, 150),
                            random.nextDouble(1, 2),
                            random.nextDouble(1, 4),
                            0.5,
                            random.nextInt(1, 5),
                            random.nextDouble(0.5, 2));
                }
            }
        }
        Network network = roads.build();
        Supplier<Demand> trips = () -> {
            Demand.Builder demand = Demand.builder();
            for (int pair = 0; pair < 12; pair++) {
                demand.add(random.nextInt(width * width), random.nextInt(width * width), random.nextDouble(10, 90));
            }
            return demand.build();
        };
        Problem.Builder problem = (seed & 1) == 0
                ? Problem.builder(network, trips.get())
                : Problem.builder(
                        network,
                        List.of(
                                TravelClass.of("car", trips.get()),
                                TravelClass.of("truck", trips.get())
                                        .pce(2)
                                        .costFactors(new CostFactors(1, 0))
                                        .bannedFrom(2)));
        for (int link = 0; link < network.linkCount(); link++) {
            Adjacency out = network.outLinks();
            if ((seed & 2) != 0 && random.nextBoolean()) {
                problem.turn(
                        link,
                        out.link(random.nextInt(out.first(network.head(link)), out.end(network.head(link)))),
                        random.nextDouble(0.1, 2));
            }
            if ((seed & 4) != 0) {
                problem.preload(link, random.nextDouble(0, 30));
                if (link % 3 > 0) {
                    problem.delay(
                            link,
                            link % 3 == 1
                                    ? DelayFunction.conical(network.freeFlowTime(link), network.capacity(link), 4)
                                    : DelayFunction.akcelik(
                                            network.freeFlowTime(link), network.capacity(link), 2, 0.5));
                }
            }
        }
        return problem.objective((seed & 24) == 24 ? Objective.SYSTEM : Objective.USER)
                .build();
    }

    @Test
    void onSmallNetworksWithClassesTurnsAndEveryDelayFunction() {
        LongStream.range(0, 16).forEach(seed -> requireMatch(generated(seed), seed));
    }

    @Tag("slow")
    @Test
    void onMoreOfThem() {
        LongStream.range(16, Long.getLong("gradients", 64)).forEach(seed -> requireMatch(generated(seed), seed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SiouxFalls/SiouxFalls", "Anaheim/Anaheim", "Chicago-Sketch/ChicagoSketch"})
    void onPublicNetworks(String stem) {
        Network network = Tntp.readNetwork(Mirror.folder().resolve(stem + "_net.tntp"));
        Problem plain = Problem.builder(network, Tntp.readTrips(Mirror.folder().resolve(stem + "_trips.tntp")))
                .costFactors(new CostFactors(0.5, 0))
                .build();
        Random random = new Random(1);
        requireMatch(
                plain.withTolls(perLink(plain, link -> network.freeFlowTime(link) * random.nextDouble(0.1, 0.2))), 1);
    }

    /** Two origins each send 100 trips over one of two equal links, whose time is 10 + x / 10. */
    private static Problem twoEqualLinks(double b) {
        return Problem.of(
                Network.builder()
                        .link(1, 3, 1, 0, 1, 0, 1, 0)
                        .link(2, 3, 1, 0, 1, 0, 1, 0)
                        .link(3, 4, 100, 0, 10, b, 1, 0)
                        .link(3, 4, 100, 0, 10, b, 1, 0)
                        .build(),
                Demand.builder().add(1, 4, 100).add(2, 4, 100).build());
    }

    @Test
    void aPairCountsAlthoughNoOriginUsesBothOfItsSides() {
        Gradient gradient = Wardrop.solve(twoEqualLinks(1), TIGHT).gradient(new double[] {0, 0, 1, 0});
        assertThat(gradient.cost()).containsExactly(new double[] {0, 0, -5, 5}, within(1e-9));
        assertThat(gradient.trips("")[0]).containsExactly(new double[] {0, 0, 0.5}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void theSizeOfTheWeightsDoesNotMatter(double weight) {
        double[] cost = Wardrop.solve(twoEqualLinks(1), TIGHT)
                .gradient(new double[] {0, 0, weight, 0})
                .cost();
        assertThat(cost[2] / weight).isCloseTo(-5, within(1e-9));
    }

    /** The second link is empty, and as dear as the first at its 100 trips. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void atATieTheDerivativeByTripsFollowsTheUsedRoute(boolean detourFirst) {
        Network.Builder roads = Network.builder();
        for (boolean detour : new boolean[] {detourFirst, !detourFirst}) {
            roads.link(1, 2, 100, 0, detour ? 20 : 10, 1, 1, 0);
        }
        Result result = Wardrop.solve(
                Problem.of(roads.build(), Demand.builder().add(1, 2, 100).build()));
        assertThat(result.travelTimeGradient().trips("")[0][1]).isCloseTo(30, within(1e-9));
        assertThat(result.gradient(detourFirst ? new double[] {0, 1} : new double[] {1, 0})
                        .trips("")[0][1])
                .isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fw", "tapas"})
    void aLooseResultGivesTheGradientOfTheExactEquilibrium(String algorithm) {
        assertThat(Wardrop.solve(generated(0), Settings.of(algorithm).gap(1e-3))
                        .travelTimeGradient()
                        .capacity())
                .containsExactly(
                        Wardrop.solve(generated(0), TIGHT).travelTimeGradient().capacity(), within(1e-6));
    }

    @Test
    void anIterationThatDoesNotConvergeDoesNotBlameTheLinks() {
        List<int[]> pairs = List.of(new int[] {0, ~1}, new int[] {1, ~2}, new int[] {2, ~3});
        double[] slopes = {1, 30, 500, 7};
        double[] rises = {1, 0, 0, 0};
        assertThatThrownBy(() -> new ShiftSolver(pairs, slopes, 1).solve(rises))
                .isInstanceOf(InexactGradientException.class)
                .hasMessageContaining("did not converge");
        assertThat(new ShiftSolver(pairs, slopes).solve(rises)[0]).isNegative();
    }

    @Test
    void whatHasNoGradientIsRefused() {
        double[] weights = {0, 0, 1, 0};
        Problem swaps = Problem.of(
                Network.builder()
                        .link(1, 3, 1, 0, 1, 0, 1, 0)
                        .link(1, 4, 1, 0, 1, 0, 1, 0)
                        .link(2, 3, 1, 0, 1, 0, 1, 0)
                        .link(2, 4, 1, 0, 1, 0, 1, 0)
                        .link(3, 5, 100, 0, 10, 1, 1, 0)
                        .link(4, 5, 100, 0, 10, 1, 1, 0)
                        .build(),
                Demand.builder().add(1, 5, 100).add(2, 5, 100).build());
        assertThatThrownBy(() -> Wardrop.solve(swaps).gradient(new double[] {1, 0, 0, 0, 0, 0}))
                .hasMessageContaining("does not fix this sum");
        assertThatThrownBy(() -> Wardrop.solve(twoEqualLinks(1), TIGHT).gradient(new double[] {1}))
                .hasMessageContaining("each of the 4 links");
        assertThatThrownBy(() -> Wardrop.solve(twoEqualLinks(1).withDemandModel(DemandModel.linear(1)), TIGHT)
                        .gradient(weights))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("responds to cost");
    }

    /** The free detour has all trips, and ties with the empty link. Its toll and time can only rise, which brings that link into use. */
    @Test
    void anInputThatCannotFallGetsTheSideThatItHas() {
        Network roads = Network.builder()
                .costFactors(new CostFactors(1, 0))
                .link(1, 2, 20, 0, 1, 1, 1, 0)
                .link(1, 3, 20, 0, 0, 1, 1, 1)
                .link(3, 2, 20, 0, 0, 1, 1, 0)
                .build();
        Gradient gradient = Wardrop.solve(
                        Problem.of(roads, Demand.builder().add(1, 2, 10).build()))
                .gradient(new double[] {1, 0, 0});
        assertThat(new double[] {gradient.toll()[2], gradient.freeFlowTime()[2]})
                .containsExactly(new double[] {20, 30}, within(1e-6));
    }
}
