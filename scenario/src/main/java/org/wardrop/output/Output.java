package org.wardrop.output;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.wardrop.io.OutputFile;
import org.wardrop.map.GeoJson;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.ValueType;
import org.wardrop.yaml.Value;

/** The files that a solve can write. The command's flags, Python's arguments and the workers all follow this table. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Output {
    TRACE(
            "csv",
            Need.RESULT,
            "Writes objective and gaps as CSV, a row per epoch.",
            (from, file) -> Trace.writeOutput(file, from.solved().result().trace())),
    FLOWS(
            "tntp",
            Need.RESULT,
            "Writes link flows and costs as TNTP, in the network's order.",
            (from, file) -> OutputFile.write(file, from.solved()::writeFlows)),
    SAVE_STATE(
            OutputPath.STATE,
            Need.ORIGINS,
            "Writes each origin's routes, for a later start.",
            (from, file) -> from.solved().result().state().write(file)),
    FINAL_TRIPS(
            OutputPath.MATRIX,
            Need.RESULT,
            "Writes the trips that result from a demand model, as OMX or CSV.",
            (from, file) -> from.solved().writeTrips(file, from.solved().result()::trips)),
    SKIMS(
            OutputPath.MATRIX,
            Need.RESULT,
            "Writes the least cost between every two zones: as OMX if the name ends in .omx, else as CSV. OMX, and CSV with classes, also have the mean time, distance and toll.",
            (from, file) -> from.solved().skims().write(file)),
    PAIR_SKIMS(
            "csv",
            Need.ROUTES,
            "Writes the trips, least cost, and mean time, distance and toll of the pairs that have trips, as CSV.",
            (from, file) -> from.solved().writePairSkims(file)),
    SELECTED_TRIPS(
            OutputPath.MATRIX,
            Need.ROUTES,
            "Writes the trips that use a selected link, for each pair of zones, as OMX or CSV.",
            (from, file) -> from.solved().writeSelectedTrips(file)),
    TURN_FLOWS(
            "csv",
            Need.ROUTES,
            "Writes the volume of every turn that is used, as CSV.",
            (from, file) -> from.solved().writeTurnFlows(file)),
    ROUTES(
            "csv",
            Need.ROUTES,
            "Writes the routes of the chosen pairs of zones with their trips, as CSV.",
            (from, file) -> from.routeTable.write(file, from.solved().routes())),
    LINKS(
            "csv",
            Need.LINK_FLOWS,
            "Writes each link's volume, load, time and cost as CSV, under your own ids.",
            (from, file) -> OutputFile.write(file, from.links()::writeCsv)),
    GEOJSON(
            "geojson",
            Need.LINK_FLOWS,
            "Writes the same results with each link's line, as a layer for a GIS.",
            (from, file) -> OutputFile.write(file, out -> new GeoJson(from.shapes()).write(from.links(), out))),
    MAP(
            OutputPath.PICTURE,
            Need.LINK_FLOWS,
            "Draws volume over capacity, or the selected trips, as .png, .svg or .pdf.",
            (from, file) ->
                    OutputFile.writeBytes(file, out -> out.write(from.map().render(OutputPath.extension(file)))));

    /** What an output is made from. */
    public enum Need {
        /** Anyone's flows will do. */
        LINK_FLOWS,
        RESULT,
        /** The solve must keep each origin's flows. */
        ORIGINS,
        /** Routes that add up to the link flows. */
        ROUTES
    }

    public final Key<List<Path>> key;
    public final Need need;

    /** The usual ending of its file's name. */
    final String format;

    final BiConsumer<OutputWriter, Path> writer;

    Output(String format, Need need, String description, BiConsumer<OutputWriter, Path> writer) {
        key = new Key<>(Value.normal(name()), Key.Role.OUTPUT, ValueType.FILES, description);
        this.format = format;
        this.need = need;
        this.writer = writer;
    }
}
