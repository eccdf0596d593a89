package org.wardrop.harness.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a report needs to know about an experiment's algorithms, beyond their runs.
 *
 * @param baseline the curve that the ranking compares the others with; null for the first
 * @param defaults for each algorithm its parameters' default values, so that a curve's name can show those that were changed
 * @param skipped a sentence for each outside solver that is not installed
 */
public record Entrants(@Nullable String baseline, Map<String, Map<String, String>> defaults, List<String> skipped) {
    public static final Entrants UNKNOWN = new Entrants(null, Map.of(), List.of());
}
