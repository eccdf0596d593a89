package org.wardrop.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkerThreadsTest {
    @ParameterizedTest
    @CsvSource({"1, 1000", "3, 1", "3, 64", "3, 257", "3, 10001"})
    void eachNumberIsTakenOnce(int threads, int count) {
        AtomicIntegerArray calls = new AtomicIntegerArray(count);
        new WorkerThreads(threads).forEach(count, calls::incrementAndGet);
        for (int at = 0; at < count; at++) {
            assertEquals(1, calls.get(at));
        }
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThrows(
                ArithmeticException.class,
                () -> new WorkerThreads(3).forEach(10_000, at -> {
                    if (at == 9_000) {
                        throw new ArithmeticException();
                    }
                }));
    }
}
