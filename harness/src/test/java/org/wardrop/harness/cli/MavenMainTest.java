package org.wardrop.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MavenMainTest {
    @Test
    void propertiesBecomeACommandLine() {
        assertThat(MavenMain.arguments(null, List.of())).containsExactly("run", "quick");
        assertThat(MavenMain.arguments("paper", List.of("--dry-run"))).containsExactly("run", "paper", "--dry-run");
        assertThat(MavenMain.arguments(null, List.of("algorithms"))).containsExactly("algorithms");
    }
}
