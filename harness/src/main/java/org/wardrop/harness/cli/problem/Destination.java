package org.wardrop.harness.cli.problem;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.omx.OmxWriter;

/**
 * A file that a command will write.
 *
 * @param format the usual extension of what goes into it
 */
record Destination(Path file, String format) {
    static final String STATE = "state";

    /** Those by which other programs would take a file for something that it is not. */
    private static final Set<String> FORMATS = Set.of(
            ("7z arrow avro bz2 csv db dbf doc docx feather geojson gpkg gz h5 hdf hdf5 htm html jpeg jpg json kml mat mtx npy npz ods omx"
                            + " parquet pdf pickle pkl png rds shp sqlite svg tar tgz tntp tsv xls xlsb xlsm xlsx xml xz yaml yml zip zst")
                    .split(" "));

    private static final Map<String, String> WORDS = Map.of(
            "csv",
            "CSV text",
            "tntp",
            "text with tabs between its cells",
            "geojson",
            "GeoJSON",
            "omx",
            "OMX",
            STATE,
            "a saved state");

    private static final Map<String, Set<String>> ALSO_FITTING =
            Map.of("tntp", Set.of("tsv"), "geojson", Set.of("json"), "omx", Set.of("h5", "hdf", "hdf5"));

    static Stream<Destination> of(@Nullable Path file, String format) {
        return Stream.ofNullable(file).map(named -> new Destination(named, format));
    }

    /** It is OMX if its name says so, and otherwise CSV. */
    static Stream<Destination> ofMatrix(@Nullable Path file) {
        return of(file, file != null && OmxWriter.isNamed(file) ? "omx" : "csv");
    }

    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    Optional<String> warning() {
        String given = extension(file);
        return FORMATS.contains(given)
                        && !given.equals(format)
                        && !ALSO_FITTING.getOrDefault(format, Set.of()).contains(given)
                ? Optional.of(file + ": will hold " + WORDS.get(format) + ", and not what ." + given
                        + " suggests; end its name in ." + format)
                : Optional.empty();
    }
}
