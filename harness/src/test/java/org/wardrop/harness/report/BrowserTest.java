package org.wardrop.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.Statistic;
import org.wardrop.harness.results.Synthetic;

/** Opens a report that has every kind of section, copied away from its other files. */
class BrowserTest {
    /** The texts of a figure that leave its frame or lie on another text. */
    private static final String MISPLACED_TEXT = """
        const frame = document.documentElement.getBoundingClientRect();
        const texts = [...document.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
        const outside = a => a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom;
        const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
        return texts.filter(([, a]) => outside(a) || texts.some(([, b]) => meet(a, b))).map(([words]) => words);""";

    @TempDir
    Path folder;

    @Test
    void thePageStandsAloneOnADesktopAndOnAPhone() throws IOException {
        Path written = new Report(
                        paper().results()
                                .asking(
                                        List.of(),
                                        List.of(new ClaimRecord(
                                                "1",
                                                "SOFW beats FW.",
                                                List.of("sofw"),
                                                List.of("fw"),
                                                List.of(),
                                                Axis.SECONDS,
                                                null,
                                                1,
                                                null,
                                                ClaimRecord.Part.WHOLE,
                                                ClaimRecord.Trend.NONE,
                                                Statistic.MEDIAN,
                                                null))),
                        Selection.ALL,
                        folder.resolve("report"))
                .write()
                .page();
        String page = Files.copy(written, folder.resolve("alone.html")).toUri().toString();
        int figures = folder.resolve("report/figures").toFile().list((parent, name) -> name.endsWith(".svg")).length;

        ChromeDriver browser = Browser.open();
        try {
            for (long width : List.of(1280L, 360L)) {
                browser.executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width < 600));
                browser.get("about:blank");
                requests(browser);
                browser.get(page);
                browser.findElements(By.tagName("summary")).forEach(WebElement::click);

                assertThat(browser.findElements(By.tagName("img")))
                        .hasSize(figures)
                        .hasSizeGreaterThan(8);
                assertThat(browser.executeScript("return [...document.images]"
                                + ".filter(image => !image.naturalWidth || image.width < 300).map(image => image.alt)"))
                        .as("broken or tiny images")
                        .isEqualTo(List.of());
                assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                        .isLessThanOrEqualTo(width);
                assertThat(browser.executeScript(
                                "return [...document.querySelectorAll('img, td')].filter(each => each.getBoundingClientRect().right > "
                                        + width + ").length"))
                        .as("pictures and cells that are cut off")
                        .isEqualTo(0L);
                assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
                assertThat(requests(browser)).containsExactly(page);
            }
            for (String figure : List.of("overview", "verdicts")) {
                browser.get(folder.resolve("report/figures/" + figure + ".svg")
                        .toUri()
                        .toString());
                assertThat(browser.executeScript(MISPLACED_TEXT)).as(figure).isEqualTo(List.of());
            }
        } finally {
            browser.quit();
        }
    }

    private static Synthetic paper() {
        Synthetic paper = new Synthetic("paper").unavailable("GoldCoast", 1000);
        long zones = 20;
        for (String dataset : List.of("SiouxFalls", "Philadelphia")) {
            zones *= 10;
            paper.dataset(dataset, zones)
                    .run("fw", e -> 0.3 / e)
                    .run("sofw", 0.1, e -> 0.05 / e / e)
                    .run("sofw", 0.2, e -> 0.1 / e)
                    .run("sofw-w", 0.1, e -> 0.2 / e / e);
        }
        return paper;
    }

    /** What was requested since the last call, other than the data inside the page. */
    private static List<String> requests(ChromeDriver browser) throws IOException {
        List<String> urls = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        for (LogEntry entry : browser.manage().logs().get("performance")) {
            JsonNode event = json.readTree(entry.getMessage()).path("message");
            String url = event.at("/params/request/url").asText();
            if (event.path("method").asText().equals("Network.requestWillBeSent") && !url.startsWith("data:")) {
                urls.add(url);
            }
        }
        return urls;
    }
}
