package org.wardrop.harness.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.wardrop.harness.spec.Catalog;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;
import org.wardrop.solver.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "algorithms",
        description = "Lists the algorithms with their parameters.",
        footer = {"", "A parameter is shown with its default. Change it with 'solve --set NAME=VALUE', or in a spec."})
final class AlgorithmsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "NAME", description = "The algorithms to show. Default: all.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        PrintWriter out = command.commandLine().getOut();
        for (Algorithm algorithm : names.isEmpty()
                ? catalog.all()
                : names.stream().map(catalog::named).toList()) {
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
