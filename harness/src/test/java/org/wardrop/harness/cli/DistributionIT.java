package org.wardrop.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.harness.released.Signatures;

/** The archive, unpacked in a path with a space, and the plain jar. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it starts the POSIX launcher")
class DistributionIT {
    @TempDir
    Path folder;

    private String run(int status, String... command) throws IOException, InterruptedException {
        return Packaged.run(new ProcessBuilder(command).directory(folder.toFile()))
                .expect(status)
                .out();
    }

    private String unpackLauncher() throws IOException, InterruptedException {
        return unpackLauncher("my tools");
    }

    private String unpackLauncher(String into) throws IOException, InterruptedException {
        File archive = Packaged.JAR.getParent().toFile().listFiles((parent, name) -> name.endsWith(".zip"))[0];
        run(0, "unzip", "-q", archive.getPath(), "-d", into);
        return Files.createSymbolicLink(
                        folder.resolve("wardrop"),
                        Path.of(into, archive.getName().replace(".zip", ""), "bin", "wardrop"))
                .toString();
    }

    private Invocation solveCity(String launcher, String javaOptions, String flows, String... more)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        launcher, "solve", "--scenario=city.yaml", "--gap=1e-10", "--flows=" + flows)
                .directory(folder.toFile());
        builder.command().addAll(List.of(more));
        builder.environment().put("WARDROP_OPTS", javaOptions);
        builder.environment().put("WARDROP_CACHE", folder.resolve("cache").toString());
        Invocation solved = Packaged.run(builder).expect(0);
        assertThat(solved.value("algorithm")).isEqualTo("tapas");
        assertThat(solved.number("relative_gap")).isLessThan(1e-10);
        return solved;
    }

    @Tag("slow")
    @Test
    void theDefaultSolverGivesTheSameBitsOnTheVectorKernelAndTwoThreads() throws Exception {
        String launcher = unpackLauncher();
        Files.writeString(folder.resolve("city.yaml"), "version: 1\nzones: 1300\n");
        Invocation vector = solveCity(launcher, "", "vector.csv", "--threads=2");
        assumeTrue(hasWideVectors(), "this processor has no wide vectors");
        assertThat(vector.value("kernel")).startsWith("vector-");
        assertThat(solveCity(launcher, "-XX:MaxVectorSize=16", "scalar.csv").value("kernel"))
                .isEqualTo("scalar");
        assertThat(folder.resolve("vector.csv")).hasSameBinaryContentAs(folder.resolve("scalar.csv"));
    }

    /** Asks a JVM with the default options, so that the answer does not depend on the code under test. */
    private boolean hasWideVectors() throws IOException, InterruptedException {
        String flags = Packaged.jar(folder, List.of("-XX:+PrintFlagsFinal"), List.of("--version"))
                .out();
        return Pattern.compile("MaxVectorSize += (32|64) ").matcher(flags).find();
    }

    @Tag("slow")
    @Test
    void aBriefSolveOnOneCoreUsesTheQuickCompilerAndGivesTheSameBits() throws Exception {
        String launcher = unpackLauncher();
        Files.writeString(folder.resolve("generated.yaml"), "version: 1\nzones: 60\n");
        run(0, launcher, "convert", "--scenario=generated.yaml", "--to=tntp", "--out=files");
        Files.writeString(folder.resolve("city.yaml"), "version: 1\nnet: files/net.tntp\ntrips: files/trips.tntp\n");
        assertThat(solveCity(launcher, "-XX:ActiveProcessorCount=1", "one.tntp").value("compiler"))
                .isEqualTo("quick");
        assertThat(solveCity(launcher, "-XX:ActiveProcessorCount=2", "two.tntp").value("compiler"))
                .isEqualTo("optimizing");
        assertThat(folder.resolve("one.tntp")).hasSameBinaryContentAs(folder.resolve("two.tntp"));
    }

    @Tag("slow")
    @Test
    void laterSolvesStartFromAnArchiveOfClassesAndSurviveItsDamage() throws Exception {
        // JDK 17 archives no class of a jar whose path has a space.
        String launcher = unpackLauncher("tools");
        Files.writeString(folder.resolve("city.yaml"), "version: 1\nzones: 20\n");
        File classes = folder.resolve("cache/classes").toFile();
        solveCity(launcher, "", "first.tntp");
        assertThat(classes.listFiles()).singleElement().matches(File::delete);
        solveCity(launcher, "", "second.tntp");
        solveCity(launcher, "-Xlog:class+load:file=loaded.log", "third.tntp");
        assertThat(folder.resolve("loaded.log"))
                .content()
                .contains("org.wardrop.solver.Driver source: shared objects file");

        Path archive = classes.listFiles((parent, name) -> name.endsWith(".jsa"))[0].toPath();
        byte[] bytes = Files.readAllBytes(archive);
        Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 0);
        Files.delete(archive);
        Files.write(archive, bytes);
        solveCity(launcher, "", "zeroed.tntp");
        Files.delete(archive);
        Files.writeString(archive, "damaged");
        assertThat(solveCity(launcher, "", "fourth.tntp").out()).doesNotContainIgnoringCase("warning");
        assertThat(folder.resolve("third.tntp"))
                .hasSameBinaryContentAs(folder.resolve("first.tntp"))
                .hasSameBinaryContentAs(folder.resolve("zeroed.tntp"))
                .hasSameBinaryContentAs(folder.resolve("fourth.tntp"));
    }

    @Test
    void flowsSentToARedirectedStreamLoseNothingElseThatIsThere() throws Exception {
        String launcher = unpackLauncher();
        Files.writeString(folder.resolve("city.yaml"), "version: 1\nzones: 20\n");
        String solve = "\"$0\" solve --scenario=city.yaml --flows=";
        run(
                0,
                "sh",
                "-ec",
                "echo earlier | tee added >third; " + solve + "/dev/stdout >>added; " + solve + "/dev/stdout >new; "
                        + solve + "/dev/fd/3 3>>third",
                launcher);
        assertThat(folder.resolve("added")).content().startsWith("earlier").contains("Volume", "relative_gap");
        assertThat(folder.resolve("new")).content().contains("Volume", "problem: city.yaml", "relative_gap");
        assertThat(folder.resolve("third")).content().startsWith("earlier").contains("Volume");
    }

    @Tag("slow")
    @Test
    void aLargeSolveTakesTheCoresItHasAndSaysWhereItsTimeWent() throws Exception {
        String launcher = unpackLauncher();
        Files.writeString(folder.resolve("city.yaml"), "version: 1\nzones: 600\n");
        Invocation two = solveCity(launcher, "-XX:ActiveProcessorCount=2", "two.tntp");
        long start = System.nanoTime();
        Invocation one = solveCity(launcher, "-XX:ActiveProcessorCount=1", "one.tntp");
        double whole = (System.nanoTime() - start) / 1e9;

        assertThat(two.value("threads")).isEqualTo("2");
        assertThat(one.value("threads")).isEqualTo("1");
        assertThat(one.value("compiler")).isEqualTo("optimizing");
        assertThat(folder.resolve("one.tntp")).hasSameBinaryContentAs(folder.resolve("two.tntp"));
        List<Double> parts = Stream.of("_starting", "_reading", "", "_judging", "_writing")
                .map(part -> one.number("seconds" + part))
                .toList();
        assertThat(parts).allMatch(part -> part >= 0);
        assertThat(parts.stream().mapToDouble(part -> part).sum()).isLessThan(whole);
    }

    @Test
    void theLauncherSolvesRunsAndReportsThroughALink() throws Exception {
        String launcher = unpackLauncher();
        Files.writeString(folder.resolve("my city.yaml"), "version: 1\nzones: 20\n");
        Files.writeString(
                folder.resolve("experiments.yaml"),
                "version: 1\nexperiments: {one: {datasets: {scenario: my city.yaml}, algorithms: fw, budget: {epochs: 3}, warm-up: 0}}");

        assertThat(run(0, launcher, "solve", "--scenario", "my city.yaml")).contains("stop: gap-reached");
        run(0, launcher, "run");
        run(0, launcher, "report", "results/one", "--out", "again", "--axis=epochs");
        assertThat(folder.resolve("again/index.html")).content().contains("my city");
        run(2, launcher, "solve");
    }

    @Test
    void theJavadocAndTheSourcesHoldEveryPromisedType() throws IOException {
        assumeTrue(System.getProperty("fast") == null, "-Dfast does not build them");
        List<String> types = Signatures.promisedTypes().stream()
                .filter(type -> !type.isMemberClass() && !type.getPackageName().matches(".*(scenario|output)"))
                .map(type -> type.getName().replace('.', '/'))
                .toList();
        assertThat(types).contains("org/wardrop/algorithm/parts/Sampler", "org/wardrop/algorithm/parts/LineSearch");
        Set<String> packed = new HashSet<>();
        for (String module : List.of("model", "formats", "solvers")) {
            for (File jar : new File("../" + module + "/target")
                    .listFiles((parent, name) -> name.matches(".*(javadoc|sources).jar"))) {
                try (ZipFile archive = new ZipFile(jar)) {
                    archive.stream().forEach(entry -> packed.add(entry.getName()));
                }
            }
        }
        assertThat(types).allMatch(type -> packed.contains(type + ".html") && packed.contains(type + ".java"));
    }

    @Tag("slow")
    @Test
    void thePlainJarGetsTheKernelThatTheFlagGives() throws Exception {
        Files.writeString(folder.resolve("city.yaml"), "version: 1\nzones: 1300\n");
        List<String> solve = List.of("solve", "--scenario=city.yaml", "--algorithm=fw", "--max-epochs=0");
        assumeTrue(hasWideVectors(), "this processor has no wide vectors");
        Invocation flagged = Packaged.jar(folder, List.of("--add-modules=jdk.incubator.vector"), solve);
        Invocation plain = Packaged.jar(folder, List.of(), solve).expect(0);
        assertThat(plain.value("kernel")).startsWith("vector-").isEqualTo(flagged.value("kernel"));
        assertThat(plain.out()).doesNotContain("WARNING");
    }
}
