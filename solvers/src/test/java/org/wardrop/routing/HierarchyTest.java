package org.wardrop.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wardrop.generate.City;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

class HierarchyTest {
    @Test
    void aLongRoadWithManySideRoadsNeedsFewRows() {
        Network.Builder comb = Network.builder();
        for (int node = 1; node < 4000; node += 2) {
            comb.link(node, node + 1, 1, 1, 1, 0, 1, 0).link(node, node + 2, 1, 1, 1, 0, 1, 0);
        }
        assertThat(Hierarchy.shared(comb.build()).orElseThrow().rows.count).isLessThan(5);
    }

    /** Turns make many arcs infinite, and give ranks more tops than the random problems of {@link OracleTest} do. */
    @Test
    void aCityWithTurnsHasTheCostsThatDijkstraFinds() {
        City city = City.generate(150, 3);
        int middle = city.network().linkCount() / 2;
        int next = city.network()
                .outLinks()
                .link(city.network().outLinks().first(city.network().head(middle)));
        Problem problem = CompiledProblem.of(Problem.builder(city.network(), city.demand())
                        .turn(middle, next, 0.5)
                        .banUTurns(true)
                        .build())
                .flat();
        Hierarchy hierarchy = Hierarchy.shared(problem.network()).orElseThrow();
        assertThat(IntStream.range(0, hierarchy.size))
                .anyMatch(rank -> hierarchy.firstEdge[rank + 1] - hierarchy.firstEdge[rank] > 16);
        Router fast = Router.hierarchy(problem, 2);
        Router plain = Router.dijkstra(problem, 1);
        Random random = new Random(1);
        double[] flows = new double[problem.network().linkCount()];
        for (int round = 0; round < 4; round++) {
            double[] costs = random.ints(flows.length, 0, 3 + 100 * round)
                    .asDoubleStream()
                    .toArray();
            double least = plain.customize(costs).load(problem.origins(), flows);
            assertThat(fast.customize(costs).load(problem.origins(), flows)).isCloseTo(least, within(1e-11 * least));
            assertThat(ShortestPathCost.of(problem, fast, costs)).isCloseTo(least, within(1e-11 * least));
        }
    }
}
