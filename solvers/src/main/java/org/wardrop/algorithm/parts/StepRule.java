package org.wardrop.algorithm.parts;

import java.util.List;
import org.wardrop.solver.Context;
import org.wardrop.solver.Parameter;

/** How far to go along a direction. */
public enum StepRule {
    LINE_SEARCH,
    /** 2 / (epochs + 2). */
    HARMONIC,
    /** 2n / (k + 2n) at step k with n origins, along the direction averaged over the sample. */
    THEOREM,
    /** 2 / (k + 2n) along the same direction. That is the rule as the paper prints it, and n times shorter than its proof needs. */
    PRINTED,
    /** 1 / (epochs + 2): the flows are the mean of all loadings. */
    AVERAGING;

    /** The column of the trace that has the last step. */
    public static final String RECORDED = "step";

    public static final Parameter STEP =
            Parameter.choice("step", List.of("line-search", "harmonic"), "the step rule; harmonic is 2 / (epochs + 2)");

    public static final Parameter STEP_OR_THEOREM = Parameter.choice(
            "step",
            List.of("line-search", "harmonic", "theorem", "printed"),
            "the step rule; harmonic is 2 / (epochs + 2), theorem is the rule that the paper's proof needs, and printed the one that it states");

    public static StepRule named(String word) {
        return switch (word) {
            case "line-search" -> LINE_SEARCH;
            case "harmonic" -> HARMONIC;
            case "theorem" -> THEOREM;
            case "printed" -> PRINTED;
            default -> throw new IllegalArgumentException("no step rule is named " + word);
        };
    }

    /** Chooses and records the step, given the epochs before it and the size of the sample whose directions were added up. */
    public double step(
            Context context, LineSearch search, double[] flows, double[] direction, double epochs, int sampleSize) {
        double step = switch (this) {
            case LINE_SEARCH -> search.bestStep(flows, direction);
            case HARMONIC -> 2 / (epochs + 2);
            // k = epochs * n / sampleSize, so 2n / (k + 2n) / sampleSize is this.
            case THEOREM -> 2 / (epochs + 2.0 * sampleSize);
            case PRINTED -> 2 / (epochs + 2.0 * sampleSize) / context.problem().originCount();
            case AVERAGING -> 1 / (epochs + 2);
        };
        context.record(RECORDED, step);
        return step;
    }
}
