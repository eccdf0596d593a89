package org.wardrop.harness.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardrop.harness.report.figure.Figure;
import org.wardrop.harness.report.table.Csv;
import org.wardrop.harness.report.table.Latex;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.results.FileNames;
import org.wardrop.io.OutputFile;
import org.wardrop.model.InputException;

/** Where a report's files go. It replaces no page and deletes no file that a report did not write. */
public record ReportFolder(Path path) {
    static final String SIGNATURE = "Written by wardrop report, format 1. The next report replaces this file.";
    public static final String PAGE = "index.html";
    public static final String README = "README.md";
    static final List<String> TABLE_FORMATS = List.of("csv", "tex");

    private static final String INVENTORY = ".report-files";
    private static final Pattern OWN_FILE = Pattern.compile("(figures|tables)/[\\w-]+\\.(png|pdf|svg|csv|tex)");

    /** The relative path of a figure's files, less the extension. */
    public static String figure(String name) {
        return "figures/" + FileNames.safe(name);
    }

    static String table(String name) {
        return "tables/" + FileNames.safe(name);
    }

    public void requireOurs() {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException(path + " is a file; --out names a folder");
        }
        for (String name : List.of(README, PAGE)) {
            Path file = path.resolve(name);
            if (Files.exists(file) && !isOurPage(file)) {
                throw new InputException(file + " is not a Wardrop report and would be overwritten; move it, or give"
                        + " `report` another --out");
            }
        }
    }

    public void write(Table table) {
        OutputFile.store(path.resolve(table(table.name()) + ".csv"), Csv.of(table));
        OutputFile.store(path.resolve(table(table.name()) + ".tex"), Latex.of(table));
    }

    /** Deletes the figures and tables that only an earlier report had, so that none passes for current. */
    public void keepOnly(List<Table> tables, List<Figure> figures) {
        Set<String> current = new TreeSet<>();
        tables.forEach(table -> TABLE_FORMATS.forEach(format -> current.add(table(table.name()) + "." + format)));
        figures.forEach(each ->
                each.format().files().forEach(format -> current.add(figure(each.name()) + "." + format)));
        try {
            for (String file : listed()) {
                if (!current.contains(file)) {
                    Files.deleteIfExists(path.resolve(file));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove the earlier report from " + path + ": " + e, e);
        }
        OutputFile.store(path.resolve(INVENTORY), "# " + SIGNATURE + "\n" + String.join("\n", current) + "\n");
    }

    private List<String> listed() throws IOException {
        Path inventory = path.resolve(INVENTORY);
        return Files.exists(inventory)
                ? Files.readAllLines(inventory, StandardCharsets.ISO_8859_1).stream()
                        .filter(OWN_FILE.asMatchPredicate())
                        .toList()
                : List.of();
    }

    /** The files here that a report wrote. */
    public List<Path> files() throws IOException {
        return Stream.concat(
                        Stream.of(PAGE, README)
                                .map(path::resolve)
                                .filter(file -> Files.exists(file) && isOurPage(file)),
                        listed().stream().map(path::resolve).filter(Files::exists))
                .toList();
    }

    private static boolean isOurPage(Path file) {
        return beginning(file).contains("Written by wardrop report");
    }

    private static String beginning(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }
}
