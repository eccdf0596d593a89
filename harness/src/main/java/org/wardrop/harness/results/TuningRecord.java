package org.wardrop.harness.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The trials by which an experiment chose its algorithms' settings.
 *
 * @param datasets those that the trials ran on
 * @param cost what breaks a tie between settings that all reach the budget's gap
 * @param unfinished the entries for which no setting could be chosen
 */
public record TuningRecord(List<DatasetRecord> datasets, Axis cost, List<Trial> trials, List<String> unfinished) {
    /**
     * One setting, run on every dataset with every seed.
     *
     * @param algorithm the spec's entry
     * @param number from 1 within the entry
     * @param settings the values of the parameters that are tuned
     * @param gap the geometric mean over the runs, of which none counts as better than its target; null if one failed
     * @param spent the same of their costs
     * @param chosen whether this setting is the entry's best
     */
    public record Trial(
            String algorithm,
            int number,
            Map<String, String> settings,
            int runs,
            @Nullable Double gap,
            @Nullable Double spent,
            boolean chosen) {
        public String describe() {
            return settings.entrySet().stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
    }
}
