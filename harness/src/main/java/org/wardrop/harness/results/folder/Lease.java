package org.wardrop.harness.results.folder;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A claim made by creating a file, which is atomic on NFS too, and kept by touching it. One left untouched lapses. */
final class Lease {
    /** Well above the minute for which an NFS client may show a file's old date. */
    static final Duration LAPSES_AFTER = Duration.ofMinutes(3);

    private static final long RENEWAL_SECONDS = 20;

    private final Path file;
    private final ScheduledExecutorService renewal = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "lease");
        thread.setDaemon(true);
        return thread;
    });

    private Lease(Path file) {
        this.file = file;
        var unused = renewal.scheduleWithFixedDelay(
                () -> file.toFile().setLastModified(System.currentTimeMillis()),
                RENEWAL_SECONDS,
                RENEWAL_SECONDS,
                TimeUnit.SECONDS);
        file.toFile().deleteOnExit();
    }

    /** Null if another process holds it. */
    static @Nullable Lease take(Path file) throws IOException {
        if (Files.exists(file)
                && Files.getLastModifiedTime(file)
                        .toInstant()
                        .isBefore(Instant.now().minus(LAPSES_AFTER))) {
            Files.deleteIfExists(file);
        }
        try {
            return new Lease(Files.createFile(file));
        } catch (FileAlreadyExistsException held) {
            return null;
        }
    }

    void release() throws IOException {
        renewal.shutdownNow();
        Files.deleteIfExists(file);
    }
}
