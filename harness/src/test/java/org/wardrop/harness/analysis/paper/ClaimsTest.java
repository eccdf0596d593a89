package org.wardrop.harness.analysis.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.section.Advice;
import org.wardrop.harness.report.section.Findings;
import org.wardrop.harness.report.words.VerdictText;
import org.wardrop.harness.results.Synthetic;

/** Each row gives one ratio for each network, smallest first, and the verdict that they must lead to. */
class ClaimsTest {
    private static final List<String> SMALL = List.of("SiouxFalls", "Anaheim", "Terrassa-Asymmetric", "Winnipeg");
    private static final List<String> LARGE =
            List.of("Chicago-Sketch", "GoldCoast", "Birmingham-England", "Philadelphia");
    private static final List<String> BOTH = List.of("SiouxFalls", "Anaheim", "GoldCoast", "Philadelphia");

    @ParameterizedTest
    @CsvSource({
        "1, 2 3 4 2, SUPPORTED",
        "1, 8 9 12 0.9, SUPPORTED",
        "1, 2 0.5, NOT_SHOWN",
        "1, 0.5 0.9 0.8 2, CONTRADICTED",
        "1, 9, TOO_LITTLE_DATA",
        "2, 2 4 6 8, SUPPORTED",
        "2, 3 5 2 9, NOT_SHOWN",
        "2, 12 6 4 3, CONTRADICTED",
        "2, 2 3 9, TOO_LITTLE_DATA",
        "3, 0.6 1 0.4 0.8, SUPPORTED",
        "3, 0.4 0.1, CONTRADICTED",
        "3, 3, TOO_LITTLE_DATA"
    })
    void theLeadOverFw(int number, String leads, Support expected) {
        assertVerdict(number, networks(List.of(LARGE, BOTH, SMALL).get(number - 1), leads, ClaimsTest::lead), expected);
    }

    @ParameterizedTest
    @CsvSource({"3, 2, SUPPORTED", "3, 0.5, PARTLY_SUPPORTED", "0.5, 0.5, CONTRADICTED"})
    void memoryIsJudgedByBlocksWhereTheyRan(double ofBlocks, String ofOrigins, Support expected) {
        assertVerdict(
                4,
                networks(
                        BOTH,
                        ofOrigins + " " + ofOrigins,
                        (run, gain) -> run.run("fw", e -> 0.1 / e)
                                .run("sofw-blocks", 0.1, e -> 0.1 / e / ofBlocks)
                                .run("sofw", 0.1, e -> 0.1 / e / ofBlocks / gain)
                                .run("sofw", 0.05, e -> 1 / e)),
                expected);
    }

    @Test
    void andElseByAlpha() {
        assertVerdict(
                4,
                networks(
                        BOTH,
                        "2 1.2",
                        (run, gain) -> run.run("sofw", 0.2, e -> 0.1 / e).run("sofw", 0.05, e -> 0.1 / e / gain)),
                Support.SUPPORTED);
    }

    @ParameterizedTest
    @CsvSource({
        "2 2, 1, SUPPORTED",
        "0.5 0.5, 1, PARTLY_SUPPORTED",
        "2 2, 3, PARTLY_SUPPORTED",
        "0.5 0.5, 0.3, CONTRADICTED"
    })
    void weighting(String starts, double end, Support expected) {
        assertVerdict(
                5,
                networks(
                        BOTH,
                        starts,
                        (run, start) -> run.run("sofw", 0.1, e -> 0.1 / e)
                                .run("sofw-w", 0.1, e -> 0.1 / e / (e < 10 ? start : end))),
                expected);
    }

    @Test
    void slowEpochsCanWinInEpochsAndLoseInSeconds() {
        Claim claim = claim(
                1,
                networks(
                        LARGE,
                        "8 8",
                        (run, lead) -> run.secondsPerEpoch(0.1)
                                .run("fw", e -> 0.1 / e)
                                .secondsPerEpoch(1)
                                .run("sofw", 0.1, e -> 0.1 / e / lead)));

        assertThat(claim.verdict(Axis.EPOCHS)).isEqualTo(Support.SUPPORTED);
        assertThat(claim.verdict(Axis.SECONDS)).isEqualTo(Support.CONTRADICTED);
    }

    @Test
    void aVerdictStartsWithItsRatioAndTheEvidenceAgainstIt() {
        Synthetic runs = networks(
                SMALL,
                "1e-6 0.25 4 8",
                (run, lead) -> lead(run.scatter(0).secondsPerEpoch(lead < 0.1 ? 1e-4 : 0.1), lead));

        assertThat(new Findings(runs.study()).brief()).contains("""
            3. SOFW stays competitive on small networks.
               Supported at equal seconds, but contradicted at equal epochs. After equal seconds on 3 small networks, the gap of SOFW is 2 times smaller than that of FW. \
            But after equal epochs on 4 small networks, the gap of SOFW is 18.8 times larger than that of FW.
               - After equal seconds, the gap of SOFW is larger than that of FW on Anaheim (by a factor of 4).
               - On SiouxFalls this comparison covers less than 0.1 s, which is too short to time, so this network is left out.
            """);
    }

    @Test
    void thePapersAlphaIsJudgedAndNotTheBest() {
        Claim claim = claim(1, networks(LARGE, "2 2", (run, lead) -> lead(run.run("sofw", 0.05, e -> 1e-9), lead)));

        assertThat(claim.parts().get(0).effect(Axis.EPOCHS).orElseThrow().ratio())
                .isCloseTo(2, withinPercentage(1e-6));
    }

    @Test
    void scatterTooFewSeedsAndFailuresDecideNothing() {
        assertVerdict(1, networks(LARGE, "1.2 1.2", (run, lead) -> lead(run.scatter(0.5), lead)), Support.NOT_SHOWN);
        assertVerdict(1, networks(LARGE, "6 6", (run, lead) -> lead(run.seeds(1, 2), lead)), Support.TOO_LITTLE_DATA);
        Synthetic failing = networks(
                LARGE,
                "6 6",
                (run, lead) -> lead(run.seeds(4).failed("fw", "crashed").seeds(1, 2, 3), lead));
        assertThat(new Findings(failing.study()).brief()).contains("On Chicago-Sketch and GoldCoast a run failed");
    }

    @Test
    void thePracticalAnswerTakesEachOracleByItself() {
        Study study = networks(
                        LARGE,
                        "4 4",
                        (run, lead) -> run.scatter(0)
                                .oracle("dijkstra")
                                .secondsPerEpoch(1)
                                .run("fw", e -> 0.5 / (e + 1))
                                .run("sofw", 0.1, e -> 0.5 / (e + 1) / lead)
                                .oracle("cch")
                                .secondsPerEpoch(0.1)
                                .run("fw", e -> 0.5 / (e + 1))
                                .run("tapas", e -> 1e-9)
                                .secondsPerEpoch(0.8)
                                .run("sofw", 0.1, e -> 0.5 / (e + 1) / lead))
                .study();

        assertThat(new Advice(study).answers())
                .map(Block.Paragraph::text)
                .satisfiesExactly(
                        slow -> assertThat(slow).startsWith("Yes.").contains("is 4 times smaller"),
                        fast -> assertThat(fast).startsWith("No.").contains("is 2 times larger"),
                        far -> assertThat(far)
                                .contains(
                                        "With the hierarchy, SOFW takes 52 times as long as tapas, and FW takes 25.5 times",
                                        "With Dijkstra's algorithm, SOFW takes 65 times as long, and FW takes 255 times"));
        assertThat(new Practice(study).agreement())
                .hasSize(2)
                .allMatch(twins -> twins.verdict(Axis.EPOCHS) == Support.SUPPORTED);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, SUPPORTED", "2, 0.5, PARTLY_SUPPORTED", "0.5, 0.5, CONTRADICTED"})
    void eachConjugateVariantMustBeBeaten(double overCfw, double overTheOthers, Support expected) {
        assertVerdict(
                6,
                networks(
                        LARGE,
                        "4 4",
                        (run, lead) -> lead(
                                run.run("cfw", e -> 0.1 / e / lead * overCfw)
                                        .run("bfw", e -> 0.1 / e / lead * overTheOthers)
                                        .run("nfw", e -> 0.1 / e / lead * overTheOthers),
                                lead)),
                expected);
    }

    @Test
    void aClaimThatFailsInSecondsSaysSoInItsFirstWords() {
        VerdictText verdict = verdict(
                4,
                networks(
                        BOTH,
                        "2 2",
                        (run, gain) -> run.scatter(0)
                                .secondsPerEpoch(0.1)
                                .run("fw", e -> 0.5 / (e + 1))
                                .secondsPerEpoch(1)
                                .run("sofw-blocks", 0.1, e -> 0.5 / (e + 1) / gain)));

        assertThat(verdict.headline()).isEqualTo("Supported at equal epochs, but contradicted at equal seconds.");
        assertThat(verdict.paragraph())
                .contains("But after equal seconds on 2 networks, the gap of SOFW in blocks is 5 times larger");
    }

    @Test
    void aClaimWithAContradictedPartNamesThatPartFirst() {
        VerdictText verdict = verdict(
                5,
                networks(
                        BOTH,
                        "0.5 0.5",
                        (run, start) -> run.scatter(0)
                                .run("sofw", 0.1, e -> 0.1 / e)
                                .run("sofw-w", 0.1, e -> 0.1 / e / (e < 10 ? start : 1))));

        assertThat(verdict.headline()).isEqualTo("Partly supported.");
        assertThat(verdict.paragraph())
                .startsWith("The statement that SOFW-w starts faster is contradicted.")
                .contains("the gap of SOFW-w at the start is 2 times larger than that of SOFW");
    }

    @Test
    void theAnswerOnTheHierarchySaysWhereBlocksWinAndWhereTheyLose() {
        Study study = networks(
                        LARGE,
                        "0.5 3",
                        (run, lead) ->
                                lead(run.scatter(0).oracle("cch").run("sofw-blocks", 0.1, e -> 0.1 / e / lead), 0.25))
                .study();

        assertThat(new Advice(study).answers().get(1).text())
                .startsWith("Not for SOFW itself, but it does pay for SOFW in 10 blocks on GoldCoast.")
                .contains("SOFW with the hierarchy is 4 times larger");
        assertThat(new Advice(study).answers().get(2).text())
                .endsWith(
                        "SOFW in 10 blocks is ahead of FW on GoldCoast (by a factor of 3), and behind on Chicago-Sketch (by a factor of 2).");
    }

    @Test
    void everyNetworkShortOfThePapersLeadIsNamedAndSoIsOneThatPointsTheOtherWay() {
        String paragraph = verdict(1, networks(LARGE, "4.9 20 20 0.99", (run, lead) -> lead(run.scatter(0.1), lead)))
                .paragraph();

        assertThat(paragraph)
                .contains("larger than that of FW on Philadelphia (by a factor of 1.01), though that may be noise")
                .contains("SOFW leads by less on Chicago-Sketch (by a factor of 4.9).");
    }

    @Test
    void hidingTheBlocksDoesNotLetAlphaDecideOnMemory() {
        Study all = networks(
                        BOTH,
                        "2 2",
                        (run, gain) -> run.run("sofw-blocks", 0.1, e -> 0.1 / e)
                                .run("sofw", 0.2, e -> 0.1 / e / gain)
                                .run("sofw", 0.05, e -> 0.1 / e))
                .study();

        assertThat(Claims.of(all.only(variant -> variant.algorithm().equals("sofw")))
                        .get(3)
                        .verdict(Axis.EPOCHS))
                .isEqualTo(Support.TOO_LITTLE_DATA);
    }

    private static VerdictText verdict(int number, Synthetic experiment) {
        return new VerdictText(claim(number, experiment), List.of(Axis.values()));
    }

    @Test
    void onlyThePapersConditionsAreJudged() {
        assertThat(Paper.isRepeatedBy(networks(LARGE, "2", ClaimsTest::lead).study()))
                .isTrue();
        assertThat(Paper.isRepeatedBy(
                        networks(List.of("Elsewhere"), "2", ClaimsTest::lead).study()))
                .isFalse();
        assertThat(Paper.isRepeatedBy(networks(LARGE, "2", (run, lead) -> lead(run.oracle("cch"), lead))
                        .study()))
                .isFalse();
    }

    private static void lead(Synthetic run, double lead) {
        run.run("fw", epoch -> 0.1 / epoch).run("sofw", 0.1, epoch -> 0.1 / epoch / lead);
    }

    private static Synthetic networks(List<String> names, String ratios, ObjDoubleConsumer<Synthetic> runs) {
        Synthetic experiment = new Synthetic("paper");
        double[] values = Arrays.stream(ratios.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int i = 0; i < values.length; i++) {
            runs.accept(experiment.dataset(names.get(i), 100L * (i + 1)), values[i]);
        }
        return experiment;
    }

    private static Claim claim(int number, Synthetic experiment) {
        return Claims.of(experiment.study()).get(number - 1);
    }

    private static void assertVerdict(int number, Synthetic experiment, Support expected) {
        Claim claim = claim(number, experiment);
        assertThat(claim.verdict(Axis.EPOCHS)).as("in epochs").isEqualTo(expected);
        assertThat(claim.verdict(Axis.SECONDS)).as("in seconds").isEqualTo(expected);
    }
}
