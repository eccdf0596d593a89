package org.wardrop.harness.run;

import java.util.List;

/** Where jobs are run. Each ending goes to the {@link Tally}, on the calling thread. */
interface Backend extends AutoCloseable {
    /** Returns when there is room for more, so that fetching the next dataset disturbs no timing. */
    void submit(List<Job> jobs) throws InterruptedException;

    /** Returns when every job has ended. */
    void drain() throws InterruptedException;

    /** Stops what still runs. */
    @Override
    void close();
}
