package org.wardrop.algorithm.origin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.RandomProblems;
import org.wardrop.Wardrop;
import org.wardrop.algorithm.parts.Sampler;
import org.wardrop.measure.Judge;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.OriginIterate;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stepping;

class SampledDescentTest {
    private static final int ORIGINS = 10;
    private static final double TRIPS = 10;

    @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
    void everyStepKeepsEachOriginsFlowFeasible(@ForAll long seed) {
        Problem problem = RandomProblems.of(seed);
        List<Judge> judges = IntStream.of(problem.origins())
                .mapToObj(origin -> new Judge(RandomProblems.alone(problem, origin)))
                .toList();
        for (String variant : List.of(
                "sofw line-search",
                "sofw harmonic",
                "sofw theorem",
                "sofw printed",
                "sofw-w line-search",
                "sofw-w harmonic")) {
            String[] words = variant.split(" ", -1);
            Stepping.start(
                            problem,
                            Settings.of(words[0])
                                    .set("step", words[1])
                                    .set("alpha", "0.3")
                                    .seed(seed))
                    .to(3, state -> checkOrigins(judges, (OriginIterate) state));
        }
    }

    @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
    void pairwiseStepsKeepEachOriginFeasibleAlsoWhenLoadingsAreMerged(@ForAll long seed) {
        Problem problem = RandomProblems.of(seed);
        List<Judge> judges = IntStream.of(problem.origins())
                .mapToObj(origin -> new Judge(RandomProblems.alone(problem, origin)))
                .toList();
        for (String loadings : List.of("2", "8")) {
            Stepping.start(
                            problem,
                            Settings.of("sofw-pairwise")
                                    .set("loadings", loadings)
                                    .set("alpha", "0.3")
                                    .seed(seed))
                    .to(12, state -> checkOrigins(judges, (OriginIterate) state));
        }
    }

    @ParameterizedTest
    @CsvSource({"theorem, 0.2", "printed, 0.02"})
    void theFirstStepAndTheTheoremsConstantsAreRecorded(String rule, double step) {
        List<Checkpoint> trace = Wardrop.solve(
                        twoLinearRoutes(),
                        Settings.of("sofw")
                                .set("step", rule)
                                .set("alpha", "0.5")
                                .maxEpochs(0.5))
                .trace();

        // An origin can move its trips between two links of slope 1, so the bound is the true curvature here.
        assertThat(trace.get(0).recorded())
                .isEqualTo(Map.of("origins", 1.0 * ORIGINS, "curvature", ORIGINS * 2 * TRIPS * TRIPS));
        assertThat(trace.get(1).recorded().get("step")).isCloseTo(step, within(1e-15));
    }

    private static void checkOrigins(List<Judge> judges, OriginIterate state) {
        double[] sum = new double[state.flows().length];
        for (int origin = 0; origin < judges.size(); origin++) {
            double[] own = new double[state.flows().length];
            state.flowsOf(origin).addTo(own, 1);
            Arrays.setAll(sum, link -> sum[link] + own[link]);
            assertThat(Arrays.stream(own).min().orElseThrow()).isNotNegative();
            assertThat(judges.get(origin).feasibility(own).imbalance()).isLessThan(1e-10);
        }
        assertThat(state.flows()).containsExactly(sum, within(1e-9));
    }

    /** Every origin reaches one destination over the same two links, which cost 1 + x and 2 + x. */
    private static Problem twoLinearRoutes() {
        Network.Builder network = Network.builder();
        Demand.Builder demand = Demand.builder();
        for (int origin = 1; origin <= ORIGINS; origin++) {
            network.link(origin, 100, 1, 0, 0, 0, 1, 0);
            demand.add(origin, 101, TRIPS);
        }
        network.link(100, 101, 1, 0, 1, 1, 1, 0).link(100, 101, 2, 0, 2, 1, 1, 0);
        return Problem.of(network.build(), demand.build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.2", "0.5", "1"})
    void theBatchedTheoremsBoundHolds(String alpha) {
        Problem problem = twoLinearRoutes();
        double optimum = 50.5 + 50.5 * 50.5 / 2 + 2 * 49.5 + 49.5 * 49.5 / 2;
        // An origin can move its trips between two links of slope 1.
        double curvature = ORIGINS * 2 * TRIPS * TRIPS;
        int seeds = 20;
        List<List<Checkpoint>> traces = IntStream.range(0, seeds)
                .mapToObj(seed -> Wardrop.solve(
                                problem,
                                Settings.of("sofw")
                                        .set("step", "theorem")
                                        .set("alpha", alpha)
                                        .seed(seed)
                                        .maxEpochs(200))
                        .trace())
                .toList();
        double constant = curvature + traces.get(0).get(0).objective() - optimum;
        for (int row = 0; row <= 200; row++) {
            double mean = 0;
            for (List<Checkpoint> trace : traces) {
                mean += (trace.get(row).objective() - optimum) / seeds;
            }
            double steps = (double) traces.get(0).get(row).iteration();
            assertThat(mean).isBetween(-1e-9, 2.0 * ORIGINS / (steps + 2 * ORIGINS) * constant);
        }
    }

    @Test
    void theTheoremsFirstStepMovesTheMeanOfTheBatch() {
        Settings settings =
                Settings.of("sofw").set("step", "theorem").set("alpha", "0.5").maxEpochs(0.5);
        assertThat(Wardrop.solve(twoLinearRoutes(), settings).flows()[ORIGINS + 1])
                .isCloseTo(TRIPS, within(1e-12));
    }

    @Test
    void samplesHaveNoRepeatsAndFollowTheWeights() {
        double[] weights = new double[100];
        Arrays.fill(weights, 1);
        assertThat(Sampler.weighted(weights, 0.29, new Random(1)).draw())
                .hasSize(29)
                .doesNotHaveDuplicates();
        Sampler weighted = Sampler.weighted(new double[] {1, 3, 6}, 0.01, new Random(1));
        double[] shares = new double[3];
        for (int draw = 0; draw < 10_000; draw++) {
            shares[weighted.draw()[0]] += 1e-4;
        }
        assertThat(shares).containsExactly(new double[] {0.1, 0.3, 0.6}, within(0.02));
    }
}
