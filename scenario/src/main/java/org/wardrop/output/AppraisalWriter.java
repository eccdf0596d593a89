package org.wardrop.output;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.wardrop.appraisal.Appraisal;
import org.wardrop.dataset.Datasets;
import org.wardrop.io.OutputFile;
import org.wardrop.io.TextCell;
import org.wardrop.io.table.Decimals;
import org.wardrop.map.BaseFlows;
import org.wardrop.scenario.Key;

/** Writes the files of an appraisal: the benefit by zone, and the project's links with their change from the base. */
public record AppraisalWriter(SolvedScenario base, SolvedScenario project) {
    /** The outputs that an appraisal has beside {@link #writeZones}. */
    public static Stream<Key<?>> keys() {
        return Outputs.keys(false).filter(key -> !key.equals(Outputs.BASE_FLOWS));
    }

    public void writeLinks(Outputs wanted, Datasets datasets, String title) {
        BaseFlows before = BaseFlows.of(base.loaded(), base.result().flows(), project.loaded());
        new OutputWriter(wanted, project.loaded(), datasets, title, before)
                .writeLinks(project.loaded(), project.result().flows(), project.columns());
    }

    public void writeZones(Path file, Appraisal appraisal) {
        OutputFile.write(file, out -> {
            out.write("zone,benefit_from,benefit_to\n");
            for (long zone : base.loaded().zoneIds()) {
                out.write(TextCell.of(base.loaded().zoneName(zone)) + "," + Decimals.format(appraisal.benefitFrom(zone))
                        + "," + Decimals.format(appraisal.benefitTo(zone)) + "\n");
            }
        });
    }
}
