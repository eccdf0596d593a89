package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.Cost;
import org.wardrop.harness.analysis.Profile;
import org.wardrop.harness.analysis.Ranking;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.page.Markdown;
import org.wardrop.harness.report.section.Levels;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.Statistic;
import org.wardrop.harness.results.Synthetic;

/** An outside program is timed only at its targets, so its time to any other gap is not known. */
class ProgramTimesTest {
    @TempDir
    Path folder;

    /** FW reaches 1e-N after N + 1 seconds, and is stopped after 1e-8. */
    private final Synthetic runs = new Synthetic("race")
            .dataset("Town", 10)
            .scatter(0)
            .secondsPerEpoch(1)
            .epochs(8)
            .run("fw", epoch -> 0.9 * Math.pow(10, -epoch));

    /** A program that takes N seconds to 1e-N, and so is always ahead of FW. */
    private Study against(double multiple, Double... targets) {
        return runs.gaps(targets)
                .starts("theirs", multiple, target -> Math.rint(-Math.log10(target)))
                .study();
    }

    private static Cost theirs(Study study, double level) {
        return study.series().get(1).cost(level, Axis.SECONDS);
    }

    private static Table table(Study study) {
        return Block.all(new Levels(study).section(), Block.Tabular.class)
                .findFirst()
                .orElseThrow()
                .table();
    }

    private static List<String> texts(List<Table.Cell> row) {
        return row.stream()
                .skip(3)
                .map(cell -> cell.text() + (cell.best() ? "*" : ""))
                .toList();
    }

    @Test
    void aTighterStartGivesOnlyAnUpperLimitAndNoOneIsBestThere() {
        Table table = table(against(0.9, 1e-2, 1e-5));
        assertThat(texts(table.rows().get(0))).startsWith("2", "3", "4", "5", "6");
        assertThat(texts(table.rows().get(1))).startsWith("≤ 2*", "2*", "≤ 5", "≤ 5*", "5*", "stopped at 5 s");
        assertThat(table.columns().get(5).keys()).endsWith("seconds_to_1e-3_at_least");
        assertThat(table.rows().get(1).get(5).values()).containsExactly("5", "5", "5", "3", "", "2");
    }

    @Test
    void aStartThatGoesPastItsTargetAlsoTimesTheGapsThatItPassed() {
        assertThat(theirs(against(0.05, 1e-2, 1e-8), 1e-3).upperLimit()).isFalse();
    }

    @Test
    void aProgramThatJustMissesItsTargetIsNotRankedByItsNextStart() {
        Study study = against(1.05, 1e-2, 1e-4, 1e-8);
        assertThat(theirs(study, 1e-4).upperLimit()).isTrue();
        Ranking ranking = Ranking.of(study, 1e-4, Axis.SECONDS).orElseThrow();
        assertThat(ranking.entries()).allMatch(entry -> ranking.bestPlace(entry) == 1);
        // Its lower limit is below FW's 5 s, but does not put it in the first row.
        assertThat(ranking.entries().get(1).exact()).isFalse();
        assertThat(ranking.entries().get(1).mean().ratio()).isCloseTo(4, within(1e-9));
        assertThat(Profile.of(study, List.of(1e-2, 1e-4), Axis.SECONDS)).isEmpty();
    }

    @Test
    void oneRunThatWasStoppedEarlyKeepsTheTaskInTheProfileButLeavesNoOneBest() {
        Synthetic uneven = new Synthetic("race").dataset("Town", 10).scatter(0).secondsPerEpoch(1);
        uneven.seeds(1).epochs(1).run("fw", epoch -> 0.9 * Math.pow(10, -epoch));
        uneven.seeds(2).epochs(8).run("fw", epoch -> 0.9 * Math.pow(10, -epoch));
        uneven.seeds(3).secondsPerEpoch(2).run("fw", epoch -> 0.9 * Math.pow(10, -epoch));
        uneven.seeds(1, 2, 3).secondsPerEpoch(1.5).run("bfw", epoch -> 0.9 * Math.pow(10, -epoch));
        Study study = uneven.study();
        assertThat(table(study).rows()).extracting(row -> texts(row).get(3)).containsExactly("10", "7.5");
        assertThat(Profile.untimed(study, study.levels(), Axis.SECONDS)).isZero();
    }

    @Test
    void aKilledFirstStartIsALowerLimitOnlyOnTheWallClock() {
        runs.clock(RunRecord.Clock.WALL).killed("wall", 7);
        runs.clock(RunRecord.Clock.REPORTED).killed("reported", 7);
        assertThat(table(runs.study()).rows())
                .extracting(row -> texts(row).get(1))
                .containsExactlyInAnyOrder("3*", "stopped at 7 s", "not reached");
    }

    @Test
    void theBoundGapHasLimitsToo() {
        Series series = against(0.9, 1e-2, 1e-8).series().get(1).by(Quantity.BOUND_GAP);
        Cost cost = series.cost(1e-2, Axis.SECONDS);
        assertThat(cost.spent().median()).isEqualTo(8);
        assertThat(cost.least()).isEqualTo(2);
    }

    @Test
    void secondsAreRankedAndProfiledAtTheTargetsAndEpochsAtTheUsualGaps() {
        Study study = against(0.9, 3e-3);
        assertThat(Ranking.of(study, Axis.SECONDS)).extracting(Ranking::level).containsExactly(3e-3);
        assertThat(Ranking.of(study, Axis.EPOCHS)).extracting(Ranking::level).containsExactly(1e-4, 1e-8);
        assertThat(Profile.of(study, study.levels(), Axis.SECONDS))
                .extracting(Profile::ratios)
                .containsExactly(List.of(4 / 3.0), List.of(1.0));
        assertThat(Profile.untimed(study, study.levels(), Axis.SECONDS)).isEqualTo(7);
    }

    @Test
    void programsWithNoTargetInCommonAreRankedByTheirLimits() {
        against(0.9, 1e-2, 1e-6);
        Study study = runs.gaps(1e-7).starts("other", 0.9, target -> 1).study();
        Ranking ranking = Ranking.of(study, Axis.SECONDS).get(0);
        assertThat(ranking.level()).isEqualTo(1e-4);
        assertThat(ranking.entries())
                .allMatch(entry -> ranking.bestPlace(entry) == 1 && entry.mean().ratio() > 0);
        assertThat(Markdown.of(new Report(study.results(), Selection.ALL, folder).body(), false))
                .contains("Time to reach a gap", "targets that all outside programs share");
    }

    @Test
    void aCurveBeginsAtTheMedianOfTheFirstStarts() {
        // The run whose last start is the median has the fastest first one.
        runs.gaps(1e-2, 1e-8);
        runs.seeds(1).starts("theirs", 0.9, target -> target > 1e-3 ? 1.0 : 8);
        runs.seeds(2).starts("theirs", 0.9, target -> target > 1e-3 ? 1.1 : 7);
        runs.seeds(3).starts("theirs", 0.9, target -> target > 1e-3 ? 1.2 : 9);
        Series series = runs.study().series().get(1);
        assertThat(series.band(Axis.SECONDS, Statistic.MEDIAN).points())
                .extracting(Band.Point::x)
                .containsExactly(1.1, 8.0);
        assertThat(series.band(Axis.SECONDS, Statistic.MEAN).points().get(0).x())
                .isEqualTo(1.2);
    }
}
