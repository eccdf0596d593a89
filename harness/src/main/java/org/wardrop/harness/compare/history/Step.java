package org.wardrop.harness.compare.history;

import java.util.List;
import org.wardrop.harness.compare.finding.Case;
import org.wardrop.harness.compare.finding.Finding;
import org.wardrop.harness.compare.finding.Measure;

/**
 * The comparison of two commits, by their places in the range.
 *
 * @param findings empty if both commits build the same program
 * @param changes those findings that show a change in correctness, work or time
 */
record Step(int from, int to, List<Finding> findings, List<Finding> changes) {
    static Step of(int from, int to, List<Finding> findings) {
        return new Step(
                from, to, findings, findings.stream().filter(Step::isChange).toList());
    }

    private static boolean isChange(Finding finding) {
        return switch (finding.verdict()) {
            case REGRESSION, IMPROVEMENT -> finding.measure() != Measure.MEMORY;
            case FAILED -> !finding.detail().endsWith(Case.BASE_FAILS_TOO);
            case FIXED -> true;
            default -> false;
        };
    }

    /** Whether a change rests on timing alone, which chance can produce. */
    boolean needsConfirming() {
        return changes.stream().anyMatch(this::isOnlyTimed);
    }

    private boolean isOnlyTimed(Finding change) {
        return changes.stream()
                .filter(other -> other.subject().equals(change.subject()))
                .allMatch(other -> other.measure() == Measure.TIME || other.measure() == Measure.PACE);
    }

    /** Without those changes in timing alone that a second comparison did not show too. */
    Step confirmedBy(Step again) {
        return new Step(
                from,
                to,
                findings,
                changes.stream()
                        .filter(change -> !isOnlyTimed(change)
                                || again.changes.stream()
                                        .anyMatch(other -> other.subject().equals(change.subject())
                                                && other.verdict() == change.verdict()))
                        .toList());
    }
}
