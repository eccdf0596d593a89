package org.wardrop.harness.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    private static final FolderLock.Locking UNSUPPORTED = channel -> {
        throw new IOException("No locks available");
    };

    @TempDir
    Path folder;

    @Test
    void withoutLocksAFolderStillHasOneWriterAtATime() {
        FolderLock first = new FolderLock(folder, UNSUPPORTED);
        assertThatThrownBy(() -> new FolderLock(folder, UNSUPPORTED))
                .hasMessageContainingAll("another run", "delete .owner");
        first.close();
        new FolderLock(folder, UNSUPPORTED).close();
        assertThat(folder.resolve(".owner")).doesNotExist();
    }

    @Test
    void theClaimOfAKilledRunLapses() throws IOException {
        Files.setLastModifiedTime(
                Files.createFile(folder.resolve(".owner")),
                FileTime.from(Instant.now().minus(Lease.LAPSES_AFTER).minusSeconds(5)));
        new FolderLock(folder, UNSUPPORTED).close();
        assertThat(folder.resolve(".owner")).doesNotExist();
    }
}
