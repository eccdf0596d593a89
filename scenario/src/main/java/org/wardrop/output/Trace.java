package org.wardrop.output;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wardrop.io.OutputFile;
import org.wardrop.model.InputException;
import org.wardrop.solver.Checkpoint;

/** Checkpoints as CSV at full precision. An empty cell is NaN; columns are found by name. */
public final class Trace {
    private static final List<String> REQUIRED =
            List.of("iteration", "epochs", "seconds", "objective", "relative_gap", "bound_gap");
    private static final String STORED_BYTES = "stored_bytes";
    /** The columns after this one are those that the algorithm recorded. */
    private static final String FEASIBLE = "feasible";

    private static final CsvMapper CSV = CsvMapper.builder()
            .enable(CsvParser.Feature.WRAP_AS_ARRAY, CsvParser.Feature.TRIM_SPACES, CsvParser.Feature.SKIP_EMPTY_LINES)
            .build();

    private Trace() {}

    /** Replaces the file atomically. */
    public static void write(Path file, List<Checkpoint> trace) {
        OutputFile.store(file, csv(trace));
    }

    /** The same for a file that a user names. */
    public static void writeOutput(Path file, List<Checkpoint> trace) {
        OutputFile.write(file, out -> out.write(csv(trace)));
    }

    public static String csv(List<Checkpoint> trace) {
        List<String> recorded = trace.stream()
                .flatMap(row -> row.recorded().keySet().stream())
                .distinct()
                .toList();
        StringBuilder text = new StringBuilder(String.join(",", REQUIRED) + "," + STORED_BYTES + "," + FEASIBLE);
        recorded.forEach(name -> text.append(',').append(name));
        text.append('\n');
        for (Checkpoint row : trace) {
            text.append(String.join(
                    ",",
                    Long.toString(row.iteration()),
                    cell(row.epochs()),
                    cell(row.seconds()),
                    cell(row.objective()),
                    cell(row.relativeGap()),
                    cell(row.boundGap()),
                    Long.toString(row.storedBytes()),
                    row.feasible() ? "1" : "0"));
            recorded.forEach(name -> text.append(',').append(cell(row.recorded().getOrDefault(name, Double.NaN))));
            text.append('\n');
        }
        return text.toString();
    }

    public static List<Checkpoint> read(Path file) {
        try (MappingIterator<List<String>> rows =
                CSV.readerForListOf(String.class).readValues(Files.readAllBytes(file))) {
            List<String> header = rows.hasNextValue()
                    ? rows.nextValue().stream()
                            .map(name -> name.toLowerCase(Locale.ROOT))
                            .toList()
                    : List.of();
            for (String column : REQUIRED) {
                if (!header.contains(column)) {
                    throw new InputException(
                            file + ", line 1: not a trace: no column '" + column + "' in a comma-separated header");
                }
            }
            List<Checkpoint> trace = new ArrayList<>();
            while (rows.hasNextValue()) {
                trace.add(new Row(header, rows.nextValue(), file + ", row " + (trace.size() + 1)).checkpoint());
            }
            return trace;
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read as a trace: " + e, e);
        }
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }

    private record Row(List<String> header, List<String> cells, String place) {
        Checkpoint checkpoint() {
            if (cells.size() != header.size()) {
                throw new InputException(place + ": " + cells.size() + " cells under " + header.size() + " columns");
            }
            Map<String, Double> recorded = new LinkedHashMap<>();
            header.stream()
                    .dropWhile(name -> !name.equals(FEASIBLE))
                    .skip(1)
                    .filter(name -> !Double.isNaN(number(name)))
                    .forEach(name -> recorded.put(name, number(name)));
            return new Checkpoint(
                    (long) number("iteration"),
                    number("epochs"),
                    number("seconds"),
                    number("objective"),
                    number("relative_gap"),
                    number("bound_gap"),
                    header.contains(STORED_BYTES) ? (long) number(STORED_BYTES) : 0,
                    recorded);
        }

        private double number(String column) {
            String cell = cells.get(header.indexOf(column));
            try {
                return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
            } catch (NumberFormatException e) {
                throw new InputException(place + ", column " + column + ": '" + cell + "' is not a number", e);
            }
        }
    }
}
