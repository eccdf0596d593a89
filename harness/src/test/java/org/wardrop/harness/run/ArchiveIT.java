package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.results.folder.Trace;
import org.wardrop.harness.system.Digest;
import org.wardrop.harness.system.Scratch;
import org.wardrop.io.OutputFile;
import org.wardrop.solver.Checkpoint;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a shell script")
class ArchiveIT {
    @Test
    void anArchiveUnpackedElsewhereRepeatsItsTracesToTheBit(@TempDir Path temp) throws Exception {
        Path home = Files.createDirectories(temp.resolve("author/study"));
        Bench.in(Files.createDirectories(temp.resolve("author/data")));
        Path plugin =
                PluginJar.build(Path.of("../solvers/examples/WeightedAverages.java"), Jar.PATH, temp.resolve("author"));
        OutputFile.store(home.resolve("lib/flows.txt"), "(1,2) 200\n(1,2) 100\n");
        Path script = Files.writeString(
                home.resolve("peer.sh"), "#!/bin/sh\ncp \"$(dirname \"$0\")/lib/flows.txt\" \"$1\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Files.writeString(
                home.resolve("pair.yaml"),
                "{version: 1, net: ../data/net.tntp, trips: '" + temp.resolve("author/data/trips.tntp") + "'}");
        Files.writeString(home.resolve("mine.yaml"), """
                version: 1
                plugins: ['%s']
                experiments:
                  unrelated: {datasets: [{scenario: other.yaml}], algorithms: fw, budget: &budget {epochs: 4, seconds: 60}}
                  mine:
                    datasets: [{scenario: pair.yaml}]
                    algorithms: [sofw, mswa, {name: peer, command: [./peer.sh, '{output}'], depends-on: lib}]
                    budget: *budget
                    warm-up: 0
                """.formatted(plugin));
        Files.writeString(home.resolve("other.yaml"), "{version: 1, zones: 20}");
        Jar author = new Jar(home, Map.of());
        author.start("run", "mine", "--spec", "mine.yaml", "--budget-scale", "2", "--jobs", "2")
                .expect(0);
        assertThat(author.start("archive", "results/mine", "--out", "../../mine.zip")
                        .expect(0))
                .doesNotContain("warning");
        Files.writeString(home.resolve("lib/flows.txt"), "edited");
        assertThat(author.start("archive", "results/mine", "--out", "late.zip").expect(2))
                .contains("the files of peer");
        new Scratch(temp.resolve("author")).close();

        Path theirs = temp.resolve("co-author");
        try (ZipFile zip = new ZipFile(temp.resolve("mine.zip").toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                OutputFile.store(
                        theirs.resolve(entry.getName()),
                        zip.getInputStream(entry).readAllBytes());
            }
        }
        assertThat(theirs.resolve("README.md")).content().contains("wardrop reproduce");
        Jar other = new Jar(theirs, Map.of());
        assertThat(other.start("reproduce").expect(0))
                .contains("stored flows of 3 runs; 0 do not", "3 identical to the bit");
        assertThat(Jar.traces(theirs.resolve("rerun"))).isEqualTo(Jar.traces(theirs.resolve("results")));

        Path trace = theirs.resolve("results/runs/"
                + Results.read(theirs.resolve("results")).runs().get(1).config().id() + ".csv");
        String packed = new Digest().add(trace).hex();
        List<Checkpoint> rows = new ArrayList<>(Trace.read(trace));
        Checkpoint last = rows.remove(rows.size() - 1);
        rows.add(new Checkpoint(
                last.iteration(),
                last.epochs(),
                last.seconds(),
                last.objective(),
                last.relativeGap() + 0.25,
                last.boundGap(),
                0));
        Trace.write(trace, rows);
        assertThat(other.start("reproduce").expect(1)).contains(".csv has changed");
        Path manifest = theirs.resolve("archive.json");
        Files.writeString(
                manifest,
                Files.readString(manifest)
                        .replace(packed, new Digest().add(trace).hex()));
        assertThat(other.start("reproduce").expect(1)).contains("1 do not match", "but the trace ends at");
    }
}
