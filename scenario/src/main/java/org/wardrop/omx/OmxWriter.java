package org.wardrop.omx;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.Node;
import io.jhdf.api.WritableAttributeImpl;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.StringData;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.wardrop.io.OutputFile;
import org.wardrop.io.Scratch;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.trips.Pairs;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.MatrixMemory;

/** Writes square matrices as OMX 0.2: chunked, deflated, and with the lookup {@code zone}. */
public final class OmxWriter {
    private static final int CELLS_IN_A_CHUNK = 1 << 15;

    /** HDF5's datatype message for a string of four bytes that ends in a zero and is ASCII. */
    private static final byte[] ASCII_OF_FOUR = {0x13, 0, 0, 0, 4, 0, 0, 0};

    private OmxWriter() {}

    public static boolean isNamed(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".omx");
    }

    /** The trips between the zones with these ids, in their order. */
    public static double[][] matrix(Demand demand, List<Long> zones) {
        MatrixMemory.require(zones.size(), 1, "write the trips as a list of pairs");
        double[][] matrix = new double[zones.size()][zones.size()];
        Long2IntMap positions = new Long2IntOpenHashMap();
        zones.forEach(zone -> positions.put((long) zone, positions.size()));
        Pairs.forEach(demand, (from, to, trips) -> matrix[positions.get(from)][positions.get(to)] = trips);
        return matrix;
    }

    public static void write(Path file, List<String> zones, Map<String, double[][]> matrices) {
        int size = zones.size();
        if (size == 0) {
            throw new InputException(file + ": there is no zone to write");
        }
        try (Scratch scratch = Scratch.under(Path.of(System.getProperty("java.io.tmpdir")))) {
            Path draft = scratch.path().resolve("draft.omx");
            try (WritableHdfFile hdf = HdfFile.write(draft)) {
                hdf.getAttributes().put("OMX_VERSION", version(hdf));
                hdf.putAttribute("SHAPE", new int[] {size, size});
                WritableGroup data = hdf.putGroup("data");
                DatasetCreationOptions chunks = DatasetCreationOptions.builder()
                        .chunkDimensions(Math.max(1, Math.min(size, CELLS_IN_A_CHUNK / size)), size)
                        .deflate(1)
                        .build();
                matrices.forEach((name, matrix) -> data.putDataset(name, matrix, chunks));
                hdf.putGroup("lookup").putDataset("zone", lookup(zones));
            } catch (HdfException e) {
                throw new InputException(file + ": cannot be written: " + e.getMessage(), e);
            }
            OutputFile.writeBytes(file, out -> Files.copy(draft, out));
        }
    }

    private static Object lookup(List<String> zones) {
        long[] ids = zones.stream().mapToLong(Decimals::parseWhole).toArray();
        if (LongStream.of(ids).anyMatch(id -> id == Decimals.NOT_WHOLE)) {
            return zones.toArray(String[]::new);
        }
        return LongStream.of(ids).allMatch(id -> id <= Integer.MAX_VALUE)
                ? LongStream.of(ids).mapToInt(Math::toIntExact).toArray()
                : ids;
    }

    /** jhdf marks all text as UTF-8, and the format's validator accepts only ASCII here. */
    private static Attribute version(Node root) {
        DataType ascii = new StringData(ByteBuffer.wrap(ASCII_OF_FOUR).order(ByteOrder.LITTLE_ENDIAN)) {
            @Override
            public ByteBuffer toBuffer() {
                return ByteBuffer.wrap(ASCII_OF_FOUR.clone());
            }
        };
        return new WritableAttributeImpl("OMX_VERSION", root, "0.2") {
            @Override
            public DataType getDataType() {
                return ascii;
            }
        };
    }
}
