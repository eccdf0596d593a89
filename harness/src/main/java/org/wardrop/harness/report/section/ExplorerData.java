package org.wardrop.harness.report.section;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.report.figure.CurveStyle;
import org.wardrop.harness.report.figure.Palette;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.CurveName;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.Statistic;

/** The curves that the page's explorer shows. They are those of the figures, for each axis and measure. */
public record ExplorerData(Study study) {
    public List<Block> section() {
        if (study.measuredDatasets().isEmpty()) {
            return List.of();
        }
        ObjectNode all =
                JsonNodeFactory.instance.objectNode().put("measure", study.gap().toString());
        ArrayNode axes = all.putArray("axes");
        study.axes().forEach(axis -> axes.add(axis.toString()));
        ArrayNode datasets = all.putArray("datasets");
        Function<Series, CurveStyle> looks = Palette.of(study);
        for (DatasetRecord dataset : study.measuredDatasets()) {
            ArrayNode curves = datasets.addObject().put("name", dataset.name()).putArray("curves");
            study.on(dataset).forEach(series -> describe(series, looks.apply(series), curves.addObject()));
        }
        return List.of(new Block.Explorer(all.toString()));
    }

    private static String withAllSettings(Series series) {
        Variant variant = series.variant();
        return new CurveName(
                        Objects.requireNonNullElse(variant.label(), variant.algorithm()),
                        null,
                        variant.parameters(),
                        variant.threads())
                + (variant.folder().isEmpty() ? "" : " [" + variant.folder() + "]");
    }

    private void describe(Series series, CurveStyle look, ObjectNode curve) {
        CurveName full = CurveName.of(series.config());
        boolean isUnique = full.answersTo(series.name())
                && study.results().runs().stream()
                        .map(run -> CurveName.of(run.config()))
                        .noneMatch(other -> !other.equals(full) && other.answersTo(series.name()));
        curve.put("name", series.name())
                .put("inSpec", isUnique ? series.name() : withAllSettings(series))
                .put("clock", series.clock() == RunRecord.Clock.SOLVER ? "" : Labels.of(series.clock()))
                .put(
                        "colour",
                        "#" + HexFormat.of().toHexDigits(look.color().getRGB()).substring(2));
        ArrayNode dashes = curve.putArray("dashes");
        for (float length : look.dashes()) {
            dashes.add(length);
        }
        for (Quantity measure : Quantity.GAPS) {
            ObjectNode byAxis = curve.putObject(measure.toString());
            for (Axis axis : study.axes()) {
                ArrayNode points = byAxis.putArray(axis.toString());
                series.by(measure)
                        .band(axis, Statistic.MEDIAN)
                        .points()
                        .forEach(point ->
                                points.addArray().add((float) point.x()).add((float) point.median()));
            }
        }
    }
}
