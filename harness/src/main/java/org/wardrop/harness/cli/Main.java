package org.wardrop.harness.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.DatasetUnavailableException;
import org.wardrop.harness.cli.data.DatasetsCommand;
import org.wardrop.harness.cli.data.GenerateCommand;
import org.wardrop.harness.cli.experiment.AlgorithmsCommand;
import org.wardrop.harness.cli.experiment.ArchiveCommand;
import org.wardrop.harness.cli.experiment.CompareCommand;
import org.wardrop.harness.cli.experiment.HistoryCommand;
import org.wardrop.harness.cli.experiment.MicroCommand;
import org.wardrop.harness.cli.experiment.ReportCommand;
import org.wardrop.harness.cli.experiment.ReproduceCommand;
import org.wardrop.harness.cli.experiment.RunCommand;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.cli.problem.AppraiseCommand;
import org.wardrop.harness.cli.problem.ConvertCommand;
import org.wardrop.harness.cli.problem.InspectCommand;
import org.wardrop.harness.cli.problem.SolveCommand;
import org.wardrop.harness.cli.problem.VerifyCommand;
import org.wardrop.harness.system.FlagAdvice;
import org.wardrop.model.InputException;
import org.wardrop.picture.NoFontsException;
import org.wardrop.python.plugin.PythonHost;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the jar. It turns every failure that a user can mend into a message and an exit code. */
@Command(
        name = "wardrop",
        description = "Benchmarks and solves static traffic assignment.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 110)
public final class Main implements PythonHost.Guest {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ReportCommand.class,
            SolveCommand.class,
            VerifyCommand.class,
            AppraiseCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            DatasetsCommand.class,
            GenerateCommand.class,
            CompareCommand.class,
            HistoryCommand.class,
            ArchiveCommand.class,
            ReproduceCommand.class,
            AlgorithmsCommand.class,
            MicroCommand.class,
            CommandLine.HelpCommand.class);

    private final @Nullable PythonHost host;

    private Main(@Nullable PythonHost host) {
        this.host = host;
    }

    public static void main(String[] args) {
        hosted(args, null);
    }

    /** The host is there if the command runs an algorithm that is written in Python. */
    public static void hosted(String[] args, @Nullable PythonHost host) {
        System.setProperty("java.awt.headless", "true");
        OptionalInt elsewhere = Relaunch.ifNeeded(args);
        System.exit(elsewhere.isPresent() ? elsewhere.getAsInt() : here(args, host));
    }

    private static int here(String[] args, @Nullable PythonHost host) {
        CommandLine program = commandLine(host, args);
        if (Relaunch.isQuick()) {
            program.setExecutionStrategy(parsed -> parsed.hasSubcommand()
                            && parsed.subcommand().commandSpec().userObject() instanceof SolveCommand solve
                            && !solve.isBrief()
                    ? Relaunch.NOT_BRIEF
                    : new CommandLine.RunLast().execute(parsed));
        }
        int code = execute(program, args);
        return code == Relaunch.NOT_BRIEF && !Relaunch.isSecond()
                ? Relaunch.optimizing(args).orElseGet(() -> execute(commandLine(host, args), args))
                : code;
    }

    @Override
    public @Nullable PythonHost host() {
        return host;
    }

    /** The parser of the command line, with all commands. */
    public static CommandLine commandLine() {
        return commandLine(null);
    }

    /** Describing a command takes longer than a small solve, so {@code solve} is described alone. */
    private static CommandLine commandLine(@Nullable PythonHost host, String... args) {
        CommandLine program = new CommandLine(new Main(host));
        for (Class<?> command : Relaunch.isSolve(args) ? List.of(SolveCommand.class) : COMMANDS) {
            program.addSubcommand(command);
        }
        return program.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, words) -> misused(problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> failed(problem, command));
    }

    public static int execute(CommandLine command, String... args) {
        try {
            int code = command.execute(args);
            // Neither stream throws when it fails, and the writer does not hear of a failure in the stream below it.
            if (command.getOut().checkError() || System.out.checkError()) {
                command.getErr()
                        .println("wardrop: standard output cannot be written, so what was printed there is lost");
                return code == ExitCode.DONE ? ExitCode.INCOMPLETE : code;
            }
            return code;
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            command.getErr()
                    .println(
                            "wardrop: out of memory in a heap of " + megabytes + " MB. Give more, as in: java -Xmx"
                                    + 4 * megabytes
                                    + "m -jar wardrop.jar (for the launcher, put it in WARDROP_OPTS; for Maven, in MAVEN_OPTS)");
            return ExitCode.INCOMPLETE;
        } finally {
            command.getOut().flush();
            command.getErr().flush();
        }
    }

    private static int misused(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        command.getErr().println("wardrop: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitCode.BAD_INPUT;
    }

    private static int failed(Exception problem, CommandLine command) {
        Exception cause = problem instanceof UncheckedIOException unchecked && unchecked.getCause() != null
                ? unchecked.getCause()
                : problem;
        if (cause instanceof InputException || cause instanceof InvalidPathException) {
            command.getErr()
                    .println("wardrop: "
                            + (cause instanceof InputException refusal
                                    ? command.getCommandSpec().findOption("scenario") == null
                                            ? FlagAdvice.withKeys(refusal.advised())
                                            : FlagAdvice.withFlags(refusal.advised())
                                    : cause.getMessage()));
            return ExitCode.BAD_INPUT;
        }
        if (cause instanceof NoSuchFileException || cause instanceof AccessDeniedException) {
            String why = cause instanceof NoSuchFileException ? "no such file or folder" : "permission denied";
            command.getErr().println("wardrop: " + cause.getMessage() + ": " + why);
            return ExitCode.BAD_INPUT;
        }
        if (cause instanceof DatasetUnavailableException unavailable) {
            command.getErr().println("wardrop: " + FlagAdvice.withFlags(unavailable.advised()));
        } else if (cause instanceof IOException || cause instanceof NoFontsException) {
            command.getErr().println("wardrop: " + problem.getMessage());
        } else {
            problem.printStackTrace(command.getErr());
        }
        return ExitCode.INCOMPLETE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"wardrop " + (version == null ? "(from source)" : version)};
        }
    }
}
