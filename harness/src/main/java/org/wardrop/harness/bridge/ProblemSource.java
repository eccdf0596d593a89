package org.wardrop.harness.bridge;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.cli.problem.Destinations;
import org.wardrop.harness.dataset.DatasetStore;
import org.wardrop.harness.dataset.Lock;
import org.wardrop.harness.scenario.Key;
import org.wardrop.harness.scenario.Scenario;

/**
 * What a loaded problem still needs of its scenario. The names of the components are a stored format, and paths are absolute.
 *
 * @param inputs the files that no output may replace
 * @param lock null for the bundled one
 */
record ProblemSource(
        String title,
        @Nullable String dataset,
        @Nullable String gmns,
        @Nullable String nodes,
        @Nullable String start,
        List<String> selectLinks,
        List<String> inputs,
        @Nullable String lock,
        @Nullable String mirror,
        @Nullable String cache) {
    /** With no more than the places of the datasets. */
    static ProblemSource of(@Nullable String lock, @Nullable String mirror, @Nullable String cache) {
        return new ProblemSource("", null, null, null, null, List.of(), List.of(), lock, mirror, cache);
    }

    ProblemSource with(Scenario scenario, @Nullable Path file) {
        Function<Key<?>, @Nullable String> text =
                key -> scenario.find(key).map(String::valueOf).orElse(null);
        return new ProblemSource(
                scenario.title(file),
                text.apply(Key.DATASET),
                text.apply(Key.GMNS),
                text.apply(Key.NODES),
                text.apply(Key.START),
                scenario.get(Key.SELECT_LINK),
                Stream.concat(Stream.ofNullable(file), scenario.files().guarded().stream())
                        .map(Path::toString)
                        .toList(),
                lock,
                mirror,
                cache);
    }

    Scenario scenario() {
        Scenario scenario = selectLinks.isEmpty() ? Scenario.EMPTY : Scenario.EMPTY.with(Key.SELECT_LINK, selectLinks);
        scenario = dataset == null ? scenario : scenario.with(Key.DATASET, dataset);
        scenario = gmns == null ? scenario : scenario.with(Key.GMNS, Path.of(gmns));
        scenario = nodes == null ? scenario : scenario.with(Key.NODES, Path.of(nodes));
        return start == null ? scenario : scenario.with(Key.START, Path.of(start));
    }

    Lock readLock() {
        return Lock.load(lock == null ? null : Path.of(lock));
    }

    /** The JVM's own environment is as it was at its start, so Python gives the present one. */
    DatasetStore store(Map<String, String> environment, Call call) {
        return DatasetStore.open(readLock(), mirror, withCache(environment), line -> call.tell("progress", line));
    }

    Destinations guard(Map<String, String> environment, PrintWriter warnings) {
        return new Destinations(
                inputs.stream().map(Path::of).toList(),
                start == null ? null : Path.of(start),
                Path.of(Objects.requireNonNullElse(lock, Lock.FILE_NAME)),
                DatasetStore.cachedFiles(withCache(environment)),
                warnings);
    }

    private Map<String, String> withCache(Map<String, String> environment) {
        Map<String, String> all = new HashMap<>(environment);
        if (cache != null) {
            all.put("WARDROP_CACHE", cache);
        }
        return all;
    }
}
