package org.wardrop.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the checks of the Python package against the packaged jar. They skip where a tool is missing, unless WARDROP_PYTHON is set. */
class PythonIT {
    private static final String NAMED = System.getenv().getOrDefault("WARDROP_PYTHON", "");
    private static final String LIBRARIES = "jpype numpy pandas ";

    private record Ended(int status, String output) {}

    private static Ended python(String... arguments) throws InterruptedException {
        ProcessBuilder launch = new ProcessBuilder(
                        Stream.concat(Stream.of(NAMED.isEmpty() ? "python3" : NAMED, "-B"), Stream.of(arguments))
                                .toList())
                .directory(new File("../python"))
                .redirectErrorStream(true);
        try {
            Process process = launch.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Ended(process.waitFor(), output);
        } catch (IOException missing) {
            return new Ended(-1, missing.getMessage());
        }
    }

    private static void check(String needed, String arguments) throws InterruptedException {
        Ended lacking = python(
                "-c",
                "import importlib.util as u; print(*(m for m in '" + needed
                        + "'.split() if not u.find_spec(m)), end='')");
        assumeTrue(
                !NAMED.isEmpty() || lacking.output.isEmpty(),
                "python3 lacks " + lacking.output + "; see CONTRIBUTING.md");
        Ended ended = python(("-m " + arguments).split(" ", -1));
        assertThat(ended.status).as(ended.output).isZero();
    }

    @Test
    void allPythonCodeIsFormattedAndLinted() throws InterruptedException {
        check("ruff", "ruff format --diff --config pyproject.toml . ../solvers/examples");
        check("ruff", "ruff check --config pyproject.toml . ../solvers/examples");
    }

    @Test
    void theSourceIsTyped() throws InterruptedException {
        check(LIBRARIES + "pandas-stubs mypy", "mypy");
    }

    @Test
    void theTestsPass() throws InterruptedException {
        check(LIBRARIES + "pytest", "pytest -q");
    }

    @Test
    @Tag("slow")
    void theSlowTestsPass() throws InterruptedException {
        check(LIBRARIES + "pytest pip setuptools build", "pytest -q -m slow");
    }
}
