package org.wardrop.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Town;
import org.wardrop.Wardrop;
import org.wardrop.measure.Judge;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

class SelectLinkTest {
    @ParameterizedTest
    @MethodSource("org.wardrop.Town#seeds")
    void selectedTripsSumToTheLinksFlowAndTheirFlowsCarryThem(long seed) {
        Town town = Town.of(seed);
        Problem problem = (seed % 2 == 0 ? town.plain() : town.withEverything()).build();
        Result result = Town.solved(problem, Settings.defaults().keepOrigins());
        String name = seed % 2 == 0 ? "" : "truck";
        double[] flows = result.flows(name);
        int link = IntStream.range(0, flows.length)
                .boxed()
                .max(Comparator.comparingDouble(each -> flows[each]))
                .orElseThrow();
        SelectLink one = SelectLink.of(result, link);
        assertThat(one.trips(name).total()).isCloseTo(flows[link], within(1e-7));
        assertThat(one.flows()[link]).isCloseTo(result.flows()[link], within(1e-7));

        SelectLink two = SelectLink.of(result, link, town.anyLink());
        assertThat(two.trips(name).total()).isGreaterThan(flows[link] - 1e-7);
        assertThat(new Judge(Problem.of(town.network(), two.trips(name)))
                        .feasibility(two.flows(name))
                        .reason())
                .isEmpty();
        assertThat(SelectLink.of(result, IntStream.range(0, flows.length).toArray())
                        .flows(name))
                .containsExactly(flows, within(1e-7));
    }

    /** 100 and 200 trips from 1 and 2 meet at 3, and then split two to one between two roads. */
    @ParameterizedTest
    @ValueSource(strings = {"tapas", "fw", "nfw", "sofw", "sofw-bfw"})
    void originsThatShareAChoiceMakeItAlike(String algorithm) {
        Network network = Network.builder()
                .link(1, 3, 1, 0, 1, 0, 0, 0)
                .link(2, 3, 1, 0, 1, 0, 0, 0)
                .link(3, 4, 100, 0, 10, 1, 1, 0)
                .link(3, 5, 200, 0, 20, 1, 1, 0)
                .link(5, 4, 1, 0, 0, 0, 0, 0)
                .build();
        Problem problem = Problem.of(
                network, Demand.builder().add(1, 4, 100).add(2, 4, 200).build());
        SelectLink selected =
                SelectLink.of(Town.solved(problem, Settings.of(algorithm).keepOrigins()), 3);
        assertThat(selected.flows()).containsExactly(new double[] {100.0 / 3, 200.0 / 3, 0, 100, 100}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fw", "bfw", "sofw-nfw", "sofw-pairwise", "sofw-w"})
    void theOriginsOfAFrankWolfeMethodAddUpToItsFlows(String algorithm) {
        Problem problem = Town.of(3).withEverything().build();
        Result result =
                Wardrop.solve(problem, Settings.of(algorithm).maxEpochs(30).keepOrigins());
        assertThat(SelectLink.of(
                                result,
                                IntStream.range(0, problem.network().linkCount())
                                        .toArray())
                        .flows())
                .containsExactly(result.flows(), within(1e-7));
    }
}
