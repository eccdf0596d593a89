package org.wardrop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Wardrop;
import org.wardrop.measure.Judge;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stop;
import org.wardrop.testing.Mirror;
import org.wardrop.tntp.Tntp;

/** Algorithm B and the similar-triangles method, which share no part with the other algorithms. */
class BaselinesTest {
    private static final double CLOSED = Double.POSITIVE_INFINITY;

    /** Rows of from, to, free-flow time, B and power, at a capacity of 100; 300 trips go from 1 to 2. */
    private static Problem problem(int firstThruNode, double[]... links) {
        Network.Builder network = Network.builder().firstThruNode(firstThruNode);
        for (double[] link : links) {
            network.link((long) link[0], (long) link[1], 100, 1, link[2], link[3], link[4], 0);
        }
        return Problem.of(network.build(), Demand.builder().add(1, 2, 300).build());
    }

    private static double[] row(double... values) {
        return values;
    }

    private static Arguments known(String name, double[] flows, Problem problem) {
        return Arguments.of(Named.of(name, problem), flows);
    }

    static Stream<Arguments> knownEquilibria() {
        return Stream.of(
                known("parallel links", row(200, 100), problem(1, row(1, 2, 2, 1, 1), row(1, 2, 3, 1, 1))),
                known("a constant cost", row(100, 200), problem(1, row(1, 2, 1, 1, 4), row(1, 2, 2, 0, 0))),
                known("only constant costs", row(0, 300), problem(1, row(1, 2, 3, 0, 0), row(1, 2, 2, 0, 0))),
                known("a power below one", row(200, 100), problem(1, row(1, 2, 1, 1.5, 1), row(1, 2, 2, 1, 0.5))),
                known(
                        "a steep fractional power",
                        row(100, 200),
                        problem(1, row(1, 2, 1, 1, 16.83), row(1, 2, 2, 0, 1))),
                known("a closed link", row(0, 300), problem(1, row(1, 2, CLOSED, 1, 4), row(1, 2, 2, 1, 4))),
                known(
                        "a closed zone",
                        row(0, 0, 300, 300),
                        problem(4, row(1, 3, 1, 0, 1), row(3, 2, 1, 0, 1), row(1, 4, 5, 1, 4), row(4, 2, 5, 1, 4))),
                known(
                        "a cycle that costs nothing",
                        row(300, 100, 0, 200, 100),
                        problem(
                                1,
                                row(1, 3, 0, 0, 1),
                                row(3, 4, 0, 0, 1),
                                row(4, 3, 0, 0, 1),
                                row(3, 2, 2, 1, 1),
                                row(4, 2, 3, 1, 1))));
    }

    @ParameterizedTest
    @MethodSource("knownEquilibria")
    void bushFindsTheEquilibrium(Problem problem, double[] flows) {
        assertThat(solved(problem, "bush", 1e-13, 50).flows()).containsExactly(flows, within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("knownEquilibria")
    void ustmNearsTheEquilibrium(Problem problem, double[] flows) {
        // Beside a constant cost the dual's optimum is a kink, and the method comes no closer in this many epochs.
        Result result = Wardrop.solve(problem, Settings.of("ustm").gap(1e-4).maxEpochs(20_000));
        assertThat(result.flows()).containsExactly(flows, within(1.0));
        assertThat(new Judge(problem).feasibility(result.flows()).feasible()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bush", "ustm"})
    void aLongRunFromAnEquilibriumStaysThere(String algorithm) {
        Problem problem = problem(1, row(1, 2, 2, 1, 4), row(1, 2, 1000, 1, 4));
        Result result = Wardrop.solve(problem, Settings.of(algorithm).maxEpochs(5000));
        assertThat(result.flows()).containsExactly(row(300, 0), within(1e-9));
    }

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    /** A two-way ring with chords, full of free links, ties, parallel links and odd powers. */
    private static Problem tangle(long seed) {
        Random random = new Random(seed);
        int nodes = 5 + random.nextInt(12);
        double[] powers = {0, 0.5, 1, 2.5, 4, 7.3};
        Network.Builder network = Network.builder();
        for (int link = 0; link < 4 * nodes; link++) {
            int from = link % nodes;
            int to = link < nodes ? from + 1 : link < 2 * nodes ? from + nodes - 1 : random.nextInt(nodes);
            double power = powers[random.nextInt(powers.length)];
            network.link(from + 1, to % nodes + 1, 50 + random.nextInt(100), 1, random.nextInt(4), 0.15, power, 0);
        }
        Demand.Builder demand = Demand.builder();
        for (int pair = 0; pair < 2 * nodes; pair++) {
            demand.add(1 + random.nextInt(nodes), 1 + random.nextInt(nodes), 1 + random.nextInt(100));
        }
        return Problem.builder(network.build(), demand.build())
                .objective(seed % 4 == 0 ? Objective.SYSTEM : Objective.USER)
                .build();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothAgreeOnTangledNetworks(long seed) {
        Problem problem = tangle(seed);
        double optimum = solved(problem, "bush", 1e-12, 200).last().objective();
        assertThat(solved(problem, "ustm", 3e-3, 20_000).last().objective())
                .isBetween(optimum * (1 - 1e-11), optimum * 1.025);
    }

    @ParameterizedTest
    @CsvSource({
        "Chicago-Sketch, ChicagoSketch, 16748438.6000105",
        "Winnipeg, Winnipeg, 827911.494629963",
        "Barcelona, Barcelona, 1265654.92203176"
    })
    void bushReachesPublishedOptima(String folder, String name, double optimum) {
        assertThat(solved(real(folder, name), "bush", 1e-12, 20).last().objective())
                .isCloseTo(optimum, within(1e-11 * optimum));
    }

    @ParameterizedTest
    @CsvSource({"SiouxFalls, 4231335.28710744", "Anaheim, 1286032.17109603"})
    void ustmReachesAThousandth(String name, double optimum) {
        assertThat(solved(real(name, name), "ustm", 1e-3, 5000).last().objective())
                .isBetween(optimum, optimum * 1.002);
    }

    private static Problem real(String folder, String name) {
        Path files = Mirror.folder().resolve(folder);
        return Tntp.readBoth(
                files.resolve(name + "_net.tntp"),
                files.resolve(name + "_trips.tntp"),
                (network, demand) -> Problem.builder(network, demand)
                        .costFactors(new CostFactors(0, 0))
                        .build());
    }

    private static Result solved(Problem problem, String algorithm, double gap, double epochs) {
        Result result = Wardrop.solve(problem, Settings.of(algorithm).gap(gap).maxEpochs(epochs));
        assertThat(result.stop()).as("ended at %s", result.last()).isEqualTo(Stop.GAP_REACHED);
        assertThat(new Judge(problem).feasibility(result.flows()).feasible()).isTrue();
        return result;
    }
}
