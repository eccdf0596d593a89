package org.wardrop.harness.results.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.FileNames;
import org.wardrop.model.InputException;

/** The reference runs. The build copies their records and traces into the jar, so the jar alone has them too. */
public final class Reference {
    private Reference() {}

    public static boolean isBuiltIn(String experiment) {
        return record(experiment) != null;
    }

    public static Results builtIn(String experiment) {
        URL record = record(experiment);
        if (record == null) {
            throw new InputException("this Wardrop holds no reference run of '" + experiment
                    + "'; give --reference the path of a result folder, such as ./results/NAME");
        }
        return beside(record);
    }

    /** Reads the folder of a record that is a file, or an entry of a jar. */
    static Results beside(URL record) {
        try {
            if (record.openConnection() instanceof JarURLConnection entry) {
                try (FileSystem jar =
                        FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
                    return beside(jar.getPath(entry.getEntryName()));
                }
            }
            return beside(Path.of(record.toURI()));
        } catch (IOException | URISyntaxException e) {
            throw new UncheckedIOException("cannot read " + record + ": " + e, new IOException(e));
        }
    }

    private static Results beside(Path record) {
        return Results.read(Objects.requireNonNull(record.getParent()));
    }

    private static @Nullable URL record(String experiment) {
        String folder = FileNames.safe(experiment.toLowerCase(Locale.ROOT));
        return Reference.class.getResource("/org/wardrop/harness/reference/" + folder + "/experiment.json");
    }
}
