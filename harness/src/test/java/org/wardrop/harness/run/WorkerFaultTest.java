package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.RunRecord.Status;
import org.wardrop.harness.spec.Catalog;

class WorkerFaultTest {
    private static final String FAULTY = """
            import java.util.List;
            import org.wardrop.solver.*;

            public class Faulty implements Algorithm {
                static final Parameter HOW =
                        Parameter.choice("how", List.of("throw", "halt", "nan", "lose", "hoard", "hang"), "the fault");
                public String name() { return "faulty"; }
                public String description() { return "Goes wrong in its first step"; }
                public List<Parameter> parameters() { return List.of(HOW); }
                public Iterate start(Context context) {
                    double[] flows = {300, 0};
                    return new Iterate() {
                        public double[] flows() { return flows; }
                        public void step() {
                            context.countSearches(1);
                            switch (context.text(HOW)) {
                                case "throw" -> throw new IllegalStateException("on purpose");
                                case "halt" -> { System.out.println("last words"); Runtime.getRuntime().halt(9); }
                                case "nan" -> flows[0] = Double.NaN;
                                case "lose" -> flows[0] = 250;
                                case "hoard" -> flows[0] = new long[1 << 28].length;
                                default -> { while (true) java.util.concurrent.locks.LockSupport.park(); }
                            }
                        }
                    };
                }
            }
            """;

    @TempDir
    Path folder;

    private Path plugin(String source) throws Exception {
        return PluginJar.build(
                Files.writeString(folder.resolve("Faulty.java"), source),
                System.getProperty("java.class.path"),
                folder);
    }

    @Tag("slow")
    @Test
    void eachFaultCostsOneRunWhichIsTriedAgain() throws Exception {
        Path jar = plugin(FAULTY);
        Bench bench = Bench.in(folder);
        String spec = "datasets: [" + Bench.PAIR + "]\nbudget: {epochs: 3}\nheap: 64m\nalgorithms:\n  - fw\n";
        StringBuilder all = new StringBuilder(spec);
        List.of("throw", "halt", "nan", "lose", "hoard").forEach(how -> all.append(entry(how)));
        Bench.Outcome first = bench.run(all.toString(), jar);
        assertThat(first.complete()).isFalse();
        assertThat(first.run("fw").record().finished()).isTrue();
        check(first, "throw", Status.FAILED, "on purpose");
        check(first, "halt", Status.FAILED, "exit status 9");
        check(first, "nan", Status.DIVERGED, "NaN");
        check(first, "lose", Status.INFEASIBLE, "infeasible");
        check(first, "hoard", Status.FAILED, "'heap: ");
        assertThat(first.run("halt").record().outcome().logTail()).contains("last words");

        Bench.Outcome second = bench.run(spec + entry("nan") + entry("hang") + "timeout: 1", jar);
        check(second, "hang", Status.TIMED_OUT, "raise 'timeout'");
        assertThat(second.run("fw").record()).isEqualTo(first.run("fw").record());
        assertThat(second.run("nan").record().started())
                .isNotEqualTo(first.run("nan").record().started());
        assertThat(ProcessHandle.current().descendants())
                .noneMatch(process -> process.info().commandLine().orElse("").contains(folder.toString()));
    }

    @Test
    void aPluginThatCannotServeIsRefusedByName() throws Exception {
        Path namesake = plugin(FAULTY.replace("\"faulty\"", "\"fw\""));
        assertThatThrownBy(() -> new Catalog(List.of(namesake))).hasMessageContainingAll("plugin.jar", "another name");
        assertThatThrownBy(() -> new Catalog(List.of(folder.resolve("Faulty.java"))))
                .hasMessageContaining("not a jar");
    }

    private static String entry(String how) {
        return "  - {name: faulty, label: " + how + ", how: " + how + "}\n";
    }

    private static void check(Bench.Outcome outcome, String how, Status status, String reason) {
        RunRecord.Outcome stored = outcome.run(how).record().outcome();
        assertThat(stored.reason()).contains(reason);
        assertThat(stored.status()).isEqualTo(status);
    }
}
