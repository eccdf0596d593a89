package org.wardrop.harness.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.dataset.DatasetStore;
import org.wardrop.harness.dataset.Lock;
import org.wardrop.harness.system.ClassPath;
import org.wardrop.harness.system.Scratch;

/**
 * The JVM's archive of the classes that {@code solve} loads, which shortens its start. It fits one jar and one JDK, so it is made where they
 * are used, and kept in the cache. That is done after the second solve, so that a container that solves only once does not pay for it.
 */
final class ClassArchive {
    /** The launcher names the file in this property, whether it exists or not. */
    static final String NAMED = "wardrop.classes";

    /** Each archive has two empty files beside it. So this keeps the archives of the last four builds. */
    private static final int FILES_KEPT = 12;

    private static final int MOST_SECONDS = 60;

    private ClassArchive() {}

    /** Null unless the program runs from one jar. */
    private static @Nullable Path file() {
        String named = System.getProperty(NAMED);
        if (named != null) {
            return Path.of(named);
        }
        File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
        int key = Objects.hash(
                jar.getPath(),
                jar.length(),
                jar.lastModified(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
        return jar.isFile()
                ? DatasetStore.cacheFolder(System.getenv())
                        .resolve("classes")
                        .resolve(Integer.toHexString(key) + ".jsa")
                : null;
    }

    /** Adds the options that use it, if it has been made and the user has said nothing of archives. */
    static void addTo(List<String> options) {
        Path file = file();
        if (file != null && !JvmOptions.mention(options, "-Xshare", "Archive") && Files.isRegularFile(file)) {
            options.addAll(0, JvmOptions.in("archive"));
            options.add("-XX:SharedArchiveFile=" + file);
        }
    }

    /** Counts a solve, and makes the archive after the second. It is tried only once, and a failure only leaves the start as slow as it was. */
    static void afterSolve() {
        Path file = file();
        if (file == null
                || Files.exists(beside(file, ".tried"))
                || JvmOptions.mention(JvmOptions.own(), "-Xshare:off")) {
            return;
        }
        try {
            Path folder = Files.createDirectories(
                    Objects.requireNonNull(file.toAbsolutePath().getParent()));
            if (!beside(file, ".used").toFile().createNewFile()
                    && beside(file, ".tried").toFile().createNewFile()) {
                make(file);
                removeOld(folder);
            }
        } catch (IOException cannotWrite) {
            // The solve has succeeded, and does not need the archive.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Path beside(Path file, String ending) {
        return Path.of(file + ending);
    }

    private static void make(Path file) throws IOException, InterruptedException {
        Path list = beside(file, ".list");
        Path part = beside(file, ".part");
        try {
            if (succeeds("-XX:TieredStopAtLevel=1", "-XX:DumpLoadedClassList=" + list)
                    && succeeds("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + part)) {
                Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(list);
            Files.deleteIfExists(part);
        }
    }

    private static boolean succeeds(String... options) throws IOException, InterruptedException {
        Process jvm = Relaunch.withoutInheritedOptions(
                        new ProcessBuilder(ClassPath.current().command(List.of(options), ClassArchive.class)))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return jvm.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && jvm.exitValue() == 0;
        } finally {
            jvm.destroyForcibly();
        }
    }

    private static void removeOld(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> newestFirst = files.filter(
                            file -> file.toString().matches(".*\\.jsa(\\.(used|tried|list|part))?"))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
            for (Path old : newestFirst.subList(Math.min(FILES_KEPT, newestFirst.size()), newestFirst.size())) {
                Files.deleteIfExists(old);
            }
        }
    }

    /** Loads the classes that are to be archived, by solving a small city from files. */
    public static void main(String[] args) throws IOException {
        try (Scratch scratch = Scratch.under(Path.of(System.getProperty("java.io.tmpdir")))) {
            Path folder = scratch.path();
            Path city = Files.writeString(folder.resolve("city.yaml"), "version: 1\nzones: 20\n");
            Main.execute(
                    Main.commandLine(),
                    "convert",
                    "--scenario=" + city,
                    "--to=tntp",
                    "--out=" + folder.resolve("files"));
            Path net = folder.resolve("files/net.tntp");
            Main.execute(
                    Main.commandLine(),
                    "solve",
                    "--net=" + net,
                    "--trips=" + folder.resolve("files/trips.tntp"),
                    "--threads=2",
                    "--flows=" + folder.resolve("flows.tntp"));
            Lock none = new Lock(Lock.load(null).upstream(), List.of());
            String cache = folder.resolve("cache").toString();
            DatasetStore store = DatasetStore.open(none, folder.toString(), Map.of("WARDROP_CACHE", cache), line -> {});
            Path lock = folder.resolve(Lock.FILE_NAME);
            none.with(store.pin("City", "files/net.tntp", "files/trips.tntp", null, "generated"))
                    .write(lock);
            Main.execute(
                    Main.commandLine(),
                    "solve",
                    "--dataset=City",
                    "--lock=" + lock,
                    "--mirror=" + folder,
                    "--cache=" + cache);
        }
    }
}
