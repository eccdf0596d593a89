package org.wardrop.harness.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.generate.City;
import org.wardrop.tntp.Tntp;

class JavaExamplesIT {
    @TempDir
    private Path folder;

    private String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Example | GAP_REACHED, flow on the first link:", "Closures | link 9: GAP_REACHED"})
    void theWholeJavaProgramRuns(String name, String expected) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("Example.java"),
                Page.at("docs/guides/library.md").blocks().stream()
                        .map(Page.Block::text)
                        .filter(code -> code.contains("public class " + name))
                        .findFirst()
                        .orElseThrow());
        City city = City.generate(20, 1);
        Tntp.writeNetwork(folder.resolve("net.tntp"), city.network());
        Tntp.writeTrips(folder.resolve("trips.tntp"), city.demand());
        assertThat(java("-cp", System.getProperty("wardrop.jar"), "Example.java", "net.tntp", "trips.tntp"))
                .contains(expected);
    }
}
