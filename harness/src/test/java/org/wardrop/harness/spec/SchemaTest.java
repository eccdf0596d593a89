package org.wardrop.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.model.InputException;

/** Keeps the editors' schema in step with the reader. */
class SchemaTest {
    private static final String EVERY_KEY = """
            version: 1
            experiments:
              all:
                description: Every key.
                datasets:
                  - Anaheim
                  - {name: heavy, dataset: Anaheim, demand-scale: 2, budget: {epochs: none}}
                  - {name: mine, net: net.tntp, trips: trips.tntp}
                  - {zones: 20, seed: 0}
                  - {zones: 40000}
                algorithms:
                  - {name: sofw, label: small, alpha: [0.1, 0.2], threads: 1024}
                  - {name: p, command: [p, "{input}"], input: "{output}", gaps: [0.1], solve-time: "(.*)"}
                set: {oracle: cch}
                seeds: [1, 2]
                threads: [1, 2]
                axis: bound_gap
                budget: {seconds: 3, epochs: 4, gap: 0.001}
                objective: system
                toll-factor: 0
                distance-factor: 0.5
                unreachable: drop
                skims: true
                heap: 512m
                warm-up: 0
                timeout: 60
                repeats: 3
                figures:
                  one:
                    title: "[1] 1/k*"
                    datasets: heavy
                    curves: [p, {name: small alpha=0.1 threads=1024, label: α, color: "#00ff00", line: dash-dot, marker: none}]
                    x: epochs
                    measure: bound_gap
                    ranges: false
                    x-label: a
                    y-label: b
                    x-scale: linear
                    x-range: [0, auto]
                    y-range: [0.001, 0.1]
                    width: 2
                    height: 1
                    columns: 2
                    font-size: 9
                  two: {kind: table, gaps: [0.01]}
            """;

    @TempDir
    Path folder;

    private String schemaText;
    private Schema schema;

    @BeforeEach
    void readSchema() throws IOException {
        schemaText = Files.readString(Path.of("../experiments.schema.json"));
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(schemaText);
    }

    private Spec read(String text) throws IOException {
        return Spec.load(Files.writeString(folder.resolve("spec.yaml"), text), List.of("Anaheim"), List.of());
    }

    @Test
    void bothKnowTheSameKeys() throws IOException {
        JsonNode tree = new ObjectMapper().readTree(schemaText);
        Map.of(
                        "",
                        Spec.KEYS,
                        "/definitions/experiment",
                        ExperimentReader.KEYS,
                        "/definitions/dataset",
                        DatasetReader.KEYS,
                        "/definitions/algorithm",
                        Stream.concat(AlgorithmReader.KEYS.stream(), Stream.of("python"))
                                .toList(),
                        "/definitions/program",
                        ProgramReader.KEYS,
                        "/definitions/figure",
                        FigureReader.KEYS,
                        "/definitions/claim",
                        ClaimReader.KEYS,
                        "/definitions/curve",
                        FigureReader.CURVE_KEYS,
                        "/definitions/reference",
                        FigureReader.REFERENCE_KEYS,
                        "/definitions/budget",
                        ConditionsReader.BUDGET_KEYS)
                .forEach((place, keys) -> assertThat(
                                tree.at(place + "/properties").properties())
                        .map(Map.Entry::getKey)
                        .containsExactlyInAnyOrderElementsOf(keys));
    }

    @Test
    void bothAcceptEveryKey() throws IOException {
        assertThat(schema.validate(EVERY_KEY, InputFormat.YAML)).isEmpty();
        assertThat(read(EVERY_KEY).experiment("all").datasets()).hasSize(5);
        assertThat(schema.validate(Files.readString(Path.of("../experiments.yaml")), InputFormat.YAML))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version: 1          | version: 2
            zones: 20,          | zones: 19,
            zones: 40000        | zones: 40001
            seed: 0             | seed: -1
            threads: 1024       | threads: 1025
            demand-scale: 2     | demand-scale: 0
            toll-factor: 0      | toll-factor: -1
            gap: 0.001          | gap: 1
            gaps: [0.1]         | gaps: [0]
            seeds: [1, 2]       | seeds: []
            bound_gap           | gap
            system              | social
            drop                | ignore
            skims: true         | skims: all
            512m                | 512
            timeout: 60         | timeout: 0
            repeats: 3          | repeats: 0
            dash-dot            | wavy
            00ff00              | 0f0
            [0, auto]           | [0]
            width: 2            | width: 5
            kind: table         | kind: pie
            , trips: trips.tntp | ''
            """)
    void bothRefuse(String right, String wrong) {
        String text = EVERY_KEY.replace(right, wrong);
        assertThat(schema.validate(text, InputFormat.YAML)).isNotEmpty();
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class);
    }

    @Test
    void theScenariosSchemaChecksItsKeys() throws IOException {
        Schema scenario = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(Path.of("../scenario.schema.json")));
        assertThat(scenario.validate(
                        "{version: 1, net: a, trips: b, objective: system, classes: [{name: car}]}", InputFormat.YAML))
                .isEmpty();
        assertThat(scenario.validate("{version: 1, zones: 3}", InputFormat.YAML))
                .isNotEmpty();
    }
}
