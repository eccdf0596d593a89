package org.wardrop.harness.report.section;

import java.util.List;
import java.util.Objects;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.TuningRecord;

/** The trials by which the algorithms' settings were chosen. */
public record TrialTable(Study study) {
    public List<Block> section() {
        TuningRecord tuning = study.results().experiment().tuning();
        if (tuning == null || tuning.trials().isEmpty()) {
            return List.of();
        }
        Table table = Table.of(
                        "tuning",
                        "Each trial's last relative gap and its cost, as geometric means over its runs. The chosen setting is in bold.",
                        tuning.trials())
                .group("algorithm", "Algorithm", TuningRecord.Trial::algorithm)
                .number("trial", "Trial", Unit.AMOUNT, TuningRecord.Trial::number)
                .text("settings", "Settings", TuningRecord.Trial::describe)
                .number("runs", "Runs", Unit.AMOUNT, TuningRecord.Trial::runs)
                .number(
                        "relative_gap",
                        "Relative gap",
                        Unit.GAP,
                        trial -> Objects.requireNonNullElse(trial.gap(), Double.NaN))
                .bold(TuningRecord.Trial::chosen)
                .number(
                        tuning.cost().toString(),
                        Labels.of(tuning.cost()),
                        Unit.AMOUNT,
                        trial -> Objects.requireNonNullElse(trial.spent(), Double.NaN))
                .text("chosen", "Chosen", trial -> trial.chosen() ? "yes" : trial.gap() == null ? "failed" : "no")
                .build();
        return List.of(
                new Block.Heading(2, "Tuning"),
                new Block.Paragraph("The settings were chosen on "
                        + Labels.and(tuning.datasets().stream()
                                .map(DatasetRecord::name)
                                .toList()) + ", which no other part of this report uses."),
                new Block.Bullets(tuning.trials().stream()
                        .filter(TuningRecord.Trial::chosen)
                        .map(best -> best.algorithm() + ": " + best.describe())
                        .distinct()
                        .toList()),
                Block.foldedIfLong("Every trial", table));
    }
}
