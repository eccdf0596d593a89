package org.wardrop.harness.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.harness.analysis.Band;
import org.wardrop.picture.Lettering;

class TickLabelsTest {
    @ParameterizedTest
    @CsvSource({"0.0015, 0.095, false, 10⁻¹", "0.03, 0.9, false, 1", "1, 9500, false, 10⁴", "1, 98, true, 100"})
    void aTickNearTheRightEdgeHasItsLabel(double from, double to, boolean linear, String last) {
        assertThat(texts(figure(from, to, linear, 1000)).stream().map(Element::text))
                .contains(last);
    }

    @Test
    void labelsAreNeverMissingCutOffOrOnTopOfEachOther() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            double from = Math.pow(10, 10 * random.nextDouble() - 5);
            double to = from * Math.pow(10, 0.1 + 5 * Math.pow(random.nextDouble(), 2));
            int width = List.of(660, 760, 1000).get(trial % 3);
            List<Element> texts = texts(figure(from, to, trial % 5 == 0, width));
            List<double[]> spans = new ArrayList<>();
            // The last label of the x axis is drawn just before its title, and all are on one line.
            String line = texts.get(texts.stream().map(Element::text).toList().indexOf("x") - 1)
                    .attr("y");
            texts.stream().filter(text -> text.attr("y").equals(line)).forEach(text -> {
                double left = Double.parseDouble(text.attr("x"));
                spans.add(new double[] {left, left + Lettering.LABEL.width(text.text())});
            });

            assertThat(spans).as("from %s to %s", from, to).hasSizeGreaterThan(1);
            for (int label = 1; label < spans.size(); label++) {
                assertThat(spans.get(label)[0]).as("from %s to %s", from, to).isGreaterThan(spans.get(label - 1)[1]);
            }
            assertThat(spans.get(spans.size() - 1)[1]).isLessThan(width - 44.0);
        }
    }

    private static Figure figure(double from, double to, boolean linear, int width) {
        var line = new Figure.Line(
                "curve",
                CurveStyle.GUIDE,
                Figure.Style.CURVE,
                List.of(Band.Point.exact(from, 1e-10), Band.Point.exact(to, 1e-14)));
        var window = new Window(linear, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        return new Figure(
                "test",
                "",
                List.of(new Figure.Panel("", "x", "y", false, List.of(line), window)),
                List.of(),
                new Format(width, 0, 1, 0.25, "", Format.Kind.REPORT, true));
    }

    private static List<Element> texts(Figure figure) {
        return Jsoup.parse(new String(Drawing.svg(figure), StandardCharsets.UTF_8))
                .select("text");
    }
}
