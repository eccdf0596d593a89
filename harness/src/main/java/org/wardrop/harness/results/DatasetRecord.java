package org.wardrop.harness.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardrop.scenario.DataHashes;

/**
 * A dataset of an experiment, whether or not it could be fetched.
 *
 * @param zones 0 if unknown, like {@code links}
 * @param citation how to credit the data; empty if there is nobody to credit
 * @param data null if the files have not been seen
 * @param unavailable null if the dataset could be fetched
 * @param planned the {@link RunConfig#id() ids} of all its runs, over all shards, in the spec's order
 * @param optimum null unless the lock has it, or the spec asked for the objective's error
 */
public record DatasetRecord(
        String name,
        Source source,
        long zones,
        long links,
        String citation,
        @Nullable DataHashes data,
        @Nullable Unavailable unavailable,
        List<String> planned,
        @Nullable Optimum optimum) {
    public DatasetRecord {
        planned = List.copyOf(planned);
    }

    /** Where the files come from. */
    public enum Source {
        LOCKED,
        LOCAL,
        GENERATED
    }

    /** Why a dataset was not run, and what to do about it. Absolute paths are taken out. */
    public record Unavailable(String reason, String remedy) {
        public Unavailable {
            reason = Redaction.of(reason);
            remedy = Redaction.of(remedy);
        }
    }

    /** Zones times links, to which the work of an epoch is about proportional. */
    public double size() {
        return (double) zones * links;
    }
}
