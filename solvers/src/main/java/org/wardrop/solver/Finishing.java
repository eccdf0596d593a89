package org.wardrop.solver;

/** A built-in algorithm at work that leaves some work until its run is about to end. It is not promised. */
public interface Finishing {
    /** Whether {@link #finish} will be called in this context. */
    static boolean isCalledIn(Context context) {
        return context.outermost;
    }

    /** Returns whether the flows have changed. They are then judged again, and the run may go on. */
    boolean finish();
}
