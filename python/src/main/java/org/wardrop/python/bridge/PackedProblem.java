package org.wardrop.python.bridge;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.network.Units;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.TextIds;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.model.ProblemData;
import org.wardrop.scenario.LoadedScenario;

/**
 * All that Python needs of a loaded problem, as gzipped JSON, so that a process without its files can have it. The names of the components
 * are a stored format.
 *
 * @param textIds null if the ids must be numbers
 * @param units null in the first pickles, as are the {@code unusedColumns}
 */
record PackedProblem(
        int version,
        ProblemData.Whole problem,
        ProblemSource source,
        String linkFile,
        List<LinkLabel> labels,
        boolean hasLinkIds,
        Map<String, List<String>> columns,
        Map<Long, String> zoneNames,
        List<Long> zoneOrder,
        Map<Long, NodeTable.Node> places,
        @Nullable List<String> textIds,
        @Nullable Units units,
        @Nullable List<String> unusedColumns) {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    static PackedProblem of(OpenProblem open) {
        LoadedScenario loaded = open.loaded;
        TextIds ids = loaded.context().textIds();
        return new PackedProblem(
                VERSION,
                ProblemData.Whole.of(loaded.problem()),
                open.source,
                loaded.links().file().toString(),
                loaded.links().labels(),
                loaded.links().hasIds(),
                loaded.links().columns(),
                loaded.zoneNames(),
                loaded.zoneOrder(),
                loaded.places().nodes(),
                ids.areInUse() ? ids.texts() : null,
                loaded.links().units(),
                loaded.links().unused());
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packed = new GZIPOutputStream(bytes)) {
            JSON.writeValue(packed, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static PackedProblem read(byte[] bytes) {
        try (InputStream text = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            PackedProblem packed = JSON.readValue(text, PackedProblem.class);
            if (packed.version != VERSION) {
                throw new InputException("the pickled problem has version " + packed.version
                        + ", but this Wardrop reads version " + VERSION);
            }
            return packed;
        } catch (IOException e) {
            throw new InputException("the pickled problem is damaged, or comes from a later Wardrop", e);
        }
    }

    OpenProblem restore() {
        Problem made = problem.restore();
        ReadContext context = textIds == null || source.gmns() == null
                ? ReadContext.plain()
                : ReadContext.plain().forGmns();
        Objects.requireNonNullElse(textIds, List.<String>of()).forEach(context.textIds()::id);
        LinkTable links = LinkTable.of(
                        Path.of(linkFile), made.network(), labels, hasLinkIds ? Set.of(Column.LINK_ID) : Set.of())
                .with(Objects.requireNonNullElse(units, Units.UNKNOWN))
                .edited(
                        made.network(),
                        labels,
                        columns,
                        Objects.requireNonNullElse(unusedColumns, List.copyOf(columns.keySet())));
        return new OpenProblem(
                new LoadedScenario(
                        source.scenario(),
                        made,
                        links,
                        Demand.builder().build(),
                        zoneNames,
                        zoneOrder,
                        new NodeTable(places),
                        context,
                        false),
                source);
    }
}
