package org.wardrop.harness.report.section;

import java.util.List;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.report.page.Block;
import org.wardrop.harness.report.table.Table;
import org.wardrop.harness.report.table.Unit;
import org.wardrop.harness.report.words.Labels;

/** What each algorithm holds in memory against the gap that it reaches. */
public record Memory(Study study) {

    public List<Block> section() {
        Table table = Table.of("memory", "Memory and final gap" + Labels.overRuns(study.series()), study.series())
                .group("dataset", "Dataset", each -> each.dataset().name())
                .text("algorithm", "Algorithm", Series::name)
                .spread("stored_bytes", "Stored MB", Unit.MEGABYTES, Series::storedBytes)
                .spread("peak_bytes", "Peak process MB", Unit.MEGABYTES, Series::peakMemoryBytes)
                .spread(study.gap().toString(), Labels.of(study.gap()), Unit.GAP, each -> each.lastGap())
                .build();
        return List.of(
                new Block.Heading(2, "Memory"),
                new Block.Paragraph(
                        "Stored memory is what an algorithm keeps in flows, paths or bushes, by its own count. Peak memory is that of the whole process."),
                new Block.Folded("Memory in numbers", List.of(new Block.Tabular(table))));
    }
}
