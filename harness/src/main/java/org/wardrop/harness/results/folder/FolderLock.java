package org.wardrop.harness.results.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.InputException;

/**
 * Keeps a second harness out of a result folder. The system lets go of it however the holder dies. Where the file
 * system has no locks, as on Lustre without {@code flock} or NFS without its lock daemon, a {@link Lease} stands in.
 */
public final class FolderLock implements AutoCloseable {
    /** As {@link FileChannel#tryLock()}. */
    interface Locking {
        @Nullable
        FileLock tryLock(FileChannel channel) throws IOException;
    }

    private final FileChannel channel;
    private @Nullable Lease lease;

    public FolderLock(Path folder) {
        this(folder, FileChannel::tryLock);
    }

    public FolderLock(Path folder, Locking locking) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": a file, not a folder; choose another --out");
        }
        try {
            Files.createDirectories(folder);
            channel = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!acquire(folder, locking)) {
                channel.close();
                throw new InputException(
                        folder + ": another run is writing to this folder; wait for it, or choose another --out"
                                + (Files.exists(folder.resolve(".owner"))
                                        ? ". If that run was killed, delete .owner there"
                                        : ""));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot lock " + folder + ": " + e, e);
        }
    }

    private boolean acquire(Path folder, Locking locking) throws IOException {
        try {
            return locking.tryLock(channel) != null;
        } catch (OverlappingFileLockException heldByThisJvm) {
            return false;
        } catch (IOException unsupported) {
            lease = Lease.take(folder.resolve(".owner"));
            return lease != null;
        }
    }

    @Override
    public void close() {
        try (channel) {
            if (lease != null) {
                lease.release();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
