package org.wardrop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.generate.City;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stop;

class CityTest {
    private static Problem problem(int zones, long seed) {
        City city = City.generate(zones, seed);
        return Problem.of(city.network(), city.demand());
    }

    @Test
    void everyZoneSendsTripsAndEveryTripHasAPath() {
        for (int zones = City.MIN_ZONES; zones < 140; zones += 3) {
            Problem problem = problem(zones, zones);
            assertThat(problem.originCount()).isEqualTo(zones);
            assertThat(problem.network().nodeCount()).isEqualTo(10 * zones);
            assertThat(problem.network().isThrough(zones - 1)).isFalse();
            assertThat(problem.network().isThrough(zones)).isTrue();
        }
    }

    @Tag("slow")
    @Test
    void demandIsFullInASmallCityAndSparseInTheLargest() {
        assertThat(City.generate(20, 1).demand().pairCount()).isGreaterThan(350);
        City largest = City.generate(City.MAX_ZONES, 1);
        assertThat(largest.demand().pairCount()).isBetween(100 * City.MAX_ZONES, 200 * City.MAX_ZONES);
        assertThat(largest.network().linkCount() / (double) largest.network().nodeCount())
                .isBetween(2.5, 3.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 100, 400})
    void isCongestedButNotGridlocked(int zones) {
        Problem problem = problem(zones, 1);
        Network network = problem.network();
        Result result = Wardrop.solve(problem, Settings.of("fw").gap(1e-4).maxEpochs(50));
        assertThat(result.stop()).isEqualTo(Stop.EPOCH_LIMIT);
        double[] flows = result.flows();
        double[] costs = result.costs();
        double time = IntStream.range(0, flows.length)
                .mapToDouble(link -> flows[link] * costs[link])
                .sum();
        double free = IntStream.range(0, flows.length)
                .mapToDouble(link -> flows[link] * network.freeFlowTime(link))
                .sum();
        long overloaded = IntStream.range(0, flows.length)
                .filter(link -> flows[link] > network.capacity(link))
                .count();
        assertThat(time / free).isBetween(1.1, 1.6);
        assertThat(overloaded / (double) flows.length).isBetween(0.05, 0.2);
    }

    @Test
    void refusesOtherSizes() {
        assertThatThrownBy(() -> City.generate(19, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("20 to 40000");
        assertThatThrownBy(() -> City.generate(40_001, 1)).isInstanceOf(InputException.class);
    }
}
