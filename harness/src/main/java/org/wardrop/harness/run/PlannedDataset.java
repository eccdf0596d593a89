package org.wardrop.harness.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.DataHashes;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.spec.DatasetSpec;

/**
 * A dataset with its runs over all shards.
 *
 * @param spec with budgets scaled and the lock file's cost factors filled in
 * @param links an estimate for a city that is not generated yet
 */
record PlannedDataset(DatasetSpec spec, long zones, long links, String citation, List<Task> tasks) {

    double size() {
        return (double) zones * links;
    }

    PlannedDataset withLinks(long counted) {
        return new PlannedDataset(spec, zones, counted, citation, tasks);
    }

    DatasetRecord stored(@Nullable DataHashes data, DatasetRecord.@Nullable Unavailable unavailable) {
        DatasetRecord.Source source = spec.source() instanceof DatasetSpec.Locked
                ? DatasetRecord.Source.LOCKED
                : spec.source() instanceof DatasetSpec.Local
                        ? DatasetRecord.Source.LOCAL
                        : DatasetRecord.Source.GENERATED;
        List<String> ids = tasks.stream().map(task -> task.config().id()).toList();
        return new DatasetRecord(spec.name(), source, zones, links, citation, data, unavailable, ids);
    }
}
