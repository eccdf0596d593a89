package org.wardrop.harness.report.figure;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.wardrop.harness.report.words.LatexText;
import org.wardrop.harness.results.FigureRecord;
import org.wardrop.picture.Lettering;
import org.wardrop.picture.Picture;

/**
 * The size of a figure, in the units of its drawing, which are the pixels of its PNG file.
 *
 * @param height 0 for what the panels need
 * @param columns 0 for as many as suit the width
 * @param title over all panels; may be empty
 * @param footnoted whether the footnotes are drawn. If not, they follow the caption on the page.
 */
public record Format(
        int width, int height, int columns, double pointsPerUnit, String title, Kind kind, boolean footnoted) {
    /** What a figure is for. */
    public enum Kind {
        REPORT,
        /** The categories are rows that all panels share, and the values run from left to right. */
        FOREST,
        /** A spec asks for it, so it is also written as pgfplots source. */
        PRINT,
        /** The same, and its labels are TeX. */
        PRINT_WITH_TEX
    }

    public static final Format FOREST = new Format(1500, 0, 4, 1 / 3.0, "", Kind.FOREST, true);
    static final Format NARROW = new Format(1000, 0, 0, 0.25, "", Kind.REPORT, true);
    static final Format WIDE = new Format(2000, 0, 0, 0.25, "", Kind.REPORT, true);
    private static final int COMFORTABLE_PANEL = 540;

    public static Format of(FigureRecord order, String title) {
        FigureRecord.Size size = order.size();
        double pointsPerUnit = size.fontSize() / Lettering.LABEL.font().getSize();
        double column = FigureRecord.Size.POINTS_PER_COLUMN / pointsPerUnit;
        int width = (int) Math.round(size.width() * column);
        return new Format(
                width,
                (int) Math.round(Objects.requireNonNullElse(size.height(), 0.0) * column),
                Objects.requireNonNullElse(size.columns(), 0),
                size.width() * FigureRecord.Size.POINTS_PER_COLUMN / width,
                title,
                order.texLabels() ? Kind.PRINT_WITH_TEX : Kind.PRINT,
                order.footnote());
    }

    public boolean forest() {
        return kind == Kind.FOREST;
    }

    /** The extensions of its files. */
    public List<String> files() {
        return kind == Kind.PRINT || kind == Kind.PRINT_WITH_TEX
                ? Stream.concat(Picture.FORMATS.stream(), Stream.of(PgfPlots.EXTENSION))
                        .toList()
                : Picture.FORMATS;
    }

    /** A label as a picture shows it. */
    String shown(String label) {
        return kind == Kind.PRINT_WITH_TEX ? LatexText.plain(label) : label;
    }

    /** Four panels are better as a square than as three and one. */
    int columnsFor(int panels) {
        int most = Math.min(panels, columns > 0 ? columns : Math.max(1, width / COMFORTABLE_PANEL));
        int rows = (panels + most - 1) / most;
        return columns > 0 ? most : (panels + rows - 1) / rows;
    }
}
