package org.wardrop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Wardrop;
import org.wardrop.generate.City;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/** Ten trips choose between two links, which cost 1 + x and 1 + y. Each test says how many take the first one at each epoch. */
class StallTest {
    private static final Problem TWO_LINKS = twoLinks(1);

    private static Problem twoLinks(double secondCapacity) {
        return Problem.of(
                Network.builder()
                        .link(1, 2, 1, 0, 1, 1, 1, 0)
                        .link(1, 2, secondCapacity, 0, 1, 1, 1, 0)
                        .build(),
                Demand.builder().add(1, 2, 10).build());
    }

    private static Settings following(IntToDoubleFunction onFirstLink) {
        return Settings.of(Scripted.byEpoch(context -> new double[] {10, 0}, (flows, epoch) -> {
            flows[0] = onFirstLink.applyAsDouble(epoch);
            flows[1] = 10 - flows[0];
        }));
    }

    private static Result solve(IntToDoubleFunction onFirstLink) {
        return Wardrop.solve(TWO_LINKS, following(onFirstLink).gap(1e-15).maxEpochs(3000));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50, 1000})
    void aRunThatStandsStillEndsTwentyEpochsLater(int lastMove) {
        Result result = solve(epoch -> 5 + 1.0 / Math.min(epoch, lastMove));
        assertThat(result.stop()).isEqualTo(Stop.STALLED);
        assertThat(result.last().epochs()).isEqualTo(lastMove + 20);
    }

    @Test
    void aStallNeedsNoTarget() {
        assertThat(Wardrop.solve(TWO_LINKS, following(epoch -> 6).maxSeconds(1000))
                        .stop())
                .isEqualTo(Stop.STALLED);
    }

    @Test
    void aRunThatGoesUpAndDownWithoutGainEnds() {
        Random noise = new Random(1);
        assertThat(solve(epoch -> epoch % 2 == 0 ? 6 : 3).last().epochs()).isLessThanOrEqualTo(160);
        assertThat(solve(epoch -> 6 + noise.nextDouble()).stop()).isEqualTo(Stop.STALLED);
        assertThat(solve(epoch -> 6 + epoch / 1000.0).last().epochs()).isLessThanOrEqualTo(160);
    }

    @Test
    void aSlowRunThatImprovesGoesOn() {
        Random noise = new Random(1);
        assertThat(solve(epoch -> 6 - 1e-5 * epoch).stop()).isEqualTo(Stop.EPOCH_LIMIT);
        assertThat(solve(epoch -> 5 + 1 / Math.log(2 + epoch)).stop()).isEqualTo(Stop.EPOCH_LIMIT);
        assertThat(solve(epoch -> 5 + noise.nextGaussian() / Math.sqrt(epoch)).stop())
                .isEqualTo(Stop.EPOCH_LIMIT);
        // Here the objective's changes are lost in rounding, and only the gap shows the progress.
        assertThat(solve(epoch -> 5 + 1e-9 * Math.pow(0.999, epoch)).stop()).isEqualTo(Stop.EPOCH_LIMIT);
    }

    @Test
    void successiveAveragesGoOnWhateverLuckTheyHadBefore() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            Problem problem = twoLinks(Math.pow(10, random.nextDouble(-2.5, 0)));
            assertThat(Wardrop.solve(problem, Settings.of("msa").gap(1e-12).maxEpochs(2000))
                            .stop())
                    .as("trial %d", trial)
                    .isEqualTo(Stop.EPOCH_LIMIT);
        }
    }

    @Test
    void theChoiceOfCheckpointsDoesNotMoveTheEnd() {
        City city = City.generate(20, 2);
        Problem problem = Problem.of(city.network(), city.demand());
        Settings settings = Settings.of("sofw").gap(1e-30);
        assertThat(Wardrop.solve(problem, settings.checkpoints(Checkpoints.LOGARITHMIC))
                        .last()
                        .iteration())
                .isEqualTo(Wardrop.solve(problem, settings).last().iteration());
    }

    @Test
    void anAlgorithmsOwnArithmeticErrorIsNoDivergence() {
        assertThatThrownBy(() -> solve(epoch -> Math.floorDiv(6, 2 - epoch)))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("/ by zero");
        Algorithm inStart =
                Scripted.byEpoch(context -> new double[Math.toIntExact(Long.MAX_VALUE)], (flows, epoch) -> {});
        assertThatThrownBy(() -> Wardrop.solve(TWO_LINKS, Settings.of(inStart)))
                .isInstanceOf(ArithmeticException.class);
    }
}
