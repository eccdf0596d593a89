package org.wardrop.harness.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The kind of machine that a run was timed on. It names no host, so like nodes of a cluster are equal. */
public record Machine(String cpu, int cores, String os, String jvm) {

    public static Machine current() {
        String architecture = System.getProperty("os.arch");
        return new Machine(
                cpuModel()
                        .orElseGet(
                                () -> Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), architecture)),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name") + " " + architecture,
                System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
    }

    /** Ignores the number of cores, which a scheduler or container may vary on the same hardware. */
    public boolean timesLike(Machine other) {
        return cpu.equals(other.cpu) && os.equals(other.os) && jvm.equals(other.jvm);
    }

    private static Optional<String> cpuModel() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException | UncheckedIOException notLinux) {
            return Optional.empty();
        }
    }
}
