package org.wardrop.harness.cli.experiment;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.report.Check;
import org.wardrop.harness.report.Report;
import org.wardrop.harness.report.Site;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.FileNames;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.folder.JoinedResults;
import org.wardrop.harness.results.folder.Reference;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.model.InputException;
import org.wardrop.yaml.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Makes the report again from stored results, or compares them with a reference run.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  wardrop report results/paper --axis epochs --dataset Philadelphia --out figures",
            "  wardrop report results/mine --spec mine.yaml",
            "  wardrop report results/mine from-a-colleague --out joined",
            "  wardrop report results/paper --check",
            "  wardrop report --reference paper",
            "%nExit codes: 0 done; 1 not reproduced; 2 bad input; 3 runs missing, no fonts, or nothing to check."
        })
public final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A folder that `run` wrote. Several folders give one joined report.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: the first DIR; results/joined for different experiments.")
    private @Nullable Path out;

    @Option(
            names = "--measure",
            paramLabel = "GAP",
            description = "The gap to show: relative_gap or bound_gap. Default: the experiment's own.")
    private @Nullable String measure;

    @Option(
            names = "--axis",
            paramLabel = "AXIS",
            description = "What to plot the gap against: seconds, epochs or iterations. Default: the first two.")
    private List<Axis> axes = new ArrayList<>();

    @Option(names = "--dataset", paramLabel = "NAME", description = "Shows only this dataset. Repeatable.")
    private List<String> datasets = new ArrayList<>();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "Shows only this algorithm, or one curve such as 'sofw alpha=0.1'. Repeatable.")
    private List<String> algorithms = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "NAME",
            description = "The curve that the ranking compares the others with. Default: the spec's, else the first.")
    private @Nullable String baseline;

    @Option(
            names = "--spec",
            paramLabel = "F",
            description =
                    "Takes this spec's 'figures' and 'claims' in place of those that were stored with the results.")
    private @Nullable Path specFile;

    @Option(
            names = "--check",
            description =
                    "Says whether DIR has the same gaps as the reference run after the same epochs. It writes no files.")
    private boolean check;

    @Option(
            names = "--reference",
            paramLabel = "NAME|DIR",
            description =
                    "A built-in reference run such as paper, or a result folder. With --check, the default is the run of DIR's experiment. Without DIR, its report is written to results/NAME-reference. 'all' writes one site with every report.")
    private @Nullable String reference;

    @Override
    public Integer call() {
        Selection selection = new Selection(gap(), axes, datasets, algorithms, baseline);
        if (folders.isEmpty() && (check || reference == null)) {
            throw misuse("name a folder that `run` wrote, such as results/quick");
        }
        if (check) {
            return check(selection);
        }
        if (reference != null && !folders.isEmpty()) {
            throw misuse("add --check to compare DIR with the reference, or leave DIR out to draw the reference");
        }
        if ("all".equalsIgnoreCase(reference)) {
            return site(selection);
        }
        Results results = reference == null ? JoinedResults.read(folders) : reference(reference);
        if (specFile != null) {
            results = org.wardrop.harness.spec.Spec.applyTo(specFile, results);
        }
        Path usual = reference == null
                ? results.joined().isEmpty() ? folders.get(0) : Path.of("results", "joined")
                : Path.of("results", FileNames.safe(results.experiment().name() + "-reference"));
        Report report = new Report(results, selection, Objects.requireNonNullElse(out, usual));
        boolean drawn = publish(
                report.write(), spec.commandLine().getOut(), spec.commandLine().getErr());
        return drawn && results.absent().isEmpty() ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }

    private int site(Selection selection) {
        if (specFile != null || baseline != null || !datasets.isEmpty() || !algorithms.isEmpty()) {
            throw misuse(
                    "--reference all shows every run, so it takes no --spec, --baseline, --dataset or --algorithm");
        }
        Report.Written written = new Site(
                        Reference.names().stream().map(Reference::builtIn).toList(), selection)
                .write(Objects.requireNonNullElse(out, Path.of("results", "all-reference")));
        return publish(written, spec.commandLine().getOut(), spec.commandLine().getErr())
                ? ExitCode.DONE
                : ExitCode.INCOMPLETE;
    }

    /** Tells the user of a report. Returns false if its figures could not be drawn. */
    static boolean publish(Report.Written written, PrintWriter out, PrintWriter err) {
        out.println(written.summary());
        out.println("Report: " + written.page());
        out.flush();
        written.warnings().forEach(warning -> err.println("wardrop: " + warning));
        err.flush();
        return written.drawn();
    }

    private int check(Selection selection) {
        if (out != null || specFile != null || !axes.isEmpty()) {
            throw misuse(
                    "--check compares by epochs and writes nothing, so it takes neither --axis nor --out nor --spec");
        }
        Results results = JoinedResults.read(folders);
        Results expected =
                reference == null ? Reference.builtIn(results.experiment().name()) : reference(reference);
        Check outcome = new Check(results, selection, expected);
        spec.commandLine().getOut().print(outcome.summary());
        if (outcome.differs()) {
            return ExitCode.CHECK_FAILED;
        }
        return outcome.comparedAnything() && results.absent().isEmpty() ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }

    /** A built-in name wins, so that a user's own folder called "paper" is never checked against itself. */
    private static Results reference(String nameOrFolder) {
        boolean name = nameOrFolder.matches("[\\w-]+")
                && (Reference.isBuiltIn(nameOrFolder) || !Files.exists(Path.of(nameOrFolder)));
        return name ? Reference.builtIn(nameOrFolder) : Results.read(Path.of(nameOrFolder));
    }

    private ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private @Nullable Quantity gap() {
        String typed = measure;
        return typed == null
                ? null
                : Quantity.GAPS.stream()
                        .filter(gap -> Value.normal(gap.text()).equals(Value.normal(typed)))
                        .findFirst()
                        .orElseThrow(() -> new InputException("--measure must be relative_gap or bound_gap, not "
                                + Value.quoted(typed) + "; a figure of the spec can show other measures"));
    }
}
