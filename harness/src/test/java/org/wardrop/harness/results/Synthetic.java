package org.wardrop.harness.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.results.RunRecord.Clock;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.scenario.DataHashes;
import org.wardrop.solver.Checkpoint;

/** Makes up the results of an experiment from formulas for the gap. Settings hold for the runs added after them. */
public final class Synthetic {
    public static final Code CODE = new Code("a".repeat(64), "c".repeat(40), false);
    public static final Machine MACHINE = new Machine("Test CPU", 2, "Linux amd64", "Test VM 17");
    public static final DataHashes DATA = new DataHashes("1".repeat(64), "2".repeat(64));

    private final String name;
    private final Map<String, DatasetRecord> datasets = new LinkedHashMap<>();
    private final List<StoredRun> runs = new ArrayList<>();
    private String dataset = "";
    private List<Long> seeds = List.of(1L, 2L, 3L);
    private String oracle = "dijkstra";
    private Machine machine = MACHINE;
    private Clock clock = Clock.SOLVER;
    private double secondsPerEpoch = 0.1;
    private double scatter = 0.02;
    private int epochs = 50;
    private Double target;
    private long storedBytes = 1_000_000;
    private long peakBytes = 80_000_000;
    private List<Double> gaps = List.of(1e-2);

    public Synthetic(String name) {
        this.name = name;
    }

    public Synthetic dataset(String datasetName, long zones) {
        return dataset(datasetName, zones, DatasetRecord.Source.LOCKED, null);
    }

    public Synthetic city(long zones) {
        return dataset("city-" + zones, zones, DatasetRecord.Source.GENERATED, null);
    }

    public Synthetic unavailable(String datasetName, long zones) {
        var why = new DatasetRecord.Unavailable("its trips are not in the mirror", "Add them to the mirror.");
        return dataset(datasetName, zones, DatasetRecord.Source.LOCKED, why);
    }

    public Synthetic seeds(long... values) {
        seeds = LongStream.of(values).boxed().toList();
        return this;
    }

    public Synthetic oracle(String value) {
        oracle = value;
        return this;
    }

    public Synthetic machine(Machine value) {
        machine = value;
        return this;
    }

    /** Any clock but the solver's makes the runs those of an outside program. */
    public Synthetic clock(Clock value) {
        clock = value;
        return this;
    }

    /** The targets of an outside program. */
    public Synthetic gaps(Double... values) {
        gaps = List.of(values);
        return this;
    }

    public Synthetic secondsPerEpoch(double value) {
        secondsPerEpoch = value;
        return this;
    }

    /** Each seed's gaps are this share above those of the seed before it; seed 2 follows the formula. */
    public Synthetic scatter(double value) {
        scatter = value;
        return this;
    }

    public Synthetic epochs(int value) {
        epochs = value;
        return this;
    }

    public Synthetic target(double gap) {
        target = gap;
        return this;
    }

    public Synthetic bytes(long stored, long peak) {
        storedBytes = stored;
        peakBytes = peak;
        return this;
    }

    public Synthetic run(String algorithm, DoubleUnaryOperator gapByEpoch) {
        return run(algorithm, Map.of("oracle", oracle), gapByEpoch);
    }

    public Synthetic run(String algorithm, double alpha, DoubleUnaryOperator gapByEpoch) {
        return run(algorithm, Map.of("oracle", oracle, "alpha", Double.toString(alpha)), gapByEpoch);
    }

    /** An outside program that is started once for each of its {@link #gaps}, and ends at this multiple of the target. */
    public Synthetic starts(String algorithm, double multiple, DoubleUnaryOperator secondsByTarget) {
        clock = Clock.WALL;
        for (long seed : seeds) {
            List<RunRecord.Attempt> attempts = new ArrayList<>();
            List<Checkpoint> trace = new ArrayList<>();
            for (double asked : gaps) {
                double seconds = secondsByTarget.applyAsDouble(asked);
                double gap = multiple * asked;
                attempts.add(new RunRecord.Attempt(asked, seconds, null, null, gap));
                trace.add(new Checkpoint(attempts.size(), Double.NaN, seconds, 1 + gap, gap, 2 * gap, 0));
            }
            add(
                    algorithm,
                    Map.of(),
                    seed,
                    RunRecord.Outcome.finished(RunRecord.Outcome.GAP_REACHED),
                    ofProgram(attempts),
                    trace);
        }
        return this;
    }

    /** An outside program whose first start was killed at the time limit. */
    public Synthetic killed(String algorithm, double seconds) {
        var outcome = new RunRecord.Outcome(RunRecord.Status.TIMED_OUT, "it was still running", List.of());
        var attempts = List.of(new RunRecord.Attempt(gaps.get(0), seconds, null, null, null));
        seeds.forEach(seed -> add(algorithm, Map.of(), seed, outcome, ofProgram(attempts), List.of()));
        return this;
    }

    private RunRecord.Measured ofProgram(List<RunRecord.Attempt> attempts) {
        return new RunRecord.Measured(
                clock, null, null, 0, null, 0, 0, attempts, RunRecord.Measured.EVERY_EPOCH, null, null);
    }

    public Synthetic failed(String algorithm, String reason) {
        var outcome = new RunRecord.Outcome(RunRecord.Status.FAILED, reason, List.of());
        seeds.forEach(seed -> add(algorithm, Map.of("oracle", oracle), seed, outcome, null, List.of()));
        return this;
    }

    public Results results() {
        List<DatasetRecord> planned = datasets.values().stream()
                .map(each -> new DatasetRecord(
                        each.name(),
                        each.source(),
                        each.zones(),
                        each.links(),
                        each.citation(),
                        each.data(),
                        each.unavailable(),
                        runs.stream()
                                .map(StoredRun::config)
                                .filter(config -> config.dataset().equals(each.name()))
                                .map(RunConfig::id)
                                .toList(),
                        null))
                .toList();
        var experiment = new ExperimentRecord(
                name, "Made up.", List.of("run", name), Quantity.RELATIVE_GAP, CODE, planned, null, null, null, null);
        return new Results(experiment, runs, List.of());
    }

    public Study study() {
        return Study.of(results(), Selection.ALL);
    }

    public Path writeTo(Path path) {
        ResultFolder folder = new ResultFolder(path);
        folder.write(results().experiment());
        runs.forEach(run -> folder.write(run.record(), run.trace()));
        return path;
    }

    private Synthetic dataset(
            String datasetName, long zones, DatasetRecord.Source source, DatasetRecord.Unavailable why) {
        dataset = datasetName;
        datasets.put(
                dataset,
                new DatasetRecord(
                        dataset,
                        source,
                        zones,
                        10 * zones,
                        "Test data.",
                        why == null ? DATA : null,
                        why,
                        List.of(),
                        null));
        return this;
    }

    private Synthetic run(String algorithm, Map<String, String> parameters, DoubleUnaryOperator gapByEpoch) {
        var measured = new RunRecord.Measured(
                clock, oracle, "scalar", 1, peakBytes, 0, 0, List.of(), RunRecord.Measured.EVERY_EPOCH, null, null);
        for (long seed : seeds) {
            List<Checkpoint> trace = new ArrayList<>();
            for (int epoch = 0; epoch <= epochs; epoch++) {
                double gap = epoch == 0 ? 0.9 : gapByEpoch.applyAsDouble(epoch) * Math.pow(1 + scatter, seed - 2.0);
                double counted = clock == Clock.SOLVER ? epoch : Double.NaN;
                double bound = epoch == 0 ? Double.NaN : 2 * gap;
                trace.add(new Checkpoint(
                        epoch, counted, (epoch + 1) * secondsPerEpoch, 1 + gap, gap, bound, storedBytes));
            }
            add(algorithm, parameters, seed, RunRecord.Outcome.finished("epoch limit"), measured, trace);
        }
        return this;
    }

    private void add(
            String algorithm,
            Map<String, String> parameters,
            long seed,
            RunRecord.Outcome outcome,
            RunRecord.Measured measured,
            List<Checkpoint> trace) {
        boolean outside = clock != Clock.SOLVER;
        var config = new RunConfig(
                dataset,
                algorithm,
                null,
                outside ? Map.of() : parameters,
                seed,
                1,
                new RunConfig.Budget(null, (double) epochs, target),
                Map.of("objective", "user"),
                null,
                outside ? new RunConfig.Program(List.of("solver", "{net}"), gaps) : null,
                null,
                null,
                null);
        runs.add(new StoredRun(
                new RunRecord(config, DATA, CODE, machine, "2026-01-01T00:00:00Z", "none", outcome, measured, null),
                trace));
    }
}
