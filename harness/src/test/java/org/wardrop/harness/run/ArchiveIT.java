package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.cli.problem.Desk;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.io.Digest;
import org.wardrop.io.OutputFile;
import org.wardrop.io.Scratch;
import org.wardrop.output.Trace;
import org.wardrop.solver.Checkpoint;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a shell script")
class ArchiveIT {
    @Tag("slow")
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

        Path theirs = unpacked(temp.resolve("mine.zip"), temp.resolve("co-author"));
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

    @Tag("slow")
    @Test
    void aTunedExperimentIsRepeatedWithItsTrialsToTheBit(@TempDir Path home) throws Exception {
        Bench.in(home);
        Jar author = new Jar(home, Map.of());
        author.spec(
                "tune-on: [" + Bench.PAIR
                        + ", {zones: 20}]\ndatasets: [{zones: 25}]\nalgorithms: [{name: sofw, alpha: {from: 0.05, to: 1}}]\ntrials: 3\nbudget: {epochs: 4}\nwarm-up: 0\n");
        author.start("run", "--out", "out").expect(0);
        author.start("archive", "out", "--out", "all.zip").expect(0);
        Path theirs = unpacked(home.resolve("all.zip"), home.resolve("theirs"));
        Files.delete(home.resolve("net.tntp"));

        assertThat(new Jar(theirs, Map.of()).start("reproduce").expect(0))
                .containsSubsequence("The trials:", "6 identical to the bit", "1 identical to the bit");
        assertThat(theirs.resolve("rerun/tables/tuning.csv"))
                .hasSameTextualContentAs(home.resolve("out/tables/tuning.csv"));
    }

    private static Path unpacked(Path archive, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                OutputFile.store(
                        folder.resolve(entry.getName()),
                        zip.getInputStream(entry).readAllBytes());
            }
        }
        return folder;
    }

    @Tag("slow")
    @Test
    void itHoldsOnlyWhatTheRunsReadAndWroteAndHarmsNoResult(@TempDir Path home) throws Exception {
        Desk desk = new Desk(home);
        desk.write("city/node.csv", "node_id,zone_id,x_coord,y_coord\n1,1,0,0\n2,2,1,0\n");
        desk.write(
                "city/link.csv",
                "link_id,from_node_id,to_node_id,directed,capacity,free_flow_time,b,power\n1,1,2,true,100,1,1,1\n2,1,2,true,200,2,1,1\n");
        desk.write("city/demand.csv", "o_zone_id,d_zone_id,volume\n1,2,300\n");
        // The environment's collector must not clash with ours.
        Jar author = new Jar(home, Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC"));
        author.spec("datasets: [{name: own, gmns: city}]\nalgorithms: [fw]\nbudget: {epochs: 3}\nwarm-up: 0\n");
        author.start("run", "trial", "--out", "out").expect(0);
        String id = Results.read(home.resolve("out")).runs().get(0).config().id();
        Stream.of("city/private.csv", "city/.private.yaml", "out/tables/private.csv", "out/runs/" + id + ".private.txt")
                .forEach(name -> desk.write(name, "secret"));
        author.start("archive", "out", "--out", "all.zip").expect(0);
        try (ZipFile zip = new ZipFile(home.resolve("all.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains(
                            "inputs/city/link.csv",
                            "inputs/city/demand.csv",
                            "results/index.html",
                            "results/tables/summary.csv")
                    .noneMatch(name -> name.contains("private"));
        }
        assertThat(author.start("archive", "out", "--out", "out/runs.zip").expect(2))
                .contains("own files");

        Path flows = new ResultFolder(home.resolve("out")).attachment(id, ResultFolder.FLOWS);
        Files.write(flows, Arrays.copyOf(Files.readAllBytes(flows), 30));
        assertThat(author.start("archive", "out", "--out", "damaged.zip").expect(2))
                .contains(id, "damaged");
        assertThat(home.resolve("damaged.zip")).doesNotExist();
    }
}
