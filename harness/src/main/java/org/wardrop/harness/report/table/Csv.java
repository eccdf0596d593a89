package org.wardrop.harness.report.table;

import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wardrop.io.TextCell;

/** A table for programs and spreadsheets. */
public final class Csv {

    private static final CsvMapper MAPPER = CsvMapper.builder()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .build();

    private Csv() {}

    public static String of(Table table) {
        StringWriter text = new StringWriter();
        try (SequenceWriter lines = MAPPER.writer().writeValues(text)) {
            List<String> keys = table.columns().stream()
                    .flatMap(column -> column.keys().stream())
                    .toList();
            // Scripts may read the costs by position, so the columns that say when a run was stopped come after all
            // others.
            List<Integer> order = IntStream.range(0, keys.size())
                    .boxed()
                    .sorted(Comparator.comparing(at -> keys.get(at).endsWith(Table.STOPPED_KEY)))
                    .toList();
            lines.write(order.stream().map(keys::get).toList());
            for (List<Table.Cell> row : table.rows()) {
                List<String> values = new ArrayList<>();
                for (int column = 0; column < row.size(); column++) {
                    boolean numeric = table.columns().get(column).numeric();
                    row.get(column).values().forEach(value -> values.add(numeric ? value : asText(value)));
                }
                lines.write(order.stream().map(values::get).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String asText(String value) {
        return TextCell.guarded(PlainText.line(value));
    }
}
