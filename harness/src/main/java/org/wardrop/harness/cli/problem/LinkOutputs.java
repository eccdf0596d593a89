package org.wardrop.harness.cli.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.map.FlowMap;
import org.wardrop.harness.map.GeoJson;
import org.wardrop.harness.map.LinkResults;
import org.wardrop.harness.map.Shapes;
import org.wardrop.harness.report.figure.Drawing;
import org.wardrop.harness.report.figure.Lettering;
import org.wardrop.harness.scenario.Loaded;
import org.wardrop.io.OutputFile;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.InputException;
import picocli.CommandLine.Option;

/** The files that show link flows to people and to other tools, for {@code solve} and {@code verify} alike. */
final class LinkOutputs {
    @Option(
            names = "--links",
            paramLabel = "FILE",
            description = "Writes each link's volume, load, time and cost as CSV, under your own ids.")
    private @Nullable Path table;

    @Option(names = "--geojson", paramLabel = "FILE", description = "Writes the same with each link's line, for a GIS.")
    private @Nullable Path geoJson;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "Draws volume over capacity, as .png, .svg or .pdf. Repeatable.")
    private List<Path> maps = new ArrayList<>();

    @Option(
            names = "--base-flows",
            paramLabel = "FILE",
            description = "Makes those three show the change from these flows.")
    private @Nullable Path baseFile;

    private @Nullable Shapes shapes;
    private double @Nullable [] base;

    List<Path> inputs() {
        return Stream.ofNullable(baseFile).toList();
    }

    List<Path> files() {
        return Stream.concat(Stream.of(table, geoJson).filter(Objects::nonNull), maps.stream())
                .toList();
    }

    /** Reads all that they need, so that a fault shows before any long work. */
    void prepare(Loaded loaded, Supplier<Shapes> shapeReader) {
        if (baseFile != null) {
            if (files().isEmpty()) {
                throw new InputException("--base-flows shows only in --map, --links or --geojson; add one of them");
            }
            base = loaded.readFlows(baseFile);
        }
        for (Path map : maps) {
            if (!Drawing.FORMATS.contains(format(map))) {
                throw new InputException(map + ": a map's name must end in .png, .svg or .pdf");
            }
            Lettering.requireFonts();
        }
        if (geoJson != null || !maps.isEmpty()) {
            shapes = shapeReader.get();
        }
        if (geoJson != null && shapes != null) {
            new GeoJson(shapes).check(loaded.guide().remarks());
        }
    }

    private static String format(Path map) {
        return String.valueOf(map.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    }

    void write(String name, Loaded loaded, double[] flows, Map<String, double[]> further) {
        LinkResults results = new LinkResults(loaded, flows, ClassLayers.times(loaded.problem(), flows), further, base);
        if (table != null) {
            OutputFile.write(table, results::writeCsv);
        }
        if (geoJson != null) {
            OutputFile.write(geoJson, out -> new GeoJson(Objects.requireNonNull(shapes)).write(results, out));
        }
        String title = name + (baseFile == null ? "" : ", against " + baseFile.getFileName());
        for (Path map : maps) {
            byte[] picture = Drawing.render(new FlowMap(title, results, Objects.requireNonNull(shapes)), format(map));
            OutputFile.writeBytes(map, out -> out.write(picture));
        }
    }
}
