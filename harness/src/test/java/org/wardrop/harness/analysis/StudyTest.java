package org.wardrop.harness.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.wardrop.harness.analysis.Reproduction.Outcome;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Statistic;
import org.wardrop.harness.results.Synthetic;

class StudyTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @Test
    void aRunThatFailedOrStoppedShortStaysInTheMedian() {
        Series series = town().seeds(1)
                .run("fw", e -> 0.095 / e)
                .seeds(2)
                .run("fw", e -> 0.95 / e)
                .seeds(3)
                .failed("fw", "crashed")
                .study()
                .series()
                .get(0);

        assertThat(series.toReach(1e-1, Axis.EPOCHS)).isEqualTo(new Spread(10, 1, NEVER, 2, 3));
        assertThat(series.toReach(1e-2, Axis.EPOCHS)).isEqualTo(new Spread(NEVER, 10, NEVER, 1, 3));
        assertThat(series.gapAt(10, Axis.EPOCHS).median()).isCloseTo(0.095, within(1e-12));
    }

    @Test
    void aBandIsTheMedianBetweenTheExtremeSeeds() {
        List<Band.Point> points = town().scatter(1)
                .run("fw", e -> 0.4 / e)
                .study()
                .series()
                .get(0)
                .band(Axis.EPOCHS, Statistic.MEDIAN)
                .points();

        assertThat(points)
                .startsWith(new Band.Point(1, 0.4, 0.2, 0.8))
                .endsWith(new Band.Point(50, 0.008, 0.004, 0.016));
    }

    @Test
    void aProfileCountsTasksThatWereNeverDone() {
        Study study = town().run("gp", e -> e < 2 ? 0.5 : e < 4 ? 0.05 : 0.005)
                .run("fw", e -> e < 6 ? 0.5 : 0.05)
                .study();

        assertThat(Profile.of(study, study.levels(), Axis.EPOCHS))
                .extracting(Profile::ratios)
                .containsExactly(List.of(1.0, 1.0), List.of(3.0, NEVER));
    }

    @Test
    void scalingRecoversTheExponentsThatWerePlanted() {
        Synthetic cities = new Synthetic("scaling");
        for (long zones : List.of(100L, 400L, 1600L)) {
            long size = zones * 10 * zones;
            cities.city(zones)
                    .secondsPerEpoch(1e-9 * Math.pow((double) size, 1.25))
                    .bytes(size, 1000 * zones)
                    .run("gp", e -> 0.1 / e);
        }
        Scaling scaling = Scaling.of(cities.study()).get(0);

        assertThat(scaling.timeBySize().getSlope()).isCloseTo(1.25, within(1e-9));
        assertThat(scaling.storedBySize().getSlope()).isCloseTo(1, within(1e-9));
        assertThat(scaling.peakByStored().getSlope()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void reproductionGoesByEpochsWhateverTheSeconds() {
        assertThat(against(town().secondsPerEpoch(7).epochs(20), e -> 0.1 / e)).isEqualTo(Outcome.IDENTICAL);
        assertThat(against(town(), e -> 0.15 / e)).isEqualTo(Outcome.AGREES);
        assertThat(against(town(), e -> 0.3 / e)).isEqualTo(Outcome.DIFFERS);
        assertThat(against(town(), e -> 0.1 / e / e)).isEqualTo(Outcome.DIFFERS);
        assertThat(against(town().seeds(4).failed("fw", "crashed").seeds(1), e -> 0.1 / e))
                .isEqualTo(Outcome.DIFFERS);
        assertThat(against(town().oracle("cch"), e -> 0.1 / e)).isEqualTo(Outcome.NOT_COMPARED);
    }

    private static Outcome against(Synthetic mine, DoubleUnaryOperator gap) {
        Study reference = town().run("fw", e -> 0.1 / e).study();
        return Reproduction.of(mine.run("fw", gap).study(), reference).get(0).outcome();
    }

    private static Synthetic town() {
        return new Synthetic("test").dataset("Town", 10).scatter(0);
    }
}
