package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.figure.Overlay;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Machine;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunRecord.Clock;
import org.wardrop.harness.results.Synthetic;
import org.wardrop.model.InputException;

class ReportTest {
    private static final Selection SECONDS = new Selection(null, List.of(Axis.SECONDS), List.of(), List.of());

    @TempDir
    Path folder;

    @Test
    void everyAlgorithmIsDrawnInItsOwnColourWithNothingAtTheEdge() throws Exception {
        List<String> algorithms = List.of(
                "msa",
                "fw",
                "cfw",
                "bfw",
                "nfw",
                "sofw",
                "sofw-w",
                "sofw-blocks",
                "sofw-bfw",
                "sofw-nfw",
                "sofw-pairwise",
                "ustm",
                "bush",
                "gp",
                "plug-in");
        Synthetic experiment = town();
        algorithms.forEach(name -> experiment.run(name, e -> Math.pow(e, -1 - algorithms.indexOf(name) / 2.0)));

        new Report(experiment.results(), SECONDS, folder).write();
        List<Path> files = Stream.of("png", "pdf", "svg")
                .map(format -> folder.resolve("figures/gap-seconds-Town." + format))
                .toList();

        BufferedImage image = ImageIO.read(files.get(0).toFile());
        List<Integer> colours = algorithms.stream()
                .map(name -> new Palette(algorithms).of(name, 0).color().getRGB())
                .toList();
        assertThat(colours).doesNotHaveDuplicates();
        assertThat(colours(image, 0, 0, image.getWidth(), image.getHeight() / 2))
                .containsAll(colours);
        assertThat(Stream.of(
                        colours(image, 0, 0, image.getWidth(), 3),
                        colours(image, 0, image.getHeight() - 3, image.getWidth(), 3),
                        colours(image, 0, 0, 3, image.getHeight()),
                        colours(image, image.getWidth() - 3, 0, 3, image.getHeight())))
                .containsOnly(List.of(0xFFFFFFFF));
        try (var pdf = Loader.loadPDF(files.get(1).toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(250);
        }
        assertThat(textOf(files.get(2)))
                .contains(algorithms)
                .contains("Seconds")
                .doesNotContain("clock");
    }

    @Test
    void namesStayTextInEveryFormat() throws Exception {
        String name = "=1+1, \"<img src=x>\" | [a](b) $\\input{x}$ *_`%&#";
        Synthetic experiment = new Synthetic(name).dataset("../" + name, 10).run(name, e -> 0.1 / e);
        Path out = folder.resolve("out");

        new Report(experiment.results(), SECONDS, out).write();

        assertThat(folder.toFile().list()).containsExactly("out");
        var tables = List.of(TablesExtension.create());
        String readme = HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(Files.readString(out.resolve("README.md"))));
        for (Document page : List.of(Jsoup.parse(out.resolve("index.html")), Jsoup.parse(readme))) {
            assertThat(page.select("h1").text()).isEqualTo("Experiment " + name);
            assertThat(page.select("td").eachText()).contains(name);
            assertThat(page.select("img[src=x], a[href=b], em")).isEmpty();
            assertThat(page.select("a[href^=figures], a[href^=tables], img[src^=figures]"))
                    .isNotEmpty()
                    .allSatisfy(link -> assertThat(out.resolve(link.attr("href") + link.attr("src")))
                            .exists());
        }
        List<List<String>> rows = new CsvMapper()
                .readerForListOf(String.class)
                .with(CsvParser.Feature.WRAP_AS_ARRAY)
                .<List<String>>readValues(out.resolve("tables/summary.csv").toFile())
                .readAll();
        assertThat(rows.get(1)).hasSameSizeAs(rows.get(0)).startsWith("../" + name, "'" + name);
        assertThat(out.resolve("tables/summary.tex"))
                .content()
                .contains("\\textbar{} {[}a](b) \\$\\textbackslash{}input\\{x\\}\\$ {*}\\_`\\%\\&\\#")
                .doesNotContain("\\input");
        assertThat(textOf(out.resolve("figures/overview.svg"))).contains(name);
    }

    @Test
    void mixedHardwareAndClocksAreSaidInTheFigureAndOnThePage() throws Exception {
        Synthetic experiment = town().run("fw", e -> 0.1 / e)
                .machine(new Machine("Other CPU", 8, "Linux amd64", "Test VM 17"))
                .clock(Clock.WALL)
                .run("peer", e -> 0.01 / e);

        Report.Written written = new Report(experiment.results(), Selection.ALL, folder).write();

        assertThat(written.warnings()).singleElement().asString().contains("Test CPU", "Other CPU");
        assertThat(written.page()).content().contains("different hardware");
        assertThat(textOf(folder.resolve("figures/gap-seconds-Town.svg")))
                .contains("different hardware", "peer [wall clock]", "Other curves are on the solver's")
                .doesNotContain("[solver clock]");
        assertThat(textOf(folder.resolve("figures/gap-epochs-Town.svg")))
                .doesNotContain("hardware")
                .containsOnlyOnce("peer")
                .contains("on these axes: peer");
    }

    @Test
    void gapsOfZeroAndRunsThatAllFailedAreReported() {
        Synthetic experiment = town().run("gp", e -> e < 3 ? 0.1 : 0)
                .dataset("Solved", 20)
                .epochs(0)
                .run("gp", e -> 0)
                .dataset("Broken", 30)
                .failed("gp", "out of memory")
                .unavailable("Away", 40);

        Report report = new Report(experiment.results(), Selection.ALL, folder);

        assertThat(report.remedies())
                .containsExactly("Away was not run: its trips are not in the mirror. Add them to the mirror.");
        assertThat(report.write().summary())
                .contains("gp on Broken, seed 2, did not finish: out of memory.")
                .contains("Away was not run")
                .doesNotContain("mirror");
        assertThat(folder.resolve("tables/epochs-to-gap.csv")).content().contains("Broken,gp,3,inf,inf,inf,0");
    }

    @Test
    void aNewReportRemovesItsOwnOldFilesAndNobodyElses() throws IOException {
        new Report(town().run("fw", e -> 0.1 / e).results(), SECONDS, folder).write();
        Path mine = Files.writeString(folder.resolve("figures/mine.png"), "");
        assertThat(folder.resolve("figures/gap-seconds-Town.png")).exists();
        Report empty = new Report(town().results(), SECONDS, folder);

        empty.write();

        assertThat(folder.resolve("figures").toFile().listFiles()).containsExactly(mine.toFile());
        Files.writeString(folder.resolve("README.md"), "My notes");
        assertThatThrownBy(empty::write).isInstanceOf(InputException.class).hasMessageContaining("README.md");
        assertThat(folder.resolve("README.md")).hasContent("My notes");
    }

    @Test
    void aGermanLocaleChangesNoByte() throws IOException {
        var results = town().run("sofw", 0.1, e -> 0.1 / e).results();
        new Report(results, SECONDS, folder.resolve("usual")).write();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            new Report(results, SECONDS, folder.resolve("german")).write();
        } finally {
            Locale.setDefault(before);
        }
        try (Stream<Path> files = Files.walk(folder.resolve("usual"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(10)
                    .allSatisfy(file -> assertThat(folder.resolve("german")
                                    .resolve(folder.resolve("usual").relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void anOverlayNamesBothSides() throws Exception {
        var trace = town().run("fw", e -> 0.1 / e).results().runs().get(0).trace();

        List<Path> files = new Overlay("Town", Axis.EPOCHS, Quantity.RELATIVE_GAP)
                .add("fw", "base", List.of(trace))
                .add("fw", "head", List.of(trace))
                .write(folder, "../town");

        assertThat(files).allSatisfy(file -> assertThat(file).hasParent(folder));
        assertThat(textOf(files.get(2))).contains("fw, base", "fw, head");
    }

    @Test
    void oneRunHasNoMedianAndAMissingDatasetNoPanel() throws Exception {
        Synthetic paper = new Synthetic("paper")
                .seeds(1)
                .unavailable("Birmingham-England", 900)
                .dataset("Chicago-Sketch", 400)
                .run("fw", e -> 0.1 / e)
                .run("sofw", 0.1, e -> 0.05 / e);

        Path page = new Report(paper.results(), SECONDS, folder).write().page();

        assertThat(Jsoup.parse(page).select("figcaption").text()).doesNotContain("median");
        assertThat(textOf(folder.resolve("figures/overview.svg")))
                .contains("Chicago-Sketch")
                .doesNotContain("Birmingham");
        assertThat(folder.resolve("figures/gap-seconds-Birmingham-England.svg")).doesNotExist();
        assertThat(folder.resolve("tables/summary.tex")).content().contains("sofw $\\alpha$=0.1");
    }

    @Test
    void aLaterReportDrawsOnlyWhatHasChanged() throws IOException {
        var drawn = new java.util.concurrent.ConcurrentHashMap<Figure, byte[]>();
        Synthetic runs = town().run("fw", e -> 0.1 / e);
        new Report(runs.results(), SECONDS, folder, drawn).write();
        Path first = Files.writeString(folder.resolve("figures/gap-seconds-Town.svg"), "kept");
        new Report(runs.dataset("City", 20).run("fw", e -> 0.2 / e).results(), SECONDS, folder, drawn).write();
        assertThat(first).hasContent("kept");
        assertThat(folder.resolve("figures/overview.svg")).content().contains("Town", "City");
    }

    private static Synthetic town() {
        return new Synthetic("test").dataset("Town", 10);
    }

    private static List<Integer> colours(BufferedImage image, int x, int y, int width, int height) {
        return IntStream.of(image.getRGB(x, y, width, height, null, 0, width))
                .distinct()
                .boxed()
                .toList();
    }

    /** Fails unless the file is well-formed XML. */
    private static String textOf(Path svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent();
    }
}
