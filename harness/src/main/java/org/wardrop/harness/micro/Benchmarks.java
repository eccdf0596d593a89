package org.wardrop.harness.micro;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.wardrop.harness.system.ClassPath;
import org.wardrop.harness.system.Collector;
import org.wardrop.model.InputException;

/** Runs JMH in a JVM of its own, since it forks from {@code java.class.path}, which under Maven holds only Maven. */
public final class Benchmarks {
    private static final String PACKAGE = Benchmarks.class.getPackageName() + ".";

    private final List<String> chosen;
    private final List<String> datasets = new ArrayList<>();
    private final List<String> jvmOptions =
            new ArrayList<>(List.of("--add-modules=jdk.incubator.vector", "-Dfile.encoding=UTF-8"));

    /** The benchmarks whose full names hold a match of any pattern, in any letter case; all if there is no pattern. */
    public Benchmarks(List<String> patterns) {
        chosen = patterns.isEmpty()
                ? names()
                : patterns.stream().flatMap(Benchmarks::matching).distinct().toList();
    }

    private static List<String> names() {
        return Stream.of(
                        Parsing.class,
                        Stages.class,
                        Loading.class,
                        Epoch.class,
                        Segments.class,
                        Models.class,
                        Variants.class,
                        Gradients.class,
                        Origins.class,
                        WholeCommand.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.isAnnotationPresent(Benchmark.class))
                .map(method -> method.getDeclaringClass().getName() + "." + method.getName())
                .sorted()
                .toList();
    }

    private static Stream<String> matching(String pattern) {
        List<String> found;
        try {
            found = names().stream()
                    .filter(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asPredicate())
                    .toList();
        } catch (PatternSyntaxException e) {
            throw new InputException("'" + pattern + "' is not a regular expression: " + e.getDescription(), e);
        }
        if (found.isEmpty()) {
            throw new InputException("no benchmark matches '" + pattern + "'. There are: "
                    + String.join(", ", names()).replace(PACKAGE, ""));
        }
        return found.stream();
    }

    public void addDataset(String name, Path network, Path trips) {
        datasets.add(name);
        jvmOptions.addAll(BenchmarkProblem.options(name, network.toAbsolutePath(), trips.toAbsolutePath()));
    }

    /** Writes JMH's JSON to {@code results} and its log to {@code log}. Returns false if a benchmark failed. */
    public boolean run(List<Integer> threads, List<Path> launchers, boolean quick, Path results, PrintWriter log)
            throws IOException, InterruptedException {
        String counts = threads.stream().map(String::valueOf).collect(Collectors.joining(","));
        String time = quick ? "300ms" : "1s";
        List<String> arguments = new ArrayList<>();
        chosen.forEach(name -> arguments.add("^" + Pattern.quote(name) + "$"));
        arguments.addAll(List.of("-bm", "avgt", "-tu", "ms", "-foe", "true", "-f", quick ? "1" : "2"));
        arguments.addAll(List.of("-wi", "3", "-w", time, "-i", quick ? "3" : "4", "-r", time));
        arguments.addAll(List.of("-p", "dataset=" + String.join(",", datasets), "-p", "threads=" + counts));
        if (!launchers.isEmpty()) {
            arguments.addAll(List.of(
                    "-p",
                    launchers.stream()
                            .map(each -> each.toAbsolutePath().toString())
                            .collect(Collectors.joining(",", "launcher=", ""))));
        }
        arguments.addAll(List.of("-rf", "json", "-rff", results.toString()));
        Process jmh = new ProcessBuilder(ClassPath.current()
                        .command(
                                Collector.addedTo(jvmOptions),
                                org.openjdk.jmh.Main.class,
                                arguments.toArray(String[]::new)))
                .redirectErrorStream(true)
                .start();
        try (Reader output = new InputStreamReader(jmh.getInputStream(), StandardCharsets.UTF_8)) {
            char[] chunk = new char[4096];
            for (int count = output.read(chunk); count >= 0; count = output.read(chunk)) {
                log.write(chunk, 0, count);
                log.flush();
            }
            return jmh.waitFor() == 0;
        } finally {
            jmh.descendants().forEach(ProcessHandle::destroy);
            jmh.destroy();
        }
    }

    /** A line for each result in JMH's JSON: the mean time, and the half-width of its 99.9% interval. */
    public static String table(String json) throws IOException {
        StringBuilder table = new StringBuilder();
        for (JsonNode result : new ObjectMapper().readTree(json)) {
            JsonNode metric = result.path("primaryMetric");
            table.append(String.format(
                    Locale.ROOT,
                    "%-24s %-44s %10.3f +- %8.3f ms%n",
                    result.path("benchmark").asText().replace(PACKAGE, ""),
                    result.path("params").properties().stream()
                            .map(entry ->
                                    entry.getKey() + "=" + entry.getValue().asText())
                            .collect(Collectors.joining(" ")),
                    metric.path("score").asDouble(),
                    metric.path("scoreError").asDouble()));
        }
        return table.toString();
    }
}
