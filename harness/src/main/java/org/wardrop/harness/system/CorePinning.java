package org.wardrop.harness.system;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pins processes to some of the cores that this one may use. Processes that run at the same time get different ones while those last. */
public final class CorePinning {
    private static final String ALLOWED = "Cpus_allowed_list:";

    /** For each core, how many processes have it. */
    private final Map<Integer, Integer> users = new TreeMap<>();

    public static boolean isPossible() {
        return !allowed().isEmpty()
                && Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator, -1))
                        .anyMatch(folder -> new File(folder, "taskset").canExecute());
    }

    private static List<Integer> allowed() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.startsWith(ALLOWED))
                    .flatMap(line ->
                            Stream.of(line.substring(ALLOWED.length()).strip().split(",", -1)))
                    .map(range -> range.split("-", -1))
                    .flatMap(ends -> IntStream.rangeClosed(
                                    Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                            .boxed())
                    .toList();
        } catch (IOException notLinux) {
            return List.of();
        }
    }

    /** Takes the cores that are used least. Give them back with {@link #release}. */
    public synchronized List<Integer> take(int count) {
        List<Integer> cores = count == 0
                ? List.of()
                : allowed().stream()
                        .sorted(Comparator.comparingInt(core -> users.getOrDefault(core, 0)))
                        .limit(count)
                        .toList();
        cores.forEach(core -> users.merge(core, 1, Integer::sum));
        return cores;
    }

    public synchronized void release(List<Integer> cores) {
        cores.forEach(core -> users.merge(core, -1, Integer::sum));
    }

    /** The command that runs another on these cores, with all that it starts. With no cores it is that command itself. */
    public static List<String> command(List<Integer> cores, List<String> command) {
        return cores.isEmpty()
                ? command
                : Stream.concat(
                                Stream.of(
                                        "taskset",
                                        "--cpu-list",
                                        cores.stream().map(String::valueOf).collect(Collectors.joining(","))),
                                command.stream())
                        .toList();
    }
}
