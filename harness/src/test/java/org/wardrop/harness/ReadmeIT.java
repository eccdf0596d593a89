package org.wardrop.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.generate.City;
import org.wardrop.tntp.Tntp;

class ReadmeIT {
    private static final Path README = Path.of("..", "README.md");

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
            value = {"README.md | GAP_REACHED, flow on the first link:", "docs/library.md | link 9: GAP_REACHED"})
    void theWholeJavaProgramRuns(String page, String expected) throws IOException, InterruptedException {
        Matcher example =
                Pattern.compile("(?s)```java\n(import .*?)```").matcher(Files.readString(Path.of("..", page)));
        assertThat(example.find()).isTrue();
        Files.writeString(folder.resolve("Example.java"), example.group(1));
        City city = City.generate(20, 1);
        Tntp.writeNetwork(folder.resolve("net.tntp"), city.network());
        Tntp.writeTrips(folder.resolve("trips.tntp"), city.demand());
        assertThat(java("-cp", System.getProperty("wardrop.jar"), "Example.java", "net.tntp", "trips.tntp"))
                .contains(expected);
    }

    @Test
    void everyLinkOfTheManualLeadsToAFile() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(README));
        try (Stream<Path> docs = Files.list(Path.of("..", "docs"))) {
            docs.filter(page -> page.toString().endsWith(".md")).forEach(pages::add);
        }
        List<Path> targets = new ArrayList<>();
        for (Path page : pages) {
            Pattern.compile("]\\((?!http)([^)#]+)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
        }
        assertThat(targets)
                .hasSizeGreaterThan(20)
                .allSatisfy(target -> assertThat(target).exists());
    }
}
