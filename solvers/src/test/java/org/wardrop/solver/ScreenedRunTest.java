package org.wardrop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.wardrop.RandomProblems;
import org.wardrop.generate.City;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Problem;
import org.wardrop.model.TravelClass;

/** Leaving out checkpoints that are far from the target changes nothing else. */
class ScreenedRunTest {
    private static final City CITY = City.generate(80, 2);

    /** Returns how many epochs got no checkpoint. */
    private static int compare(Problem problem, Settings settings) {
        Result full = Driver.runCold(problem, settings, row -> {});
        Map<Double, Double> gaps = new HashMap<>();
        full.trace().forEach(row -> gaps.put(row.epochs(), row.relativeGap()));
        List<Double> passed = new ArrayList<>();
        Result screened = Driver.runCold(problem, settings, row -> {}, (epochs, seconds, least) -> {
            assertThat(least).isLessThanOrEqualTo(gaps.get(epochs) * (1 + 1e-9));
            passed.add(epochs);
        });
        assertThat(screened.flows()).containsExactly(full.flows());
        assertThat(screened.stop()).isEqualTo(full.stop());
        assertThat(screened.last().epochs()).isEqualTo(full.last().epochs());
        assertThat(screened.last().relativeGap()).isEqualTo(full.last().relativeGap());
        return passed.size();
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void aRandomProblemEndsOnTheSameFlows(@ForAll long seed) {
        compare(RandomProblems.of(seed), Settings.defaults().gap(Math.pow(10, -2 - Math.floorMod(seed, 10))));
    }

    @Test
    void earlyEpochsAreLeftOutAlsoWithClassesAndTurns() {
        Problem plain = Problem.of(CITY.network(), CITY.demand());
        int middle = CITY.network().linkCount() / 2;
        int next = CITY.network()
                .outLinks()
                .link(CITY.network().outLinks().first(CITY.network().head(middle)));
        Problem model = Problem.builder(
                        CITY.network(),
                        List.of(
                                TravelClass.of("cars", CITY.demand()),
                                TravelClass.of("trucks", CITY.demand()).pce(0.3).costFactors(new CostFactors(0, 0.5))))
                .turn(middle, next, 0.5)
                .banUTurns(true)
                .build();
        assertThat(compare(plain, Settings.defaults())).isGreaterThan(2);
        assertThat(compare(model, Settings.defaults().threads(2))).isGreaterThan(2);
        assertThat(compare(plain, Settings.defaults().gap(1e-12).maxEpochs(2))).isEqualTo(2);
        assertThat(compare(plain, Settings.defaults().maxEpochs(3))).isZero();
    }
}
