package org.wardrop.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;

class JudgeTest {
    /** Ten trips go from 1 to 2 by links costing 1 + x or 8. Zone 3 and a closed link offer ways that are barred. */
    private static final Problem PROBLEM = Problem.of(
            Network.builder()
                    .zones(3)
                    .firstThruNode(4)
                    .link(1, 2, 1, 0, 1, 1, 1, 0)
                    .link(1, 2, 1, 0, 8, 0, 1, 0)
                    .link(1, 3, 1, 0, 20, 0, 1, 0)
                    .link(3, 2, 1, 0, 20, 0, 1, 0)
                    .link(1, 2, 1, 0, Double.POSITIVE_INFINITY, 0, 1, 0)
                    .build(),
            Demand.builder().add(1, 2, 10).build());

    private static String fault(double... flows) {
        Feasibility feasibility = new Judge(PROBLEM).feasibility(flows);
        assertThat(feasibility.feasible()).isEqualTo(feasibility.reason().isEmpty());
        return feasibility.reason();
    }

    @Test
    void scoresMatchAHandCalculation() {
        Score score = new Judge(PROBLEM).score(new double[] {10, 0, 0, 0, 0});
        assertThat(score).isEqualTo(new Score(60, 110, 80));
        assertThat(score.relativeGap()).isEqualTo(30.0 / 110);
        assertThat(score.boundGap(score.lowerBound())).isEqualTo(1);
        assertThat(score.boundGap(0)).isNaN();
        assertThat(new Judge(PROBLEM).score(new double[] {7, 3, 0, 0, 0}).relativeGap())
                .isZero();
    }

    @Test
    void eachKindOfInfeasibilityIsNamed() {
        assertThat(fault(7.000001, 3, 0, 0, 0)).isEmpty();
        assertThat(fault(7, 2.99, 0, 0, 0)).contains("not conserved at node 1");
        assertThat(fault(7, 0, 3, 3, 0)).contains("node 3, which no path may pass through");
        assertThat(fault(7, 0, 0, 0, 3)).contains("closed link 1 to 2");
        assertThat(fault(11, -1, 0, 0, 0)).contains("flow of -1");
        assertThat(fault(Double.NaN, 3, 0, 0, 0)).contains("flow of NaN");
    }

    @Test
    void tripsThatSwapDestinationsAreFoundOutByTheirCost() {
        Network network = Network.builder()
                .link(1, 3, 1, 0, 9, 0, 1, 0)
                .link(2, 4, 1, 0, 9, 0, 1, 0)
                .link(1, 4, 1, 0, 1, 0, 1, 0)
                .link(2, 3, 1, 0, 1, 0, 1, 0)
                .build();
        Problem problem =
                Problem.of(network, Demand.builder().add(1, 3, 5).add(2, 4, 5).build());
        assertThat(new Judge(problem).feasibility(new double[] {0, 0, 5, 5}).reason())
                .contains("do not reach their own destination");
    }

    @Test
    void skimsIncludeZonesWithoutTrips() {
        List<double[]> rows = new ArrayList<>();
        Skims.forEachOrigin(PROBLEM, new double[] {7, 3, 0, 0, 0}, (zone, costs) -> rows.add(costs));
        double none = Double.POSITIVE_INFINITY;
        assertThat(rows.toArray(double[][]::new))
                .isDeepEqualTo(new double[][] {{0, 8, 20}, {none, 0, none}, {none, 20, 0}});
    }

    @Test
    void sumsKeepWhatRoundingWouldLose() {
        assertThat(Sum.ofProducts(new double[] {1, 1e17, 1, 1e17}, new double[] {1, 1, 1, -1}))
                .isEqualTo(2);
    }
}
