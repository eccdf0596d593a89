package org.wardrop.harness.cli.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Datasets;
import org.wardrop.dataset.LockEntry;
import org.wardrop.harness.cli.options.DatasetOptions;
import org.wardrop.harness.cli.options.KeyFlags;
import org.wardrop.harness.cli.options.Summary;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.io.TextFile;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Remarks;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.output.Output;
import org.wardrop.output.OutputGuard;
import org.wardrop.output.Outputs;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioIdentity;
import org.wardrop.scenario.ScenarioLoader;
import org.wardrop.yaml.Value;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that name a problem, shared so that flows are verified against exactly what was solved. */
final class ScenarioOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            description = "A YAML file with any of the flags that name the problem. Flags override it.")
    private @Nullable Path file;

    @Mixin
    private DatasetOptions datasets;

    private final Remarks remarks = new Remarks();
    private final Set<String> told = new HashSet<>();

    @Spec
    void addAFlagForEachKey(CommandSpec own) {
        KeyFlags.add(own, keys());
    }

    private static Stream<Key<?>> keys() {
        return Key.all().filter(key -> key.role() != Key.Role.CITY);
    }

    /** What the flags and the file say, which may not be a whole problem. */
    Scenario given() {
        return new Scenario(KeyFlags.read(command, keys()), null)
                .over(file == null ? Scenario.EMPTY : Scenario.read(file));
    }

    Scenario scenario() {
        Scenario scenario = given();
        if (file == null && !scenario.hasOneSource()) {
            throw new InputException(
                    "name the problem with either --net FILE --trips FILE, --gmns DIR, --dataset NAME or --scenario FILE");
        }
        scenario.requireOneSource();
        return scenario;
    }

    /** The size of the data; the most that there can be where packing or generating hides it. */
    long textBytes() throws IOException {
        Scenario scenario = scenario();
        if (scenario.has(Key.DATASET)) {
            LockEntry entry = datasets().lock().entry(scenario.get(Key.DATASET));
            return Stream.of(entry.network(), entry.trips())
                    .mapToLong(pinned -> Objects.requireNonNullElse(pinned.bytes(), (long) TextFile.MAX_BYTES))
                    .sum();
        }
        long bytes = scenario.has(Key.ZONES) ? TextFile.MAX_BYTES : 0;
        for (Path data : scenario.files().all()) {
            bytes += Files.isRegularFile(data) && data.toString().matches("(?i).*\\.(tntp|csv|txt|yml)")
                    ? Files.size(data)
                    : TextFile.MAX_BYTES;
        }
        return bytes;
    }

    Datasets datasets() {
        return datasets.get();
    }

    Remarks remarks() {
        return remarks;
    }

    /** The link table's columns are kept if an output carries them through. */
    LoadedScenario load(Scenario given, Outputs outputs) {
        return telling(() -> new ScenarioLoader(given.fetchedFrom(datasets()), remarks)
                .keepingLinkColumns(outputs.need(Output.Need.LINK_FLOWS))
                .open());
    }

    /** Runs a reader of further files once the problem is loaded. */
    <T> T reading(Scenario scenario, Supplier<T> reader) {
        return telling(() -> {
            T read = reader.get();
            scenario.refuseIfStrict(remarks);
            return read;
        });
    }

    /** Shows what the work remarks, also before a refusal, whose cause it may be. */
    <T> T telling(Supplier<T> work) {
        try {
            return work.get();
        } finally {
            tell(remarks);
        }
    }

    void tell(Remarks made) {
        Stream.of(Remarks.Kind.NOTE, Remarks.Kind.WARNING)
                .flatMap(kind -> made.of(kind).stream()
                        .map(remark -> Value.normal(kind.name()) + ": " + FlagAdvice.withFlags(remark)))
                .filter(told::add)
                .forEach(command.commandLine().getErr()::println);
    }

    /** Refuses outputs that cannot be written. Its warnings are not about the input, so they do not count under --strict. */
    void guard(Scenario scenario, BiConsumer<OutputGuard, Remarks> check) {
        Remarks own = new Remarks();
        check.accept(new OutputGuard(scenario, datasets()), own);
        tell(own);
    }

    /** Starts the summary. */
    void describe(Scenario given, Problem problem, Summary summary) {
        Scenario scenario =
                given.has(Key.DATASET) ? given.withDefaultsOf(datasets().lock()) : given;
        summary.put("problem", given.name())
                .put("principle", problem.objective().name().toLowerCase(Locale.ROOT))
                .put("zones", problem.zoneCount())
                .put("nodes", problem.network().nodeCount())
                .put("links", problem.network().linkCount())
                .put("trips", problem.totalTrips())
                .put("demand_scale", scenario.get(Key.DEMAND_SCALE))
                .put("toll_factor", problem.costFactors().toll())
                .put("distance_factor", problem.costFactors().distance());
        new ScenarioIdentity(scenario)
                .beyondPlain()
                .forEach((key, value) ->
                        summary.put(key, value instanceof Double number ? Decimals.brief(number) : value.toString()));
        given.oddity(datasets()::lock).ifPresent(oddity -> summary.put("oddity", oddity));
        if (scenario.dropsUnreachable()) {
            summary.put("dropped_pairs", problem.droppedPairs()).put("dropped_trips", problem.droppedTrips());
        }
    }

    void putKnownOptimum(Scenario scenario, Problem problem, Summary summary) {
        if (scenario.has(Key.DATASET)) {
            new ScenarioIdentity(scenario)
                    .knownOptimum(datasets().lock(), problem.costFactors())
                    .ifPresent(optimum -> summary.put("known_optimum", optimum));
        }
    }
}
