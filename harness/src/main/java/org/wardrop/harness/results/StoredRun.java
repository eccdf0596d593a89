package org.wardrop.harness.results;

import java.util.List;
import org.wardrop.solver.Checkpoint;

/**
 * A run's record with its trace, which may be empty unless the run finished.
 *
 * @param folder in a report over several experiments, the name of the folder that it came from; otherwise empty
 */
public record StoredRun(RunRecord record, List<Checkpoint> trace, String folder) {
    public StoredRun {
        trace = List.copyOf(trace);
    }

    public StoredRun(RunRecord record, List<Checkpoint> trace) {
        this(record, trace, "");
    }

    public RunConfig config() {
        return record.config();
    }
}
