package org.wardrop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Town;
import org.wardrop.Wardrop;
import org.wardrop.measure.Audit;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stop;
import org.wardrop.testing.Mirror;
import org.wardrop.tntp.Tntp;

class StableDynamicsTest {
    private static Problem twoRoads(double trips) {
        Network roads = Network.builder()
                .link(1, 2, 100, 0, 10, 1, 1, 0)
                .link(1, 2, 200, 0, 20, 1, 1, 0)
                .build();
        return Problem.builder(roads, Demand.builder().add(1, 2, trips).build())
                .stableDynamics(true)
                .build();
    }

    @ParameterizedTest
    @MethodSource("org.wardrop.Town#seeds")
    void agreesWithTheSimplexMethodOnTheOptimumAndOnWhetherThereIsOne(long seed) {
        Problem problem = Town.of(seed)
                .plain()
                .capacityScale(1.0 + (int) (seed % 3))
                .stableDynamics(true)
                .build();
        OptionalDouble optimum = simplex(problem);
        if (optimum.isEmpty()) {
            assertThatThrownBy(() -> Wardrop.solve(problem))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("no flow fits");
            return;
        }
        Result result = Wardrop.solve(problem, Settings.defaults().gap(1e-9));
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(result.last().objective()).isCloseTo(optimum.getAsDouble(), withinPercentage(1e-5));
    }

    /** A variable for each origin and link. */
    private static OptionalDouble simplex(Problem problem) {
        Network network = problem.network();
        int links = network.linkCount();
        int size = links * problem.originCount();
        Function<IntToDoubleFunction, double[]> row =
                entry -> IntStream.range(0, size).mapToDouble(entry).toArray();
        List<LinearConstraint> rules = new ArrayList<>();
        IntStream.range(0, links)
                .forEach(link -> rules.add(new LinearConstraint(
                        row.apply(at -> at % links == link ? 1 : 0), Relationship.LEQ, network.capacity(link))));
        for (int origin : problem.origins()) {
            double[] ending = new double[network.nodeCount()];
            IntStream.range(problem.firstPair(origin), problem.endPair(origin))
                    .forEach(pair -> ending[problem.destinationNode(pair)] = problem.trips(pair));
            IntStream.range(0, ending.length)
                    .filter(node -> node != problem.originNode(origin))
                    .forEach(node -> rules.add(new LinearConstraint(
                            row.apply(at -> at / links != origin
                                    ? 0
                                    : network.head(at % links) == node ? 1 : network.tail(at % links) == node ? -1 : 0),
                            Relationship.EQ,
                            ending[node])));
        }
        try {
            return OptionalDouble.of(new SimplexSolver()
                    .optimize(
                            new MaxIter(100_000),
                            new LinearObjectiveFunction(row.apply(at -> network.freeFlowTime(at % links)), 0),
                            new LinearConstraintSet(rules),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.DANTZIG)
                    .getValue());
        } catch (NoFeasibleSolutionException none) {
            return OptionalDouble.empty();
        }
    }

    /** It needs five million epochs. */
    @Tag("slow")
    @Test
    void theStochasticDualMethodFindsTheQueueToo() {
        theQueueMakesUpTheDifferenceAndTooManyTripsAreRefused("stochastic-dual");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lagrangian", "ustm", "saddle-point"})
    void theQueueMakesUpTheDifferenceAndTooManyTripsAreRefused(String name) {
        Settings settings = Settings.of(name).gap(2e-3);
        Result result = Wardrop.solve(twoRoads(250), settings);
        assertThat(result.flows()).containsExactly(new double[] {100, 150}, within(2.0));
        assertThat(result.costs()).containsExactly(new double[] {20, 20}, within(0.5));
        assertThat(Math.max(result.overload(), Math.abs(result.dualityGap())))
                .isEqualTo(result.last().relativeGap());
        assertThatThrownBy(() -> Wardrop.solve(twoRoads(450), settings))
                .hasMessageContainingAll("at least 1.", "is enough");
    }

    @Test
    void anOverloadIsNeverTakenForASolution() {
        Problem problem = twoRoads(250);
        Checkpoint start =
                Wardrop.solve(problem, Settings.of("ustm").maxEpochs(0)).last();
        assertThat(start.relativeGap()).isEqualTo(1.5);
        assertThat(Audit.ofStableDynamics(problem, new double[] {250, 0}, new double[] {10, 20})
                        .feasibility()
                        .reason())
                .contains("over its capacity");
        assertThatThrownBy(() -> Wardrop.solve(problem, Settings.of("tapas")))
                .hasMessageContainingAll("tapas does not support", "lagrangian");
    }

    private static Problem.Builder published(String name) {
        Path folder = Mirror.folder().resolve(name);
        return Tntp.readBoth(
                folder.resolve(name + "_net.tntp"), folder.resolve(name + "_trips.tntp"), Problem::builder);
    }

    @ParameterizedTest
    @CsvSource({"SiouxFalls, 2, 3439373.8743, 1.910947", "Anaheim, 2.5, 1248218.5875, 1.889194"})
    void meetsTheOptimumOfALinearProgramme(String name, double scale, double optimum, double leastScale) {
        Problem.Builder problem = published(name).stableDynamics(true);
        Matcher bounds = Pattern.compile("at least ([\\d.]+), and ([\\d.]+) is")
                .matcher(assertThrows(InputException.class, () -> Wardrop.solve(problem.build()))
                        .getMessage());
        assertThat(bounds.find()).isTrue();
        assertThat(Double.parseDouble(bounds.group(1))).isBetween(0.9 * leastScale, leastScale);
        assertThat(Double.parseDouble(bounds.group(2))).isBetween(leastScale, 1.1 * leastScale);
        Result result = Wardrop.solve(problem.capacityScale(scale).build());
        assertThat(result.last().objective()).isCloseTo(optimum, withinPercentage(1e-5));
        assertThat(result.overload()).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "SiouxFalls, stochastic-dual",
        "SiouxFalls, saddle-point",
        "Anaheim, stochastic-dual",
        "Anaheim, saddle-point"
    })
    void theDualMethodsReachAThousandthUnderBeckmannsModel(String name, String algorithm) {
        assertThat(Wardrop.solve(
                                published(name).build(),
                                Settings.of(algorithm).gap(1e-3).maxEpochs(20_000))
                        .stop())
                .isEqualTo(Stop.GAP_REACHED);
    }

    @Test
    void plainAveragingIsInfeasible() {
        Result result = Wardrop.solve(
                Town.of(1).plain().build(),
                Settings.of("stochastic-dual").set("averaging", "plain").maxEpochs(200));
        assertThat(result.feasibility().reason()).contains("not conserved");
    }
}
