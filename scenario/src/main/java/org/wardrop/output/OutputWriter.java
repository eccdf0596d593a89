package org.wardrop.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Datasets;
import org.wardrop.map.BaseFlows;
import org.wardrop.map.FlowMap;
import org.wardrop.map.GeoJson;
import org.wardrop.map.LinkResults;
import org.wardrop.map.Shapes;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.MatrixMemory;
import org.wardrop.model.Message;
import org.wardrop.model.Remedy;
import org.wardrop.omx.OmxWriter;
import org.wardrop.picture.Lettering;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.solver.Settings;

/** Writes the wanted files of one scenario. It reads all that they need when it is made, so that a fault shows before any long work. */
public final class OutputWriter {
    private static final Remedy SMALLER_GAP = InputOption.GAP.to("ask for a smaller gap", "X");

    final RouteTable routeTable;
    private final Outputs wanted;
    private final LoadedScenario loaded;
    private final String title;
    private final @Nullable BaseFlows base;
    private @Nullable Shapes shapes;
    private @Nullable SolvedScenario solved;
    private @Nullable LinkResults links;

    /** {@code title} is a map's, unless the user gives one. */
    public OutputWriter(Outputs wanted, LoadedScenario loaded, Datasets datasets, String title) {
        this(
                wanted,
                loaded,
                datasets,
                title,
                wanted.values()
                        .find(Outputs.BASE_FLOWS)
                        .map(file -> BaseFlows.read(file, loaded))
                        .orElse(null));
    }

    OutputWriter(Outputs wanted, LoadedScenario loaded, Datasets datasets, String title, @Nullable BaseFlows base) {
        this.wanted = wanted;
        this.loaded = loaded;
        Optional<Path> baseFile = wanted.values().find(Outputs.BASE_FLOWS);
        this.title = wanted.values()
                .find(Outputs.MAP_TITLE)
                .orElse(title
                        + baseFile.map(file -> ", against " + file.getFileName())
                                .orElse(""));
        this.base = base;
        routeTable = RouteTable.of(loaded, wanted.values().get(Outputs.ROUTE_PAIR));
        requireRoomForMatrices();
        if (wanted.has(Output.MAP)) {
            Lettering.requireFonts();
        }
        if (wanted.has(Output.GEOJSON) || wanted.has(Output.MAP)) {
            Shapes read = Shapes.read(loaded, loaded.places(datasets)).and(base == null ? List.of() : base.removed());
            if (wanted.values()
                    .find(Outputs.MAP_EXTENT)
                    .filter(shown -> read.countIn(shown) == 0)
                    .isPresent()) {
                throw new InputException(
                        "the map's extent holds no link; the links lie within " + read.describeBounds(),
                        InputOption.MAP_EXTENT.to("show them all", read.describeBounds()));
            }
            if (wanted.has(Output.GEOJSON)) {
                new GeoJson(read).check(loaded.remarks());
            }
            shapes = read;
        }
    }

    private void requireRoomForMatrices() {
        int zones = loaded.problem().zoneCount();
        int classes = loaded.classNames().size();
        String advice = "ask for pair skims, which list only the pairs that have trips";
        for (Path file : wanted.files(Output.SKIMS)) {
            if (OmxWriter.isNamed(file)) {
                MatrixMemory.require(zones, SkimWriter.SKIMS.size() * classes, advice);
            } else if ((double) zones * zones > Integer.MAX_VALUE) {
                throw new InputException(file + ": would have " + (long) zones * zones * classes + " rows; " + advice);
            }
        }
        Stream.of(Output.FINAL_TRIPS, Output.SELECTED_TRIPS)
                .flatMap(output -> wanted.files(output).stream())
                .filter(OmxWriter::isNamed)
                .forEach(file -> MatrixMemory.require(
                        zones, classes, "end the name " + file.getFileName() + " in .csv, for a list of pairs"));
    }

    public boolean needsRoutes() {
        return wanted.need(Output.Need.ROUTES) || hasMeanSkims();
    }

    private boolean hasMeanSkims() {
        return wanted.files(Output.SKIMS).stream().anyMatch(file -> SkimWriter.hasMeans(file, loaded.problem()));
    }

    /** Routes are best found from each origin's flows. An algorithm that takes longer if it keeps them does so only for files that need them. */
    public Settings prepare(Settings settings) {
        if (wanted.need(Output.Need.ORIGINS)
                || (needsRoutes()
                        && settings.algorithmFor(loaded.problem().model()).tracksOrigins())) {
            return loaded.prepare(settings.keepOrigins());
        }
        return loaded.prepare(needsRoutes() || loaded.classNames().size() > 1 ? settings.keepKnownOrigins() : settings);
    }

    /** Returns why some file could not be made, if so. The others are written all the same. */
    public Optional<Message> write(SolvedScenario from) {
        solved = from;
        if (wanted.need(Output.Need.ORIGINS) && !from.result().hasOrigins()) {
            throw new InputException("a saved state needs each origin's flows, which the solve did not keep");
        }
        if (hasMeanSkims() && !from.routes().matches()) {
            loaded.remarks()
                    .warn(from.mismatch() + ", so the skims' times, distances and tolls may be far off", SMALLER_GAP);
        }
        boolean failed = (loaded.selectedLinks().length > 0 || wanted.need(Output.Need.ROUTES))
                && !from.routes().matches();
        writeAll(need -> need != Output.Need.LINK_FLOWS && !(failed && need == Output.Need.ROUTES));
        if (wanted.need(Output.Need.LINK_FLOWS)) {
            writeLinks(from.loaded(), from.result().flows(), from.columns());
        }
        return failed
                ? Optional.of(new Message(
                        from.mismatch() + ", so no selected trips, turn flows, routes or skims of pairs were written",
                        SMALLER_GAP))
                : Optional.empty();
    }

    /** Writes those that need only link flows. The scenario's link times must follow from these. */
    public void writeLinks(LoadedScenario atQueues, double[] flows, Map<String, double[]> further) {
        links = new LinkResults(atQueues, flows, further, base);
        writeAll(Output.Need.LINK_FLOWS::equals);
    }

    private void writeAll(Predicate<Output.Need> possible) {
        Stream.of(Output.values())
                .filter(output -> possible.test(output.need))
                .forEach(output -> wanted.files(output).forEach(file -> output.writer.accept(this, file)));
    }

    SolvedScenario solved() {
        return Objects.requireNonNull(solved);
    }

    LinkResults links() {
        return Objects.requireNonNull(links);
    }

    Shapes shapes() {
        return Objects.requireNonNull(shapes);
    }

    FlowMap map() {
        FlowMap.View view = new FlowMap.View(
                title,
                wanted.values().find(Outputs.MAP_SCALE).orElse(null),
                wanted.values().find(Outputs.MAP_EXTENT).orElse(null),
                IntStream.of(solved == null ? new int[0] : loaded.selectedLinks())
                        .boxed()
                        .collect(Collectors.toSet()));
        return new FlowMap(view, links(), shapes());
    }
}
