package org.wardrop.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.cli.problem.SolveCommandTest;
import org.wardrop.io.TextFile;

/** Input at and past the limits, given to the packaged program with little memory. */
class SmallHeapIT {
    @TempDir
    Path folder;

    private Path net;
    private Path trips;

    @BeforeEach
    void writeProblem() throws IOException {
        net = Files.writeString(folder.resolve("net"), SolveCommandTest.NETWORK);
        trips = Files.writeString(folder.resolve("trips"), SolveCommandTest.TRIPS);
    }

    private Invocation solve(int megabytes) throws IOException, InterruptedException {
        return solve(megabytes, "--seed=1");
    }

    private Invocation solve(int megabytes, String flag) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + megabytes + "m",
                        "-jar",
                        System.getProperty("wardrop.jar"),
                        "solve",
                        flag,
                        "--net",
                        net.toString(),
                        "--trips",
                        trips.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(java.waitFor(3, TimeUnit.MINUTES)).isTrue();
            return new Invocation(java.exitValue(), "", Files.readString(log));
        } finally {
            java.destroyForcibly();
        }
    }

    @Test
    void aSmallArchiveThatUnpacksPastTheLimit() throws Exception {
        var member = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(member)) {
            gzip.write("2 : 1;\n".repeat(1 << 20).getBytes(UTF_8));
        }
        try (OutputStream out = Files.newOutputStream(trips)) {
            for (int copy = 0; copy < 200; copy++) {
                member.writeTo(out);
            }
        }
        assertThat(solve(256).expect(2).err()).contains("than the limit of " + TextFile.MAX_BYTES + " bytes");
    }

    @Test
    void theLongestLinesWithTheMostCells() throws Exception {
        Files.writeString(net, ("1\t".repeat(TextFile.MAX_LINE / 2) + "\n").repeat(2));
        Files.writeString(trips, "1 ".repeat(TextFile.MAX_LINE));
        assertThat(solve(256).expect(2).err())
                .contains("line 1: has more than 10000 values", "line 1: is longer than the limit");
    }

    @Tag("slow")
    @Test
    void tooManyNodesThatNoHeaderAnnounces() throws Exception {
        try (Writer out = Files.newBufferedWriter(net)) {
            for (int node = 0; node <= 2_000_000; node += 2) {
                out.write(node + " " + (node + 1) + " 1 1 1 1 1\n");
            }
        }
        assertThat(solve(256).expect(2).err()).contains("nodes are more than the limit of 2000000");
    }

    @Test
    void aHeaderSizesNothing() throws Exception {
        Files.writeString(net, "<NUMBER OF LINKS> 10000000\n<NUMBER OF NODES> 2000000\n" + SolveCommandTest.NETWORK);
        assertThat(solve(24).expect(2).err()).contains("10000000 links declared, 3 found");
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() throws Exception {
        Files.writeString(trips, "Origin 1\n" + "2 : 1;\n".repeat(2_000_000));
        assertThat(solve(24).expect(3).err()).contains("out of memory", "-Xmx");
    }

    @Test
    void aMatrixThatDeclaresAHugeShape() throws Exception {
        trips = Path.of("src/test/resources/omx/huge.omx");
        assertThat(solve(24).expect(2).err())
                .contains("declares 2000000000 by 2000000000")
                .doesNotContain("SLF4J");
    }

    @Test
    void aDenseStateThatWouldNotFit() throws Exception {
        Invocation.of("generate", "--zones=800", "--out", folder).expect(0);
        net = folder.resolve("city_net.tntp");
        trips = folder.resolve("city_trips.tntp");
        assertThat(solve(128, "--algorithm=saddle-point").expect(2).err()).containsPattern("needs \\d+ MB");
    }
}
