package org.wardrop.harness.archive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wardrop.harness.dataset.DatasetStore;
import org.wardrop.harness.dataset.DatasetUnavailableException;
import org.wardrop.harness.dataset.Lock;
import org.wardrop.harness.results.Json;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.run.plan.Shard;
import org.wardrop.harness.scenario.Loaded;
import org.wardrop.harness.scenario.ScenarioLoader;
import org.wardrop.harness.spec.DatasetSpec;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.harness.spec.Spec;
import org.wardrop.harness.system.Digest;
import org.wardrop.harness.system.Scratch;
import org.wardrop.model.InputException;
import org.wardrop.solver.Checkpoint;

/** A folder into which an archive was unpacked, with the means to repeat and check its results. */
public final class UnpackedArchive {
    /** What is left of a gap when the flows are read back from text. */
    private static final double ROUNDING = 1e-12;

    private final Path folder;
    private final Manifest manifest;

    public UnpackedArchive(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
        Path file = folder.resolve(Manifest.FILE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file; unpack an archive, and name its folder");
        }
        manifest = Json.bind(file, Json.read(file), Manifest.class);
    }

    /** A sentence for each file that is missing or is not as it was packed. */
    public List<String> damage() {
        List<String> faults = new ArrayList<>();
        manifest.files().forEach((name, hash) -> {
            if (!Files.isRegularFile(inside(name))) {
                faults.add(name + " is missing.");
            } else if (!new Digest().add(inside(name)).hex().equals(hash)) {
                faults.add(name + " has changed since it was packed.");
            }
        });
        return faults;
    }

    private Path inside(String name) {
        Path file = folder.resolve(name).normalize();
        if (!file.startsWith(folder)) {
            throw new InputException(folder.resolve(Manifest.FILE) + ": " + name + " is outside the archive");
        }
        return file;
    }

    public Results results() {
        return Results.read(folder.resolve(Manifest.RESULTS));
    }

    public boolean holdsResultsIn(Path other) {
        return other.toAbsolutePath().normalize().equals(folder.resolve(Manifest.RESULTS));
    }

    public Lock lock() {
        return Lock.load(folder.resolve(Lock.FILE_NAME));
    }

    public Experiment experiment() {
        manifest.executables().forEach(name -> inside(name).toFile().setExecutable(true));
        return Spec.load(
                        inside(manifest.spec()),
                        lock().names(),
                        manifest.plugins().stream().map(this::inside).toList())
                .experiment(manifest.experiment());
    }

    public RunOptions rerunInto(Path out) {
        return new RunOptions(
                out,
                manifest.datasets(),
                List.of(),
                manifest.budgetScale(),
                Shard.WHOLE,
                null,
                null,
                List.of("reproduce"));
    }

    /** Judges the stored final flows. Returns how many it judged, and gives {@code faults} a sentence on each that does not match its trace. */
    public int judgeFlows(DatasetStore store, Consumer<String> faults) {
        ResultFolder stored = new ResultFolder(folder.resolve(Manifest.RESULTS));
        Map<String, List<StoredRun>> byDataset = results().runs().stream()
                .filter(run -> run.record().finished()
                        && Files.exists(stored.attachment(run.config().id(), ResultFolder.FLOWS)))
                .collect(Collectors.groupingBy(run -> run.config().dataset()));
        int judged = 0;
        for (DatasetSpec dataset : experiment().datasets().stream()
                .filter(each -> byDataset.containsKey(each.name()))
                .toList()) {
            try (Scratch scratch = Scratch.under(Path.of(System.getProperty("java.io.tmpdir")))) {
                Loaded loaded = ScenarioLoader.open(
                        dataset.scenario().files().fetch(lock(), store, scratch::path), warning -> {});
                for (StoredRun run : byDataset.getOrDefault(dataset.name(), List.of())) {
                    judged++;
                    fault(
                                    loaded.audit(
                                            stored.attachment(run.config().id(), ResultFolder.FLOWS),
                                            null,
                                            stored.attachment(run.config().id(), ResultFolder.FINAL_TRIPS)),
                                    run.trace().get(run.trace().size() - 1))
                            .ifPresent(fault -> faults.accept(
                                    "The stored flows of " + run.config().id() + " " + fault + "."));
                }
            } catch (DatasetUnavailableException toldByTheRun) {
                // Its runs count as not repeated.
            }
        }
        return judged;
    }

    /** Under stable dynamics an overload is part of the gap. */
    private static Optional<String> fault(Loaded.Audited flows, Checkpoint last) {
        double claimed = Math.abs(last.relativeGap());
        if (!flows.audit().feasibility().feasible()
                && !(flows.audit().overload() > 0 && flows.audit().overload() <= claimed * (1 + ROUNDING))) {
            return Optional.of("are infeasible: " + flows.audit().feasibility().reason());
        }
        double gap = Math.abs(flows.figures().getOrDefault("relative_gap", claimed));
        return Math.abs(gap - claimed) <= 1e-6 * claimed + ROUNDING
                ? Optional.empty()
                : Optional.of("have a gap of " + gap + ", but the trace ends at " + claimed);
    }
}
