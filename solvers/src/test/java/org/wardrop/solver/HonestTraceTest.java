package org.wardrop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Wardrop;
import org.wardrop.generate.City;
import org.wardrop.measure.Judge;
import org.wardrop.model.Demand;
import org.wardrop.model.DemandModel;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/** What a trace says of an algorithm that is wrong, slow or silent. */
class HonestTraceTest {
    /** Ten trips choose between costs of 1 + x and 8. The equilibrium is 7 and 3, with an objective of 55.5. */
    private static final Problem PAIR = Problem.of(
            Network.builder()
                    .link(1, 2, 1, 0, 1, 1, 1, 0)
                    .link(1, 2, 1, 0, 8, 0, 1, 0)
                    .build(),
            Demand.builder().add(1, 2, 10).build());

    /** Visits the points in turn, and stays at the last. */
    private static Settings visiting(double[]... points) {
        return Settings.of(Scripted.byEpoch(
                context -> points[0].clone(),
                (flows, step) ->
                        System.arraycopy(points[Math.min(step, points.length - 1)], 0, flows, 0, flows.length)));
    }

    @Test
    void aMethodMayPassThroughInfeasiblePointsWhichCountForNothing() {
        Result result = Wardrop.solve(
                PAIR, visiting(new double[] {0, 0}, new double[] {7, 2}, new double[] {10, 0}, new double[] {7, 3}));
        assertThat(result.trace()).map(Checkpoint::feasible).containsExactly(false, false, true, true);
        assertThat(result.trace().get(1).objective()).isNaN();
        // The second point would have given the optimum as its bound; the third's own is 30.
        assertThat(result.trace().get(2).boundGap()).isEqualTo(1);
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(result.feasibility().feasible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, not conserved",
        "6.3, 2.7, not conserved",
        "7, 2.999999, less than",
        "7.000001, 3, unaccounted",
        "11, -1, flow of -1"
    })
    void aRunThatStaysInfeasibleReachesNoTargetAndEnds(double first, double second, String reason) {
        Result result =
                Wardrop.solve(PAIR, visiting(new double[] {first, second}).gap(1e-3));
        assertThat(result.stop()).isEqualTo(Stop.STALLED);
        assertThat(result.trace()).noneMatch(Checkpoint::feasible);
        assertThat(result.feasibility().reason()).contains(reason);
    }

    @Test
    void flowsForAnotherNetworkAreInfeasible() {
        assertThat(Wardrop.solve(PAIR, visiting(new double[] {10}).maxEpochs(1))
                        .feasibility()
                        .reason())
                .contains("1 flows for 2 links");
    }

    @Test
    void aPartOfASymmetricDemandIsFoundOutThoughItConservesFlow() {
        Network.Builder ring = Network.builder();
        Demand.Builder trips = Demand.builder();
        for (int node = 1; node <= 4; node++) {
            ring.link(node, node % 4 + 1, 1, 0, 1, 1, 4, 0).link(node, (node + 1) % 4 + 1, 1, 0, 3, 0, 1, 0);
            trips.add(node, (node + 1) % 4 + 1, 10);
        }
        double[] nineTenths = {18, 0, 18, 0, 18, 0, 18, 0};
        Problem problem = Problem.of(ring.build(), trips.build());
        assertThat(new Judge(problem).score(nineTenths).relativeGap()).isPositive();
        assertThat(Wardrop.solve(problem, visiting(nineTenths).maxEpochs(0))
                        .feasibility()
                        .reason())
                .contains("at free-flow times");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fw", "sofw", "ustm"})
    void thinningTheTraceChangesNoValueThatRemains(String algorithm) {
        City city = City.generate(30, 2);
        Problem problem = Problem.of(city.network(), city.demand());
        Settings settings = Settings.of(algorithm).maxEpochs(150);
        Map<Long, Checkpoint> dense = new HashMap<>();
        Wardrop.solve(problem, settings, row -> dense.put(row.iteration(), row));
        List<Checkpoint> sparse = Wardrop.solve(problem, settings.checkpoints(Checkpoints.LOGARITHMIC))
                .trace();
        assertThat(sparse)
                .hasSizeLessThan(140)
                .filteredOn(row -> dense.containsKey(row.iteration()))
                .hasSizeGreaterThan(3)
                .allSatisfy(row -> assertThat(row)
                        .usingRecursiveComparison()
                        .ignoringFields("seconds")
                        .isEqualTo(dense.get(row.iteration())));
    }

    @Test
    void theClockCountsTheAlgorithmsWorkAndNothingElse() {
        AtomicLong seconds = new AtomicLong();
        Algorithm timed = Scripted.byEpoch(
                context -> {
                    seconds.addAndGet(100);
                    return new double[] {10, 0};
                },
                (flows, step) -> seconds.addAndGet(10),
                () -> seconds.addAndGet(1));
        Result result = Driver.run(
                PAIR,
                Settings.of(timed).maxSeconds(120).clock(() -> seconds.get() * 1_000_000_000),
                row -> seconds.addAndGet(1000));
        assertThat(result.trace()).map(Checkpoint::seconds).containsExactly(101.0, 112.0, 123.0);
        assertThat(result.stop()).isEqualTo(Stop.TIME_LIMIT);
    }

    @Test
    void theJudgesOwnWorkIsOffTheClock() {
        // This clock is the memory that the thread has allocated. A judge needs much of it, and these steps next to
        // none.
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        City city = City.generate(300, 1);
        Problem problem = Problem.of(city.network(), city.demand());
        double[] flows = Wardrop.solve(problem, Settings.of("fw").maxEpochs(0)).flows();
        Settings idle = Settings.of(Scripted.byEpoch(context -> flows, (same, step) -> {}))
                .maxEpochs(50);
        Wardrop.solve(problem, idle);
        Result result = Driver.run(problem, idle.clock(threads::getCurrentThreadAllocatedBytes), row -> {});
        assertThat(result.last().seconds() * 1e9).isLessThan(10_000);
    }

    @Test
    void memoryThatIsNotStatedIsUnknown() {
        assertThat(Wardrop.solve(PAIR, visiting(new double[] {7, 3})).last().storedBytes())
                .isZero();
        assertThat(Wardrop.solve(PAIR, Settings.of("ustm").maxEpochs(1)).last().storedBytes())
                .isGreaterThan(Wardrop.solve(PAIR, Settings.of("fw").maxEpochs(1))
                        .last()
                        .storedBytes());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "2, 1", "201, 200"})
    void everySearchOfTheStartCountsButThoseOfOneLoading(int loadings, double epochs) {
        Algorithm hiding = Scripted.byEpoch(
                context -> {
                    double[] flows = {10, 0};
                    for (int loading = 0; loading < loadings; loading++) {
                        context.oracle().customize(new double[] {1, 8}).load(new int[] {0}, flows);
                    }
                    return flows;
                },
                (flows, step) -> {});
        Result result = Wardrop.solve(PAIR, Settings.of(hiding).maxEpochs(2));
        assertThat(result.trace().get(0).epochs()).isEqualTo(epochs);
        assertThat(result.last().epochs()).isEqualTo(Math.max(2, epochs));
        assertThat(result.last().iteration()).isEqualTo((long) Math.max(0, 2 - epochs));
    }

    @Test
    void theCostsThatGiveADemandModelItsFirstTripsCountAsAnEpoch() {
        Result result = Wardrop.solve(PAIR.withDemandModel(DemandModel.linear(0.5)), Settings.of("fw"));
        assertThat(result.trace().get(0).epochs()).isEqualTo(1);
    }
}
