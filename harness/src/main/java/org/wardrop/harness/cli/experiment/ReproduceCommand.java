package org.wardrop.harness.cli.experiment;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.DatasetStore;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.analysis.Reproduction;
import org.wardrop.harness.analysis.Selection;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.archive.UnpackedArchive;
import org.wardrop.harness.cli.options.DatasetOptions;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.report.Check;
import org.wardrop.harness.results.Machine;
import org.wardrop.harness.results.folder.Results;
import org.wardrop.harness.run.Runner;
import org.wardrop.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        description = "Repeats the runs of an unpacked archive, and checks that they give the archive's results.",
        sortOptions = false,
        footer = {
            "",
            "It runs the archive's plug-ins and scripts with your rights.",
            "Exit code: 0 reproduced; 1 not reproduced, or a file was changed; 2 bad input; 3 some runs could not be repeated."
        })
public final class ReproduceCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "Where the archive was unpacked. Default: the current folder.")
    private Path folder = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder of the new runs. Default: DIR/rerun.")
    private @Nullable Path out;

    @Mixin
    private DatasetOptions data;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter text = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        Path rerun = out == null ? folder.resolve("rerun") : out;
        if (command.commandLine().getParseResult().hasMatchedOption("--lock")) {
            throw new InputException("--lock does not apply, since the archive has its own");
        }
        UnpackedArchive archive = new UnpackedArchive(folder);
        if (archive.holdsResultsIn(rerun)) {
            throw new InputException("--out " + rerun + " is the archive's own result folder; choose another");
        }
        List<String> faults = new ArrayList<>(archive.damage());
        if (!faults.isEmpty()) {
            faults.forEach(fault -> err.println("wardrop: " + fault));
            return ExitCode.CHECK_FAILED;
        }
        Lock lock = archive.lock();
        DatasetStore store = data.get().storeFor(lock);
        var unused = new Runner(archive.experiment(), lock, archive.rerunInto(rerun))
                .run(store, err, RunCommand.reporter(rerun, err, err));
        int judged = archive.judgeFlows(store, faults::add);
        text.println(
                "Judged the stored flows of " + judged + " runs; " + faults.size() + " do not match their traces.");
        faults.forEach(text::println);
        Results ours = Results.read(rerun);
        List<Integer> verdicts = new ArrayList<>();
        archive.trials().ifPresent(theirs -> {
            text.println("The trials:");
            verdicts.add(verdict(theirs, ours.trialsIn(rerun).orElseThrow(), text));
            text.println("The runs with the chosen settings:");
        });
        verdicts.add(verdict(archive.results(), ours, text));
        return faults.isEmpty() && !verdicts.contains(ExitCode.CHECK_FAILED)
                ? Collections.max(verdicts)
                : ExitCode.CHECK_FAILED;
    }

    /** The same code on the same kind of machine must give the same bits. Elsewhere, close agreement is enough. */
    private static int verdict(Results theirs, Results ours, PrintWriter text) {
        Check check = new Check(ours, Selection.ALL, theirs);
        text.print(check.summary());
        boolean sameCode = theirs.experiment()
                .code()
                .hash()
                .equals(ours.experiment().code().hash());
        boolean sameMachine =
                theirs.runs().stream().allMatch(run -> run.record().machine().looksLike(Machine.current()));
        long agreeing = check.count(Reproduction.Outcome.AGREES);
        if (agreeing > 0) {
            text.println(
                    sameCode && sameMachine
                            ? "But the code and the kind of machine are the same, so the bits should be too. Does an algorithm draw random numbers that its seed does not fix?"
                            : "The archive was made "
                                    + (sameCode ? "on another kind of machine" : "by another version of Wardrop")
                                    + ", which can change the last bits.");
        }
        if (check.differs() || (agreeing > 0 && sameCode && sameMachine)) {
            return ExitCode.CHECK_FAILED;
        }
        long curves = Study.of(theirs, Selection.ALL).series().stream()
                .filter(series -> !series.finished().isEmpty())
                .count();
        long missing = curves - agreeing - check.count(Reproduction.Outcome.IDENTICAL);
        if (missing > 0) {
            text.println(missing + " of the archive's " + curves + " curves could not be checked.");
        }
        return missing > 0 ? ExitCode.INCOMPLETE : ExitCode.DONE;
    }
}
