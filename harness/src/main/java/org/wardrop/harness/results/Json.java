package org.wardrop.harness.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.OutputFile;
import org.wardrop.model.InputException;

/** The JSON form of the stored records: snake-case keys under a format version. */
public final class Json {
    public static final int VERSION = 1;

    private static final PropertyNamingStrategies.SnakeCaseStrategy KEYS =
            new PropertyNamingStrategies.SnakeCaseStrategy();

    // Double.toString changed its digits in JDK 19; Jackson's own writer keeps ids the same on every JDK.
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(KEYS)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Json() {}

    public static String canonical(Record value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode versioned(Record value) {
        ObjectNode fields = MAPPER.valueToTree(value);
        return MAPPER.createObjectNode().put("version", VERSION).setAll(fields);
    }

    public static void write(Path file, ObjectNode tree) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout =
                new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines);
        try {
            OutputFile.store(file, MAPPER.writer(layout).writeValueAsString(tree) + "\n");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode read(Path file) {
        JsonNode tree;
        try {
            tree = MAPPER.readTree(Files.readAllBytes(file));
        } catch (JsonProcessingException e) {
            throw damaged(file, e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e, e);
        }
        if (!tree.path("version").isInt()) {
            throw new InputException(file + ": not a Wardrop record: it has no format version");
        }
        if (tree.path("version").intValue() != VERSION) {
            throw new InputException(file + ": format version " + tree.path("version") + ", but this Wardrop reads "
                    + VERSION + "; use the Wardrop that wrote it");
        }
        return tree;
    }

    public static <T extends Record> T bind(Path file, JsonNode tree, Class<T> type) {
        requireKeys(file, tree, type);
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw damaged(file, e);
        }
    }

    /** Every component that is not {@code @Nullable} must be there, or a damaged record would read as zeros. */
    private static void requireKeys(Path file, JsonNode node, Class<?> type) {
        for (RecordComponent component : type.getRecordComponents()) {
            String key = KEYS.translate(component.getName());
            if (!node.hasNonNull(key)) {
                if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    throw new InputException(file + ": damaged record: the key '" + key + "' is missing");
                }
            } else if (component.getType().isRecord() && component.getType() != Quantity.class) {
                requireKeys(file, node.path(key), component.getType());
            } else if (component.getGenericType() instanceof ParameterizedType list
                    && list.getActualTypeArguments()[0] instanceof Class<?> element
                    && element.isRecord()) {
                node.path(key).forEach(item -> requireKeys(file, item, element));
            }
        }
    }

    private static InputException damaged(Path file, JsonProcessingException e) {
        int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
        return new InputException(
                file + (line > 0 ? ", line " + line : "") + ": damaged record: " + e.getOriginalMessage(), e);
    }
}
