package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.results.folder.ResultFolder;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a shell script")
class ReuseTest {
    private static final String START =
            "datasets: [" + Bench.PAIR + "]\nbudget: {seconds: 60, epochs: 2}\nskims: true\nalgorithms:\n";
    private static final String PROGRAM =
            "  - {name: mine, command: [sh, '{spec-folder}/main.sh', '{output}'], gaps: [0.1]}\n";

    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void writeAProgramThatImportsItsAnswer() throws IOException {
        bench = Bench.in(folder);
        Files.writeString(
                folder.resolve("main.sh"),
                ". \"$(dirname \"$0\")/lib/flows.sh\"; printf '(1,2) %s\\n' $flows > \"$1\"");
        Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("flows.sh"), "flows='200 100'");
    }

    @Test
    void aChangeUnderDependsOnRepeatsTheRun() throws Exception {
        String spec = START + PROGRAM.replace("gaps:", "depends-on: lib, gaps:");
        bench.run(spec);
        Files.writeString(
                Files.createDirectory(folder.resolve("lib/__pycache__")).resolve("flows.pyc"), "written by a run");
        assertThat(bench.run(spec).log())
                .contains("reusing 1 of 1 runs, of mine")
                .doesNotContain("depends-on");
        Files.writeString(folder.resolve("lib/flows.sh"), "flows='210 90'");
        assertThat(bench.run(spec).run("mine").trace().get(0).relativeGap()).isGreaterThan(0.04);
        assertThatThrownBy(() -> bench.run(spec.replace(": lib", ": lob")))
                .hasMessageContainingAll("line ", "depends-on", "lob");
    }

    @Test
    void rerunRepeatsWhatItNamesAndKeepsWhatItReplaces() throws Exception {
        String spec = START + PROGRAM + "  - fw\n";
        bench.run(spec);
        assertThat(bench.run(spec).log()).contains("reusing 2 of 2 runs, of mine, fw", "'depends-on', or use --rerun");
        assertThat(bench.rerun(spec, "MINE").log())
                .contains("reusing 1 of 2 runs, of fw", "[1/1] pair, mine", "superseded");
        assertThat(bench.rerun(spec, "").log()).contains("[2/2]").doesNotContain("reusing");
        assertThatThrownBy(() -> bench.rerun(spec, "gp")).hasMessageContaining("no algorithm 'gp'. It has: mine, fw");
    }

    @Test
    void aNewLabelOrNameRepeatsNothing() throws Exception {
        String started =
                bench.run(START + PROGRAM + "  - fw\n").run("fw").record().started();
        Bench.Outcome renamed =
                bench.run(START + PROGRAM.replace("mine", "ours") + "  - {name: fw, label: baseline}\n");
        assertThat(renamed.log()).contains("reusing 2 of 2");
        assertThat(renamed.results().complete()).isTrue();
        assertThat(renamed.run("baseline").record().started()).isEqualTo(started);
        assertThat(new ResultFolder(bench.out())
                        .attachment(renamed.run("ours").config().id(), ResultFolder.SKIMS))
                .exists();
    }

    @Test
    void aJarCountsByItsClassesAndNotByItsDates() throws Exception {
        Path source = Path.of("src/test/resources/plugins/Buggy.java");
        Path jar = PluginJar.build(source, System.getProperty("java.class.path"), folder);
        bench.run(START + "  - buggy\n", jar);
        byte[] first = Files.readAllBytes(jar);
        try (var entries = java.nio.file.FileSystems.newFileSystem(jar)) {
            Files.setLastModifiedTime(
                    entries.getPath("Buggy.class"), FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
        }
        assertThat(Files.readAllBytes(jar)).isNotEqualTo(first);
        assertThat(bench.run(START + "  - buggy\n", jar).log()).contains("reusing 1 of 1");

        Path edited = Files.writeString(
                folder.resolve("Buggy.java"), Files.readString(source).replace("steps++ + 2", "steps++ + 2.0"));
        PluginJar.build(edited, System.getProperty("java.class.path"), folder);
        assertThat(bench.run(START + "  - buggy\n", jar).log()).doesNotContain("reusing");
    }
}
