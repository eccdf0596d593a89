package org.wardrop.harness.cli.problem;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wardrop.io.OutputFile;
import org.wardrop.model.InputException;

/** Guards the user's files against a command's outputs. */
final class Destinations {
    private Destinations() {}

    /** Refuses, before any long work, a file that cannot be written or that would replace an input or another output. */
    static void check(List<Path> outputs, List<Path> inputs) {
        List<Path> taken = new ArrayList<>(inputs);
        for (Path output : outputs) {
            OutputFile.checkWritable(output);
            if (taken.stream().anyMatch(other -> replaces(output, other))) {
                throw new InputException(output + ": is named twice; each output needs a file of its own");
            }
            taken.add(output);
        }
    }

    private static boolean replaces(Path output, Path other) {
        try {
            if (Files.exists(output)) {
                return Files.isRegularFile(output) && Files.exists(other) && Files.isSameFile(output, other);
            }
            Path folder = Objects.requireNonNull(output.toAbsolutePath().getParent());
            Path otherFolder = other.toAbsolutePath().getParent();
            return Objects.equals(output.getFileName(), other.getFileName())
                    && otherFolder != null
                    && Files.exists(otherFolder)
                    && Files.isSameFile(folder, otherFolder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
