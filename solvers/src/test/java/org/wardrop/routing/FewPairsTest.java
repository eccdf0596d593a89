package org.wardrop.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wardrop.RandomProblems;
import org.wardrop.Wardrop;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.NetworkCopy;
import org.wardrop.model.Problem;
import org.wardrop.model.TravelClass;
import org.wardrop.model.ZonePairs;
import org.wardrop.routes.PairSkims;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

/** A long road that no trip uses makes a small problem one with few pairs, and must change no result. */
class FewPairsTest {
    private static final int UNUSED_NODES = 8000;

    private static Problem of(long seed, int unusedNodes) {
        Problem plain = RandomProblems.of(seed);
        Network roads = plain.network();
        Network.Builder network = new NetworkCopy(roads).builder();
        IntStream.range(0, unusedNodes).forEach(node -> network.link(1000 + node, 1001 + node, 1, 1, 1, 0, 1, 0));
        Demand trips = ClassLayers.demand(plain, 0);
        Random random = new Random(seed);
        Problem.Builder problem = random.nextBoolean()
                ? Problem.builder(network.build(), trips)
                : Problem.builder(
                        network.build(),
                        List.of(
                                TravelClass.of("car", trips),
                                TravelClass.of("truck", trips)
                                        .pce(2)
                                        .costFactors(new CostFactors(0, 0.37))
                                        .bannedFrom(random.nextInt(roads.linkCount()))));
        for (int left = random.nextBoolean() ? 30 : 0; left > 0; left--) {
            int from = random.nextInt(roads.linkCount());
            int first = roads.outLinks().first(roads.head(from));
            if (first < roads.outLinks().end(roads.head(from))) {
                problem.turn(
                        from,
                        roads.outLinks().link(first),
                        random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : 1 + random.nextInt(2));
            }
        }
        return problem.dropUnreachable(true).build();
    }

    private static double[] distances(Problem problem, Router router, double[] costs, long seed) {
        int[] nodes = IntArrays.shuffle(
                IntStream.range(0, problem.network().nodeCount())
                        .filter(node -> problem.network().isThrough(node)
                                && problem.network().inLinks().first(node)
                                        < problem.network().inLinks().end(node))
                        .filter(node -> node < 100 || node > UNUSED_NODES)
                        .toArray(),
                new Random(seed));
        double[][] found = new double[problem.originCount()][];
        router.measure(
                costs,
                problem.origins(),
                (origin, distances) -> found[origin] = IntStream.concat(
                                IntStream.range(problem.firstPair(origin), problem.endPair(origin))
                                        .map(problem::destinationNode),
                                IntStream.of(nodes))
                        .mapToDouble(distances::to)
                        .toArray());
        return Stream.of(found).flatMapToDouble(DoubleStream::of).toArray();
    }

    @Tag("slow")
    @Test
    void theSearchMatchesDijkstraOnMoreProblems() {
        new Random(2).longs(60).forEach(this::theSearchFindsTheDistancesAndLoadsOfDijkstra);
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void theSearchFindsTheDistancesAndLoadsOfDijkstra(@ForAll long seed) {
        Problem problem = CompiledProblem.of(of(seed, UNUSED_NODES)).flat();
        assertThat(Router.hasFewPairs(problem) || problem.pairCount() == 0).isTrue();
        List<Router> routers = List.of(Router.hierarchy(problem, 1), Router.scalarHierarchy(problem, 3));
        for (int flow : new int[] {0, 70}) {
            double[] all = IntStream.range(0, problem.costs().size())
                    .mapToDouble(link -> problem.costs().cost(link, flow))
                    .toArray();
            double[] costs = ShortestPathCost.ofLayer(problem, all, 0);
            assertThat(distances(problem, routers.get(0), costs, seed))
                    .containsExactly(distances(problem, routers.get(1), costs, seed))
                    .containsExactly(distances(problem, Router.dijkstra(problem, 1), costs, seed), within(1e-9));

            double[] flows = new double[all.length];
            double least = Router.dijkstra(problem, 1).oracle().customize(all).load(problem.origins(), flows);
            for (Router router : routers) {
                Metric metric = router.oracle().customize(all);
                assertThat(metric.load(problem.origins(), flows)).isCloseTo(least, within(1e-7 + 1e-10 * least));
                double[] sum = new double[all.length];
                metric.loadEach(problem.origins()).forEach(own -> own.addTo(sum, 1));
                assertThat(sum).containsExactly(flows, within(1e-9));
                assertThat(ShortestPathCost.of(problem, router.oracle(), all))
                        .isCloseTo(least, within(1e-7 + 1e-10 * least));
            }
        }
    }

    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void theDefaultSolverAndItsRoutesAgreeWithThoseOfTheSmallProblem(@ForAll long seed) {
        Settings settings = Settings.defaults().gap(1e-12).maxEpochs(300).keepOrigins();
        Result small = Wardrop.solve(of(seed, 0), settings);
        Problem problem = of(seed, UNUSED_NODES);
        Result large = Wardrop.solve(problem, settings);
        double objective = small.last().objective();
        assertThat(large.last().objective()).isCloseTo(objective, within(1e-10 * objective));
        assertThat(Wardrop.solve(problem, settings.threads(3)).flows()).containsExactly(large.flows());
        assertThat(Wardrop.solve(problem, settings.start(large).maxEpochs(0))
                        .last()
                        .objective())
                .isCloseTo(objective, within(1e-9 * objective));

        assertThat(large.routes().matches()).isTrue();
        String name = problem.layers().name(problem.layers().count() - 1);
        long[] zones = IntStream.range(0, problem.zoneCount())
                .mapToLong(problem::zoneId)
                .toArray();
        large.routes().skims(name, (zone, cost, time, distance, toll) -> {
            long[] origins = LongStream.of(zones).map(other -> zones[zone]).toArray();
            PairSkims listed = large.routes().skims(name, new ZonePairs(origins, zones));
            assertThat(listed.cost()).containsExactly(cost, within(1e-9));
            assertThat(listed.time()).containsExactly(time, within(1e-9));
        });
        Demand trips = large.trips(name);
        double[] distances = large.routes().skims(name, ZonePairs.of(trips)).distance();
        assertThat(IntStream.range(0, trips.pairCount())
                        .mapToDouble(pair -> trips.trips(pair) * distances[pair])
                        .sum())
                .isCloseTo(large.totals(name).distance(), within(1e-6));
    }
}
