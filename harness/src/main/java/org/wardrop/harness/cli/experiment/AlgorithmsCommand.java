package org.wardrop.harness.cli.experiment;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.wardrop.harness.check.Checkup;
import org.wardrop.harness.cli.options.ExitCode;
import org.wardrop.harness.cli.options.PluginOptions;
import org.wardrop.harness.spec.Catalog;
import org.wardrop.model.InputException;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;
import org.wardrop.solver.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "algorithms",
        description = "Lists the algorithms with their parameters, or checks them on tiny networks.",
        footer = {"", "A parameter is shown with its default. Change it with 'solve --set NAME=VALUE', or in a spec."})
public final class AlgorithmsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "NAME", description = "The algorithms to show. Default: all.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    @Option(
            names = "--check",
            description =
                    "Tests the named algorithms, or else those of --plugin, on tiny networks. If one fails, it says why and exits with 1.")
    private boolean check;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A parameter for --check. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Override
    public Integer call() throws InterruptedException {
        Catalog catalog = plugins.catalog();
        List<Algorithm> chosen = !names.isEmpty()
                ? names.stream().map(catalog::named).toList()
                : check && !plugins.jars().isEmpty() ? catalog.plugins() : catalog.all();
        if (!check && !parameters.isEmpty()) {
            throw new InputException("--set needs --check");
        }
        return check ? check(chosen) : list(chosen);
    }

    private int check(List<Algorithm> chosen) throws InterruptedException {
        PrintWriter out = command.commandLine().getOut();
        List<String> faulty = new ArrayList<>();
        for (Algorithm algorithm : chosen) {
            Checkup checkup = new Checkup(algorithm, parameters, Duration.ofSeconds(30));
            out.println(algorithm.name());
            boolean sound = checkup.run(seen -> {
                out.printf("  %-5s %-18s %s%n", seen.faulty() ? "FAULT" : "ok", seen.subject(), seen.words());
                out.flush();
            });
            if (!sound) {
                faulty.add(algorithm.name());
            }
        }
        out.println(
                faulty.isEmpty() ? "No fault was found." : "Faults were found in " + String.join(", ", faulty) + ".");
        return faulty.isEmpty() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
    }

    private int list(List<Algorithm> chosen) {
        PrintWriter out = command.commandLine().getOut();
        for (Algorithm algorithm : chosen) {
            out.printf("%-12s %s%n", algorithm.name(), algorithm.description());
            for (Parameter parameter : Algorithms.parametersOf(algorithm)) {
                out.printf(
                        "    %-20s %s [%s]%n",
                        parameter.name() + "=" + parameter.defaultValue(),
                        parameter.description(),
                        parameter.allowed());
            }
        }
        return ExitCode.DONE;
    }
}
