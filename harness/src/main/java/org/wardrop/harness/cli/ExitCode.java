package org.wardrop.harness.cli;

/** What the process tells its caller. */
final class ExitCode {
    static final int DONE = 0;
    /** A regression, or infeasible flows. */
    static final int CHECK_FAILED = 1;

    static final int BAD_INPUT = 2;
    /** A dataset unavailable, a run failed, or a gap not reached. */
    static final int INCOMPLETE = 3;

    private ExitCode() {}
}
