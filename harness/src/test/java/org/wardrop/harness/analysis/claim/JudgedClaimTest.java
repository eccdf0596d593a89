package org.wardrop.harness.analysis.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.Statistic;
import org.wardrop.harness.results.Synthetic;

class JudgedClaimTest {
    private static ClaimRecord claim(double least, Double most, ClaimRecord.Part part, boolean trend, String... than) {
        return new ClaimRecord(
                "c",
                "",
                List.of("sofw"),
                List.of(than),
                List.of(),
                Axis.EPOCHS,
                null,
                least,
                most,
                part,
                trend ? ClaimRecord.Trend.SIZE : ClaimRecord.Trend.NONE,
                Statistic.MEDIAN,
                null);
    }

    private static final ClaimRecord BEATS = claim(1, null, ClaimRecord.Part.WHOLE, false, "fw");

    private static Synthetic network(Synthetic runs, int number, DoubleUnaryOperator lead) {
        return runs.dataset("Town-" + number, 100L << number)
                .run("fw", e -> 0.1 / e)
                .run("sofw", 0.1, e -> 0.1 / e / lead.applyAsDouble(e));
    }

    private static Synthetic networks(Synthetic runs, String leads) {
        List<String> all = List.of(leads.split(" "));
        for (int number = 0; number < all.size(); number++) {
            double lead = Double.parseDouble(all.get(number));
            network(runs, number, e -> lead);
        }
        return runs;
    }

    private static ClaimVerdict verdict(ClaimRecord claim, Synthetic runs, Axis axis) {
        return JudgedClaim.of(claim, runs.study(), axis).verdict();
    }

    @ParameterizedTest
    @CsvSource({
        "3, 1, , false, SUPPORTED",
        "0.5 0.8, 1, , false, CONTRADICTED",
        "1, 1, , false, NOT_SHOWN",
        "8 9 12 0.8, 1, , false, DEPENDS_ON_THE_NETWORK",
        "0.1 1.04 1.04 1.04 1.04, 1, , false, DEPENDS_ON_THE_NETWORK",
        "2 3 1.01, 1, , false, SUPPORTED",
        "2 3 0.99, 1, , false, NOT_SHOWN",
        "9 1.01 1.01, 1, , false, NOT_SHOWN",
        "0.6 3, 0.5, , false, SUPPORTED",
        "3 4, 5, , false, CONTRADICTED",
        "0.6 1.8, 0.5, 2, false, SUPPORTED",
        "3, 0.5, 2, false, CONTRADICTED",
        "2 4 7 12, 1, , true, SUPPORTED",
        "3 5 2 4, 1, , true, NOT_SHOWN",
        "12 6 4 2, 1, , true, CONTRADICTED",
        "2 3 9, 1, , true, TOO_LITTLE_DATA"
    })
    void eachNetworkHasALeadThatStaysTheSame(
            String leads, double least, Double most, boolean trend, ClaimVerdict expected) {
        for (Axis axis : Axis.values()) {
            assertThat(verdict(
                            claim(least, most, ClaimRecord.Part.WHOLE, trend, "fw"),
                            networks(new Synthetic("t"), leads),
                            axis))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aCrossingLateInTheLastStretchIsFound() {
        Synthetic runs = network(new Synthetic("t").epochs(320), 0, e -> Math.pow(260 / e, 2));
        JudgedClaim judged = JudgedClaim.of(BEATS, runs.study(), Axis.EPOCHS);
        assertThat(judged.verdict()).isEqualTo(ClaimVerdict.DEPENDS_ON_THE_BUDGET);
        assertThat(judged.counted().get(0).crossings())
                .singleElement()
                .satisfies(epoch -> assertThat(epoch).isCloseTo(260, withinPercentage(1)));
    }

    @Test
    void curvesThatCrossDependOnTheBudgetAndSayWhere() {
        Synthetic runs = network(new Synthetic("t").epochs(300), 0, e -> 40 / e);
        JudgedClaim judged = JudgedClaim.of(BEATS, runs.study(), Axis.EPOCHS);
        assertThat(judged.verdict()).isEqualTo(ClaimVerdict.DEPENDS_ON_THE_BUDGET);
        assertThat(judged.counted().get(0).crossings())
                .singleElement()
                .satisfies(epoch -> assertThat(epoch).isCloseTo(40, withinPercentage(0.1)));
        assertThat(verdict(claim(1, null, ClaimRecord.Part.START, false, "fw"), runs, Axis.EPOCHS))
                .isEqualTo(ClaimVerdict.SUPPORTED);
        assertThat(verdict(claim(1, null, ClaimRecord.Part.END, false, "fw"), runs, Axis.EPOCHS))
                .isEqualTo(ClaimVerdict.CONTRADICTED);
    }

    @Test
    void aRunThatReachedItsTargetEarlyIsJudgedAsFarAsItsRivalRan() {
        Synthetic runs = new Synthetic("t")
                .dataset("Town", 10)
                .target(1e-8)
                .run("fw", e -> 0.1 / e)
                .epochs(3)
                .run("sofw", e -> Math.pow(1e-3, e));
        assertThat(verdict(BEATS, runs, Axis.EPOCHS)).isEqualTo(ClaimVerdict.SUPPORTED);
        assertThat(JudgedClaim.of(BEATS, runs.study(), Axis.EPOCHS)
                        .counted()
                        .get(0)
                        .to())
                .isEqualTo(50);
    }

    @Test
    void aFewNetworksDoNotSpeakForThoseWithTooLittleData() {
        Synthetic runs = network(network(networks(new Synthetic("t"), "3").epochs(4), 1, e -> 3), 2, e -> 3);
        assertThat(verdict(BEATS, runs, Axis.EPOCHS)).isEqualTo(ClaimVerdict.TOO_LITTLE_DATA);
    }

    @Test
    void theRatioOfAZigzagIsItsExactGeometricMean() {
        Synthetic runs = network(new Synthetic("t").scatter(0).epochs(500), 0, e -> e % 2 == 0 ? 8 : 2);
        assertThat(JudgedClaim.of(BEATS, runs.study(), Axis.EPOCHS)
                        .counted()
                        .get(0)
                        .whole()
                        .orElseThrow()
                        .ratio())
                .isCloseTo(4, withinPercentage(1e-7));
    }

    @Test
    void theFirstEpochsDoNotCount() {
        assertThat(verdict(BEATS, network(new Synthetic("t"), 0, e -> e < 5 ? 1e-3 : 2), Axis.EPOCHS))
                .isEqualTo(ClaimVerdict.SUPPORTED);
    }

    @Test
    void slowEpochsCanWinInEpochsAndLoseInSeconds() {
        Synthetic runs = new Synthetic("t")
                .dataset("Town", 10)
                .epochs(200)
                .run("fw", e -> 0.1 / e)
                .secondsPerEpoch(1)
                .run("sofw", 0.1, e -> 0.1 / e / 4);
        assertThat(verdict(BEATS, runs, Axis.EPOCHS)).isEqualTo(ClaimVerdict.SUPPORTED);
        assertThat(verdict(BEATS, runs, Axis.SECONDS)).isEqualTo(ClaimVerdict.CONTRADICTED);
    }

    @Test
    void everyRivalMustBeBeatenAndMustHaveRun() {
        ClaimRecord both = claim(1, null, ClaimRecord.Part.WHOLE, false, "fw", "bfw");
        assertThat(verdict(both, networks(new Synthetic("t"), "2"), Axis.EPOCHS))
                .isEqualTo(ClaimVerdict.TOO_LITTLE_DATA);
        assertThat(verdict(both, networks(new Synthetic("t"), "2").run("bfw", e -> 0.01 / e), Axis.EPOCHS))
                .isEqualTo(ClaimVerdict.CONTRADICTED);
    }

    @Test
    void tooFewSeedsFailuresAndShortRunsDecideNothing() {
        assertThat(List.of(
                        networks(new Synthetic("t").seeds(1, 2), "6"),
                        networks(new Synthetic("t"), "6").seeds(4).failed("fw", "crashed"),
                        networks(new Synthetic("t").epochs(4), "6"),
                        networks(new Synthetic("t").secondsPerEpoch(1e-3), "6")))
                .allSatisfy(
                        runs -> assertThat(verdict(BEATS, runs, Axis.SECONDS)).isEqualTo(ClaimVerdict.TOO_LITTLE_DATA));
    }

    @Test
    void aTimeThatWasMeasuredOnceIsNotExact() {
        Synthetic runs = new Synthetic("t")
                .seeds(1)
                .dataset("Town", 10)
                .run("fw", e -> 0.1 / e)
                .run("sofw", e -> 0.09 / e);
        assertThat(verdict(BEATS, runs, Axis.EPOCHS)).isEqualTo(ClaimVerdict.SUPPORTED);
        assertThat(verdict(BEATS, runs, Axis.SECONDS)).isEqualTo(ClaimVerdict.NOT_SHOWN);
    }

    @ParameterizedTest
    @CsvSource({
        "0.2 / iteration, NONE, SUPPORTED",
        "0.05 / iteration, NONE, CONTRADICTED",
        "0.02 / sqrt(iteration), NONE, DEPENDS_ON_THE_BUDGET",
        "1e9 / iteration, BUDGET, SUPPORTED",
        "1e9 / iteration^2, BUDGET, CONTRADICTED",
        "0.2 / iteration - 0.15 / 100 * exp(-(iteration - 100)^2), NONE, DEPENDS_ON_THE_BUDGET",
        "1 / (400 - iteration), NONE, TOO_LITTLE_DATA",
        "unknown / iteration, NONE, TOO_LITTLE_DATA",
        "0 - iteration, NONE, TOO_LITTLE_DATA"
    })
    void aBoundIsJudgedFromTheFirstStepAndItsRateByTheTrend(
            String bound, ClaimRecord.Trend trend, ClaimVerdict verdict) {
        Study study = new Synthetic("one")
                .epochs(400)
                .scatter(0.002)
                .dataset("Town", 10)
                .run("sofw", 0.1, e -> 0.1 / e)
                .study();
        ClaimRecord claim = new ClaimRecord(
                "c",
                "",
                List.of("sofw"),
                List.of(),
                List.of(),
                Axis.ITERATIONS,
                null,
                trend == ClaimRecord.Trend.NONE ? 1 : 0.5,
                null,
                ClaimRecord.Part.WHOLE,
                trend,
                Statistic.MEAN,
                Quantity.parse(bound));

        assertThat(JudgedClaim.of(claim, study, Axis.ITERATIONS).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "relative_gap, , BUDGET, WHOLE, SUPPORTED",
        "relative_gap, 2 / 10^iteration, NONE, WHOLE, SUPPORTED",
        "relative_gap, 1e-20, NONE, END, TOO_LITTLE_DATA",
        "100 * relative_gap, 1e-8, NONE, END, SUPPORTED",
        "0 - iteration, 1, NONE, WHOLE, SUPPORTED"
    })
    void whatIsTooSmallToMeasureNeverSpeaksAgainstAClaim(
            String measure, String bound, ClaimRecord.Trend trend, ClaimRecord.Part part, ClaimVerdict verdict) {
        Study study = new Synthetic("one")
                .epochs(400)
                .dataset("Town", 10)
                .run("sofw", 0.1, e -> e < 15 ? Math.pow(10, -e) : 0)
                .run("fw", e -> 0.1 / (e * e))
                .study();
        ClaimRecord claim = new ClaimRecord(
                "c",
                "",
                List.of("sofw"),
                bound == null ? List.of("fw") : List.of(),
                List.of(),
                Axis.EPOCHS,
                Quantity.parse(measure),
                1,
                null,
                part,
                trend,
                Statistic.MEAN,
                bound == null ? null : Quantity.parse(bound));

        assertThat(JudgedClaim.of(claim, study, Axis.EPOCHS).verdict()).isEqualTo(verdict);
    }
}
