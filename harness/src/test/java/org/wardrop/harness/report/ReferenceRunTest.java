package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.report.page.Markdown;
import org.wardrop.harness.results.folder.Reference;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.spec.Spec;

class ReferenceRunTest {
    private static final Path COMMITTED = Path.of("..", "results", "reference");

    static List<String> experiments() {
        return Reference.names();
    }

    @ParameterizedTest
    @MethodSource("experiments")
    void eachIsWholeCleanAndInTheJar(String experiment) throws IOException {
        Path folder = COMMITTED.resolve(experiment);
        Results results = Results.read(folder);

        assertThat(results.runs()).isNotEmpty();
        assertThat(results.absent()).isEmpty();
        assertThat(results.experiment().code().dirty())
                .as("made from uncommitted changes")
                .isFalse();
        assertThat(Reference.builtIn(experiment)).isEqualTo(results);

        StringBuilder text = new StringBuilder(Files.readString(folder.resolve("experiment.json")));
        try (ZipFile runs = new ZipFile(folder.resolve("runs.zip").toFile())) {
            for (ZipEntry entry : runs.stream().toList()) {
                text.append(new String(runs.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(text).doesNotContainPattern("(?<![\\w./-])/(home|root|Users|tmp|work|mnt|var|opt|usr)/");
        assertThat(Files.size(folder.resolve("runs.zip"))).isLessThan(4_000_000);
    }

    @Test
    void aReportDefinesTheGapOfItsOwnModel(@TempDir Path unused) {
        assertThat(page("dual", unused)).contains("TSTT").doesNotContain("overload");
        assertThat(page("stable-dynamics", unused))
                .contains("(SiouxFalls, Anaheim)", "overload")
                .doesNotContain("TSTT");
    }

    @Test
    void oneCityWithSeveralSpreadsGetsNoExponentsOfSize(@TempDir Path unused) {
        assertThat(page("scaling", unused)).contains("Fitted exponents");
        assertThat(page("origins", unused)).doesNotContain("Fitted exponents");
    }

    @Test
    void theJarHasEveryCommittedRun() {
        assertThat(experiments()).containsExactlyInAnyOrder(COMMITTED.toFile().list());
    }

    @ParameterizedTest
    @MethodSource("experiments")
    void eachHasTheFiguresAndClaimsOfTheSpec(String experiment) {
        Results results = Reference.builtIn(experiment);
        assertThat(results.experiment())
                .isEqualTo(Spec.applyTo(Path.of("../experiments.yaml"), results).experiment());
    }

    @Test
    void thePapersPageIsShortAndSaysThatNetworksDisagreeOnTheWeightedVariant(@TempDir Path folder) throws IOException {
        var page = org.jsoup.Jsoup.parse(new Report(Reference.builtIn("paper"), Selection.ALL, folder)
                .write()
                .page());
        assertThat(page.select("table[data-name=verdicts] tr:contains(starts faster)")
                        .text())
                .contains("depends on the network");
        page.select("table").remove();
        assertThat(page.text().split(" ").length).isLessThanOrEqualTo(1500);
    }

    @Test
    void theSiteRanksPeersAndLinksToEachReport(@TempDir Path folder) throws IOException {
        var page = org.jsoup.Jsoup.parse(
                new Site(Stream.of("race", "dual-plain").map(Reference::builtIn).toList(), Selection.ALL)
                        .write(folder)
                        .page());
        assertThat(page.select("h2:contains(Philadelphia) + figure").text())
                .contains("tapas", "tap-b", "cppRouting", "equilibrium, toll 0");
        assertThat(page.select("p a"))
                .hasSize(2)
                .allSatisfy(
                        link -> assertThat(folder.resolve(link.attr("href"))).isNotEmptyFile());
    }

    private static String page(String experiment, Path folder) {
        return Markdown.of(new Report(Reference.builtIn(experiment), Selection.ALL, folder).body(), false);
    }

    @Test
    void theFindingsQuoteTheReports(@TempDir Path unused) throws IOException {
        List<String> reported = new ArrayList<>();
        for (String experiment : experiments()) {
            page(experiment, unused).lines().forEach(reported::add);
        }

        assertThat(Files.readString(Path.of("../docs/reference/findings.md"))
                        .lines()
                        .filter(line -> line.startsWith("| ")))
                .hasSizeGreaterThan(10)
                .allSatisfy(line -> assertThat(reported.contains(line)).as(line).isTrue());
    }
}
