package org.wardrop.harness.cli.problem;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.map.BaseFlows;
import org.wardrop.harness.map.FlowMap;
import org.wardrop.harness.map.GeoJson;
import org.wardrop.harness.map.LinkResults;
import org.wardrop.harness.map.Shapes;
import org.wardrop.harness.report.figure.Drawing;
import org.wardrop.harness.report.figure.Lettering;
import org.wardrop.harness.scenario.Loaded;
import org.wardrop.io.OutputFile;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.model.InputException;
import picocli.CommandLine.Option;

/** The files that show link flows to people and to other tools, for {@code solve} and {@code verify} alike. */
final class LinkOutputs {
    @Option(
            names = "--links",
            paramLabel = "FILE",
            description = "Writes each link's volume, load, time and cost as CSV, under your own ids.")
    private @Nullable Path table;

    @Option(
            names = "--geojson",
            paramLabel = "FILE",
            description = "Writes the same results with each link's line, as a layer for a GIS.")
    private @Nullable Path geoJson;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "Draws volume over capacity, or the selected trips, as .png, .svg or .pdf. Repeatable.")
    private List<Path> maps = new ArrayList<>();

    @Option(
            names = "--base-flows",
            paramLabel = "FILE",
            description =
                    "Earlier flows, from --flows or --links. The table, layer and map then show the change from them.")
    private @Nullable Path baseFile;

    @Option(names = "--map-title", paramLabel = "TEXT", description = "The map's title. Default: the problem's name.")
    private @Nullable String title;

    @Option(
            names = "--map-scale",
            paramLabel = "VOLUME",
            description =
                    "The volume or change that is drawn at full width. Use the same value for maps that you compare. Default: the largest.")
    private @Nullable Double scale;

    @Option(
            names = "--map-extent",
            paramLabel = "X0,Y0,X1,Y1",
            description = "Two opposite corners of what the map shows, in the nodes' coordinates. Default: all links.")
    private @Nullable String extent;

    private @Nullable Shapes shapes;
    private @Nullable BaseFlows base;

    List<Path> inputs() {
        return Stream.ofNullable(baseFile).toList();
    }

    Stream<Destination> files() {
        return Stream.of(
                        Destination.of(table, "csv"),
                        Destination.of(geoJson, "geojson"),
                        maps.stream().map(map -> new Destination(map, Destination.extension(map))))
                .flatMap(each -> each);
    }

    /** Whether an output carries the link table's own columns. */
    boolean carriesColumns() {
        return table != null || geoJson != null;
    }

    /** Reads all that they need, so that a fault shows before any long work. */
    void prepare(Loaded loaded, Supplier<Shapes> shapeReader) {
        if (baseFile != null) {
            if (files().findAny().isEmpty()) {
                throw new InputException("--base-flows shows only in --map, --links or --geojson; add one of them");
            }
            base = BaseFlows.read(baseFile, loaded);
        }
        if (maps.isEmpty() && (title != null || scale != null || extent != null)) {
            throw new InputException("--map-title, --map-scale and --map-extent need --map FILE");
        }
        if (scale != null && !(scale > 0 && Double.isFinite(scale))) {
            throw new InputException("--map-scale must be a positive number, but is " + scale);
        }
        for (Path map : maps) {
            if (!Drawing.FORMATS.contains(Destination.extension(map))) {
                throw new InputException(map + ": a map's name must end in .png, .svg or .pdf");
            }
            Lettering.requireFonts();
        }
        if (geoJson != null || !maps.isEmpty()) {
            shapes = shapeReader.get().and(base == null ? List.of() : base.removed());
            Rectangle2D shown = extent();
            if (shown != null && shapes.countIn(shown) == 0) {
                throw new InputException("--map-extent " + Faults.quote(String.valueOf(extent))
                        + " holds no link; the links lie within " + shapes.describeBounds());
            }
        }
        if (geoJson != null && shapes != null) {
            new GeoJson(shapes).check(loaded.guide().remarks());
        }
    }

    private @Nullable Rectangle2D extent() {
        if (extent == null) {
            return null;
        }
        double[] corners = Stream.of(extent.split(",", -1))
                .map(String::strip)
                .mapToDouble(Decimals::parse)
                .toArray();
        if (corners.length != 4
                || !Double.isFinite(Arrays.stream(corners).sum())
                || corners[0] == corners[2]
                || corners[1] == corners[3]) {
            throw new InputException("--map-extent is " + Faults.quote(extent)
                    + "; give x and y of two opposite corners, as in 0,0,500,300");
        }
        Rectangle2D shown = new Rectangle2D.Double();
        shown.setFrameFromDiagonal(corners[0], corners[1], corners[2], corners[3]);
        return shown;
    }

    void write(String name, Loaded loaded, double[] flows, Map<String, double[]> further, int[] selectedLinks) {
        if (files().findAny().isEmpty()) {
            return;
        }
        LinkResults results = new LinkResults(loaded, flows, further, base);
        if (table != null) {
            OutputFile.write(table, results::writeCsv);
        }
        if (geoJson != null) {
            OutputFile.write(geoJson, out -> new GeoJson(Objects.requireNonNull(shapes)).write(results, out));
        }
        FlowMap.View view = new FlowMap.View(
                Objects.requireNonNullElse(
                        title, name + (baseFile == null ? "" : ", against " + baseFile.getFileName())),
                scale,
                extent(),
                IntStream.of(selectedLinks).boxed().collect(Collectors.toSet()));
        for (Path map : maps) {
            byte[] picture = Drawing.render(
                    new FlowMap(view, results, Objects.requireNonNull(shapes)), Destination.extension(map));
            OutputFile.writeBytes(map, out -> out.write(picture));
        }
    }
}
