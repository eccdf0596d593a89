package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.harness.cli.Invocation;
import org.wardrop.harness.results.TuningRecord;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.run.plan.Shard;
import org.wardrop.harness.spec.Spec;

class TuningTest {
    private static final String ALGORITHMS = """
            algorithms:
              - fw
              - {name: sofw, alpha: {from: 0.05, to: 1}}
              - {name: nfw, n: [1, 3]}
            trials: 4
            seeds: [1, 2]
            budget: {epochs: 6}
            """;

    @TempDir
    Path folder;

    private Bench.Outcome run(String datasets, String place) throws Exception {
        return Bench.in(Files.createDirectories(folder.resolve(place)))
                .run("tune-on: [{zones: 20}]\ndatasets: " + datasets + "\n" + ALGORITHMS);
    }

    @Tag("slow")
    @Test
    void theChoiceRestsOnTheTrainingNetworksAloneAndOnlyTheBestIsTested() throws Exception {
        Bench.Outcome one = run("[{zones: 30}]", "one");
        TuningRecord tuning = one.results().experiment().tuning();
        Results trials = Results.read(folder.resolve("one/out/tuning"));

        assertThat(one.complete()).as(one.log()).isTrue();
        assertThat(trials.runs())
                .hasSize(4 * 2 + 4)
                .allMatch(run -> run.config().dataset().equals("city-20"));
        assertThat(run("[" + Bench.PAIR + "]", "other").results().experiment().tuning())
                .isEqualTo(tuning);
        assertThat(tuning.trials().stream()
                        .collect(Collectors.groupingBy(TuningRecord.Trial::algorithm, Collectors.counting())))
                .isEqualTo(Map.of("sofw", 4L, "nfw", 4L));

        Map<String, Double> logGaps = trials.runs().stream()
                .filter(run -> run.config().algorithm().equals("sofw"))
                .collect(Collectors.groupingBy(
                        run -> run.config().parameters().get("alpha"),
                        Collectors.averagingDouble(run ->
                                Math.log(run.trace().get(run.trace().size() - 1).relativeGap()))));
        String best = Collections.min(logGaps.keySet(), Comparator.comparing(logGaps::get));
        assertThat(one.results().runs())
                .hasSize(1 + 2 + 1)
                .filteredOn(run -> run.config().algorithm().equals("sofw"))
                .allMatch(run -> run.config().parameters().get("alpha").equals(best));

        assertThat(run("[{zones: 30}]", "one").log()).contains("0 of 12 runs to do", "0 of 4 runs to do");
        Invocation.of("report", folder.resolve("one/out"), "--axis=epochs").expect(0);
        assertThat(Files.readAllLines(folder.resolve("one/out/tables/tuning.csv")))
                .hasSize(9)
                .anyMatch(line -> line.matches("sofw,\\d,alpha=" + best + ",2,.*,yes"));
    }

    @Test
    void trialsShareAJvmUntilOneFailsAndAFailedSettingIsNeverChosen() throws Exception {
        Path source = Files.writeString(folder.resolve("Counting.java"), """
                import java.util.List;
                import org.wardrop.solver.*;
                public class Counting implements Algorithm {
                    static final Parameter K = Parameter.integer("k", 1, 1, 9, "");
                    static int starts;
                    public String name() { return "counting"; }
                    public String description() { return ""; }
                    public boolean randomized() { return false; }
                    public List<Parameter> parameters() { return List.of(K); }
                    public Iterate start(Context context) {
                        context.record("starts", ++starts);
                        if (context.integer(K) == 3) throw new IllegalStateException("three");
                        return new org.wardrop.algorithm.link.FrankWolfeFamily.SuccessiveAverages().start(context);
                    }
                }
                """);
        Bench bench = Bench.in(folder);
        Bench.Outcome outcome = bench.run(
                "tune-on: [{zones: 20}]\ndatasets: [" + Bench.PAIR
                        + "]\nalgorithms: [{name: counting, k: [3, 1, 2, 4]}]\nbudget: {epochs: 2}",
                new RunOptions(bench.out(), List.of(), List.of(), 1, Shard.WHOLE, 1, null, List.of("run")),
                PluginJar.build(source, System.getProperty("java.class.path"), folder));

        assertThat(outcome.complete()).isFalse();
        assertThat(Results.read(bench.out().resolve("tuning")).runs().subList(1, 4))
                .map(run -> run.trace().get(0).recorded().get("starts"))
                .containsExactly(1.0, 2.0, 3.0);
        assertThat(outcome.run("counting").config().parameters()).containsEntry("k", "1");
        assertThat(outcome.run("counting").trace().get(0).recorded()).containsEntry("starts", 1.0);
    }

    @Test
    void aCopyOfATrainingNetworkIsNotTested() throws Exception {
        Bench bench = Bench.in(folder);
        Files.copy(folder.resolve("net.tntp"), folder.resolve("copy.tntp"));
        Bench.Outcome outcome = bench.run(
                "tune-on: [" + Bench.PAIR
                        + "]\ndatasets: [{name: copy, net: copy.tntp, trips: trips.tntp}]\nalgorithms: [{name: nfw, n: [1, 2]}]\nbudget: {epochs: 2}");

        assertThat(outcome.complete()).isFalse();
        assertThat(outcome.log()).contains("its network is that of pair");
        assertThat(outcome.results().runs()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tune-on: anaheim, algorithms: {name: sofw, alpha: [0.1, 0.2]}                                   | is in both
            tune-on: {name: peak, dataset: Anaheim, demand-scale: 2}, algorithms: {name: nfw, n: [1, 2]}   | has the network of 'Anaheim'
            algorithms: {name: sofw, alpha: {from: 0.1, to: 1}}                                             | add 'tune-on'
            tune-on: SiouxFalls, algorithms: {name: sofw, alpha: {from: 0.1, to: 2}}                        | alpha must be
            tune-on: SiouxFalls, algorithms: {name: sofw, alpha: {from: 0.5, to: 0.1}}                      | must rise
            tune-on: SiouxFalls, algorithms: {name: sofw, step: {from: 1, to: 2}}                           | step must be one of
            tune-on: SiouxFalls, algorithms: {name: nfw, n: [1, 2, 3]}, trials: 2                           | raise 'trials'
            tune-on: SiouxFalls, algorithms: fw                                                             | nothing to tune
            algorithms: fw, trials: 3                                                                       | needs 'tune-on'
            """)
    void aFaultOfTheSpecIsNamed(String keys, String message) throws IOException {
        Path spec = Files.writeString(
                folder.resolve("spec.yaml"),
                "{version: 1, experiments: {one: {datasets: Anaheim, budget: {epochs: 1}, " + keys + "}}}");

        assertThat(Invocation.of("run", "--spec", spec, "--dry-run").expect(2).err())
                .contains("line 1", message);
    }

    @Test
    void aRangeIsSampledEvenlyAndTheSeedFixesTheSample() throws IOException {
        List<Double> alphas = sample(1, "alpha");

        // A sample of Sobol's sequence has one point in each of as many equal parts, here on a logarithmic scale.
        assertThat(alphas)
                .map(alpha -> (int) (8 * Math.log(alpha / 0.001) / Math.log(1000)))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7);
        assertThat(sample(1, "alpha")).isEqualTo(alphas).isNotEqualTo(sample(2, "alpha"));
        assertThat(sample(1, "n")).containsOnly(1.0, 2.0, 3.0, 4.0);
    }

    private List<Double> sample(int seed, String parameter) throws IOException {
        Path spec = Files.writeString(
                folder.resolve("spec.yaml"),
                "{version: 1, experiments: {one: {datasets: {zones: 20}, tune-on: {zones: 30}, budget: {epochs: 1}, trials: 8, seeds: "
                        + seed
                        + ", algorithms: {name: sofw-nfw, alpha: {from: 0.001, to: 1}, n: {from: 1, to: 4, scale: linear}}}}}");
        return Spec.load(spec, List.of(), List.of()).defaultExperiment().algorithms().stream()
                .map(each -> Double.valueOf(each.resolved().get(parameter)))
                .toList();
    }
}
