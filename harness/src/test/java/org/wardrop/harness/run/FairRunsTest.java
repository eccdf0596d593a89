package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.harness.analysis.Ranking;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.cli.Invocation;
import org.wardrop.harness.cli.problem.Desk;
import org.wardrop.harness.report.section.Caveats;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Load;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.run.plan.Shard;
import org.wardrop.harness.spec.Peer;
import org.wardrop.harness.system.CorePinning;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.solver.Checkpoint;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
class FairRunsTest {
    private static final String PAIR = "datasets: [" + Bench.PAIR + "]\n";

    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void writeTheData() throws IOException {
        bench = Bench.in(folder);
    }

    private RunOptions options(List<String> datasets, Map<String, String> environment) {
        return new RunOptions(
                bench.out(),
                datasets,
                List.of(),
                1,
                Shard.WHOLE,
                1,
                null,
                List.of("run"),
                environment,
                List.of(),
                List.of());
    }

    private static List<String> names(Bench.Outcome outcome) {
        return Study.of(outcome.results(), Selection.ALL).series().stream()
                .map(Series::name)
                .toList();
    }

    @Test
    void twoVersionsOfAProgramNeverShareACurve() throws Exception {
        String spec =
                "datasets: [" + Bench.PAIR + ", " + Bench.PAIR.replace("pair", "twin") + "]\nbudget: {seconds: 60}\n"
                        + "algorithms: [{name: mine, command: [sh, '{spec-folder}/main.sh', '{output}'], gaps: [0.1]}]\n";
        Files.writeString(folder.resolve("main.sh"), "printf '(1,2) %s\\n' 200 100 > \"$1\"");
        assertThat(names(bench.run(spec))).containsExactly("mine", "mine");
        Files.writeString(folder.resolve("main.sh"), "printf '(1,2) %s\\n' 210 90 > \"$1\"");
        Bench.Outcome mixed = bench.run(spec, options(List.of("twin"), Map.of()));
        assertThat(names(mixed)).doesNotHaveDuplicates().allMatch(name -> name.startsWith("mine code="));
        assertThat(Caveats.warnings(Study.of(mixed.results(), Selection.ALL)))
                .anyMatch(line -> line.contains("The code of mine changed"));
    }

    @Test
    void algorithmsTakeTurnsUnderTheirOwnBudgetsAndASharedMachineIsRecorded() throws Exception {
        Bench.Outcome outcome = bench.run(
                PAIR
                        + "budget: {epochs: 3}\nrepeats: 2\nalgorithms: [msa, {name: fw, step: harmonic, budget: {epochs: 5}}]\n");
        assertThat(outcome.results().runs())
                .map(run -> run.config().algorithm() + run.config().seed() + " "
                        + run.config().budget().epochs())
                .containsExactly("msa1 3.0", "msa2 3.0", "fw1 5.0", "fw2 5.0");
        assertThat(new Desk(folder)
                        .run("run --spec spec.yaml --dry-run --out @other")
                        .expect(0)
                        .out())
                .containsSubsequence("msa, repeat 1", "harmonic, repeat 1", "msa, repeat 2", "harmonic, repeat 2");
        assertThat(names(outcome)).containsExactly("msa", "fw step=harmonic");
        Load load = outcome.run("fw").record().load();
        assertThat(load.jobs()).isEqualTo(2);
        assertThat(load.cpuSeconds()).isNotNegative();
        assertThat(outcome.log()).contains("may be too high: --jobs");
        assertThat(Caveats.warnings(Study.of(outcome.results(), Selection.ALL)))
                .anyMatch(line -> line.contains("4 runs may be too high"));
    }

    @Test
    void aRunIsDisturbedIfItWaitedForAProcessorOrTheLoadWasHigh() {
        assertThat(new Load(2, 1.0, 1.0, 1).disturbance(2)).get().asString().contains("only 50%");
        assertThat(new Load(2, 2.0, 6.0, 1).disturbance(2)).get().asString().contains("load of 6.0");
        assertThat(new Load(2, 1.9, 1.5, 1).disturbance(2)).isEmpty();
        assertThat(new Load(0.005, 0.0, null, 1).disturbance(2)).isEmpty();
    }

    @Test
    void aNameShowsTheParameterThatWasSetAndNotADefaultAlpha() throws Exception {
        assertThat(names(bench.run(PAIR + "budget: {epochs: 1}\nalgorithms: [{name: sofw, step: harmonic}, sofw-w]\n")))
                .containsExactly("sofw step=harmonic", "sofw-w alpha=0.1");
    }

    @Test
    void aFlowJustBelowZeroPassesEverywhereAndALargerOneNowhere() throws Exception {
        bench.trips("Origin 1\n2 : 50;\n");
        Desk desk = new Desk(folder);
        desk.write("tiny.txt", "(1,2) 50\n(1,2) -1e-13\n");
        desk.write("large.txt", "(1,2) 50.001\n(1,2) -0.001\n");
        desk.run("verify --net net.tntp --trips trips.tntp --flows tiny.txt").expect(0);
        assertThat(desk.run("verify --net net.tntp --trips trips.tntp --flows large.txt")
                        .expect(2)
                        .err())
                .contains("negative");
        Bench.Outcome outcome = bench.run(
                PAIR
                        + "budget: {seconds: 60}\nalgorithms: [{name: copy, command: [cp, '{spec-folder}/{file}.txt', '{output}'], file: [tiny, large]}]\n");
        assertThat(outcome.results().runs()).map(run -> run.record().finished()).containsExactly(true, false);
    }

    @Test
    void aProgramThatTakesNoScaleGetsScaledTripsAndATimeOfZeroIsStillRanked() throws Exception {
        Files.writeString(
                folder.resolve("main.sh"),
                "grep -q ': 150;' \"$1\" && printf '(1,2) %s\\n' 125 25 > \"$2\"; echo took 0.000");
        Bench.Outcome outcome = bench.run(PAIR + """
                demand-scale: 0.5
                budget: {seconds: 60, gap: 1e-8}
                algorithms: [{name: mine, command: [sh, '{spec-folder}/main.sh', '{trips}', '{output}'], solve-time: 'took (.*)'}]
                """);
        assertThat(outcome.complete()).as(outcome.log()).isTrue();
        assertThat(Ranking.of(Study.of(outcome.results(), Selection.ALL), Axis.SECONDS))
                .isNotEmpty();
    }

    @Test
    void aDryRunListsWhatWillBeRefused() {
        Desk desk = new Desk(folder);
        desk.write("spec.yaml", """
                version: 1
                experiments:
                  trial:
                    datasets: [{name: Anaheim, model: stable-dynamics}, {name: pair, net: net.tntp, trips: trips.tntp, classes: tables}]
                    budget: {seconds: 1}
                    algorithms: [fw, ustm, {name: mine, command: [sh, '{output}']}, {name: gone, command: [./gone, '{class-trips}', '{output}']}]
                """);
        assertThat(desk.run("run --spec spec.yaml --dry-run --out @out")
                        .expect(2)
                        .out()
                        .lines()
                        .map(line -> line.replaceFirst(":.*", "")))
                .contains(
                        "refused Anaheim, fw",
                        "to run  Anaheim, ustm",
                        "refused Anaheim, mine",
                        "to run  pair, fw",
                        "refused pair, ustm",
                        "refused pair, mine",
                        "refused pair, gone");
    }

    @Test
    void aReadyEntryCountsItsInitializationIsPinnedAndMayRefuseOrBeAbsent() throws Exception {
        assumeTrue(CorePinning.isPossible(), "taskset is missing");
        Path tap = Files.writeString(folder.resolve("stand-in"), """
                #!/bin/sh
                value() { sed -n "s/~.*//; s/^<$1> //p" "$2"; }
                if grep -q 'TOLL FACTOR' "$(value 'NETWORK FILE' "$1")"; then echo 'Fatal error: Alpha 3 negative in network file'; exit 1; fi
                printf '(1,2) %s\\n' 200 100 > "$(value 'FLOWS FILE' "$1")"
                echo "Initialization done in $(nproc).5 s."
                yes 'Iteration 1: gap 0.1, time 1.000, 5 shifts' | head -n 5000
                echo 'Iteration 2: gap 0.0, time 2.000, 5 shifts'
                """);
        assertThat(tap.toFile().setExecutable(true)).isTrue();
        String spec = "datasets: [" + Bench.PAIR + ", " + Bench.PAIR.replace("pair", "tolled, toll-factor: 1")
                + "]\nbudget: {seconds: 60, gap: 1e-8}\ncores: 1\nalgorithms: [TAP-B]\n";
        Bench.Outcome outcome = bench.run(spec, options(List.of(), Map.of("WARDROP_TAP_B", tap.toString())));
        assertThat(outcome.complete()).as(outcome.log()).isTrue();
        assertThat(outcome.run("tap-b").trace()).map(Checkpoint::seconds).containsExactly(3.5);
        assertThat(Caveats.omissions(Study.of(outcome.results(), Selection.ALL)))
                .containsExactly("tap-b refuses tolled: Alpha 3 negative in network file.");
        assertThatThrownBy(() -> bench.run(spec, options(List.of(), Map.of("WARDROP_TAP_B", "nowhere"))))
                .hasMessageContaining("WARDROP_TAP_B is nowhere");

        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .noneMatch(place -> Stream.of("tap", "tap-b").anyMatch(name -> new File(place, name).exists())),
                "tap-b is installed");
        Bench.Outcome absent = bench.run(spec, options(List.of(), Map.of()));
        assertThat(absent.complete()).isTrue();
        assertThat(Caveats.omissions(Study.of(absent.results(), Selection.ALL)))
                .singleElement()
                .asString()
                .contains("tap-b was skipped", "WARDROP_TAP_B");
    }

    @Test
    void tapBIsNeverGivenTheCapacityThatMarksItsOwnLinks() {
        Problem problem = Problem.of(
                Network.builder().link(1, 2, 99_999, 1, 1, 1, 1, 0).build(),
                Demand.builder().add(1, 2, 5).build());
        assertThat(Peer.TAP_B.adapt(problem).network().capacity(0))
                .isNotEqualTo(99_999)
                .isCloseTo(99_999, within(1e-10));
    }

    @Test
    void aProgramGetsTurnsAsLinksAndATripFileForEachClass() throws Exception {
        Desk desk = new Desk(folder);
        desk.write(
                "net.csv",
                "from,to,capacity,free_flow_time,b,power,toll\n1,2,100,1,1,1,0\n2,3,100,1,1,1,0\n2,4,100,1,1,1,1\n3,5,100,1,1,1,0\n4,5,100,1,1,1,0\n");
        desk.write("trips.csv", "origin,destination,trips\n1,5,100\n");
        desk.write("turns.csv", "from,via,to,penalty\n1,2,3,0.5\n");
        desk.write(
                "model.yaml",
                "{version: 1, net: net.csv, trips: trips.csv, turns: turns.csv, classes: [{name: car, toll-factor: 0}, {name: van, share: 0.25, pce: 2, toll-factor: 3}]}");
        double optimum = desk.solve("--scenario model.yaml").expect(0).number("objective");
        desk.run("convert --scenario model.yaml --to tntp --out @plain").expect(0);
        Invocation converted = desk.solve(
                        "--net @plain/net.tntp --trips @plain/trips_car.tntp --trips @plain/trips_van.tntp")
                .expect(0);
        assertThat(converted.number("objective")).isCloseTo(optimum, within(1e-8));

        desk.write("answer.txt", desk.read("flows.out").replaceAll("(Volume|Cost)_trips_", "$1_"));
        assertThat(desk.run(
                                "verify --net @plain/net.tntp --trips @plain/trips_car.tntp --trips @plain/trips_van.tntp --flows answer.txt")
                        .expect(0)
                        .number("objective"))
                .isCloseTo(optimum, within(1e-8));
        desk.write(
                "peer.sh",
                "cmp \"$2\" \"$1/plain/net.tntp\" && cmp \"$4\" \"$1/plain/trips_van.tntp\" && cp \"$1/answer.txt\" \"$5\"");
        Bench.Outcome outcome = bench.run("""
                datasets: [{scenario: model.yaml}]
                budget: {seconds: 60, gap: 1e-8}
                algorithms: [{name: peer, command: [sh, '{spec-folder}/peer.sh', '{spec-folder}', '{network}', '{class-trips}', '{output}']}]
                """);
        assertThat(outcome.complete()).as(outcome.log()).isTrue();
        assertThat(outcome.run("peer").trace().get(0).objective()).isCloseTo(optimum, within(1e-8));

        desk.write("banned.yaml", desk.read("model.yaml").replace("pce: 2", "banned: [2-3]"));
        assertThat(desk.run("convert --scenario banned.yaml --to tntp --out @no")
                        .expect(2)
                        .err())
                .contains("bans of the class van");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cppRouting", "cppRouting-bfw"})
    void cppRoutingTakesLinksWithoutDelay(String name) throws Exception {
        assumeTrue(System.getenv("WARDROP_RSCRIPT") != null, "WARDROP_RSCRIPT is not set");
        Files.writeString(
                folder.resolve("free.csv"),
                "from,to,capacity,fft,b,power\n1,2,100,1,1,1\n1,3,200,2,1,1\n3,2,1,0,0,0\n");
        Bench.Outcome outcome = bench.run(
                "datasets: [{name: free, net: free.csv, trips: trips.tntp}]\nbudget: {seconds: 60, gap: 1e-4}\nalgorithms: ["
                        + name + "]\n");
        List<Checkpoint> trace = outcome.run(name).trace();
        assertThat(trace).as(outcome.log()).isNotEmpty();
        assertThat(trace.get(trace.size() - 1).objective()).isCloseTo(650, within(0.1));
    }
}
