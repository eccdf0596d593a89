package org.wardrop.harness.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wardrop.harness.spec.Catalog;
import picocli.CommandLine.Option;

/** The jars in which to look for further algorithms. */
public final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "A jar with your own algorithms, or a library that they need. Repeatable.")
    private List<Path> jars = new ArrayList<>();

    public List<Path> jars() {
        return List.copyOf(jars);
    }

    public Catalog catalog() {
        return new Catalog(jars);
    }
}
