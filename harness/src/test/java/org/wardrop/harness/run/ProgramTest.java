package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.solver.Checkpoint;

/** One experiment of outside programs, most of which misbehave. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
class ProgramTest {
    @TempDir
    static Path folder;

    private static Bench.Outcome outcome;

    @BeforeAll
    static void runAll() throws Exception {
        Files.writeString(folder.resolve("program.sh"), """
                echo "I am $1, and converged"
                case $1 in
                honest) read -r gap < "$3"
                        if [ "$gap" = 0.1 ]; then a=210 b=90 t=1.5; else a=200 b=100 t=4; fi
                        printf '(1,2) %s\\n' $a $b > "$2"; echo "took 0 s"; echo "took $t s" ;;
                liar)   printf '(1,2) %s\\n' 300 0 > "$2" ;;
                loser)  printf '(1,2) %s\\n' 100 100 > "$2" ;;
                garble) echo nonsense > "$2" ;;
                crash)  exit 7 ;;
                hang)   sleep 600 & echo $! > "$(dirname "$0")/child"; wait ;;
                esac
                """);
        StringBuilder spec = new StringBuilder("datasets: [" + Bench.PAIR + "]\nbudget: {seconds: 2}\n");
        spec.append("""
                algorithms:
                  - {name: absent, command: [./no-such-program, "{output}"]}
                  - name: honest
                    command: [sh, "{spec-folder}/program.sh", honest, "{output}", "{input}"]
                    input: "{gap}\\n"
                    gaps: [0.1, 1e-6]
                    solve-time: took (\\S+) s
                """);
        for (String name : new String[] {"hang", "liar", "loser", "garble", "crash", "idle"}) {
            spec.append(
                    "  - {name: " + name + ", command: [sh, '{spec-folder}/program.sh', " + name + ", '{output}']}\n");
        }
        outcome = Bench.in(folder).run(spec.toString());
    }

    @Test
    void anHonestProgramIsJudgedAtEachTargetOnItsOwnClock() {
        StoredRun run = outcome.run("honest");
        assertThat(run.record().finished()).isTrue();
        assertThat(run.record().measured().clock()).isEqualTo(RunRecord.Clock.REPORTED);
        assertThat(run.trace()).map(Checkpoint::seconds).containsExactly(1.5, 4.0);
        assertThat(run.trace().get(0).relativeGap()).isBetween(0.046, 0.047); // 42 of 912
        assertThat(run.trace().get(1).relativeGap()).isLessThan(1e-14);
    }

    @ParameterizedTest
    @CsvSource({
        "liar, FAILED, gap is 5.0e-01",
        "loser, INFEASIBLE, infeasible flows",
        "garble, FAILED, unreadable flows",
        "crash, FAILED, status 7",
        "idle, FAILED, wrote no flows",
        "hang, TIMED_OUT, still running"
    })
    void aFaultCostsOneRunWithItsReasonAndLog(String name, RunRecord.Status status, String reason) {
        RunRecord.Outcome stored = outcome.run(name).record().outcome();
        assertThat(stored.status()).isEqualTo(status);
        assertThat(stored.reason()).contains(reason);
        assertThat(stored.logTail()).contains("I am " + name + ", and converged");
        assertThat(outcome.log()).contains(reason, "| I am " + name);
        assertThat(outcome.complete()).isFalse();
    }

    @Test
    void aMissingProgramIsNamed() {
        assertThat(outcome.run("absent").record().outcome().reason())
                .contains("could not be started", "no-such-program");
    }

    @Test
    void theChildrenOfAHungProgramEndToo() throws Exception {
        long child = Long.parseLong(Files.readString(folder.resolve("child")).strip());
        ProcessHandle.of(child).ifPresent(process -> Await.until("the child has ended", () -> Await.ended(process)));
    }
}
