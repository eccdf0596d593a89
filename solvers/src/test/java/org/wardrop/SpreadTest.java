package org.wardrop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.wardrop.generate.City;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Demand;
import org.wardrop.model.MatrixMemory;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.TripSpreader;
import org.wardrop.model.ZonePairs;
import org.wardrop.solver.Settings;

class SpreadTest {
    private static Problem city() {
        City city = City.generate(100, 1);
        return Problem.of(city.network(), city.demand());
    }

    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void itKeepsTheTotalAndStrandsNoTrip(@ForAll long seed) {
        Problem problem = RandomProblems.of(seed);
        Problem spread = TripSpreader.spread(problem, 1 + Math.floorMod(seed, 200));

        assertThat(spread.totalTrips()).isCloseTo(problem.totalTrips(), within(1e-9));
        assertThat(spread.droppedTrips()).isCloseTo(problem.droppedTrips(), within(1e-9));
    }

    @Test
    void endsLieAtTheNodesThatAreNearestToTheirZone() {
        Network.Builder line = Network.builder().zones(2).firstThruNode(3);
        long[] nodes = {1, 3, 4, 5, 6, 2};
        for (int at = 1; at < nodes.length; at++) {
            line.link(nodes[at - 1], nodes[at], 1, 1, 1, 0, 1, 0).link(nodes[at], nodes[at - 1], 1, 1, 1, 0, 1, 0);
        }
        Problem problem =
                Problem.of(line.build(), Demand.builder().add(1, 2, 40).build());

        Demand trips = ClassLayers.demand(TripSpreader.spread(problem, 4000), 0);

        assertThat(ZonePairs.of(trips).origins()).containsExactly(3, 3, 4, 4);
        assertThat(ZonePairs.of(trips).destinations()).containsExactly(5, 6, 5, 6);
        IntStream.range(0, 4).forEach(pair -> assertThat(trips.trips(pair)).isCloseTo(10, within(1.0)));
    }

    /** Stored runs know a spread by its number alone, so the same number must always give the same trips. */
    @Test
    void itIsTheSameOnEveryMachine() {
        ZonePairs pairs = ZonePairs.of(ClassLayers.demand(TripSpreader.spread(city(), 2000), 0));

        assertThat(List.of(Arrays.hashCode(pairs.origins()), Arrays.hashCode(pairs.destinations())))
                .containsExactly(-1602819793, -309908264);
    }

    @Test
    void withFewPairsTheSolverStoresLessThanABitForEachOriginAndLink() {
        City city = City.generate(2000, 1);
        Problem problem = TripSpreader.spread(Problem.of(city.network(), city.demand()), 5000);

        assertThat(Wardrop.solve(problem, Settings.defaults().maxEpochs(0))
                        .last()
                        .storedBytes())
                .isLessThan((long) problem.originCount() * problem.network().linkCount() / 8);
    }

    @Test
    void aMatrixThatWouldNotFitIsRefused() {
        assertThatThrownBy(() -> MatrixMemory.require(90_000, 1, "use pairs"))
                .hasMessageContainingAll("90000 zones", "use pairs");
    }
}
