package org.wardrop.io;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.wardrop.model.InputException;

/** The lines of a text file, whatever its encoding, line ends and packing. Every failure is an {@link InputException} that names the file. */
public final class TextFile {
    /** The most bytes in a file, packed or unpacked. */
    public static final int MAX_BYTES = 1 << 30;

    /** The most characters in a line. */
    public static final int MAX_LINE = 1 << 22;

    /** Files that were joined together have a byte-order mark at the start of each part. DOS ends a file with Ctrl-Z. */
    private static final Pattern MARKS = Pattern.compile("^(\uFEFF|ï»¿)+|\\x1a$");

    private final Path file;
    private final BufferedReader lines;
    private String line = "";
    private int lineNumber;

    private TextFile(Path file, int maxBytes) {
        this.file = file;
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder, not a file");
        }
        try {
            byte[] bytes = new PackedFile(file, maxBytes).content();
            lines = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charsetOf(bytes)));
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(file, e);
        }
    }

    /** Opens a file, placed before its first line. */
    public static TextFile open(Path file) {
        return new TextFile(file, MAX_BYTES);
    }

    /** Reads a whole file of at most {@code maxBytes}, packed or unpacked, with each line ended by a line feed. */
    public static String read(Path file, int maxBytes) {
        var text = new StringBuilder();
        for (TextFile lines = new TextFile(file, maxBytes); lines.next(); ) {
            text.append(lines.line).append('\n');
        }
        return text.toString();
    }

    /** ICU is asked only about Unicode, since it tells other encodings by language, and a table has none. It gives any bytes 10 points. */
    @SuppressWarnings("deprecation")
    private static Charset charsetOf(byte[] bytes) {
        CharsetDetector detector = new CharsetDetector().setText(bytes);
        for (String name : CharsetDetector.getAllDetectableCharsets()) {
            detector.setDetectableCharset(name, name.startsWith("UTF"));
        }
        CharsetMatch match = detector.detect();
        return Charset.forName(match != null && match.getConfidence() > 10 ? match.getName() : "windows-1252");
    }

    /** Moves to the next line, and says whether there was one. */
    public boolean next() {
        String read;
        try {
            read = lines.readLine();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        if (read == null) {
            return false;
        }
        lineNumber++;
        if (read.indexOf(0) >= 0 || read.length() > MAX_LINE) {
            throw new InputException(file + ", line " + lineNumber
                    + (read.indexOf(0) >= 0
                            ? ": holds a zero byte, so this is not a text file" + binaryFormat()
                            : ": is longer than the limit of " + MAX_LINE + " characters"));
        }
        line = read.startsWith("\uFEFF") || read.startsWith("ï»¿") || read.endsWith("\u001a")
                ? MARKS.matcher(read).replaceAll("")
                : read;
        return true;
    }

    static final String BY_PYTHON =
            ". In Python, wardrop.Problem takes what geopandas.read_file or pandas reads from it";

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
        return format.isEmpty()
                ? ""
                : ". By its name it is " + format + "; export it as CSV, or a matrix as OMX"
                        + (format.matches(".*(GeoPackage|shapefile|Parquet).*") ? BY_PYTHON : "");
    }

    public String line() {
        return line;
    }

    /** The number of the current line, from 1. */
    public int lineNumber() {
        return lineNumber;
    }

    private static InputException unreadable(Path file, Exception cause) {
        String reason = cause instanceof IOException io && !(io instanceof ZipException || io instanceof EOFException)
                ? Failures.describe(io)
                : "the archive is damaged or cut short";
        return new InputException(file + ": cannot be read: " + reason, cause);
    }
}
