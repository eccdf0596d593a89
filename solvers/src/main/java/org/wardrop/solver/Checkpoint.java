package org.wardrop.solver;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One row of a trace. Flows that are not {@link #feasible} have NaN for the objective and both gaps.
 *
 * @param iteration the steps taken
 * @param epochs the one-to-all searches made after the first loading, over the number of origins
 * @param seconds the algorithm's own time: preprocessing included, checkpoints excluded
 * @param objective Beckmann's potential, or the total cost under the system objective
 * @param relativeGap (TSTT - SPTT) / TSTT
 * @param boundGap (objective - LB) / LB for the best lower bound of this point, the start and each whole epoch so
 *     far; NaN while that is not positive
 * @param storedBytes the size of the flows or paths that the algorithm keeps; 0 if it does not say
 * @param recorded the last value of each name that the algorithm has given to {@link Context#record}
 */
public record Checkpoint(
        long iteration,
        double epochs,
        double seconds,
        double objective,
        double relativeGap,
        double boundGap,
        long storedBytes,
        Map<String, Double> recorded)
        implements Serializable {
    /** The columns that every trace has, and the one that a report derives from them. */
    public static final List<String> COLUMNS = List.of(
            "iteration",
            "epochs",
            "seconds",
            "objective",
            "relative_gap",
            "bound_gap",
            "stored_bytes",
            "feasible",
            "objective_error");

    public Checkpoint {
        recorded =
                recorded.size() < 2 ? Map.copyOf(recorded) : Collections.unmodifiableMap(new LinkedHashMap<>(recorded));
    }

    public Checkpoint(
            long iteration,
            double epochs,
            double seconds,
            double objective,
            double relativeGap,
            double boundGap,
            long storedBytes) {
        this(iteration, epochs, seconds, objective, relativeGap, boundGap, storedBytes, Map.of());
    }

    /** Whether the judge found that the flows carry the demand. */
    public boolean feasible() {
        return !Double.isNaN(relativeGap);
    }
}
