package org.wardrop.harness.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Options for another JVM. They come from the argument files that the launchers use too. */
final class JvmOptions {
    private JvmOptions() {}

    /** A new list of this JVM's. */
    static List<String> own() {
        return new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    }

    static List<String> in(String name) {
        try (InputStream file = Objects.requireNonNull(JvmOptions.class.getResourceAsStream(name + ".args"))) {
            List<String> options = new ArrayList<>();
            for (String line : new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (line.startsWith("-")) {
                    options.add(line.strip());
                }
            }
            return options;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether any of the words holds any of the parts. It has no lambda, since the first one takes a fresh JVM long to link. */
    static boolean mention(List<String> words, String... parts) {
        String all = String.join(" ", words);
        for (String part : parts) {
            if (all.contains(part)) {
                return true;
            }
        }
        return false;
    }

    /** Adds our options on memory, unless the user has chosen some. */
    static void addMemory(List<String> options) {
        for (String option : options) {
            if (option.startsWith("-Xm")
                    || (option.startsWith("-XX:")
                            && mention(List.of(option), "GC", "Heap", "RAM", "Pages", "NewSize"))) {
                return;
            }
        }
        options.addAll(0, in("memory"));
        options.addAll(offersLargePages() ? in("large-pages") : List.of());
    }

    private static boolean offersLargePages() {
        try {
            return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[madvise]");
        } catch (IOException notLinux) {
            return false;
        }
    }
}
