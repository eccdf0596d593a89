package org.wardrop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Wardrop;
import org.wardrop.generate.City;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;

class RecordTest {
    private static final City CITY = City.generate(20, 1);
    private static final Problem PROBLEM = Problem.of(CITY.network(), CITY.demand());

    private static Result recording(String name) {
        double[] flows = Wardrop.solve(PROBLEM).flows();
        List<Context> contexts = new ArrayList<>();
        return Wardrop.solve(
                PROBLEM,
                Settings.of(Scripted.byEpoch(
                                context -> {
                                    contexts.add(context);
                                    return flows;
                                },
                                (same, step) -> contexts.get(0)
                                        .record(name, -contexts.get(0).epochs())))
                        .maxEpochs(3));
    }

    @Test
    void eachCheckpointKeepsTheValueThatWasLastGiven() {
        List<Checkpoint> trace = recording("mine_2").trace();

        assertThat(trace.get(0).recorded()).isEmpty();
        assertThat(trace.subList(1, 4))
                .map(row -> row.recorded().get("mine_2"))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @ValueSource(strings = {"seconds", "objective_error", "a,b", "Step", ""})
    void aNameThatWouldSpoilTheTraceIsRefused(String name) {
        assertThatThrownBy(() -> recording(name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot record '" + name + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fw", "msa", "bfw", "sofw", "sofw-w", "sofw-blocks", "sofw-pairwise"})
    void ourFrankWolfeMethodsRecordTheirStep(String name) {
        assertThat(Wardrop.solve(PROBLEM, Settings.of(name).maxEpochs(1))
                        .last()
                        .recorded()
                        .get("step"))
                .isBetween(0.0, 1.0);
    }

    @Test
    void aRealParameterMayBeZero() {
        Parameter momentum = Parameter.real("momentum", 0, 0, 0.99, "");

        assertThat(momentum.check("-0.0")).isEqualTo("0");
        assertThatThrownBy(() -> momentum.check("1"))
                .hasMessage("momentum must be a number from 0 up to 0.99, but is '1'");
    }
}
