package org.wardrop.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Builds a plugin with the two commands of docs/guides/extending.md. */
public final class PluginJar {
    private PluginJar() {}

    /** Frank-Wolfe with a choice of ordinary bugs. */
    public static Path buggy(Path folder) {
        return build(Path.of("src/test/resources/plugins/Buggy.java"), System.getProperty("java.class.path"), folder);
    }

    static Path build(Path source, String classPath, Path folder) {
        String classes = folder.resolve("classes").toString();
        Path jar = folder.resolve("plugin.jar");
        call("javac", "-proc:none", "-cp", classPath, "-d", classes, source.toString());
        call("jar", "cf", jar.toString(), "-C", classes, ".");
        return jar;
    }

    private static void call(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .as(tool)
                .isZero();
    }
}
