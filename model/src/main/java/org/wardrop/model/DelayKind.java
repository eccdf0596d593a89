package org.wardrop.model;

import org.jspecify.annotations.Nullable;

/** The delay functions that a link may have. */
public enum DelayKind {
    BPR,
    CONICAL,
    AKCELIK,
    /** One that a Java program has written. */
    OWN;

    public static DelayKind of(Problem problem, int link) {
        return of(problem.parts.delays.get(link));
    }

    static DelayKind of(@Nullable DelayFunction function) {
        return function instanceof Conical
                ? CONICAL
                : function instanceof Akcelik ? AKCELIK : function == null || function instanceof Bpr ? BPR : OWN;
    }

    /** Whether a table with each link's values and kind would give the same functions, if its times are minutes. */
    public static boolean followFromValues(Problem problem) {
        ProblemParts parts = problem.parts;
        return parts.delays.entrySet().stream()
                .allMatch(each -> each.getValue() instanceof Akcelik queue
                        ? Math.abs(queue.spread()
                                                * queue.capacity()
                                                * queue.scale()
                                                / 120
                                                / parts.built.b(each.getKey())
                                        - 1)
                                < 1e-12
                        : !(each.getValue() instanceof Conical cone) || cone.hasUsualBeta());
    }
}
