package org.wardrop.harness.cli.options;

/** What the process tells its caller. */
public final class ExitCode {
    public static final int DONE = 0;
    /** A regression, or infeasible flows. */
    public static final int CHECK_FAILED = 1;

    public static final int BAD_INPUT = 2;
    /** A dataset unavailable, a run failed, or a gap not reached. */
    public static final int INCOMPLETE = 3;

    private ExitCode() {}
}
