package org.wardrop.harness.run.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wardrop.io.OutputFile;

/**
 * Passes a record from one JVM to another of the same build, through a scratch file. It uses the JDK's serialization
 * because starting a JSON mapper would cost each worker more than a small run does.
 */
public final class Handover {
    private static final int VERSION = 1;
    private static final ObjectInputFilter OWN_VALUES =
            ObjectInputFilter.Config.createFilter("org.wardrop.**;java.lang.*;java.util.*;sun.nio.fs.*;!*");

    /** A path is not serializable, so this stands for it in the file. */
    private record PathName(String name) implements Serializable {
        private Object readResolve() {
            return Path.of(name);
        }
    }

    private static final class WithPaths extends ObjectOutputStream {
        WithPaths(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof Path path ? new PathName(path.toString()) : value;
        }
    }

    private Handover() {}

    public static void write(Path file, Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new WithPaths(bytes)) {
            out.writeInt(VERSION);
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        OutputFile.store(file, bytes.toByteArray());
    }

    public static <T> T read(Path file, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            in.setObjectInputFilter(OWN_VALUES);
            if (in.readInt() != VERSION) {
                throw new IOException("another version of Wardrop wrote it");
            }
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, new IOException(e));
        }
    }
}
