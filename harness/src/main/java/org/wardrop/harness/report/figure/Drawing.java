package org.wardrop.harness.report.figure;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.wardrop.io.OutputFile;
import org.wardrop.picture.Lettering;

/** A figure in each of its file formats. */
public record Drawing(Map<String, byte[]> byFormat) {

    /** Throws {@link NoFontsException}. */
    public static Drawing of(Figure figure) {
        Lettering.requireFonts();
        Sheet sheet = new Sheet(figure);
        return new Drawing(figure.format().files().stream()
                .collect(Collectors.toMap(
                        format -> format,
                        format -> format.equals(PgfPlots.EXTENSION)
                                ? PgfPlots.of(figure).getBytes(StandardCharsets.UTF_8)
                                : sheet.render(format),
                        (one, same) -> one,
                        LinkedHashMap::new)));
    }

    public static byte[] svg(Figure figure) {
        return new Sheet(figure).render("svg");
    }

    public byte[] as(String format) {
        return Objects.requireNonNull(byFormat.get(format));
    }

    /** Writes one file for each format, adding its extension to the stem. */
    public List<Path> write(Path stem) {
        List<Path> files = new ArrayList<>();
        for (String format : byFormat.keySet()) {
            Path file = stem.resolveSibling(stem.getFileName() + "." + format);
            OutputFile.store(file, as(format));
            files.add(file);
        }
        return files;
    }
}
