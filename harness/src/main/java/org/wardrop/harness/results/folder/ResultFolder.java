package org.wardrop.harness.results.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardrop.harness.results.ExperimentRecord;
import org.wardrop.harness.results.FileNames;
import org.wardrop.harness.results.Json;
import org.wardrop.harness.results.RunConfig;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.io.OutputFile;
import org.wardrop.model.InputException;
import org.wardrop.output.Trace;
import org.wardrop.solver.Checkpoint;

/**
 * One experiment's folder: {@code experiment.json}, and a record and a trace for each run under {@code runs/}.
 *
 * <p>A record is written after its trace and moved away before it, so a run exists exactly when its record does.
 * Different runs may be written at once, from any process; keeping two writers off the same run is the caller's job.
 */
public record ResultFolder(Path path) {
    public static final String FLOWS = "flows.tntp.gz";
    public static final String SKIMS = "skims.csv";
    public static final String FINAL_TRIPS = "final-trips.csv.gz";
    public static final String SELECTED_TRIPS = "selected-trips.csv";
    public static final String SELECTED_FLOWS = "selected-flows.tntp";

    /** The files that a run may have beside its record and trace. */
    public static final List<String> ATTACHMENTS = List.of(FLOWS, FINAL_TRIPS, SKIMS, SELECTED_TRIPS, SELECTED_FLOWS);

    private static final String EXPERIMENT = "experiment.json";
    static final String PACKED_RUNS = "runs.zip";
    private static final String TRACE_ROWS = "trace_rows";
    private static final Pattern RUN_ID = Pattern.compile("[\\w-]+/[\\w-]+");

    /** The folder of the trials, which is a result folder too. */
    public ResultFolder tuning() {
        return new ResultFolder(path.resolve("tuning"));
    }

    public void write(ExperimentRecord experiment) {
        Json.write(path.resolve(EXPERIMENT), Json.versioned(experiment));
    }

    /** Empty if no experiment was ever started here. */
    public Optional<ExperimentRecord> experiment() {
        Path file = path.resolve(EXPERIMENT);
        return Files.isRegularFile(file)
                ? Optional.of(Json.bind(file, withFigureDefaults(Json.read(file)), ExperimentRecord.class))
                : Optional.empty();
    }

    /** Version 1 allows a figure to have {@code in_epochs} in place of its axis, and to lack these keys. */
    private static JsonNode withFigureDefaults(JsonNode experiment) {
        for (JsonNode each : experiment.path("figures")) {
            if (each instanceof ObjectNode figure && figure.has("in_epochs")) {
                figure.put("axis", figure.path("in_epochs").asBoolean() ? "epochs" : "seconds")
                        .put("statistic", "median")
                        .put("footnote", true)
                        .put("tex_labels", false)
                        .putArray("references");
            }
        }
        return experiment;
    }

    /**
     * Stores a run. A finished or unreadable one in its place is first moved under {@code superseded/}.
     *
     * @return where the earlier run went, so that the user can be told
     */
    public Optional<Path> write(RunRecord record, List<Checkpoint> trace) {
        String id = record.config().id();
        Optional<Path> movedTo = clear(id);
        Trace.write(file(id, ".csv"), trace);
        Json.write(file(id, ".json"), Json.versioned(record).put(TRACE_ROWS, trace.size()));
        return movedTo;
    }

    /** The stored run of this id, whatever its status, code and machine. Throws InputException if it is damaged. */
    public Optional<StoredRun> run(String id) {
        Path file = file(id, ".json");
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        JsonNode tree = Json.read(file);
        RunRecord record = Json.bind(file, tree, RunRecord.class);
        List<Checkpoint> trace = Trace.read(file(id, ".csv"));
        if (trace.size() != tree.path(TRACE_ROWS).asInt(-1)) {
            throw new InputException(
                    file(id, ".csv") + ": " + trace.size() + " rows, but its record counts " + tree.path(TRACE_ROWS));
        }
        return Optional.of(new StoredRun(record, trace));
    }

    /** The ids of a dataset's stored runs. Opening a folder also makes an NFS client ask the server what is in it. */
    public List<String> ids(String dataset) {
        String name = FileNames.safe(dataset);
        Path runs = path.resolve("runs");
        return Stream.of(path, runs, runs.resolve(name))
                .map(folder -> Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .reduce((outer, inner) -> inner)
                .stream()
                .flatMap(Stream::of)
                .filter(file -> file.endsWith(".json"))
                .map(file -> name + "/" + file.substring(0, file.lastIndexOf('.')))
                .filter(RUN_ID.asMatchPredicate())
                .sorted()
                .toList();
    }

    /** Stores a run under another name. It is whole under the new one before it leaves the old. */
    public void rename(String id, RunConfig config) {
        StoredRun run = run(id).orElseThrow();
        try {
            removeAttachments(config.id());
            write(run.record().with(config, run.record().outcome()), run.trace());
            attach(config.id(), name -> attachment(id, name));
            Files.delete(file(id, ".json"));
            Files.delete(file(id, ".csv"));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot rename " + file(id, ".json") + ": " + e, e);
        }
    }

    /** The record of a run that is stored whole; empty if it is absent or damaged. */
    public Optional<RunRecord> intact(String id) {
        try {
            return run(id).map(StoredRun::record);
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    /** The files here that hold the experiment and these runs. */
    public List<Path> files(List<String> ids) {
        return Stream.concat(
                        Stream.of(path.resolve(EXPERIMENT), path.resolve(PACKED_RUNS)),
                        ids.stream()
                                .flatMap(id -> Stream.concat(Stream.of("json", "csv"), ATTACHMENTS.stream())
                                        .map(name -> attachment(id, name))))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Whether some result folder would take the file for its packed runs. */
    public static boolean isPackedRuns(Path file) {
        return PACKED_RUNS.equalsIgnoreCase(String.valueOf(file.getFileName()))
                && Files.exists(file.resolveSibling(EXPERIMENT));
    }

    public Path attachment(String id, String name) {
        return file(id, "." + name);
    }

    public void removeAttachments(String id) throws IOException {
        for (String name : ATTACHMENTS) {
            Files.deleteIfExists(attachment(id, name));
        }
    }

    /** Moves in those that exist. */
    public void attach(String id, Function<String, Path> source) throws IOException {
        for (String name : ATTACHMENTS) {
            if (Files.exists(source.apply(name))) {
                Files.move(source.apply(name), attachment(id, name), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    /** Deletes what killed writers left behind. Call it only while nobody else writes to the folder. */
    public void removePartialFiles() {
        if (!Files.isDirectory(path)) {
            return;
        }
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.filter(OutputFile::isPartial).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot tidy " + path + ": " + e, e);
        }
    }

    private Optional<Path> clear(String id) {
        Path record = file(id, ".json");
        if (!Files.exists(record)) {
            return Optional.empty();
        }
        Optional<RunRecord> old = intact(id);
        try {
            if (old.isPresent() && !old.get().finished()) {
                Files.delete(record);
                return Optional.empty();
            }
            String generation = FileNames.safe(old.map(run -> run.code().hash().replaceAll("^(.{12}).*", "$1"))
                    .orElse("unreadable"));
            Path shelf = path.resolve("superseded").resolve(generation);
            for (int copy = 2; Files.exists(shelf.resolve(id + ".json")); copy++) {
                shelf = shelf.resolveSibling(generation + "-" + copy);
            }
            if (Files.exists(file(id, ".csv"))) {
                OutputFile.store(shelf.resolve(id + ".csv"), Files.readAllBytes(file(id, ".csv")));
            }
            Path shelved = shelf.resolve(id + ".json");
            Files.createDirectories(Objects.requireNonNull(shelved.getParent()));
            Files.move(record, shelved);
            return Optional.of(shelf);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot set aside " + record + ": " + e, e);
        }
    }

    private Path file(String id, String extension) {
        if (!RUN_ID.matcher(id).matches()) {
            throw new InputException(path.resolve(EXPERIMENT) + ": '" + id + "' is not the id of a run");
        }
        return path.resolve("runs").resolve(id + extension);
    }
}
