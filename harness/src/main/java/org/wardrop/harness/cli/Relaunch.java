package org.wardrop.harness.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.cli.problem.SolveCommand;
import org.wardrop.harness.python.PythonAlgorithm;
import org.wardrop.harness.python.PythonProcess;
import org.wardrop.harness.system.ChildOutput;
import org.wardrop.harness.system.ClassPath;
import org.wardrop.model.InputException;
import picocli.CommandLine;

/**
 * Starts {@code solve} again in a JVM that has the Vector API. A jar's manifest cannot ask for a module, and the launcher,
 * which passes the flag, does not need this. A brief solve on one core gets a JVM without the optimizing compiler instead:
 * there the two would take turns, and the compiler would not win back its time. A command that has a plugin in Python gets a JVM
 * inside a Python process.
 */
final class Relaunch {
    private static final String MODULE = "jdk.incubator.vector";
    /** Set in the second JVM, to the process id of the first. */
    private static final String PARENT = "wardrop.parent";

    private Relaunch() {}

    /** The options in one of the argument files that the launchers use too. */
    private static List<String> optionsIn(String name) {
        try (InputStream file = Objects.requireNonNull(Relaunch.class.getResourceAsStream(name + ".args"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean choosesMemory(List<String> options) {
        return Pattern.compile("-Xm[snx]|-XX:.*(GC|Heap|RAM|Pages|NewSize)")
                .matcher(String.join(" ", options))
                .find();
    }

    /** The second JVM's exit code, or empty if the command is to run in this one. */
    static OptionalInt ifNeeded(String[] args) {
        if (Long.getLong(PARENT) != null) {
            endWith(Long.getLong(PARENT));
            return OptionalInt.empty();
        }
        if (hasPythonPlugin(args)) {
            List<String> options =
                    new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
            options.addAll(optionsIn("vector"));
            options.add(parentOption());
            return start(PythonProcess.hosting(options, Main.class, args));
        }
        if (args.length == 0 || !args[0].equals("solve")) {
            return OptionalInt.empty();
        }
        boolean lacksModule = ModuleLayer.boot().findModule(MODULE).isEmpty()
                && ModuleFinder.ofSystem().find(MODULE).isPresent();
        boolean oneCore = Runtime.getRuntime().availableProcessors() == 1;
        if (!lacksModule && !oneCore) {
            return OptionalInt.empty();
        }
        List<String> options =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (isTiedToThisProcess(options) || isTiedToThisProcess(List.of(args))) {
            return OptionalInt.empty();
        }
        boolean quick = oneCore && options.stream().noneMatch(option -> option.contains("Tiered")) && isBrief(args);
        if (!lacksModule && !quick) {
            return OptionalInt.empty();
        }
        if (!choosesMemory(options)) {
            options.addAll(0, optionsIn("memory"));
            options.addAll(offersLargePages() ? optionsIn("large-pages") : List.of());
        }
        options.addAll(quick ? List.of("-XX:TieredStopAtLevel=1") : optionsIn("vector"));
        options.add(parentOption());
        return start(ClassPath.current().command(options, Main.class, args));
    }

    private static String parentOption() {
        return "-D" + PARENT + "=" + ProcessHandle.current().pid();
    }

    /** Only for the commands that run algorithms in their own JVM. It makes sure that Python can import the files. */
    private static boolean hasPythonPlugin(String[] args) {
        if (args.length == 0 || !List.of("solve", "algorithms").contains(args[0])) {
            return false;
        }
        try {
            List<Path> files = IntStream.range(1, args.length)
                    .filter(at -> args[at].startsWith("--plugin=") || args[at - 1].equals("--plugin"))
                    .mapToObj(at -> Path.of(args[at].replaceFirst("^--plugin=", "")))
                    .filter(PythonAlgorithm::isPython)
                    .toList();
            files.forEach(file -> PythonAlgorithm.inFile(file, null));
            return !files.isEmpty();
        } catch (InputException | InvalidPathException toldLater) {
            return false;
        }
    }

    private static OptionalInt start(List<String> command) {
        ProcessBuilder second = new ProcessBuilder(command).inheritIO().redirectError(ProcessBuilder.Redirect.PIPE);
        // What these hold is among the options already.
        second.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            return OptionalInt.of(await(second.start()));
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        }
    }

    /** The scenario is read twice, so it must not come through a pipe. */
    private static boolean isBrief(String[] args) {
        if (Stream.of(args).anyMatch(word -> word.contains("/dev/"))) {
            return false;
        }
        SolveCommand solve = new SolveCommand();
        try {
            new CommandLine(solve).setExpandAtFiles(false).parseArgs(Arrays.copyOfRange(args, 1, args.length));
            return solve.isBrief();
        } catch (CommandLine.ParameterException | InvalidPathException toldLater) {
            return false;
        }
    }

    private static boolean offersLargePages() {
        try {
            return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[madvise]");
        } catch (IOException notLinux) {
            return false;
        }
    }

    /** A debugger, a profiler, and a descriptor that the shell opened for {@code <(...)} do not pass to a child. */
    private static boolean isTiedToThisProcess(List<String> words) {
        for (String word : words) {
            if (word.startsWith("-agent")
                    || word.startsWith("-javaagent")
                    || word.contains("/dev/fd/")
                    || word.contains("/proc/self/")) {
                return true;
            }
        }
        return false;
    }

    private static int await(Process second) {
        try (var errors =
                new BufferedReader(new InputStreamReader(second.getErrorStream(), StandardCharsets.ISO_8859_1))) {
            for (String line = errors.readLine(); line != null; line = errors.readLine()) {
                if (!line.startsWith(ChildOutput.INCUBATOR_NOTICE)) {
                    System.err.writeBytes(line.getBytes(StandardCharsets.ISO_8859_1));
                    System.err.println();
                }
            }
            return second.waitFor();
        } catch (IOException | InterruptedException e) {
            second.destroy();
            return ExitCode.INCOMPLETE;
        }
    }

    private static void endWith(long parent) {
        Runnable halt = () -> Runtime.getRuntime().halt(ExitCode.INCOMPLETE);
        ProcessHandle.of(parent)
                .ifPresentOrElse(
                        first -> {
                            var unused = first.onExit().thenRun(halt);
                        },
                        halt);
    }
}
