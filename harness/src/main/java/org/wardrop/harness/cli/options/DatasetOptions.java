package org.wardrop.harness.cli.options;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.dataset.DatasetStore;
import org.wardrop.harness.dataset.Lock;
import picocli.CommandLine.Option;

/** Where named datasets are pinned, fetched from and kept. */
public final class DatasetOptions {
    @Option(
            names = "--lock",
            paramLabel = "FILE",
            description =
                    "The file that lists the datasets with their hashes. Default: ./datasets.lock, or else Wardrop's own.")
    private @Nullable Path lock;

    @Option(
            names = "--mirror",
            paramLabel = "PLACE",
            description =
                    "A folder or URL with a copy of the TransportationNetworks repository, to use in its place. Default: WARDROP_MIRROR.")
    private @Nullable String mirror;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "Where fetched files are kept. Default: WARDROP_CACHE, else your cache folder.")
    private @Nullable Path cache;

    /** The lock's file, which need not exist. */
    public Path lockFile() {
        return lock == null ? Path.of(Lock.FILE_NAME) : lock;
    }

    public Lock lock() {
        return Lock.load(lock != null || Files.exists(lockFile()) ? lockFile() : null);
    }

    public DatasetStore store(Lock pinned, PrintWriter progress) {
        return DatasetStore.open(pinned, mirror, environment(), progress::println);
    }

    /** The folder that holds the cached files, which need not exist. */
    public Path cachedFiles() {
        return DatasetStore.cachedFiles(environment());
    }

    private Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        if (cache != null) {
            environment.put("WARDROP_CACHE", cache.toString());
        }
        return environment;
    }
}
