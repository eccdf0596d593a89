package org.wardrop.harness.results.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.ExperimentRecord;
import org.wardrop.harness.results.FigureRecord;
import org.wardrop.harness.results.Redaction;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.model.InputException;

/**
 * The current results of one experiment, from one folder or from those of its shards.
 *
 * @param runs the planned runs that the experiment's code made on its data, finished or not, in the plan's order
 * @param absent the planned runs of available datasets that are not among them
 * @param joined the experiments that {@link JoinedResults} made these from, by the names of their folders; otherwise empty
 */
public record Results(
        ExperimentRecord experiment, List<StoredRun> runs, List<Absent> absent, Map<String, ExperimentRecord> joined) {
    public Results(ExperimentRecord experiment, List<StoredRun> runs, List<Absent> absent) {
        this(experiment, runs, absent, Map.of());
    }

    public Results {
        runs = List.copyOf(runs);
        absent = List.copyOf(absent);
    }

    /** A planned run with no usable result. */
    public record Absent(String dataset, String id, String reason) {}

    public static Results read(Path folder) {
        return read(List.of(folder));
    }

    /** Merges shards. Where several hold the same run, the first finished one counts. */
    static Results read(List<Path> paths) {
        ExperimentRecord experiment = experimentOf(new ResultFolder(paths.get(0)));
        for (Path shard : paths.subList(1, paths.size())) {
            experiment = merge(experiment, experimentOf(new ResultFolder(shard)));
        }
        try (PackedRuns packed = new PackedRuns()) {
            return read(
                    experiment,
                    paths.stream()
                            .flatMap(packed::withArchive)
                            .map(ResultFolder::new)
                            .toList());
        }
    }

    /** Returns the same runs with other figures to draw and other claims to judge. */
    public Results asking(List<FigureRecord> figures, List<ClaimRecord> claims) {
        return new Results(experiment.asking(figures, claims), runs, absent, joined);
    }

    private static Results read(ExperimentRecord experiment, List<ResultFolder> folders) {
        List<StoredRun> runs = new ArrayList<>();
        List<Absent> absent = new ArrayList<>();
        for (DatasetRecord dataset : experiment.datasets()) {
            for (String id : dataset.planned()) {
                StoredRun found = null;
                String reason = "not run yet";
                for (ResultFolder folder : folders) {
                    try {
                        StoredRun run = folder.run(id).orElse(null);
                        if (run == null) {
                            continue;
                        }
                        Optional<String> stale = staleness(run.record(), experiment, dataset);
                        if (stale.isPresent()) {
                            reason = stale.get();
                        } else if (found == null || !found.record().finished()) {
                            found = Unjudged.read(run, dataset.links());
                        }
                    } catch (InputException damaged) {
                        reason = Redaction.of(String.valueOf(damaged.getMessage()));
                    }
                }
                if (found != null) {
                    runs.add(found);
                } else if (dataset.unavailable() == null) {
                    absent.add(new Absent(dataset.name(), id, reason));
                }
            }
        }
        return new Results(experiment, runs, absent);
    }

    /** The runs of its trials, given the folder that these results are from. Empty if it was not tuned. */
    public Optional<Results> trialsIn(Path folder) {
        return Optional.ofNullable(experiment.tuning())
                .map(tuned -> read(new ResultFolder(folder).tuning().path()));
    }

    /** Whether every dataset could be fetched and every planned run finished. */
    public boolean complete() {
        return absent.isEmpty()
                && runs.stream().allMatch(run -> run.record().finished())
                && experiment.datasets().stream().allMatch(dataset -> dataset.unavailable() == null);
    }

    private static Optional<String> staleness(RunRecord run, ExperimentRecord experiment, DatasetRecord dataset) {
        if (!run.code().hash().equals(experiment.code().hash())) {
            return Optional.of("they were made by other code, so they are left out");
        }
        if (dataset.data() != null && !dataset.data().equals(run.data())) {
            return Optional.of("they were made with other data, so they are left out");
        }
        return Optional.empty();
    }

    private static ExperimentRecord experimentOf(ResultFolder folder) {
        return folder.experiment()
                .orElseThrow(() -> new InputException(folder.path()
                        + (Files.isDirectory(folder.path()) ? ": no experiment.json here" : ": no such folder")
                        + "; name a folder that `run` wrote, such as results/quick"));
    }

    private static ExperimentRecord merge(ExperimentRecord first, ExperimentRecord other) {
        ExperimentRecord merged = first;
        for (DatasetRecord theirs : other.datasets()) {
            merged = merged.with(first.dataset(theirs.name())
                    .map(ours -> merge(ours, theirs))
                    .orElse(theirs));
        }
        return merged;
    }

    private static DatasetRecord merge(DatasetRecord ours, DatasetRecord theirs) {
        DatasetRecord seen = ours.data() != null || theirs.data() == null ? ours : theirs;
        Set<String> planned = new LinkedHashSet<>(ours.planned());
        planned.addAll(theirs.planned());
        return new DatasetRecord(
                seen.name(),
                seen.source(),
                seen.zones(),
                seen.links(),
                seen.citation(),
                seen.data(),
                seen.unavailable(),
                List.copyOf(planned),
                seen.optimum());
    }
}
