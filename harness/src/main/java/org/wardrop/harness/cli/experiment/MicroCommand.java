package org.wardrop.harness.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.DatasetStore;
import org.wardrop.dataset.Lock;
import org.wardrop.dataset.LockEntry;
import org.wardrop.generate.City;
import org.wardrop.harness.cli.options.DatasetOptions;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.micro.Benchmarks;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.io.OutputFile;
import org.wardrop.io.Scratch;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioLoader;
import org.wardrop.solver.Settings;
import org.wardrop.tntp.Tntp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "micro",
        description = "Runs the JMH benchmarks, and writes JMH's JSON.",
        sortOptions = false,
        footer = {
            "",
            "Benchmarks: Parsing.{network,trips}, Stages.{ordering,customization,sweep,lineSearch},",
            "Loading.{hierarchy,scalarHierarchy,dijkstra}, Segments.{distances,slack,start,lateEpoch},",
            "Epoch.first, Models.solve, Variants, Gradients, Origins.{judging,loading,solve} and WholeCommand.{solve,withThreads}.",
            "",
            "Examples:",
            "  wardrop micro --quick",
            "  wardrop micro Loading --dataset Philadelphia --threads 1,2"
        })
public final class MicroCommand implements Callable<Integer> {
    private static final int DEFAULT_ZONES = 400;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "PATTERN", description = "Runs only the benchmarks that match a regular expression.")
    private List<String> patterns = new ArrayList<>();

    @Option(names = "--dataset", paramLabel = "NAME", description = "Measures on a public dataset. Repeatable.")
    private List<String> datasetNames = new ArrayList<>();

    @Option(
            names = "--zones",
            paramLabel = "N",
            description = "Measures on a generated city. Default, without --dataset: " + DEFAULT_ZONES + ".")
    private @Nullable Integer zones;

    @Option(
            names = "--threads",
            paramLabel = "N",
            split = ",",
            description = "Thread counts for Loading, Models, Origins.solve and WholeCommand.withThreads. Default: 1.")
    private List<Integer> threads = List.of(1);

    @Option(
            names = "--launcher",
            paramLabel = "FILE",
            description = "The bin/wardrop of a build that WholeCommand is to time. Repeatable. Default: this program.")
    private List<Path> launchers = new ArrayList<>();

    @Option(
            names = "--quick",
            description = "Uses one JVM and short iterations. This is several times faster, but less exact.")
    private boolean quick;

    @Option(names = "--out", paramLabel = "FILE", description = "The JSON file. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("results", "micro.json");

    @Mixin
    private DatasetOptions datasets;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter err = command.commandLine().getErr();
        Benchmarks benchmarks = new Benchmarks(patterns);
        threads.forEach(Settings.defaults()::threads);
        for (Path launcher : launchers) {
            if (!Files.isRegularFile(launcher)
                    || !Files.isExecutable(launcher)
                    || launcher.toAbsolutePath().toString().contains(",")) {
                throw new InputException(
                        "--launcher " + launcher + ": it must be a file that can be run, with no comma in its path");
            }
        }
        OutputFile.checkWritable(out);
        addLocked(benchmarks, err);
        try (Scratch scratch = Scratch.under(Path.of(System.getProperty("java.io.tmpdir")))) {
            if (zones != null || datasetNames.isEmpty()) {
                addCity(benchmarks, zones == null ? DEFAULT_ZONES : zones, scratch.path());
            }
            Path results = scratch.path().resolve("jmh.json");
            if (!benchmarks.run(threads, launchers, quick, results, err)) {
                err.println("wardrop: JMH failed, as its log above says; " + out + " was not written");
                return ExitCode.INCOMPLETE;
            }
            String json = Files.readString(results);
            OutputFile.write(out, file -> file.write(json));
            command.commandLine().getOut().print(Benchmarks.table(json));
        }
        err.println("wrote " + out);
        return ExitCode.DONE;
    }

    private void addLocked(Benchmarks benchmarks, PrintWriter progress) {
        if (datasetNames.isEmpty()) {
            return;
        }
        Lock lock = datasets.get().lock();
        DatasetStore store = datasets.get().storeFor(lock);
        for (LockEntry entry : datasetNames.stream().map(lock::entry).distinct().toList()) {
            Scenario scenario =
                    Scenario.EMPTY.with(Key.DATASET, entry.name()).files().fetch(lock, store, () -> Path.of(""));
            Problem problem = ScenarioLoader.open(
                            scenario, warning -> progress.println("warning: " + FlagAdvice.withKeys(warning)))
                    .problem();
            progress.println(entry.name() + ": " + problem.pairCount() + " pairs, and " + problem.droppedPairs()
                    + " dropped because they have no path");
            benchmarks.addDataset(
                    entry.name(), scenario.get(Key.NET), scenario.get(Key.TRIPS).get(0));
        }
    }

    private static void addCity(Benchmarks benchmarks, int zones, Path folder) {
        City city = City.generate(zones, 1);
        Path network = folder.resolve("net.tntp");
        Path trips = folder.resolve("trips.tntp");
        Tntp.writeNetwork(network, city.network());
        Tntp.writeTrips(trips, city.demand());
        benchmarks.addDataset("city-" + zones, network, trips);
    }
}
