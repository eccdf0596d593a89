package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a shell script")
class SweepTest {
    private static final String SPEC = """
        datasets: [%s]
        budget: {seconds: 20, epochs: 3}
        seeds: [2]
        repeats: 2
        set: {second: 100}
        algorithms:
          - {name: fw, label: "FW's [1/k*]"}
          - name: script
            label: 経路
            command: [sh, -c, 'printf "(1,2) %%s\\n" {first} {second} > "$0"', "{output}"]
            first: [200, 150]
            gaps: 0.1
        figures: {mine: {curves: [{name: "FW's [1/k*]", color: red}, 経路 first=200]}}
        """.formatted(Bench.PAIR);

    @Tag("slow")
    @Test
    void programsAreSweptAndLabelledAndTimingsRepeated(@TempDir Path folder) throws Exception {
        Bench.Outcome outcome = Bench.in(folder).run(SPEC);

        assertThat(outcome.log()).startsWith("6 of 6 runs to do, roughly 0:");
        assertThat(outcome.results().runs())
                .map(run -> run.config().label() + " " + run.config().seed() + " "
                        + run.record().outcome().status())
                .containsExactly(
                        "FW's [1/k*] 2 FINISHED",
                        "FW's [1/k*] 1 FINISHED",
                        "経路 first=200 2 FINISHED",
                        "経路 first=200 1 FINISHED",
                        "経路 first=150 2 INFEASIBLE",
                        "経路 first=150 1 INFEASIBLE");
        assertThat(outcome.results()
                        .experiment()
                        .figures()
                        .get(0)
                        .curves()
                        .get(0)
                        .color())
                .isEqualTo("#d55e00");
    }

    @Test
    void aParameterNeedsAPlaceholderAndTheReverse(@TempDir Path folder) {
        assertThatThrownBy(() -> Bench.in(folder).run(SPEC.replace("first: [", "frist: [")))
                .hasMessageContaining("unknown placeholder 'first'")
                .hasMessageContaining("unknown key 'frist'");
    }
}
