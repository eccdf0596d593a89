package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardrop.harness.analysis.Ranking;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.figure.CurveStyle;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Statistic;
import org.wardrop.harness.results.Synthetic;
import org.wardrop.harness.results.folder.Reference;
import org.wardrop.harness.results.folder.Results;

/** What a reader who knows nothing of Wardrop needs from a report. */
class PlainReportTest {
    @TempDir
    Path folder;

    private List<Block> body(Results results) {
        return new Report(results, Selection.ALL, folder).body();
    }

    private List<Figure> figures(Results results) {
        return Block.all(body(results), Block.Gallery.class)
                .flatMap(gallery -> gallery.figures().stream())
                .toList();
    }

    private static Synthetic onTheHierarchy(double secondsPerEpochOfSofw) {
        return new Synthetic("quick")
                .scatter(0)
                .oracle("cch")
                .dataset("Town", 10)
                .run("fw", e -> 0.5 / (e + 1))
                .secondsPerEpoch(secondsPerEpochOfSofw)
                .run("sofw", 0.1, e -> 0.25 / (e + 1));
    }

    @Test
    void thePageShowsAFigureFirstAndThenDefinesItsTerms() throws IOException {
        Selection seconds = new Selection(null, List.of(Axis.SECONDS), List.of(), List.of());
        Path page = new Report(onTheHierarchy(0.1).unavailable("Away", 20).results(), seconds, folder)
                .write()
                .page();

        List<Element> parts = Jsoup.parse(page).select("main > *");
        assertThat(parts).map(Element::tagName).startsWith("h1", "p", "div", "ul", "details");
        assertThat(parts.get(2).select("img")).hasSize(1);
        assertThat(parts.get(3).text()).contains("Away was not run").doesNotContain("mirror");
        assertThat(parts.get(4).text()).contains("The gap says", "An oracle", "An epoch is");
        assertThat(page).content().doesNotContain("Add them");
    }

    @Test
    void theCurvesOfASweepRunAlongAColourScale() {
        Synthetic runs = new Synthetic("sweep").dataset("Town", 10);
        for (int step = 12; step > 0; step--) {
            runs.run("sofw", step / 16.0, e -> 1 / e);
        }
        List<CurveStyle> looks =
                runs.study().series().stream().map(Palette.of(runs.study())).toList();
        assertThat(looks)
                .map(look -> look.color().getGreen())
                .doesNotHaveDuplicates()
                .isSorted();
        assertThat(looks).map(CurveStyle::dash).containsOnly(0);
    }

    @Test
    void aDashPatternMeansTheSameForEveryAlgorithm() {
        Synthetic runs = new Synthetic("styles").dataset("Town", 10);
        runs.oracle("dijkstra").run("bfw", e -> 1 / e).run("sofw", 0.1, e -> 1 / e);
        runs.oracle("cch")
                .run("sofw", 0.05, e -> 1 / e)
                .run("sofw", 0.1, e -> 1 / e)
                .run("sofw", 0.2, e -> 1 / e);
        runs.run("sofw-blocks", 0.2, e -> 1 / e).run("sofw-blocks", 0.1, e -> 1 / e);
        Study study = runs.study();

        assertThat(study.series()).map(Palette.of(study)).map(CurveStyle::dash).containsExactly(1, 1, 2, 0, 3, 3, 0);
    }

    @Test
    void aCurveLooksTheSameInEveryFigure() {
        Study study = Study.of(Reference.builtIn("paper"), Selection.ALL);
        Map<Object, CurveStyle> looks = new HashMap<>();
        for (Series series : study.series()) {
            for (Axis axis : Selection.ALL.axes()) {
                looks.put(
                        series.band(axis, Statistic.MEDIAN).points().stream()
                                .filter(point -> point.x() > 0)
                                .toList(),
                        Palette.of(study).apply(series));
            }
        }

        assertThat(figures(study.results()).stream()
                        .filter(figure -> figure.name().matches("spec-.*"))
                        .flatMap(figure -> figure.panels().stream())
                        .flatMap(panel -> panel.lines().stream()))
                .hasSizeGreaterThan(30)
                .allSatisfy(line -> assertThat(line.look()).as(line.label()).isEqualTo(looks.get(line.points())));
    }

    @ParameterizedTest
    @MethodSource("org.wardrop.harness.report.ReferenceRunTest#experiments")
    void everyFigureNamesItsOracle(String experiment) {
        assertThat(figures(Reference.builtIn(experiment)))
                .filteredOn(figure -> !figure.format().forest())
                .isNotEmpty()
                .allSatisfy(figure ->
                        assertThat(figure.footnotes()).as(figure.name()).anyMatch(note -> note.startsWith("Oracle")));
    }

    @Test
    void theFootnoteNamesTheOracleOfEachCurve() {
        assertThat(figures(onTheHierarchy(0.1).results()).get(0).footnotes()).containsExactly("Oracle: the hierarchy.");
        assertThat(figures(onTheHierarchy(0.1)
                                .oracle("dijkstra")
                                .run("bfw", e -> 1 / e)
                                .results())
                        .get(0)
                        .footnotes())
                .containsExactly("Oracle: Dijkstra's algorithm where it is named, and otherwise the hierarchy.");
    }

    @Test
    void aRunThatEndedAtItsTargetIsRankedAtABoundGapThatItHadToReach() {
        Ranking tightest = Ranking.of(Study.of(Reference.builtIn("paper"), Selection.ALL), Axis.SECONDS).stream()
                .reduce((looser, tighter) -> tighter)
                .orElseThrow();

        assertThat(tightest.level()).isEqualTo(1e-7);
        assertThat(tightest.entries().get(0).sample().variant().algorithm()).isEqualTo("tapas");
        assertThat(tightest.entries().get(0).exact()).isTrue();
    }
}
