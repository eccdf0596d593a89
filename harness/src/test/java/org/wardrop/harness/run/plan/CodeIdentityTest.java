package org.wardrop.harness.run.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardrop.io.OutputFile;

class CodeIdentityTest {
    @ParameterizedTest
    @CsvSource({
        "harness/omx/OmxReader.class, true",
        "harness/output/Answer.class, true",
        "harness/unheard/Of.class, true",
        "harness/spec/tap-b.txt, true",
        "model/Problem.class, true",
        "harness/report/Report.class, false",
        "harness/build.properties, false"
    })
    void everyFileCountsUnlessItIsListed(String name, boolean counts, @TempDir Path classes) {
        OutputFile.store(classes.resolve("org/wardrop/" + name), "before");
        String before = CodeIdentity.hash(List.of(classes));
        OutputFile.store(classes.resolve("org/wardrop/" + name), "after");
        assertThat(!CodeIdentity.hash(List.of(classes)).equals(before)).isEqualTo(counts);
    }
}
