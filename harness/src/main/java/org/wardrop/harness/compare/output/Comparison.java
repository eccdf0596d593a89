package org.wardrop.harness.compare.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wardrop.harness.compare.finding.Finding;
import org.wardrop.harness.compare.finding.Measure;
import org.wardrop.harness.compare.finding.Pair;
import org.wardrop.harness.compare.finding.Run;
import org.wardrop.harness.compare.finding.Traces;
import org.wardrop.harness.compare.statistics.Verdict;
import org.wardrop.harness.report.figure.Overlay;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Quantity;
import org.wardrop.io.OutputFile;
import org.wardrop.io.TextFile;
import org.wardrop.model.InputException;
import org.wardrop.solver.Checkpoint;

/** The outcome of comparing two sides, and the files that tell it. */
public final class Comparison {
    private static final int FORMAT_VERSION = 1;

    private final Conclusions summary;
    private final List<Traces> cases;
    private final boolean complete;

    public Comparison(Conclusions summary, List<Traces> cases, boolean complete) {
        this.summary = summary;
        this.cases = cases;
        this.complete = complete;
    }

    public static Comparison ofScores(
            String base, String head, double threshold, List<Finding> findings, List<String> notes) {
        return new Comparison(
                new Conclusions(base, head, "micro", threshold, findings, notes),
                List.of(),
                findings.stream().anyMatch(finding -> finding.measure() == Measure.SCORE));
    }

    /** Opens a {@code comparison.json}. */
    public static Comparison read(Path file) {
        ObjectMapper mapper = new ObjectMapper()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
        try {
            JsonNode json = mapper.readTree(TextFile.read(file, 1 << 26));
            if (json.path("version").asInt() != FORMAT_VERSION || !json.has("findings")) {
                throw new InputException(file + ": not a comparison of format version " + FORMAT_VERSION
                        + ". To compare two stored results, name both");
            }
            return new Comparison(
                    mapper.treeToValue(json, Conclusions.class),
                    List.of(),
                    json.path("complete").asBoolean());
        } catch (JsonProcessingException e) {
            throw new InputException(file + ": damaged comparison: " + e.getOriginalMessage(), e);
        }
    }

    public Conclusions conclusions() {
        return summary;
    }

    public boolean inconclusive() {
        return summary.count(Verdict.INCONCLUSIVE) > 0;
    }

    /** Whether the head is wrong anywhere, or costs more. */
    public boolean regressed() {
        return summary.regressed();
    }

    /** Whether something was compared, and nothing had to be left out for want of data. */
    public boolean complete() {
        return complete;
    }

    public String markdown() {
        return Tables.of(summary, complete);
    }

    /** Writes {@code comparison.md} and {@code comparison.json}. */
    public void write(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make the folder " + folder + ": " + e, e);
        }
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode json = mapper.createObjectNode()
                .put("version", FORMAT_VERSION)
                .put("regressed", regressed())
                .put("complete", complete);
        json.setAll(mapper.<ObjectNode>valueToTree(summary));
        OutputFile.write(folder.resolve("comparison.json"), out -> out.write(json.toPrettyString() + "\n"));
        OutputFile.write(folder.resolve("comparison.md"), out -> out.write(markdown()));
    }

    /** Draws both sides' gaps for each dataset, against epochs and against seconds. */
    public void draw(Path folder) {
        Map<String, List<Traces>> byDataset = cases.stream()
                .collect(Collectors.groupingBy(
                        each -> each.subject().dataset(), LinkedHashMap::new, Collectors.toList()));
        byDataset.forEach((dataset, algorithms) -> {
            for (Axis axis : List.of(Axis.EPOCHS, Axis.SECONDS)) {
                Overlay overlay = new Overlay(dataset, axis, Quantity.RELATIVE_GAP);
                for (Traces traces : algorithms) {
                    add(overlay, traces, "head", Pair::head);
                    add(overlay, traces, "base", Pair::base);
                }
                overlay.write(folder, dataset + "-" + axis.name().toLowerCase(Locale.ROOT));
            }
        });
    }

    private static void add(Overlay overlay, Traces traces, String name, Function<Pair, Run> side) {
        List<List<Checkpoint>> sound = traces.pairs().stream()
                .map(side)
                .filter(run -> !run.trace().isEmpty())
                .map(Run::trace)
                .toList();
        if (!sound.isEmpty()) {
            overlay.add(traces.subject().algorithm(), name, sound);
        }
    }
}
