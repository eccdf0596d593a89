package org.wardrop.harness.run.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Optimum;
import org.wardrop.harness.spec.DatasetSpec;
import org.wardrop.model.Problem;
import org.wardrop.scenario.DataHashes;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioLoader;
import org.wardrop.tntp.Tntp;

/**
 * A dataset with its runs over all shards.
 *
 * @param spec with the lock file's cost factors filled in
 * @param links an estimate for a city that is not generated yet
 * @param tasks in the order in which they are run
 * @param warnings about its files; null if planning did not read them
 */
public record PlannedDataset(
        DatasetSpec spec,
        long zones,
        long links,
        String citation,
        @Nullable List<String> warnings,
        List<Task> tasks) {

    double size() {
        return (double) zones * links;
    }

    /** Fills in the true size of a generated city, and the zones that a spread makes. */
    public PlannedDataset counted(Scenario fetched) {
        if (fetched.has(Key.SPREAD)) {
            Problem spread = ScenarioLoader.open(fetched, warning -> {}).problem();
            return new PlannedDataset(
                    spec, spread.zoneCount(), spread.network().linkCount(), citation, warnings, tasks);
        }
        return fetched.has(Key.ZONES)
                ? new PlannedDataset(
                        spec, zones, Tntp.readNetwork(fetched.get(Key.NET)).linkCount(), citation, warnings, tasks)
                : this;
    }

    public DatasetRecord stored(
            @Nullable DataHashes data, DatasetRecord.@Nullable Unavailable unavailable, @Nullable Optimum optimum) {
        DatasetRecord.Source source = spec.scenario().has(Key.DATASET)
                ? DatasetRecord.Source.LOCKED
                : spec.scenario().has(Key.ZONES) ? DatasetRecord.Source.GENERATED : DatasetRecord.Source.LOCAL;
        List<String> ids = tasks.stream()
                .collect(Collectors.groupingBy(Task::algorithm, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .map(task -> task.config().id())
                .toList();
        return new DatasetRecord(spec.name(), source, zones, links, citation, data, unavailable, ids, optimum);
    }
}
