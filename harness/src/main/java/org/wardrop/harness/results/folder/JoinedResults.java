package org.wardrop.harness.results.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Entrants;
import org.wardrop.harness.results.ExperimentRecord;
import org.wardrop.harness.results.Machine;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.StoredRun;

/** Makes one set of results from several folders: shards are merged, and anything else is kept apart by its folder's name. */
public final class JoinedResults {
    /** One experiment, and the folders of its shards. */
    private record Part(List<Path> folders, Results results) {}

    private final Map<String, ExperimentRecord> experiments = new LinkedHashMap<>();
    private final Map<String, DatasetRecord> datasets = new LinkedHashMap<>();
    private final List<StoredRun> runs = new ArrayList<>();
    private final List<Results.Absent> absent = new ArrayList<>();

    private JoinedResults() {}

    public static Results read(List<Path> folders) {
        List<Part> parts = new ArrayList<>();
        for (Path folder : folders) {
            Results own = Results.read(folder);
            Optional<Part> whole =
                    parts.stream().filter(part -> areShards(part.results, own)).findFirst();
            if (whole.isPresent()) {
                List<Path> shards = Stream.concat(whole.get().folders.stream(), Stream.of(folder))
                        .toList();
                parts.set(parts.indexOf(whole.get()), new Part(shards, Results.read(shards)));
            } else {
                parts.add(new Part(List.of(folder), own));
            }
        }
        if (parts.size() == 1) {
            return parts.get(0).results;
        }
        JoinedResults joined = new JoinedResults();
        parts.forEach(part -> joined.add(
                String.valueOf(part.folders.get(0).toAbsolutePath().normalize().getFileName()), part.results));
        return joined.results();
    }

    /** Joins whole experiments, each under its own name. */
    public static Results of(List<Results> experiments) {
        JoinedResults joined = new JoinedResults();
        experiments.forEach(each -> joined.add(each.experiment().name(), each));
        return joined.results();
    }

    /** Someone who repeated the same runs on another machine has no shard, but a result of their own. */
    private static boolean areShards(Results one, Results other) {
        Map<String, Machine> machines = new HashMap<>();
        one.runs().forEach(run -> machines.put(run.config().id(), run.record().machine()));
        return one.experiment().name().equals(other.experiment().name())
                && one.experiment()
                        .code()
                        .hash()
                        .equals(other.experiment().code().hash())
                && other.experiment().datasets().stream()
                        .allMatch(theirs -> one.experiment().dataset(theirs.name()).stream()
                                .allMatch(ours -> haveSameFiles(ours, theirs)))
                && other.runs().stream()
                        .allMatch(run -> machines.getOrDefault(
                                        run.config().id(), run.record().machine())
                                .looksLike(run.record().machine()));
    }

    private static boolean haveSameFiles(DatasetRecord one, DatasetRecord other) {
        return one.data() == null || other.data() == null || one.data().equals(other.data());
    }

    private void add(String name, Results from) {
        String folder = name;
        for (int copy = 2; experiments.containsKey(folder); copy++) {
            folder = name + "-" + copy;
        }
        experiments.put(folder, from.experiment());
        for (DatasetRecord dataset : from.experiment().datasets()) {
            add(folder, dataset, from);
        }
    }

    /** A dataset joins an earlier one of its name only if both are the same problem. */
    private void add(String folder, DatasetRecord dataset, Results from) {
        List<StoredRun> own = from.runs().stream()
                .filter(run -> run.config().dataset().equals(dataset.name()))
                .toList();
        String name = datasets.values().stream()
                .filter(known -> known.name().replaceFirst(" \\[.*]$", "").equals(dataset.name())
                        && isSameProblem(known, dataset, own))
                .map(DatasetRecord::name)
                .findFirst()
                .orElse(datasets.containsKey(dataset.name()) ? dataset.name() + " [" + folder + "]" : dataset.name());
        DatasetRecord earlier = datasets.get(name);
        DatasetRecord seen = earlier == null || earlier.data() == null ? dataset : earlier;
        List<String> planned = new ArrayList<>(earlier == null ? List.of() : earlier.planned());
        planned.addAll(dataset.planned());
        datasets.put(
                name,
                new DatasetRecord(
                        name,
                        seen.source(),
                        seen.zones(),
                        seen.links(),
                        seen.citation(),
                        seen.data(),
                        seen.unavailable(),
                        planned,
                        seen.optimum() == null ? dataset.optimum() : seen.optimum()));
        own.forEach(run -> runs.add(new StoredRun(
                run.record().with(run.config().withDataset(name), run.record().outcome()), run.trace(), folder)));
        from.absent().stream()
                .filter(run -> run.dataset().equals(dataset.name()))
                .forEach(run -> absent.add(new Results.Absent(name, run.id(), run.reason())));
    }

    private boolean isSameProblem(DatasetRecord known, DatasetRecord dataset, List<StoredRun> own) {
        return haveSameFiles(known, dataset)
                && (own.isEmpty()
                        || runs.stream()
                                .filter(run -> run.config().dataset().equals(known.name()))
                                .allMatch(run -> run.config()
                                        .model()
                                        .equals(own.get(0).config().model())));
    }

    private Results results() {
        List<ExperimentRecord> all = List.copyOf(experiments.values());
        ExperimentRecord first = all.get(0);
        Map<String, Map<String, String>> defaults = new TreeMap<>();
        all.forEach(each -> each.knownEntrants().defaults().forEach(defaults::putIfAbsent));
        return new Results(
                new ExperimentRecord(
                        String.join(" + ", experiments.keySet()),
                        "This report joins " + all.size() + " result folders.",
                        List.of(),
                        all.stream().allMatch(each -> each.gap().equals(first.gap()))
                                ? first.gap()
                                : Quantity.RELATIVE_GAP,
                        first.code(),
                        List.copyOf(datasets.values()),
                        null,
                        null,
                        new Entrants(
                                first.knownEntrants().baseline(),
                                defaults,
                                List.of(),
                                runs.stream()
                                        .filter(run -> all.stream()
                                                .anyMatch(each ->
                                                        each.knownEntrants().isRandomized(run.config())))
                                        .map(run -> run.config().algorithm())
                                        .distinct()
                                        .toList()),
                        null),
                runs,
                absent,
                Collections.unmodifiableMap(experiments));
    }
}
