package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.page.Html;
import org.wardrop.harness.results.FigureRecord;
import org.wardrop.harness.results.Synthetic;
import org.wardrop.harness.results.folder.JoinedResults;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.spec.Spec;
import org.wardrop.io.OutputFile;
import org.wardrop.solver.Checkpoint;

/** Uses the explorer in a real browser, with the mouse and with the keyboard. */
class ExplorerTest {
    private static final String ODD = "</script><b>&odd";

    @TempDir
    Path folder;

    private ChromeDriver browser;

    private final Results results = new Synthetic("mine")
            .seeds(1)
            .scatter(0)
            .epochs(16)
            .dataset("Town", 10)
            .run("fw", e -> 0.4 / e)
            .dataset("City", 20)
            .run("fw", e -> 0.5 / e)
            .run("sofw", 0.1, e -> 0.2 / e / e)
            .run(ODD, e -> 0.3 / e)
            .results();

    @BeforeEach
    void start() {
        browser = Browser.open();
    }

    @AfterEach
    void theConsoleHasNoError() {
        if (browser != null) {
            try {
                assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
            } finally {
                browser.quit();
            }
        }
    }

    private void open(Results shown) {
        OutputFile.store(
                folder.resolve("page.html"), Html.of(new Report(shown, Selection.ALL, folder).body(), Map.of()));
        browser.get(folder.resolve("page.html").toUri().toString());
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    private Object picture() {
        return browser.executeScript("return document.querySelector('#chart canvas').toDataURL()");
    }

    @Test
    void aViewIsChosenAndReadAndOpensAgainFromItsAddress() {
        open(results);
        assertThat(texts("#legend span")).containsExactly("fw", "sofw alpha=0.1", ODD);
        Object whole = picture();
        find("#legend li:nth-child(3) input").sendKeys(Keys.SPACE);
        assertThat(picture()).isNotEqualTo(whole);
        find("[name=x]").sendKeys(Keys.ARROW_DOWN);
        // The middle of a logarithmic axis from 1 to 16.
        new Actions(browser).moveToElement(find(".u-over")).perform();
        Checkpoint fourth = results.runs().get(2).trace().get(4);
        assertThat(texts("#legend output").get(1)).endsWith(" at 4");
        assertThat(Double.parseDouble(texts("#legend output").get(1).replace(" at 4", "")))
                .isCloseTo(fourth.relativeGap(), withinPercentage(0.05));
        find("#reader").sendKeys(Keys.HOME);
        assertThat(texts("#legend output").get(0)).isEqualTo("5.000e-1 at 1");

        Object chosen = picture();
        String address = browser.getCurrentUrl();
        browser.get("about:blank");
        browser.get(address);
        assertThat(browser.findElements(By.cssSelector("#legend input")))
                .map(WebElement::isSelected)
                .containsExactly(true, true, false);
        assertThat(find("[name=x]").getDomProperty("value")).isEqualTo("epochs");
        assertThat(picture()).isEqualTo(chosen);
    }

    @Test
    void aZoomedViewGivesAnEntryThatASpecAccepts() throws IOException {
        open(results);
        find("#legend li:nth-child(2) button").click();
        new Actions(browser)
                .moveToElement(find(".u-over"))
                .clickAndHold()
                .moveByOffset(60, 60)
                .release()
                .pause(200)
                .perform();
        assertThat(browser.getCurrentUrl()).contains("x-min=", "y-max=");
        find("[name=entry]").click();
        Path spec = Files.writeString(
                folder.resolve("spec.yaml"),
                "version: 1\nexperiments:\n  mine:\n" + find("#entry").getText().indent(4));
        FigureRecord figure = Spec.applyTo(spec, results).experiment().figures().get(0);
        assertThat(figure.datasets()).containsExactly("City");
        assertThat(figure.curves()).map(FigureRecord.Choice::name).containsExactly("sofw alpha=0.1");
        assertThat(figure.x().min()).isBetween(0.2, 0.6);
    }

    @Test
    void aGapOfZeroIsDrawn() {
        open(new Synthetic("exact")
                .seeds(1)
                .dataset("Town", 10)
                .run("tapas", e -> e < 5 ? 0.1 : 0)
                .results());
        assertThat(texts("#legend output").get(0)).startsWith("1.000e-16");
    }

    @Test
    void theEntryOfAJoinedReportChoosesOneFoldersCurve() throws IOException {
        Synthetic runs = new Synthetic("mine").dataset("Town", 10).run("fw", e -> 1 / e);
        Results joined = JoinedResults.of(List.of(runs.results(), runs.results()));
        open(joined);
        find("#legend li:last-child button").click();
        find("[name=entry]").click();
        Path spec = Files.writeString(
                folder.resolve("spec.yaml"),
                "version: 1\nexperiments:\n  mine:\n" + find("#entry").getText().indent(4));
        assertThat(Block.all(new Report(Spec.applyTo(spec, joined), Selection.ALL, folder).body(), Block.Gallery.class)
                        .flatMap(gallery -> gallery.figures().stream())
                        .filter(figure -> figure.name().equals("spec-view")))
                .singleElement()
                .satisfies(figure -> assertThat(figure.panels().get(0).lines()).hasSize(1));
    }

    @Test
    void aTableSortsWithinItsGroupsAndStaysSorted() {
        open(results);
        find("[data-name=summary] th:last-child button").sendKeys(Keys.ENTER);
        browser.navigate().refresh();
        assertThat(texts("[data-name=summary] td:first-child")).containsExactly("fw", "sofw alpha=0.1", ODD, "fw");
    }

    @Tag("slow")
    @Test
    void threeThousandRunsCanBeExplored() {
        Synthetic many = new Synthetic("many").epochs(100);
        for (int dataset = 0; dataset < 7; dataset++) {
            many.dataset("Town-" + dataset, 10L + dataset);
            for (int curve = 1; curve <= 140; curve++) {
                double alpha = curve / 256.0;
                many.secondsPerEpoch(alpha).run("sofw", alpha, e -> alpha / e);
            }
        }
        open(many.results());
        find("#legend li:last-child button").click();
        find("[name=dataset]").sendKeys(Keys.HOME);
        assertThat(browser.findElements(By.cssSelector("#legend input:not(:checked)")))
                .hasSize(139);
        assertThat(find("#legend li:last-child output").getText()).isEqualTo("5.469e-3 at 55.23");
    }
}
