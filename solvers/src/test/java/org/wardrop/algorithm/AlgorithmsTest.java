package org.wardrop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.RandomProblems;
import org.wardrop.Wardrop;
import org.wardrop.generate.City;
import org.wardrop.measure.Judge;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stepping;
import org.wardrop.solver.Stop;

class AlgorithmsTest {
    private static final City CITY = City.generate(40, 1);
    private static final Problem PROBLEM = Problem.of(CITY.network(), CITY.demand());
    private static final List<String> DESCENDING = List.of(
            "fw", "cfw", "bfw", "nfw", "sofw", "sofw-w", "sofw-blocks", "sofw-bfw", "sofw-nfw", "sofw-pairwise");

    static Stream<String> names() {
        return Algorithms.load().all().stream().map(Algorithm::name);
    }

    private static List<Checkpoint> timeless(Result result) {
        return result.trace().stream()
                .map(row -> new Checkpoint(
                        row.iteration(),
                        row.epochs(),
                        0,
                        row.objective(),
                        row.relativeGap(),
                        row.boundGap(),
                        row.storedBytes()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSeedFixesTheTraceForAnyNumberOfThreads(String name) {
        Settings settings = Settings.of(name).seed(7).maxEpochs(4);
        Result first = Wardrop.solve(PROBLEM, settings);
        Result second = Wardrop.solve(PROBLEM, settings.threads(3));
        assertThat(timeless(second)).isEqualTo(timeless(first));
        assertThat(second.flows()).containsExactly(first.flows());
        assertThat(!timeless(Wardrop.solve(PROBLEM, settings.seed(8))).equals(timeless(first)))
                .isEqualTo(Algorithms.load().named(name).randomized());
    }

    @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
    void lineSearchesStayFeasibleAndNeverClimb(@ForAll long seed) {
        Problem problem = RandomProblems.of(seed);
        Judge judge = new Judge(problem);
        for (String name : DESCENDING) {
            List<Double> objectives = new ArrayList<>(List.of(Double.POSITIVE_INFINITY));
            Stepping.start(problem, Settings.of(name).seed(seed)).to(6, state -> {
                assertThat(judge.feasibility(state.flows()).imbalance()).isLessThan(1e-9);
                double objective = judge.score(state.flows()).objective();
                assertThat(objective).isLessThanOrEqualTo(objectives.get(0) * (1 + 1e-12) + 1e-12);
                objectives.set(0, objective);
            });
        }
    }

    @Property(tries = 300, seed = "7", shrinking = ShrinkingMode.OFF)
    void gradientProjectionReachesRoundingOnEitherOracle(@ForAll long seed, @ForAll boolean hierarchy) {
        Problem problem = RandomProblems.of(seed);
        Settings settings = Settings.of("gp").set("oracle", hierarchy ? "cch" : "dijkstra");
        Result result = Wardrop.solve(problem, settings.gap(1e-12).maxEpochs(200));
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(new Judge(problem).feasibility(result.flows()).imbalance()).isLessThan(1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cfw", "bfw", "nfw"})
    void aConjugateMethodGainsInEveryStepAndBeatsFrankWolfe(String name) {
        List<Double> objectives = Wardrop.solve(PROBLEM, Settings.of(name).maxEpochs(60)).trace().stream()
                .map(Checkpoint::objective)
                .toList();
        assertThat(objectives).isSortedAccordingTo((a, b) -> b.compareTo(a)).doesNotHaveDuplicates();
        double optimum = Wardrop.solve(PROBLEM).last().objective();
        double plain =
                Wardrop.solve(PROBLEM, Settings.of("fw").maxEpochs(60)).last().objective();
        assertThat(objectives.get(60) - optimum).isLessThan((plain - optimum) / 2);
    }

    @Test
    void oneBlockIsTheUnsampledMethod() {
        assertThat(Wardrop.solve(
                                PROBLEM,
                                Settings.of("sofw-bfw").set("alpha", "1").maxEpochs(8))
                        .flows())
                .containsExactly(
                        Wardrop.solve(PROBLEM, Settings.of("bfw").maxEpochs(8)).flows());
    }

    /** Pigou's example: 100 trips choose between a cost of 2 and a cost of 1 + x / 100. */
    private static Problem.Builder pigou() {
        Network network = Network.builder()
                .link(1, 2, 1, 0, 2, 0, 1, 0)
                .link(1, 2, 100, 0, 1, 1, 1, 0)
                .build();
        return Problem.builder(network, Demand.builder().add(1, 2, 100).build());
    }

    @Test
    void theSystemOptimumOfPigousExampleSplitsTheTrips() {
        Result result = Wardrop.solve(pigou().objective(Objective.SYSTEM).build());
        assertThat(result.flows()).containsExactly(new double[] {50, 50}, within(1e-6));
        assertThat(result.costs()).containsExactly(new double[] {2, 1.5}, within(1e-8));
        assertThat(result.last().objective()).isCloseTo(175, within(1e-9));
    }

    @Test
    void successiveAveragesWeighAllLoadingsAlike() {
        Problem problem = pigou().demandScale(3).build();
        assertThat(Wardrop.solve(problem, Settings.of("msa").maxEpochs(2)).flows())
                .containsExactly(new double[] {200, 100}, within(1e-12));
    }
}
