package org.wardrop.harness.dataset;

import java.time.Duration;

/**
 * How long a download waits.
 *
 * @param connect for a name to resolve and a connection to open
 * @param read for the next bytes
 * @param firstBackOff before the second attempt; each further wait is twice the last
 * @param longestWait the longest {@code Retry-After} that is sat out
 */
record Patience(
        int attempts, Duration connect, Duration read, Duration firstBackOff, Duration longestWait, Sleeper sleeper) {
    static final Patience DEFAULT = new Patience(
            4,
            Duration.ofSeconds(8),
            Duration.ofSeconds(30),
            Duration.ofSeconds(1),
            Duration.ofMinutes(2),
            wait -> Thread.sleep(wait.toMillis()));

    interface Sleeper {
        void sleep(Duration wait) throws InterruptedException;
    }
}
