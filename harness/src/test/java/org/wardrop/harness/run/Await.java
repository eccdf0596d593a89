package org.wardrop.harness.run;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for what another process does, with a deadline that only a fault reaches. */
final class Await {
    private Await() {}

    static void until(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(2)) {
                throw new AssertionError("waited in vain until " + what);
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    /** In a container nobody may reap an orphan, which then still counts as alive, but has no command. */
    static boolean ended(ProcessHandle process) {
        return !process.isAlive() || process.info().command().isEmpty();
    }
}
