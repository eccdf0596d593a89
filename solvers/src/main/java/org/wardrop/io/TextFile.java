package org.wardrop.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.ZipException;
import org.wardrop.model.InputException;

/**
 * The lines of a text file, whatever its encoding, line ends and packing. Every failure is an {@link InputException}
 * that names the file. The current line is lent as a range of a shared buffer, so that reading makes no garbage.
 */
public final class TextFile implements AutoCloseable {
    /** The most bytes in a file, packed or unpacked. */
    public static final long MAX_BYTES = 1L << 30;

    /** The most characters in a line. */
    public static final int MAX_LINE = 1 << 22;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = 0x1a;

    private final Path file;
    private final InputStream stream;
    private final long size;
    private final Decoder decoder;
    private char[] buffer = new char[1 << 16];
    private int filled;
    private int start;
    private int end;
    private int following;
    private int lineNumber;
    private boolean afterReturn;

    private TextFile(Path file, Archive.Content content) throws IOException {
        this.file = file;
        stream = content.stream();
        size = content.size();
        decoder = new Decoder(stream);
    }

    /** Opens a file, placed before its first line. */
    public static TextFile open(Path file) {
        return open(file, MAX_BYTES);
    }

    private static TextFile open(Path file, long maxBytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder, not a file");
        }
        try {
            return new TextFile(file, new Archive(file, maxBytes).open());
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(file, e);
        }
    }

    /** Reads a whole file of at most {@code maxBytes}, packed or unpacked, with each line ended by a line feed. */
    public static String read(Path file, int maxBytes) {
        var text = new StringBuilder();
        try (TextFile lines = open(file, maxBytes)) {
            while (lines.next()) {
                text.append(lines.buffer, lines.start, lines.end - lines.start).append('\n');
            }
        }
        return text.toString();
    }

    /** Moves to the next line, and says whether there was one. */
    public boolean next() {
        start = following;
        if (afterReturn && (start < filled || refill()) && buffer[start] == '\n') {
            start++;
        }
        int length = 0;
        boolean more = true;
        while (more) {
            length = findLineEnd(start + length) - start;
            if (length > MAX_LINE) {
                throw new InputException(file + ", line " + (lineNumber + 1) + ": is longer than the limit of "
                        + MAX_LINE + " characters");
            }
            more = start + length == filled && refill();
        }
        end = start + length;
        boolean terminated = end < filled;
        afterReturn = terminated && buffer[end] == '\r';
        following = terminated ? end + 1 : end;
        if (!terminated && length == 0) {
            return false;
        }
        lineNumber++;
        // Files that were joined together carry a mark at the start of each part.
        while (start < end && buffer[start] == BYTE_ORDER_MARK) {
            start++;
        }
        if (start < end && buffer[end - 1] == DOS_END_OF_FILE) {
            end--;
        }
        return true;
    }

    private int findLineEnd(int from) {
        char[] chars = buffer;
        for (int at = from; at < filled; at++) {
            char character = chars[at];
            if (character <= '\r') {
                if (character == '\n' || character == '\r') {
                    return at;
                }
                if (character == 0) {
                    throw new InputException(file + ", line " + (lineNumber + 1)
                            + ": holds a zero byte, so this is not a text file" + binaryFormat());
                }
            }
        }
        return filled;
    }

    /** Names the format if the file's name tells it. */
    private String binaryFormat() {
        String format = switch (String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst(".*\\.", "")) {
            case "sqlite", "db", "gpkg" -> "an SQLite database, as AequilibraE's networks and GeoPackages are";
            case "shp", "dbf" -> "part of a shapefile";
            case "parquet", "feather" -> "a Parquet or Feather table";
            case "aem" -> "AequilibraE's own matrix";
            case "mat", "net" -> "a matrix or network of Cube";
            case "mtx", "dbd", "bin" -> "a matrix or network of TransCAD or Visum";
            case "omx", "h5" -> "HDF5, which is read only as a trip table";
            default -> "";
        };
        return format.isEmpty() ? "" : ". By its name it is " + format + "; export it as CSV, or a matrix as OMX";
    }

    private boolean refill() {
        System.arraycopy(buffer, start, buffer, 0, filled - start);
        filled -= start;
        start = 0;
        if (filled > buffer.length / 2) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        try {
            int read = decoder.read(buffer, filled, buffer.length - filled);
            filled += Math.max(read, 0);
            return read > 0;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The buffer that holds the current line from {@link #start} up to {@link #end}, until the next move. */
    public char[] buffer() {
        return buffer;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** A copy of the current line. */
    public String line() {
        return new String(buffer, start, end - start);
    }

    /** The number of the current line, from 1. */
    public int lineNumber() {
        return lineNumber;
    }

    /** The unpacked size in bytes, or 0 for a pipe. */
    public long size() {
        return size;
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static InputException unreadable(Path file, Exception cause) {
        String reason = cause instanceof IOException io && !(io instanceof ZipException || io instanceof EOFException)
                ? Failures.describe(io)
                : "the archive is damaged or cut short";
        return new InputException(file + ": cannot be read: " + reason, cause);
    }
}
