package org.wardrop.harness.results;

import java.util.List;
import java.util.stream.Stream;

/**
 * A dataset's least objective.
 *
 * @param uncertainty the most by which the true value may differ
 * @param source where it comes from, in words
 */
public record Optimum(double objective, double uncertainty, String source) {
    /** An error below the uncertainty cannot be measured, and counts as the uncertainty. */
    double errorOf(double other) {
        return Math.max(Math.abs(other - objective), uncertainty);
    }

    /** Whether a figure or a claim needs the least objective of each dataset. */
    public static boolean isNeededBy(List<FigureRecord> figures, List<ClaimRecord> claims) {
        return Stream.concat(
                        figures.stream()
                                .flatMap(each -> Stream.concat(
                                        Stream.of(each.measure()),
                                        each.references().stream().map(FigureRecord.Guide::formula))),
                        claims.stream().flatMap(each -> Stream.of(each.measure(), each.below())))
                .anyMatch(quantity -> quantity != null && quantity.names().contains(Quantity.OBJECTIVE_ERROR));
    }
}
