package org.wardrop.harness.archive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wardrop.dataset.DatasetStore;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.results.Json;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.run.plan.Shard;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.harness.spec.Spec;
import org.wardrop.io.Digest;
import org.wardrop.model.InputException;

/** A folder into which an archive was unpacked, with the means to repeat and check its results. */
public final class UnpackedArchive {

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

    public Optional<Results> trials() {
        return results().trialsIn(folder.resolve(Manifest.RESULTS));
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

    /** See {@link StoredFlows#judge}. */
    public int judgeFlows(DatasetStore store, Consumer<String> faults) {
        return new StoredFlows(folder.resolve(Manifest.RESULTS), results())
                .judge(experiment().datasets(), lock(), store, faults);
    }
}
