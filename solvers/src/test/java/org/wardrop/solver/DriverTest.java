package org.wardrop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardrop.Wardrop;
import org.wardrop.generate.City;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;

class DriverTest {
    private static final City CITY = City.generate(30, 2);
    private static final Problem PROBLEM = Problem.of(CITY.network(), CITY.demand());

    /** Starts from Frank-Wolfe's first flows, and searches only if the script does. */
    private static Algorithm meddling(BiConsumer<Context, double[]> script) {
        return new Scripted(
                context ->
                        Wardrop.solve(PROBLEM, Settings.of("fw").maxEpochs(0)).flows(),
                script,
                () -> {});
    }

    static List<Algorithm> algorithms() {
        return Algorithms.load().all();
    }

    @Test
    void withoutALimitItStopsAtTheDefaultGap() {
        List<Checkpoint> heard = new ArrayList<>();
        Result result = Wardrop.solve(PROBLEM, Settings.defaults(), heard::add);
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(result.last().relativeGap()).isLessThanOrEqualTo(1e-8);
        assertThat(heard.get(heard.size() - 2).relativeGap()).isGreaterThan(1e-8);
        assertThat(heard).isEqualTo(result.trace());
    }

    @Test
    void givenOnlyEpochsItRunsThemAllWithARowForEach() {
        Result result = Wardrop.solve(PROBLEM, Settings.defaults().maxEpochs(60));
        assertThat(result.stop()).isEqualTo(Stop.EPOCH_LIMIT);
        assertThat(result.trace()).hasSize(61);
        assertThat(Wardrop.solve(PROBLEM, Settings.of("sofw").maxEpochs(2)).trace())
                .extracting(Checkpoint::iteration)
                .containsExactly(0L, 10L, 20L);
    }

    @Test
    void checkpointsDoNotChangeWhatAnAlgorithmDoes() {
        Settings settings = Settings.of("sofw").maxEpochs(100);
        Result sparse = Wardrop.solve(PROBLEM, settings.checkpoints(Checkpoints.LOGARITHMIC));
        assertThat(sparse.trace()).anyMatch(point -> point.epochs() > 0 && point.epochs() < 1);
        assertThat(sparse.flows())
                .containsExactly(Wardrop.solve(PROBLEM, settings).flows());
    }

    @Test
    void theBoundGapUsesTheBestLowerBoundSoFar() {
        double optimum = Wardrop.solve(PROBLEM).last().objective();
        List<Double> bounds = Wardrop.solve(PROBLEM, Settings.of("fw").maxEpochs(40)).trace().stream()
                .filter(row -> !Double.isNaN(row.boundGap()))
                .map(row -> Math.rint(1e6 * row.objective() / (1 + row.boundGap()) / optimum))
                .toList();
        assertThat(bounds).isNotEmpty().isSorted().allMatch(bound -> bound <= 1e6);
    }

    @Test
    void aTimeLimitOfZeroGivesTheStartPoint() {
        Result result = Wardrop.solve(PROBLEM, Settings.of("fw").maxSeconds(0));
        assertThat(result.stop()).isEqualTo(Stop.TIME_LIMIT);
        assertThat(result.trace()).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aTargetBelowRoundingEnds(Algorithm algorithm) {
        Settings settings = Settings.of(algorithm).gap(1e-30);
        // The rule counts epochs, and this one's are long by default.
        Result result = Wardrop.solve(
                PROBLEM, algorithm.name().equals("saddle-point") ? settings.set("iterations", "2") : settings);
        assertThat(result.stop()).isEqualTo(result.last().relativeGap() == 0 ? Stop.GAP_REACHED : Stop.STALLED);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void noDemandIsSolvedAtOnce(Algorithm algorithm) {
        Problem empty = Problem.of(CITY.network(), Demand.builder().add(1, 1, 5).build());
        Result result = Wardrop.solve(empty, Settings.of(algorithm).maxEpochs(5));
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(result.flows()).containsOnly(0);
    }

    @Test
    void anAlgorithmThatNeverSearchesIsStopped() {
        Settings idle = Settings.of(meddling((context, flows) -> {}));
        assertThat(Wardrop.solve(PROBLEM, idle.maxEpochs(5)).stop()).isEqualTo(Stop.STALLED);
    }

    @Test
    void flowsOrCostsThatAreNotNumbersEndTheRun() {
        Algorithm inFlows = meddling((context, flows) -> {
            flows[0] = Double.NaN;
            context.countSearches(1);
        });
        Algorithm inCosts = meddling((context, flows) -> {
            double[] costs = flows.clone();
            costs[0] = Double.NaN;
            context.oracle().customize(costs);
        });
        assertThat(Wardrop.solve(PROBLEM, Settings.of(inFlows)).stop()).isEqualTo(Stop.DIVERGED);
        assertThat(Wardrop.solve(PROBLEM, Settings.of(inCosts)).stop()).isEqualTo(Stop.DIVERGED);
    }

    @Test
    void badSettingsSayWhatWouldDo() {
        Settings sofw = Settings.of("SOFW");
        assertThatThrownBy(() -> Settings.of("sowf")).hasMessageContaining("did you mean sofw?");
        assertThatThrownBy(() -> sofw.set("alhpa", "1")).hasMessageContaining("did you mean alpha?");
        assertThatThrownBy(() -> sofw.set("alpha", "0")).hasMessageContaining("(0, 1]");
        assertThatThrownBy(() -> sofw.set("alpha", "0,1")).hasMessageContaining("decimal point");
        assertThatThrownBy(() -> sofw.set("step", "harmonik")).hasMessageContaining("did you mean harmonic?");
        assertThatThrownBy(() -> Settings.of("sofw-w").set("step", "theorem")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> sofw.gap(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> sofw.threads(0)).isInstanceOf(InputException.class);
    }
}
