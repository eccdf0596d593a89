package org.wardrop.harness.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wardrop.harness.results.AtomicFile;

/** A figure in each of its file formats. */
record Drawing(Map<String, byte[]> byFormat) {

    /** Throws {@link NoFontsException}. */
    static Drawing of(Figure figure) {
        Lettering.requireFonts();
        Sheet sheet = new Sheet(figure);
        return new Drawing(Map.of("png", Png.of(sheet), "pdf", Pdf.of(sheet), "svg", Svg.of(sheet)));
    }

    byte[] as(String format) {
        return Objects.requireNonNull(byFormat.get(format));
    }

    /** Writes one file for each format, adding its extension to the stem. */
    List<Path> write(Path stem) {
        List<Path> files = new ArrayList<>();
        for (String format : ReportFolder.FIGURE_FORMATS) {
            Path file = stem.resolveSibling(stem.getFileName() + "." + format);
            AtomicFile.write(file, as(format));
            files.add(file);
        }
        return files;
    }
}
