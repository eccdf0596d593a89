package org.wardrop.harness.archive;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.DatasetStore;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.report.page.ReportFolder;
import org.wardrop.harness.results.Code;
import org.wardrop.harness.results.Json;
import org.wardrop.harness.results.folder.ResultFolder;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.spec.Spec;
import org.wardrop.io.Digest;
import org.wardrop.io.OutputFile;
import org.wardrop.io.Scratch;
import org.wardrop.io.TextFile;
import org.wardrop.model.InputException;
import org.wardrop.yaml.YamlTree;

/** Writes one ZIP file with a result folder, its spec and lock, and the user's plug-ins, scripts and data. */
public final class ArchiveWriter {
    @SuppressWarnings("InlineFormatString")
    private static final String README = """
            # The experiment %s

            Wardrop made this archive. `results/index.html` is the report, and `results/runs` has each run's record, trace and final flows.
            `%s` is the spec, and the plug-ins, scripts and data that it names are with it. `datasets.lock` pins the public datasets.

            To repeat every run and check it against these results, run this in the present folder:

                wardrop reproduce

            The results were made by Wardrop at commit %s. Another version of Wardrop need not give the same bits.%s
            """;

    private final Map<String, String> hashes = new TreeMap<>();
    private final FileSystem zip;

    private ArchiveWriter(FileSystem zip) {
        this.zip = zip;
    }

    /** Returns what the user should know about the archive, as sentences. */
    public static List<String> write(
            Path folder, @Nullable Path spec, List<Path> plugins, Lock lock, DatasetStore store, Path out)
            throws IOException {
        Results results = Results.read(folder);
        if (results.runs().isEmpty()) {
            throw new InputException(folder + " holds no runs");
        }
        RunRecipe recipe = RunRecipe.of(folder, results, spec, plugins, lock);
        Path specFile = Objects.requireNonNullElse(recipe.specFile(), Path.of(Spec.FILE_NAME))
                .toAbsolutePath()
                .normalize();
        String text = recipe.specFile() == null ? Spec.bundled() : TextFile.read(specFile, YamlTree.MOST_CHARACTERS);
        SpecFiles inputs =
                new SpecFiles(specFile, text, recipe.experiment(), recipe.planned(), recipe.plugins(), folder);
        List<Path> resultFiles = resultFiles(folder, results);
        requireNoOwnFile(out, inputs.files);
        requireNoOwnFile(out, resultFiles);
        List<String> faults = new ArrayList<>();
        new StoredFlows(folder, results).judge(recipe.planned(), lock, store, faults::add);
        resultFiles.stream()
                .filter(ArchiveWriter::isCutShort)
                .forEach(file -> faults.add(file + " is damaged, since it ends inside a line."));
        if (!faults.isEmpty()) {
            throw new InputException(String.join("\n  ", faults) + " Make the run again with 'run --rerun'");
        }
        OutputFile.checkWritable(out);
        try (Scratch scratch = Scratch.under(Path.of(System.getProperty("java.io.tmpdir")))) {
            Path packed = scratch.path().resolve("archive.zip");
            lock.write(scratch.path().resolve(Lock.FILE_NAME));
            try (FileSystem zip =
                    FileSystems.newFileSystem(packed, Map.of("create", "true", "enablePosixFileAttributes", "true"))) {
                ArchiveWriter writer = new ArchiveWriter(zip);
                writer.add(Lock.FILE_NAME, Files.readAllBytes(scratch.path().resolve(Lock.FILE_NAME)));
                for (Path file : resultFiles) {
                    writer.add(
                            Manifest.RESULTS + "/"
                                    + folder.relativize(file).toString().replace('\\', '/'),
                            Files.readAllBytes(file));
                }
                writer.addInputs(inputs, recipe, results, scratch.path().resolve(Manifest.FILE));
            }
            OutputFile.writeBytes(out, bytes -> Files.copy(packed, bytes));
        }
        return remarks(folder, results, inputs);
    }

    /** The report and the present runs, without those that were replaced and without the user's own files. */
    private static List<Path> resultFiles(Path folder, Results results) throws IOException {
        List<Path> files = new ArrayList<>(new ReportFolder(folder).files());
        Function<Results, List<String>> ids =
                some -> some.runs().stream().map(run -> run.config().id()).toList();
        files.addAll(new ResultFolder(folder).files(ids.apply(results)));
        results.trialsIn(folder)
                .ifPresent(
                        trials -> files.addAll(new ResultFolder(folder).tuning().files(ids.apply(trials))));
        return files;
    }

    private static boolean isCutShort(Path file) {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
            bytes.seek(Math.max(0, bytes.length() - 1));
            return file.toString().matches(".*\\.(csv|tntp)") && bytes.read() != '\n';
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void requireNoOwnFile(Path out, Collection<Path> packed) throws IOException {
        boolean own = ResultFolder.isPackedRuns(out);
        for (Path file : packed) {
            own |= Files.exists(out) && Files.exists(file) && Files.isSameFile(out, file);
        }
        if (own) {
            throw new InputException(out + " is one of the experiment's own files; choose another --out");
        }
    }

    private void addInputs(SpecFiles inputs, RunRecipe recipe, Results results, Path scratchFile) throws IOException {
        List<String> executables = new ArrayList<>();
        for (Path file : inputs.files) {
            Optional<String> text = inputs.text(file);
            Path entry = add(
                    inputs.place(file),
                    text.isPresent() ? text.get().getBytes(StandardCharsets.UTF_8) : Files.readAllBytes(file));
            if (text.isEmpty() && Files.isExecutable(file)) {
                Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString("rwxr-xr-x"));
                executables.add(inputs.place(file));
            }
        }
        Json.write(
                scratchFile,
                Json.versioned(new Manifest(
                        results.experiment().name(),
                        inputs.specPlace(),
                        recipe.datasets(),
                        recipe.budgetScale(),
                        recipe.plugins().stream().map(inputs::place).toList(),
                        executables,
                        hashes)));
        add(Manifest.FILE, Files.readAllBytes(scratchFile));
        Code code = results.experiment().code();
        add(
                "README.md",
                README.formatted(
                                results.experiment().name(),
                                inputs.specPlace(),
                                Objects.requireNonNullElse(code.commit(), "unknown")
                                        + (code.dirty() ? ", with uncommitted changes" : ""),
                                inputs.needed.isEmpty()
                                        ? ""
                                        : "\nThese programs must be installed too: " + String.join(", ", inputs.needed)
                                                + ".")
                        .getBytes(StandardCharsets.UTF_8));
    }

    private Path add(String name, byte[] content) throws IOException {
        Path entry = zip.getPath("/", name);
        Files.createDirectories(Objects.requireNonNull(entry.getParent()));
        hashes.put(name, new Digest().add(content).hex());
        return Files.write(entry, content);
    }

    private static List<String> remarks(Path folder, Results results, SpecFiles inputs) {
        List<String> remarks = new ArrayList<>();
        long withoutFlows = results.runs().stream()
                .filter(run -> run.record().finished()
                        && Files.notExists(
                                new ResultFolder(folder).attachment(run.config().id(), ResultFolder.FLOWS)))
                .count();
        if (withoutFlows > 0) {
            remarks.add("warning: " + withoutFlows
                    + " of the runs were stored without their final flows; 'run --rerun' stores them");
        }
        if (!results.absent().isEmpty()) {
            remarks.add("warning: " + results.absent().size() + " planned runs are missing from the results");
        }
        if (!inputs.needed.isEmpty()) {
            remarks.add("note: whoever repeats it must install " + String.join(", ", inputs.needed));
        }
        return remarks;
    }
}
