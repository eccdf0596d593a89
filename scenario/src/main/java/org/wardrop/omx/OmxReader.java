package org.wardrop.omx;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.HdfFilterException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Reading;
import org.wardrop.io.trips.TripTable;
import org.wardrop.io.trips.ZoneList;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Remedy;

/**
 * Reads trips from an OMX file, some rows at a time.
 *
 * @param lookup the name of the zone numbers; empty if the file is to decide
 * @param networkZones those that the network declares, or 0; {@code networkNodes} likewise
 */
public record OmxReader(Path file, String lookup, int networkZones, int networkNodes, ReadContext context) {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};

    /** A full matrix of this size takes 3.2 GB. */
    private static final int MOST_ZONES = 20_000;

    private static final int CELLS_AT_ONCE = 1 << 18;

    /** The names of HDF5's filters, by their registered numbers. */
    private static final Map<String, String> FILTERS = Map.of(
            "4",
            "szip",
            "5",
            "nbit",
            "6",
            "scaleoffset",
            "305",
            "lzo",
            "307",
            "bzip2",
            "32001",
            "blosc",
            "32013",
            "zfp",
            "32015",
            "zstd",
            "32026",
            "blosc2");

    public static boolean isHdf5(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException toldByTheTextReader) {
            return false;
        }
    }

    /** The named matrices. Without names it takes the only one, or with {@code orAll} every one. */
    public List<Reading<TripTable>> read(List<String> names, boolean orAll) {
        try (HdfFile hdf = new HdfFile(file)) {
            Map<String, Dataset> matrices = Hdf.datasets(hdf, "data");
            if (matrices.isEmpty()) {
                throw refusal("is HDF5, but has no matrix under /data, as OMX has");
            }
            if (names.isEmpty() && matrices.size() > 1 && !orAll) {
                throw refusal(
                        "has several matrices, " + Hdf.quoted(matrices.keySet()),
                        InputOption.CLASSES.to("make each a class", "tables"),
                        InputOption.MATRIX.suggestedTo(
                                "choose one",
                                Names.printable(matrices.keySet().iterator().next())));
            }
            return (names.isEmpty() ? List.copyOf(matrices.keySet()) : names)
                    .stream()
                            .map(name -> new Reading<>(
                                    trips(name, Hdf.named(file, matrices, name, "matrix"), Hdf.datasets(hdf, "lookup")),
                                    null))
                            .toList();
        } catch (InputException e) {
            return List.of(new Reading<>(null, e));
        } catch (HdfFilterException e) {
            Matcher id = Pattern.compile("id=(\\d+)").matcher(String.valueOf(e.getMessage()));
            String filter = id.find()
                    ? FILTERS.getOrDefault(id.group(1), "number " + id.group(1))
                    : Faults.quote(String.valueOf(e.getMessage()));
            return List.of(new Reading<>(
                    null,
                    refusal("cannot be unpacked with the compression filter " + filter
                            + ". Save it with zlib, which HDF5 also calls gzip")));
        } catch (RuntimeException | StackOverflowError e) {
            // A damaged file can break jhdf in any way.
            return List.of(new Reading<>(
                    null,
                    refusal("cannot be read as HDF5; it is damaged or cut short, or uses a feature that jhdf lacks: "
                            + Faults.quote(String.valueOf(e.getMessage())))));
        }
    }

    private TripTable trips(String name, Dataset matrix, Map<String, Dataset> lookups) {
        int rowsAtOnce = checkSize(matrix);
        int[] shape = matrix.getDimensions();
        var zones = new OmxZones(file, lookups, lookup, networkZones, context);
        long[] origins = zones.of(0, shape);
        long[] destinations = zones.of(1, shape);
        context.remarks()
                .detail(
                        file.getFileName() + " matrix",
                        Faults.quote(matrix.getName()) + ", " + shape[0] + " by " + shape[1]);
        Double absent = missingValue(matrix);
        Demand.Builder demand = Demand.builder();
        for (int first = 0; first < shape[0] && !matrix.isEmpty(); first += rowsAtOnce) {
            int count = Math.min(rowsAtOnce, shape[0] - first);
            Object rows = matrix.getData(new long[] {first, 0}, new int[] {count, shape[1]});
            for (int row = 0; row < count; row++) {
                addRow(origins[first + row], destinations, Array.get(rows, row), absent, demand);
            }
        }
        return TripTable.of(file, name, demand.build(), ZoneList.ofMatrix(origins, destinations));
    }

    /** The attribute NA, as a number or as text, at the matrix's own precision. */
    private @Nullable Double missingValue(Dataset matrix) {
        Attribute marker = matrix.getAttribute("NA");
        if (marker == null || marker.getSize() != 1) {
            return null;
        }
        Object given = Hdf.first(marker);
        String text = String.valueOf(given).strip();
        double value = given instanceof Number ? Double.parseDouble(text) : Decimals.parseOrInfinity(text);
        if (Double.isNaN(value) && !text.matches("(?i)nan|na")) {
            context.remarks()
                    .warn(file.getFileName() + ": the attribute NA is " + Faults.quote(text)
                            + ", which is no number, so no cell counts as empty");
            return null;
        }
        return matrix.getJavaType() == float.class ? (float) value : value;
    }

    private void addRow(
            long origin, long[] destinations, Object cells, @Nullable Double absent, Demand.Builder demand) {
        for (int column = 0; column < destinations.length; column++) {
            double trips = cells instanceof double[] doubles ? doubles[column] : Hdf.number(Array.get(cells, column));
            if (absent != null && (Double.compare(trips, absent) == 0 || trips == absent)) {
                continue;
            }
            if (Double.isNaN(trips) && context.defaults().containsKey(Column.TRIPS)) {
                trips = Decimals.parse(context.defaults().get(Column.TRIPS));
            }
            if (!(trips >= 0 && Double.isFinite(trips))) {
                String which = "the trips from zone " + Faults.quote(context.name(origin)) + " to "
                        + Faults.quote(context.name(destinations[column])) + " are " + trips;
                throw Double.isNaN(trips)
                        ? refusal(which, InputOption.DEFAULT.suggestedTo("read that as none", "trips=0"))
                        : refusal(which + "; they must be finite and not negative. Is this a matrix of costs?");
            }
            demand.add(origin, destinations[column], trips);
        }
    }

    /** Returns how many rows to read at once. Nothing that the file declares has sized an array yet. */
    private int checkSize(Dataset matrix) {
        long[] shape = matrix.getDimensionsAsLong();
        String name = "the matrix " + Faults.quote(matrix.getName());
        if (shape.length != 2 || !Hdf.isNumeric(matrix)) {
            throw refusal(name + " is not a table of numbers with two dimensions");
        }
        long zones = Math.max(shape[0], shape[1]);
        if (zones > MOST_ZONES || Math.min(shape[0], shape[1]) < 1) {
            throw refusal(name + " declares " + shape[0] + " by " + shape[1] + " cells; the limit is " + MOST_ZONES
                    + " zones, and the least 1");
        }
        if (networkNodes > 0 && zones > ZoneList.mostFor(networkNodes)) {
            throw refusal(name + " has " + zones + " zones, but the network only " + networkNodes
                    + " nodes; do the two files belong together?");
        }
        if (!(matrix instanceof ChunkedDataset chunked)) {
            checkFill(matrix, matrix.isEmpty());
            return (int) Math.max(1, CELLS_AT_ONCE / shape[1]);
        }
        int[] chunk = chunked.getChunkDimensions();
        long[] most = matrix.getMaxSize();
        // In the newest layout chunks are numbered by the columns that the matrix may grow to, which jhdf does not
        // heed.
        if (matrix instanceof ChunkedDatasetV4
                && (most[0] >= 0 || most[1] >= 0)
                && (most[1] < 0 || (most[1] - 1) / chunk[1] != (shape[1] - 1) / chunk[1])) {
            throw refusal(
                    name
                            + " may grow in its columns (its maxshape is unlimited or larger), and is in HDF5's newest layout, which is not read. Save it with a fixed shape");
        }
        long bytes = (long) matrix.getDataType().getSize() * chunk[0] * Math.max(chunk[1], shape[1]);
        if (bytes > Runtime.getRuntime().maxMemory() / 8) {
            throw refusal(name + " is stored in pieces of " + (bytes >> 20)
                    + " MB, too large for this heap; save it in smaller chunks, or raise -Xmx");
        }
        checkFill(matrix, matrix.getFillValue() != null && lacksChunks(chunked));
        return chunk[0] * (int) Math.max(1, CELLS_AT_ONCE / shape[1] / chunk[0]);
    }

    /** jhdf reads what was never written as 0, whatever the file says that it stands for. */
    private void checkFill(Dataset matrix, boolean unwritten) {
        if (unwritten && matrix.getFillValue() instanceof Number fill && fill.doubleValue() != 0) {
            throw refusal("the matrix " + Faults.quote(matrix.getName())
                    + " has cells that were never written and stand for " + fill + "; write all of it");
        }
    }

    private static boolean lacksChunks(ChunkedDataset matrix) {
        int[] chunk = matrix.getChunkDimensions();
        try {
            for (int row = 0; row < matrix.getDimensions()[0]; row += chunk[0]) {
                for (int column = 0; column < matrix.getDimensions()[1]; column += chunk[1]) {
                    var unused = matrix.getRawChunkBuffer(new int[] {row, column});
                }
            }
            return false;
        } catch (HdfException absent) {
            return true;
        }
    }

    private InputException refusal(String cause, Remedy... remedies) {
        return InputException.of(file, cause, remedies);
    }
}
