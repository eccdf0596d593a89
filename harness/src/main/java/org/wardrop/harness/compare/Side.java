package org.wardrop.harness.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wardrop.model.InputException;

/** One of the two builds, known only through its command line. */
record Side(String label, Path jar, Workspace workspace) {
    /**
     * A heap that starts small grows with need, so resident memory reflects the code and not the machine's size. With
     * {@code -Xbatch} a method is compiled at the same point of every run, however busy the other cores are.
     */
    private static final List<String> JVM_OPTIONS =
            List.of("--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xms32m", "-Xbatch");

    /** Runs a command in a fresh JVM. */
    Workspace.Exit run(List<String> jvmOptions, List<String> arguments, double limitSeconds)
            throws InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JVM_OPTIONS);
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(arguments);
        return workspace.run(new ProcessBuilder(command), limitSeconds);
    }

    /** The names of its built-in algorithms. */
    Set<String> algorithms() throws InterruptedException {
        Workspace.Exit exit = run(List.of(), List.of("algorithms"), Double.POSITIVE_INFINITY);
        if (exit.status() != 0) {
            throw new InputException(
                    label + " cannot list its algorithms (" + exit.complaint() + "). Choose a later revision");
        }
        return exit.output()
                .lines()
                .filter(line -> !line.isEmpty() && !Character.isWhitespace(line.charAt(0)))
                .map(line -> line.split("[\\s:]", 2)[0])
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
