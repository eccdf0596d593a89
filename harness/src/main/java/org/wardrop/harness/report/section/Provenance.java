package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.Code;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.ExperimentRecord;
import org.wardrop.harness.results.Load;
import org.wardrop.harness.results.Optimum;
import org.wardrop.harness.results.RunConfig;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.scenario.DataHashes;

/** Where the numbers come from, and how to get them again. */
public record Provenance(Study study) {
    private static final int HASH_DIGITS = 12;

    private record Fact(String name, String value) {}

    public List<Block> section() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(2, "How these runs were made"));
        experiments().forEach((folder, experiment) -> {
            blocks.add(new Block.Paragraph("This command repeats " + (folder.isEmpty() ? "the run" : folder)
                    + (experiment.command().contains("--spec")
                            ? ", given the spec file, which is not stored here."
                            : ".")));
            blocks.add(new Block.Command(experiment.command().stream()
                    .map(Provenance::quoted)
                    .collect(Collectors.joining(" ", "java -jar wardrop.jar ", ""))));
        });
        blocks.add(new Block.Tabular(Table.of("provenance", "Code and machine.", facts())
                .text("item", "Item", Fact::name)
                .text("value", "Value", Fact::value)
                .build()));
        blocks.add(new Block.Tabular(datasets()));
        blocks.add(new Block.Folded("Every parameter", List.of(new Block.Tabular(algorithms()))));
        if (study.datasets().stream().anyMatch(dataset -> dataset.name().endsWith("-Asymmetric"))) {
            blocks.add(new Block.Paragraph("A network called Asymmetric is solved with the plain link costs in its"
                    + " files, without the interactions between links that it was published for."));
        }
        for (String citation : study.datasets().stream()
                .map(DatasetRecord::citation)
                .distinct()
                .toList()) {
            if (!citation.isEmpty()) {
                String names = study.datasets().stream()
                        .filter(dataset -> dataset.citation().equals(citation))
                        .map(DatasetRecord::name)
                        .collect(Collectors.joining(", "));
                blocks.add(new Block.Paragraph("Data.", names + ": " + citation));
            }
        }
        return blocks;
    }

    /** The experiments by the names of their folders. The name is empty if there is only one. */
    private Map<String, ExperimentRecord> experiments() {
        return study.results().joined().isEmpty()
                ? Map.of("", study.results().experiment())
                : study.results().joined();
    }

    private List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        experiments().forEach((folder, experiment) -> {
            Code code = experiment.code();
            String whose = folder.isEmpty() ? "" : " of " + folder;
            facts.add(new Fact(
                    "Commit" + whose,
                    Objects.requireNonNullElse(code.commit(), "unknown")
                            + (code.dirty() ? ", with uncommitted changes" : "")));
            facts.add(new Fact("Hash of the code" + whose, shortened(code.hash())));
        });
        List<String> starts =
                runs(study.series()).map(run -> run.record().started()).sorted().toList();
        if (!starts.isEmpty()) {
            facts.add(new Fact("Runs started", starts.get(0) + " to " + starts.get(starts.size() - 1)));
        }
        runs(study.series())
                .map(run -> run.record().machine())
                .distinct()
                .forEach(machine -> facts.add(
                        new Fact("Machine", Labels.of(machine) + ", " + Numbers.count(machine.cores(), "core"))));
        List<Load> loads = runs(study.series())
                .map(run -> run.record().load())
                .filter(Objects::nonNull)
                .toList();
        if (!loads.isEmpty()) {
            facts.add(new Fact("Runs at a time", distinct(loads.stream(), Load::jobs)));
            loads.stream()
                    .map(Load::loadAverage)
                    .filter(Objects::nonNull)
                    .max(Double::compare)
                    .ifPresent(most -> facts.add(new Fact("Highest load average", Numbers.significant(most, 2))));
        }
        study.datasets()
                .forEach(dataset -> Optional.ofNullable(dataset.optimum())
                        .filter(known -> showsErrors())
                        .ifPresent(known -> facts.add(new Fact(
                                "Least objective of " + dataset.name(),
                                Numbers.significant(known.objective(), 13) + ", from " + known.source()))));
        facts.add(new Fact(
                "Warm-up", distinct(runs(study.series()), run -> run.record().warmUp())));
        Labels.clocks(study.series())
                .forEach(clock -> facts.add(new Fact("Seconds", Labels.of(clock) + ": " + Labels.meaning(clock))));
        return facts;
    }

    private boolean showsErrors() {
        ExperimentRecord experiment = study.results().experiment();
        return Optimum.isNeededBy(
                Objects.requireNonNullElse(experiment.figures(), List.of()),
                Objects.requireNonNullElse(experiment.claims(), List.of()));
    }

    private Table datasets() {
        return Table.of(
                        "datasets",
                        "The datasets, with the first digits of their files' SHA-256 hashes.",
                        study.datasets())
                .text("dataset", "Dataset", DatasetRecord::name)
                .number("zones", "Zones", Unit.AMOUNT, dataset -> known(dataset.zones()))
                .number("links", "Links", Unit.AMOUNT, dataset -> known(dataset.links()))
                .text(
                        "budget",
                        "Budget",
                        dataset -> dataset.unavailable() != null
                                ? "not run: " + dataset.unavailable().reason()
                                : distinct(
                                        runs(study.on(dataset)),
                                        run -> budget(run.config().budget())))
                .text(
                        "model",
                        "Model",
                        dataset -> distinct(
                                runs(study.on(dataset)),
                                run -> model(run.config().model())))
                .text("network_sha256", "Network", dataset -> hash(dataset, DataHashes::networkSha256))
                .text("trips_sha256", "Trips", dataset -> hash(dataset, DataHashes::tripsSha256))
                .build();
    }

    private Table algorithms() {
        List<List<Series>> byVariant = study.variants().stream()
                .map(variant -> study.series().stream()
                        .filter(each -> each.variant().equals(variant))
                        .toList())
                .filter(series -> !series.isEmpty())
                .toList();
        return Table.of("algorithms", "The algorithms as they were run.", byVariant)
                .text("algorithm", "Algorithm", series -> series.get(0).name())
                .text(
                        "parameters",
                        "Parameters",
                        series -> parameters(series.get(0).config()))
                .text(
                        "seeds",
                        "Seeds",
                        series -> distinct(runs(series), run -> run.config().seed()))
                .number(
                        "threads",
                        "Threads",
                        Unit.AMOUNT,
                        series -> series.get(0).variant().threads())
                .text("oracle", "Oracle used", series -> measured(series, RunRecord.Measured::oracle))
                .text("kernel", "Kernel", series -> measured(series, RunRecord.Measured::kernel))
                .text("clock", "Clock", series -> distinct(Labels.clocks(series).stream(), Labels::of))
                .build();
    }

    private static String parameters(RunConfig config) {
        List<String> words = new ArrayList<>();
        config.parameters().forEach((key, value) -> words.add(key + "=" + value));
        if (config.heap() != null) {
            words.add("heap=" + config.heap());
        }
        if (config.cores() != null) {
            words.add("cores=" + config.cores());
        }
        if (config.program() != null) {
            config.program().arguments().forEach(argument -> words.add(quoted(argument)));
        }
        if (config.implementationSha256() != null) {
            words.add("(code " + shortened(config.implementationSha256()) + ")");
        }
        return String.join(" ", words);
    }

    private static String budget(RunConfig.Budget budget) {
        return listed(
                " or ",
                amount("", budget.seconds(), " s"),
                amount("", budget.epochs(), " epochs"),
                amount("gap ", budget.gap(), ""));
    }

    /** The options that set the problem, in words. */
    public static String model(Map<String, Object> model) {
        String principle = "system".equals(model.get("objective")) ? "system optimum" : "equilibrium";
        Stream<String> options = model.entrySet().stream().map(option -> option(option.getKey(), option.getValue()));
        return listed(", ", Stream.concat(Stream.of(principle), options).toArray(String[]::new));
    }

    private static String option(String key, Object value) {
        if (key.equals("objective") || value.equals(false) || (key.endsWith("_scale") && value.equals(1.0))) {
            return "";
        }
        String name = key.replace("_factor", "").replace("_scale", " ×").replace('_', ' ');
        if (value instanceof Number number) {
            return amount(name + " ", number.doubleValue(), "");
        }
        return key.equals("drop_unreachable") ? "unreachable trips dropped" : name + " " + value;
    }

    private static String listed(String separator, String... items) {
        return Stream.of(items).filter(item -> !item.isEmpty()).collect(Collectors.joining(separator));
    }

    private static String amount(String before, @Nullable Double value, String after) {
        return value == null ? "" : before + Numbers.significant(value, 6).replaceFirst("\\.?0*e", "e") + after;
    }

    private static String measured(List<Series> series, Function<RunRecord.Measured, @Nullable String> value) {
        return distinct(series.stream().flatMap(Series::measured), each -> Objects.toString(value.apply(each), ""));
    }

    private static <T> String distinct(Stream<T> items, Function<T, ?> value) {
        return items.map(item -> String.valueOf(value.apply(item))).distinct().collect(Collectors.joining("; "));
    }

    private static Stream<StoredRun> runs(List<Series> series) {
        return series.stream().flatMap(each -> each.runs().stream());
    }

    private static double known(long count) {
        return count == 0 ? Double.NaN : (double) count;
    }

    private static String hash(DatasetRecord dataset, Function<DataHashes, String> file) {
        return dataset.data() == null ? "" : shortened(file.apply(dataset.data()));
    }

    private static String shortened(String hash) {
        return hash.substring(0, Math.min(hash.length(), HASH_DIGITS));
    }

    /** Quotes an argument for a POSIX shell, since readers will paste the command. */
    private static String quoted(String argument) {
        return argument.matches("[\\w.,:/=+-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
