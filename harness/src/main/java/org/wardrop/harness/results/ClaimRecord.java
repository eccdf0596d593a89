package org.wardrop.harness.results;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A claim of the spec: that some curves have a smaller gap than others after the same budget. It is stored with the results.
 *
 * @param better names that {@link CurveName#answersTo}, as those of {@code than} are
 * @param datasets empty for all
 * @param measure null for the report's own
 * @param leastFactor the gap of {@code than} must be more than this many times the gap of {@code better}
 * @param mostFactor and less than this many times; null for no limit
 * @param below a bound that stands in place of {@code than}, or null
 */
public record ClaimRecord(
        String name,
        String text,
        List<String> better,
        List<String> than,
        List<String> datasets,
        Axis axis,
        @Nullable Quantity measure,
        double leastFactor,
        @Nullable Double mostFactor,
        Part part,
        Trend trend,
        Statistic statistic,
        @Nullable Quantity below) {
    /** What the ratio is claimed to grow with, if the claim is not about the ratio itself. */
    public enum Trend {
        NONE,
        SIZE,
        BUDGET
    }

    /** Whether it must hold at every checkpoint. */
    @JsonIgnore
    public boolean isBound() {
        return below != null && trend == Trend.NONE;
    }

    /** Infinite if there is no limit. */
    public double upperFactor() {
        return Objects.requireNonNullElse(mostFactor, Double.POSITIVE_INFINITY);
    }

    public boolean growsWithSize() {
        return trend == Trend.SIZE;
    }

    /** Which budgets are judged: all that both curves cover, or only the first or the last doubling of them. */
    public enum Part {
        WHOLE,
        START,
        END
    }
}
