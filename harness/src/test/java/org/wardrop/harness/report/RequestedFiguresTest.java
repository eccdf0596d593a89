package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.harness.cli.Invocation;
import org.wardrop.harness.results.Synthetic;

/** A spec's {@code figures}, applied by {@code report} to stored results. */
class RequestedFiguresTest {
    @TempDir
    Path folder;

    private Path results;

    @BeforeEach
    void store() {
        Synthetic experiment = new Synthetic("mine");
        for (String dataset : List.of("Town", "City")) {
            experiment
                    .dataset(dataset, 10)
                    .run("fw", e -> 0.1 / e)
                    .run("sofw", 0.1, e -> 0.1 / e / e)
                    .run("sofw", 0.2, e -> 0.2 / e / e);
        }
        results = experiment.writeTo(folder.resolve("results"));
    }

    private Invocation report(String figures) throws IOException {
        Path spec = Files.writeString(
                folder.resolve("spec.yaml"),
                "version: 1\nplugins: [absent.jar]\nexperiments:\n  mine:\n    figures:\n" + figures.indent(6));
        return Invocation.of("report", results, "--spec", spec, "--axis=epochs");
    }

    private String text(String figure) throws IOException {
        return Jsoup.parse(results.resolve("figures/spec-" + figure + ".svg")).text();
    }

    @Test
    void figuresAndTablesAreMadeAsOrderedAndCompileIntoATwoColumnPage() throws Exception {
        Invocation report = report("""
            one:
              datasets: city
              title: "Mine [1/k*]"
              curves: [{name: sofw alpha=0.10, label: "SOFW's, α = 0.1", color: "#123456", line: dotted}]
              x: epochs
              x-scale: linear
              x-range: [0, 40]
              y-range: [1e-4, 1e-1]
              height: 0.8
              tex-labels: true
              x-label: '$\\alpha k$ in 50%'
              footnote: false
            grid: {width: 2, title: Both}
            profile: {kind: profile, gaps: [1e-2, 1e-3], curves: [fw, sofw alpha=0.2]}
            costs: {kind: table, x: epochs, gaps: [1e-2, 2.5e-4], ranges: false, curves: [fw, {name: sofw alpha=0.1, label: "α ≤ 0.1 [*]"}]}
            beyond: {x-range: [1000, 9000]}
            """).expect(0);

        assertThat(report.err()).contains("'beyond' is left out");
        assertThat(text("one"))
                .contains("Mine [1/k*]", "SOFW's, α = 0.1", "α k in 50%")
                .doesNotContain("fw", "Town", "Oracle");
        assertThat(results.resolve("figures/spec-one.tex"))
                .content()
                .contains("xlabel={$\\alpha k$ in 50\\%}")
                .doesNotContain("raggedright");
        assertThat(results.resolve("figures/spec-one.svg")).content().contains("rgb(18,52,86)", "stroke-dasharray");
        assertThat(text("grid")).contains("Both", "Town", "City").containsOnlyOnce("sofw α=0.2");
        assertThat(text("profile")).contains("Tasks done", "sofw α=0.2").doesNotContain("α=0.1");
        assertThat(results.resolve("tables/spec-costs.csv"))
                .content()
                .contains("epochs_to_2.5e-4", "Town,fw,10,,inf,50", "City,α ≤ 0.1 [*],4,,20,");
        try (var pdf = Loader.loadPDF(results.resolve("figures/spec-one.pdf").toFile())) {
            PDRectangle box = pdf.getPage(0).getMediaBox();
            assertThat(new float[] {box.getWidth(), box.getHeight()})
                    .containsExactly(new float[] {250, 200}, within(0.5f));
        }
        compileThePageOfTheManual();
    }

    @Test
    void aFigureForTheoryShowsTheMeanOfAFormulaBesideItsReferences() throws IOException {
        new Synthetic("mine")
                .scatter(1)
                .dataset("Town", 10)
                .run("fw", e -> 1 / e)
                .writeTo(results);
        Invocation report = report("""
one: {x: iterations, measure: 2 * relative_gap, statistic: mean, reference: [links / iteration, {slope: -2}]}
error: {measure: objective_error}
typo: {measure: my_step}
""").expect(0);

        // The three seeds have 0.5, 1 and 2 times the gap of the formula.
        assertThat(results.resolve("figures/spec-one.tex"))
                .content()
                .contains("(10,0.23333)", "(10,10)", "(10,1.1667)", "slope -2", "Lines show the mean");
        assertThat(report.err()).contains("'error' needs objective_error", "'typo' needs my_step");
    }

    @Test
    void aTableWithThreeGapsAndLongNamesIsOneTabular() throws IOException {
        report(
                        "wide: {kind: table, gaps: [1e-2, 1e-3, 1e-4], curves: [{name: fw, label: 'Frank-Wolfe with the hierarchy'}, sofw]}")
                .expect(0);

        assertThat(results.resolve("tables/spec-wide.tex")).content().containsOnlyOnce("toprule");
    }

    private void compileThePageOfTheManual() throws IOException, InterruptedException {
        Matcher example = Pattern.compile("(?s)```latex\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/guides/figures.md")));
        assertThat(example.find()).isTrue();
        Files.writeString(results.resolve("page.tex"), example.group(1));
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> new File(bin, "pdflatex").canExecute()),
                "pdflatex is not on the PATH");
        Process latex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "page.tex")
                .directory(results.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(latex.waitFor()).as(log).isZero();
        assertThat(log).doesNotContain("Overfull");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {datasets: Twon}                    | did you mean 'Town'
        {curves: bfw}                       | no curve is called 'bfw'; there are 'fw oracle=dijkstra'
        {curves: sofw alpha=0.3}            | no curve is called
        {curves: {name: sofw, label: A}}    | a label is for one curve
        {curves: {name: fw, color: teal}}   | one of black, blue
        {x-range: [0, 10]}                  | a number above 0
        {y-range: [1, 1e-6]}                | must rise
        {columns: 3}                        | too narrow
        {kind: table, width: 2}             | does not apply
        {titel: A}                          | did you mean 'title'
            {measure: relativ_gap}              | did you mean 'relative_gap'
            {reference: '1 / (epochs'}          | no formula
            {reference: {label: A}}             | either 'formula' or 'slope'
        """)
    void aFaultIsNamedWithItsLineBeforeAnythingIsWritten(String figure, String message) throws IOException {
        assertThat(report("one: " + figure).expect(2).err()).contains("spec.yaml, line 6", message);
        assertThat(results.resolve("figures")).doesNotExist();
    }
}
