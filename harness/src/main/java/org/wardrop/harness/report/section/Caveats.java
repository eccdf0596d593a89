package org.wardrop.harness.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.report.words.Numbers;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunRecord;
import org.wardrop.harness.results.StoredRun;
import org.wardrop.harness.results.folder.Results;

/** What is missing from a study, and what makes its numbers less comparable than they look. */
public final class Caveats {
    private Caveats() {}

    /** Datasets that could not be fetched, and runs that failed or are not stored. */
    public static List<String> omissions(Study study) {
        List<String> lines =
                new ArrayList<>(study.results().experiment().knownEntrants().skipped());
        for (DatasetRecord dataset : study.datasets()) {
            if (dataset.unavailable() != null) {
                lines.add(dataset.name() + " was not run, because its files could not be fetched or used.");
            }
            Map<String, Long> absent = study.results().absent().stream()
                    .filter(run -> run.dataset().equals(dataset.name()))
                    .collect(Collectors.groupingBy(Results.Absent::reason, LinkedHashMap::new, Collectors.counting()));
            absent.forEach((reason, count) -> lines.add(dataset.name() + " lacks " + count + " of "
                    + Numbers.count(dataset.planned().size(), "run") + ": " + sentence(reason)));
        }
        for (Series series : study.series()) {
            for (StoredRun run : series.runs()) {
                if (run.record().outcome().status() == RunRecord.Status.REFUSED) {
                    lines.add(series.name() + " refuses " + series.dataset().name() + ": "
                            + sentence(run.record().outcome().reason()));
                    break;
                } else if (!run.record().finished()) {
                    lines.add(series.name() + " on " + series.dataset().name() + ", seed "
                            + run.config().seed() + ", did not finish: "
                            + sentence(run.record().outcome().reason()));
                }
            }
        }
        return lines;
    }

    /** Why datasets could not be fetched, and what to do. Only the person who makes the runs can use this. */
    public static List<String> remedies(Study study) {
        return study.datasets().stream()
                .flatMap(dataset -> Stream.ofNullable(dataset.unavailable())
                        .map(why -> dataset.name() + " was not run: " + sentence(why.reason()) + " "
                                + sentence(why.remedy())))
                .toList();
    }

    public static List<String> warnings(Study study) {
        List<String> lines = new ArrayList<>();
        List<String> machines = Labels.machines(study.series());
        if (machines.size() > 1 && study.results().joined().isEmpty()) {
            lines.add("Seconds come from different hardware or JVMs (" + String.join("; ", machines)
                    + "). Figures that mix them say so. Epochs can be compared on any machine.");
        }
        if (study.results().runs().stream()
                .anyMatch(run -> !run.record().machine().namesItsProcessor())) {
            lines.add(
                    "Some records do not name their processor, so compare their seconds only if all ran on one machine.");
        }
        for (DatasetRecord dataset : study.datasets()) {
            lines.addAll(droppedDemand(study.on(dataset)));
            study.on(dataset).stream()
                    .flatMap(Series::measured)
                    .flatMap(measured -> Objects.requireNonNullElse(measured.warnings(), List.<String>of()).stream())
                    .distinct()
                    .forEach(warning -> lines.add(dataset.name() + " was read with a warning: " + sentence(warning)));
        }
        disturbance(study.series())
                .ifPresent(warning ->
                        lines.add(warning + " Repeat them on a quiet machine with --rerun. Epochs are not affected."));
        study.variants().stream()
                .filter(variant -> study.variants().stream().anyMatch(variant::isOtherVersionOf))
                .map(variant -> Objects.requireNonNullElse(variant.label(), variant.algorithm()))
                .distinct()
                .forEach(
                        name -> lines.add(
                                "The code of " + name
                                        + " changed between its runs, so each version has a curve of its own. To have only the present one, run the experiment without --dataset."));
        study.series().forEach(series -> infeasiblePoints(series).ifPresent(lines::add));
        if (study.gap().equals(Quantity.BOUND_GAP)
                && study.series().stream()
                        .flatMap(Series::measured)
                        .anyMatch(
                                measured -> measured.judged() == null && measured.clock() == RunRecord.Clock.SOLVER)) {
            lines.add(
                    "These runs took their lower bound from the stored checkpoints alone. That makes bound_gap too large, above"
                            + " all for FW. Repeat the runs, or report with --measure relative_gap, which is not affected.");
        }
        return lines;
    }

    /** The footnotes of a figure that draws these series against this axis. */
    static List<String> footnotes(List<Series> series, Axis axis) {
        List<String> notes = new ArrayList<>(oracles(series));
        if (axis == Axis.SECONDS && Labels.machines(series).size() > 1) {
            notes.add("Warning: these seconds come from different hardware or JVMs.");
        }
        List<RunRecord.Clock> clocks = Labels.clocks(series);
        if (axis == Axis.SECONDS && clocks.size() > 1 && clocks.contains(RunRecord.Clock.SOLVER)) {
            notes.add("Other curves are on the solver's own clock.");
        }
        if (axis == Axis.SECONDS && disturbance(series).isPresent()) {
            notes.add("Warning: some of these runs shared the machine, so their seconds may be too high.");
        }
        long failed = series.stream().mapToLong(Series::failed).sum();
        if (failed > 0) {
            notes.add(Numbers.count(failed, "run") + " did not finish.");
        }
        notes.addAll(droppedDemand(series));
        return notes;
    }

    /** Names the oracle that the runs really used, which is Dijkstra's wherever a network has no usable hierarchy. */
    private static List<String> oracles(List<Series> series) {
        List<Series> ours = series.stream()
                .filter(each ->
                        !each.finished().isEmpty() && !each.variant().oracle().isEmpty())
                .toList();
        List<Series> slow = ours.stream()
                .filter(each -> each.measured()
                        .anyMatch(measured -> Objects.requireNonNullElse(
                                        measured.oracle(), each.variant().oracle())
                                .equals(Variant.DIJKSTRA)))
                .toList();
        if (ours.isEmpty()) {
            return List.of();
        }
        String subject = series.stream().anyMatch(each -> each.variant().program() != null)
                ? "Oracle of Wardrop's algorithms: "
                : "Oracle: ";
        if (slow.isEmpty() || slow.size() == ours.size()) {
            return List.of(subject + (slow.isEmpty() ? "the hierarchy." : "Dijkstra's algorithm."));
        }
        String where = slow.stream()
                        .allMatch(each -> each.name().toLowerCase(Locale.ROOT).contains(Variant.DIJKSTRA))
                ? "where it is named"
                : "for "
                        + Labels.and(slow.stream()
                                .map(each -> each.name()
                                        + (each.variant().oracle().equals(Variant.DIJKSTRA)
                                                ? ""
                                                : " on " + each.dataset().name()))
                                .distinct()
                                .toList());
        return List.of(subject + "Dijkstra's algorithm " + where + ", and otherwise the hierarchy.");
    }

    private static Optional<String> disturbance(List<Series> series) {
        List<String> reasons = series.stream()
                .flatMap(each -> each.finished().stream()
                        .flatMap(run -> run.record().disturbance().stream())
                        .map(why -> each.name() + " on " + each.dataset().name() + ": " + why))
                .toList();
        return reasons.stream()
                .findFirst()
                .map(first -> "The seconds of " + Numbers.count(reasons.size(), "run") + " may be too high ("
                        + (reasons.size() > 1 ? "for example, " : "") + first + ").");
    }

    private static Optional<String> infeasiblePoints(Series series) {
        long count = series.finished().stream()
                .flatMap(run -> run.trace().stream())
                .filter(row -> !row.feasible())
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of(series.name() + " on " + series.dataset().name() + " had infeasible flows at "
                        + Numbers.count(count, "checkpoint") + ", which no figure or table counts.");
    }

    private static List<String> droppedDemand(List<Series> series) {
        return series.stream()
                .flatMap(each -> each.measured()
                        .filter(measured -> measured.droppedPairs() > 0)
                        .map(measured -> dropped(each.dataset(), measured)))
                .distinct()
                .toList();
    }

    private static String dropped(DatasetRecord dataset, RunRecord.Measured measured) {
        return dataset.name() + " was solved without " + Numbers.significant(measured.droppedTrips(), 6) + " trips of "
                + Numbers.count(measured.droppedPairs(), "pair") + " with no path.";
    }

    public static String sentence(String text) {
        return text.isBlank() || text.strip().endsWith(".") ? text.strip() : text.strip() + ".";
    }
}
