package org.wardrop.harness.cli.experiment;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.cli.options.PluginOptions;
import org.wardrop.harness.compare.rounds.Rounds;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.harness.spec.Spec;
import org.wardrop.model.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What two builds run, and how closely they are compared. */
final class ComparisonOptions {
    @Option(
            names = "--experiment",
            paramLabel = "NAME",
            description = "The experiment that both revisions run. Default: ${DEFAULT-VALUE}.")
    private String experiment = "ci";

    @Option(
            names = "--spec",
            paramLabel = "F",
            description =
                    "The YAML file of experiments. Default: experiments.yaml in this folder, or else Wardrop's own.")
    private @Nullable Path specFile;

    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "The least change that counts, as in 5 or 5%%. Default: 10%%.")
    private String threshold = "10";

    @Option(
            names = "--max-seconds",
            paramLabel = "X",
            description =
                    "If a change in time is unclear, measuring goes on for at most this many seconds. Default: 100.")
    private double maxSeconds = 100;

    @Option(
            names = "--max-rounds",
            paramLabel = "N",
            description =
                    "The most rounds of timing for an unclear case, from 10 to 100. It is raised if it is too few to detect a regression. Default: ${DEFAULT-VALUE}.")
    private int maxRounds = 20;

    @Mixin
    private PluginOptions plugins;

    Experiment experiment(Lock lock) {
        Experiment chosen =
                Spec.load(Spec.chosen(specFile), lock.names(), plugins.jars()).experiment(experiment);
        if (!chosen.tuneOn().isEmpty()) {
            throw new InputException(
                    "the experiment '" + chosen.name()
                            + "' has 'tune-on', but two commits are compared at fixed settings; write the chosen ones into an experiment of their own");
        }
        return chosen;
    }

    Supplier<Rounds> rounds(Consumer<String> log) {
        double fraction = fraction();
        if (!(maxSeconds >= 0)) {
            throw new InputException("--max-seconds must be 0 or more, not " + maxSeconds);
        }
        if (maxRounds < 10 || maxRounds > 100) {
            throw new InputException("--max-rounds must be from 10 to 100, not " + maxRounds);
        }
        return () -> Rounds.fromNow(fraction, maxRounds, maxSeconds, log);
    }

    double fraction() {
        String number = threshold.replaceFirst("%$", "");
        if (!number.matches("\\d*\\.?\\d+")) {
            throw new InputException("--threshold must be a percentage, as in 5 or 5%, not '" + threshold + "'");
        }
        double percent = Double.parseDouble(number);
        if (percent > 0 && percent < 1 && number.equals(threshold)) {
            throw new InputException("--threshold " + threshold + " could be a fraction or a percentage; write "
                    + Math.round(100 * percent) + "% or " + threshold + "%");
        }
        return percent / 100;
    }
}
