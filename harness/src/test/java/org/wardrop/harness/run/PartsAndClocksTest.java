package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.cli.Invocation;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.run.plan.RunOptions;
import org.wardrop.harness.run.plan.Shard;

class PartsAndClocksTest {
    @TempDir
    Path folder;

    @Test
    void partsOfAnExperimentAddUpInOneFolder() throws Exception {
        Bench bench = Bench.in(folder);
        String spec = "datasets: [" + Bench.PAIR
                + "]\nalgorithms: [fw, {name: sofw, alpha: [0.5, 1]}]\nseeds: [1, 2]\nbudget: {epochs: 2}";
        RunOptions all = new RunOptions(bench.out(), List.of(), List.of(), 1, Shard.WHOLE, 2, null, List.of("run"));

        Bench.Outcome first = bench.run(spec, all.only(List.of("sofw alpha=0.5"), List.of(2L)));
        assertThat(first.complete()).isTrue();
        assertThat(first.results().runs())
                .singleElement()
                .matches(run -> run.config().seed() == 2
                        && run.config().parameters().get("alpha").equals("0.5"));
        assertThat(bench.run(spec, all.only(List.of("fw"), List.of())).results().runs())
                .hasSize(2);
        assertThatThrownBy(() -> bench.run(spec, all.only(List.of("bfw"), List.of())))
                .hasMessageContaining("has no algorithm 'bfw'");
        assertThatThrownBy(() -> bench.run(spec, all.only(List.of("fw"), List.of(2L))))
                .hasMessageContaining("no seed 2. They have: 1");
    }

    @Test
    void theProcessorsClockStandsStillWhileAnAlgorithmWaitsAndAFigureNamesIt() throws Exception {
        Path source = Files.writeString(folder.resolve("Waiting.java"), """
                import org.wardrop.solver.*;
                public class Waiting implements Algorithm {
                    public String name() { return "waiting"; }
                    public String description() { return ""; }
                    public Iterate start(Context context) {
                        try { Thread.sleep(2000); } catch (InterruptedException e) { throw new IllegalStateException(e); }
                        return new org.wardrop.algorithm.link.FrankWolfeFamily.SuccessiveAverages().start(context);
                    }
                }
                """);
        Bench bench = Bench.in(folder);
        StoredRun run = bench.run(
                        "datasets: [" + Bench.PAIR + "]\nalgorithms: waiting\nclock: cpu\nbudget: {epochs: 2}",
                        PluginJar.build(source, System.getProperty("java.class.path"), folder))
                .run("waiting");

        assertThat(run.trace().get(run.trace().size() - 1).seconds())
                .isPositive()
                .isLessThan(run.record().load().elapsedSeconds() - 1.9);
        assertThat(Invocation.of("report", bench.out()).expect(0).err()).doesNotContain("too high");
        assertThat(bench.out().resolve("figures/gap-seconds-pair.svg"))
                .content()
                .contains("Seconds (processor time)");
    }

    @Test
    void withoutALockTheOptimumComesFromOneSolve() throws Exception {
        Bench bench = Bench.in(folder);
        String spec = "datasets: [" + Bench.PAIR
                + "]\nalgorithms: msa\nbudget: {epochs: 2}\nfigures: {error: {measure: objective_error}}";

        // The links cost 1 + x / 100 and 2 + x / 100, and carry 200 and 100.
        assertThat(bench.run(spec)
                        .results()
                        .experiment()
                        .datasets()
                        .get(0)
                        .optimum()
                        .objective())
                .isCloseTo(650, within(1e-8));
        assertThat(bench.run(spec).log()).doesNotContain("solving");
        Bench.Outcome other = bench.run(spec + "\ndemand-scale: 2");
        assertThat(other.results().experiment().datasets().get(0).optimum().objective())
                .isCloseTo(350 + 350 * 350 / 200.0 + 500 + 250 * 250 / 200.0, within(1e-8));
    }
}
