package org.wardrop.harness.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment set out to run. A report shows the planned runs made by this code, and nothing else in the folder.
 *
 * @param command the arguments that repeat it, such as {@code [run, paper]}; absolute paths are taken out
 * @param gap the measure that its figures plot by default
 * @param figures those of the spec; null if it has none
 * @param claims those of the spec; null if it has none
 * @param tuning null if no algorithm was tuned
 */
public record ExperimentRecord(
        String name,
        String description,
        List<String> command,
        Quantity gap,
        Code code,
        List<DatasetRecord> datasets,
        @Nullable List<FigureRecord> figures,
        @Nullable List<ClaimRecord> claims,
        @Nullable Entrants entrants,
        @Nullable TuningRecord tuning) {

    public ExperimentRecord {
        command = command.stream().map(Redaction::ofArgument).toList();
        datasets = List.copyOf(datasets);
        figures = figures == null || figures.isEmpty() ? null : List.copyOf(figures);
        claims = claims == null || claims.isEmpty() ? null : List.copyOf(claims);
    }

    public ExperimentRecord asking(List<FigureRecord> otherFigures, List<ClaimRecord> otherClaims) {
        return new ExperimentRecord(
                name, description, command, gap, code, datasets, otherFigures, otherClaims, entrants, tuning);
    }

    public Entrants knownEntrants() {
        return Objects.requireNonNullElse(entrants, Entrants.UNKNOWN);
    }

    public Optional<DatasetRecord> dataset(String datasetName) {
        return datasets.stream().filter(each -> each.name().equals(datasetName)).findFirst();
    }

    /** Replaces the dataset of the same name, or adds it. */
    public ExperimentRecord with(DatasetRecord dataset) {
        List<DatasetRecord> updated = new ArrayList<>(datasets);
        dataset(dataset.name())
                .ifPresentOrElse(old -> updated.set(updated.indexOf(old), dataset), () -> updated.add(dataset));
        return new ExperimentRecord(name, description, command, gap, code, updated, figures, claims, entrants, tuning);
    }
}
