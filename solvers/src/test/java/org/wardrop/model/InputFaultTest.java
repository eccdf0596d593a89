package org.wardrop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wardrop.Town;
import org.wardrop.Wardrop;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

class InputFaultTest {
    private static Problem.Builder twoRoads() {
        Network network = Network.builder()
                .link(1, 2, 100, 1, 1, 1, 1, 0)
                .link(1, 2, 300, 1, 3, 1, 1, 0)
                .build();
        return Problem.builder(network, Demand.builder().add(1, 2, 600).build());
    }

    private static Map<String, Object> facts(FaultKind kind, Runnable action) {
        List<InputFault> faults = InputFault.of(catchThrowableOfType(InputException.class, action::run));
        assertThat(faults).map(InputFault::kind).containsExactly(kind);
        return faults.get(0).facts();
    }

    @Test
    void aBadValueNamesItsLink() {
        assertThat(facts(FaultKind.BAD_LINK, () -> twoRoads().build().withTolls(new double[] {0, -1})))
                .containsEntry("link", 1);
    }

    @Test
    void tripsWithoutAPathAreCounted() {
        assertThat(facts(FaultKind.NO_PATH, () -> twoRoads().build().withClosed(0, 1)))
                .containsEntry("pairs", 1)
                .containsEntry("trips", 600.0)
                .containsKeys("origin", "destination");
    }

    @Test
    void tooLittleCapacityGivesTheFactorThatIsNeeded() {
        Map<String, Object> facts = facts(
                FaultKind.OVER_CAPACITY,
                () -> Wardrop.solve(twoRoads().stableDynamics(true).build()));
        assertThat((double) facts.get("leastFactor"))
                .isCloseTo(1.5, within(0.02))
                .isLessThanOrEqualTo(1.5 + 1e-9);
        assertThat((double) facts.get("enoughFactor"))
                .isCloseTo(1.5, within(0.02))
                .isGreaterThanOrEqualTo(1.5 - 1e-9);
    }

    @Test
    void everyAlgorithmThatARefusalAdvisesAcceptsTheProblem() {
        Problem queues = twoRoads().capacityScale(2).stableDynamics(true).build();
        Problem classes = Town.of(1).withEverything().build();
        for (Problem problem : List.of(queues, classes)) {
            Map<String, Object> facts = facts(
                    FaultKind.UNSUPPORTED,
                    () -> Wardrop.solve(problem, Settings.of("gp").keepOrigins()));
            assertThat(facts).containsEntry("algorithm", "gp");
            List<?> able = (List<?>) facts.get("able");
            assertThat(able.contains("tapas")).isEqualTo(problem == classes);
            for (Object name : able) {
                Result result = Wardrop.solve(
                        problem, Settings.of((String) name).keepOrigins().maxEpochs(1));
                assertThat(result.state()).isNotNull();
            }
        }
    }
}
