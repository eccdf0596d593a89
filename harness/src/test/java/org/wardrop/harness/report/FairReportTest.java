package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.analysis.Curve;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.Profile;
import org.wardrop.harness.analysis.Ranking;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.page.Markdown;
import org.wardrop.harness.report.table.Latex;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Machine;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.Statistic;
import org.wardrop.harness.results.Synthetic;
import org.wardrop.harness.results.folder.JoinedResults;
import org.wardrop.harness.results.folder.Reference;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;
import org.wardrop.solver.Checkpoint;

class FairReportTest {
    @TempDir
    Path folder;

    /** Each needs ten epochs to 1e-4. The hasty one is stopped after five, at 0.6 s; it would have needed 1.1 s. */
    private static Synthetic race() {
        return new Synthetic("race")
                .dataset("Town", 10)
                .scatter(0)
                .secondsPerEpoch(0.1)
                .epochs(5)
                .run("fw", FairReportTest::gap)
                .secondsPerEpoch(1)
                .epochs(10)
                .run("sofw", FairReportTest::gap);
    }

    private static double gap(double epoch) {
        return 0.99 * Math.pow(10, -0.4 * epoch);
    }

    private String page(Results results) {
        return Markdown.of(new Report(results, Selection.ALL, folder).body(), false);
    }

    private static Ranking ranking(Synthetic runs) {
        List<Ranking> all = Ranking.of(runs.study(), Axis.SECONDS);
        return all.get(all.size() - 1);
    }

    private static List<String> places(Ranking ranking) {
        return ranking.entries().stream()
                .map(entry -> entry.sample().name() + " " + ranking.bestPlace(entry) + "-" + ranking.worstPlace(entry))
                .toList();
    }

    @Test
    void aRunThatItsBudgetStoppedIsNotRankedBehindOneThatHadLonger() {
        assertThat(page(race().results()))
                .contains("stopped at 0.6 s", "stopped at 5 epochs", "| **0.4** |")
                .doesNotContain("not reached", "**11**");
        assertThat(places(ranking(race()))).containsExactlyInAnyOrder("fw 1-2", "sofw 1-2");
        assertThat(Profile.of(race().study(), List.of(1e-1, 1e-4), Axis.SECONDS)
                        .get(0)
                        .ratios())
                .containsExactly(1.0);
    }

    @Test
    void butItIsBehindOneThatFinishedSoonerAndAheadOfNoneThatMayHave() {
        Synthetic three =
                race().secondsPerEpoch(0.01).run("tapas", FairReportTest::gap).failed("gp", "crashed");
        assertThat(places(ranking(three))).containsExactly("tapas 1-1", "sofw 2-3", "fw 2-4", "gp 3-4");
        assertThat(page(three.results())).contains("not reached", "**0.11**");
    }

    @Test
    void theRankingHasTheShiftedGeometricMeanAndItsRatioToTheBaseline() {
        Synthetic runs = new Synthetic("two").scatter(0).epochs(10);
        runs.dataset("Small", 10)
                .secondsPerEpoch(0.9 / 11)
                .run("fw", FairReportTest::gap)
                .secondsPerEpoch(0.3 / 11)
                .run("tapas", FairReportTest::gap);
        runs.dataset("Large", 20)
                .secondsPerEpoch(8.9 / 11)
                .run("fw", FairReportTest::gap)
                .secondsPerEpoch(0.8 / 11)
                .run("tapas", FairReportTest::gap);
        Ranking ranking = ranking(runs);
        assertThat(ranking.entries().get(0).mean().ratio()).isCloseTo(0.5, within(1e-9));
        assertThat(ranking.ratio(ranking.entries().get(0)).ratio()).isCloseTo(0.5 / 2.9, within(1e-9));
        Study chosen = Study.of(runs.results(), new Selection(null, List.of(), List.of(), List.of(), "tapas"));
        assertThat(Ranking.of(chosen, Axis.SECONDS).get(0).baseline().sample().name())
                .isEqualTo("tapas");
    }

    @Test
    void timesThatNoiseCannotTellApartShareTheirRanks() {
        Map<String, Double> seconds = new TreeMap<>(Map.of("bfw", 0.453, "fw", 0.512, "sofw", 0.517, "tapas", 5.0));
        for (int repeats : new int[] {1, 3}) {
            Synthetic runs =
                    new Synthetic("close").dataset("Town", 10).scatter(0).epochs(10);
            for (int seed = 1; seed <= repeats; seed++) {
                double scale = (0.8 + 0.1 * seed) / 11;
                runs.seeds(seed);
                seconds.forEach(
                        (name, time) -> runs.secondsPerEpoch(scale * time).run(name, FairReportTest::gap));
            }
            assertThat(places(ranking(runs))).containsExactly("bfw 1-3", "fw 1-3", "sofw 1-3", "tapas 4-4");
        }
    }

    @Test
    void theRatioHasAnIntervalOverTheRuns() {
        Synthetic runs =
                new Synthetic("noisy").dataset("Town", 10).scatter(0).epochs(10).run("fw", FairReportTest::gap);
        for (int seed = 1; seed <= 3; seed++) {
            runs.seeds(seed).secondsPerEpoch(0.18 + 0.01 * seed).run("sofw", FairReportTest::gap);
        }
        Ranking ranking = ranking(runs);
        Effect ratio = ranking.ratio(ranking.entries().get(1));
        assertThat(ratio.low()).isCloseTo(1.76, within(0.01));
        assertThat(ratio.high()).isCloseTo(2.26, within(0.01));
    }

    @Test
    void anySweptParameterGetsAPlotAndACurveThatCannotBeDrawnANote() {
        Synthetic runs = race().oracle("cch")
                .run("fw", FairReportTest::gap)
                .clock(RunRecord.Clock.WALL)
                .run("peer", FairReportTest::gap);
        Map<String, Figure> figures = Block.all(
                        new Report(runs.results(), Selection.ALL, folder).body(), Block.Gallery.class)
                .flatMap(gallery -> gallery.figures().stream())
                .collect(Collectors.toMap(Figure::name, figure -> figure));
        assertThat(figures.get("sweep-oracle-seconds").panels().get(0).window().categories())
                .containsExactly("dijkstra", "cch");
        assertThat(figures.get("gap-epochs-Town").footnotes()).last().asString().contains("Not drawn", "peer");
        assertThat(figures.get("gap-seconds-Town").footnotes()).noneMatch(note -> note.contains("Not drawn"));
    }

    @Test
    void aStartOfAProgramThatIsSlowerAndWorseThanAnotherIsNoPointOfItsCurve() {
        List<Checkpoint> starts = List.of(
                new Checkpoint(1, Double.NaN, 1, 1, 0.1, 0.1, 0),
                new Checkpoint(2, Double.NaN, 5, 1, 0.01, 0.01, 0),
                new Checkpoint(3, Double.NaN, 3, 1, 0.001, 0.001, 0));
        assertThat(Band.of(List.of(Curve.of(starts, Axis.SECONDS, Quantity.RELATIVE_GAP)), Statistic.MEDIAN)
                        .points())
                .map(Band.Point::median)
                .containsExactly(0.1, 0.001);
    }

    @Test
    void noTwoAlgorithmsShareAMarker() {
        List<String> names = Stream.concat(
                        Algorithms.load().all().stream().map(Algorithm::name), Stream.of("mine", "tap-b", "yours"))
                .toList();
        Palette palette = new Palette(names);
        assertThat(names.stream().map(name -> palette.of(name, 0)).map(look -> List.of(look.symbol(), look.hollow())))
                .doesNotHaveDuplicates();
    }

    @Test
    void aJoinedReportComparesEpochsAcrossMachinesAndSecondsOnlyWithinOne() {
        Path mine = race().writeTo(folder.resolve("mine"));
        Path theirs = new Synthetic("other")
                .machine(new Machine("Other CPU", 8, "Linux amd64", "Test VM 17"))
                .dataset("Town", 10)
                .run("fw", FairReportTest::gap)
                .run("bush", FairReportTest::gap)
                .writeTo(folder.resolve("theirs"));
        Map<String, List<String>> rows = Block.all(
                        new Report(JoinedResults.read(List.of(mine, theirs)), Selection.ALL, folder).body(),
                        Block.Tabular.class)
                .map(Block.Tabular::table)
                .collect(Collectors.toMap(
                        Table::name,
                        table -> table.rows().stream()
                                .map(row -> row.get(1).text())
                                .distinct()
                                .toList()));
        assertThat(rows.get("epochs-to-gap")).containsExactly("fw [mine]", "sofw", "fw [theirs]", "bush");
        assertThat(rows.get("seconds-to-gap-machine-1")).containsExactly("fw [mine]", "sofw");
        assertThat(rows.get("seconds-to-gap-machine-2")).containsExactly("fw [theirs]", "bush");
        assertThat(rows).doesNotContainKeys("seconds-to-gap", "ranking-seconds");
    }

    @Test
    void everyTableOfAReferenceFitsAColumnOfAPaper() throws Exception {
        assumeTrue(new File("/usr/bin/pdflatex").canExecute(), "pdflatex is missing");
        StringBuilder paper = new StringBuilder(
                "\\documentclass{article}\\usepackage{booktabs}\\newsavebox\\tablebox\\begin{document}\n");
        for (String experiment : List.of("paper", "frontier")) {
            Block.all(new Report(Reference.builtIn(experiment), Selection.ALL, folder).body(), Block.Tabular.class)
                    .forEach(block -> paper.append("\\sbox\\tablebox{")
                            .append(Latex.of(block.table()))
                            .append("}\\typeout{WIDTH ")
                            .append(block.table().name())
                            .append(" \\the\\wd\\tablebox}\n"));
        }
        Files.writeString(folder.resolve("paper.tex"), paper.append("x\\end{document}\n"));
        Process latex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(latex.waitFor()).as(log).isZero();
        List<String> widths =
                log.lines().filter(line -> line.startsWith("WIDTH ")).toList();
        assertThat(widths)
                .hasSizeGreaterThan(20)
                .filteredOn(line -> Double.parseDouble(line.replaceAll(".* |pt", "")) > 250)
                .isEmpty();
    }
}
