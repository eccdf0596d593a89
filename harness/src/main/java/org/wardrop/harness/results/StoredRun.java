package org.wardrop.harness.results;

import java.util.List;
import org.wardrop.solver.Checkpoint;

/** A run's record with its trace, which may be empty unless the run finished. */
public record StoredRun(RunRecord record, List<Checkpoint> trace) {
    public StoredRun {
        trace = List.copyOf(trace);
    }

    public RunConfig config() {
        return record.config();
    }
}
