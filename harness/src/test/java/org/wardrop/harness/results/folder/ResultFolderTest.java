package org.wardrop.harness.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.harness.results.Code;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.ExperimentRecord;
import org.wardrop.harness.results.FileNames;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.results.Synthetic;
import org.wardrop.output.Trace;

class ResultFolderTest {
    private static final Code OTHER_CODE = new Code("b".repeat(64), null, true);

    @TempDir
    Path folder;

    private final Synthetic experiment =
            new Synthetic("test").dataset("Town", 10).epochs(5).run("fw", epoch -> 0.1 / epoch);
    private final StoredRun first = experiment.results().runs().get(0);

    @Test
    void readsBackEveryBitOfWhatItWrote() {
        Results read = Results.read(experiment.writeTo(folder));

        assertThat(read).isEqualTo(experiment.results());
        assertThat(read.complete()).isTrue();
    }

    @Test
    void setsAnEarlierRunAsideAndKeepsOtherCodeOutOfTheResults() {
        ResultFolder results = new ResultFolder(experiment.writeTo(folder));

        Path shelf = results.write(by(OTHER_CODE), first.trace()).orElseThrow();

        assertThat(shelf.resolve(first.config().id() + ".json")).content().contains(Synthetic.CODE.hash());
        assertThat(Trace.read(shelf.resolve(first.config().id() + ".csv"))).isEqualTo(first.trace());
        Results read = Results.read(folder);
        assertThat(read.runs()).hasSize(2);
        assertThat(read.absent()).singleElement().asString().contains("other code");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".csv  | (?s)\\n5,.*           | ''             | 5 rows, but its record counts 6",
                ".csv  | \\n3,3.0              | '\n3,three'    | column epochs: 'three' is not a number",
                ".csv  | relative_gap          | gap            | no column 'relative_gap'",
                ".json | '\"version\" : 1'     | '\"version\":2' | format version 2",
                ".json | '\"seed\" : 1,'       | ''             | the key 'seed' is missing",
                ".json | (?s)\"machine.*       | ''             | damaged record",
            })
    void aDamagedRunIsNamedAndCostsOnlyItself(String extension, String whole, String damaged, String message)
            throws IOException {
        experiment.writeTo(folder);
        Path file = folder.resolve("runs").resolve(first.config().id() + extension);
        Files.writeString(file, Files.readString(file).replaceFirst(whole, damaged));

        Results read = Results.read(folder);

        assertThat(read.runs()).hasSize(2);
        assertThat(read.absent().get(0).reason()).contains(file.getFileName().toString(), message);
    }

    @Test
    void shardsMergeIntoTheWholeExperiment() throws IOException {
        Path one = experiment.writeTo(folder.resolve("one"));
        Path two = folder.resolve("two");
        Files.delete(one.resolve("runs").resolve(first.config().id() + ".json"));
        new ResultFolder(two).write(experiment.results().experiment());
        new ResultFolder(two).write(first.record(), first.trace());

        assertThat(Results.read(one).absent()).hasSize(1);
        assertThat(JoinedResults.read(List.of(one, two))).isEqualTo(experiment.results());
    }

    @Test
    void foldersOfOtherCodeOrAnotherExperimentAreNoShards() {
        Path one = experiment.writeTo(folder.resolve("one"));
        Path other = new Synthetic("other").writeTo(folder.resolve("other"));
        Path older = folder.resolve("older");
        new ResultFolder(older)
                .write(new ExperimentRecord(
                        "test", "", List.of(), Quantity.RELATIVE_GAP, OTHER_CODE, List.of(), null, null, null, null));

        assertThat(JoinedResults.read(List.of(one, other, older)).joined()).containsOnlyKeys("one", "other", "older");
    }

    @Test
    void aReferenceIsReadFromInsideAJar() throws IOException {
        Path plain = experiment.writeTo(folder.resolve("plain"));
        Path jar = folder.resolve("with space.jar");
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"));
                var files = Files.walk(plain)) {
            for (Path file : files.toList()) {
                Files.copy(file, zip.getPath("/test", plain.relativize(file).toString()));
            }
        }
        URI record = URI.create("jar:" + jar.toUri() + "!/test/experiment.json");

        assertThat(Reference.beside(record.toURL())).isEqualTo(experiment.results());
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../up", "/etc/passwd", "..", "", "a b", "CON", "-rf", "Zürich", "$(x)"})
    void anyNameBecomesOnePlainPathElementOfItsOwn(String name) {
        assertThat(FileNames.safe(name))
                .matches("[A-Za-z0-9][\\w-]*")
                .isNotEqualTo(name)
                .isNotEqualTo(FileNames.safe(name + "?"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/home/ann/data/net.tntp, line 3: bad    | net.tntp, line 3: bad",
                "cannot read C:\\Users\\Ann Lee\\net.tntp | cannot read net.tntp",
                "https://ann:secret@example.org/a/b: 404 | https://example.org/a/b: 404",
                "Town/net.tntp has 1/2 of its links      | Town/net.tntp has 1/2 of its links",
            })
    void storedTextLosesFoldersAndPasswords(String text, String stored) {
        assertThat(new DatasetRecord.Unavailable(text, "").reason()).isEqualTo(stored);
    }

    private RunRecord by(Code code) {
        RunRecord run = first.record();
        return new RunRecord(
                run.config(),
                run.data(),
                code,
                run.machine(),
                run.started(),
                run.warmUp(),
                run.outcome(),
                run.measured(),
                null);
    }

    @Test
    void runsMayBePackedIntoOneArchive(@TempDir Path packed) throws IOException {
        Path loose = new Synthetic("test")
                .dataset("Town", 10)
                .run("fw", e -> 0.1 / e)
                .writeTo(packed.resolve("loose"));
        Files.copy(loose.resolve("experiment.json"), packed.resolve("experiment.json"));
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cMf",
                        packed.resolve("runs.zip").toString(),
                        "-C",
                        loose.toString(),
                        "runs");

        assertThat(Results.read(packed)).isEqualTo(Results.read(loose));
        Files.writeString(packed.resolve("runs.zip"), "cut short");
        assertThatThrownBy(() -> Results.read(packed)).hasMessageContaining("runs.zip: is damaged");
    }
}
