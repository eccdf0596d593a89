package org.wardrop.harness.analysis.paper;

import java.util.Optional;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.results.DatasetRecord;

/**
 * A network on which SOFW is behind FW with the hierarchy, and its epochs take longer. All ratios are of medians.
 *
 * @param behind SOFW's gap over FW's after {@code seconds}
 * @param slowdown the seconds of one of SOFW's epochs over those of one of FW's
 * @param lead FW's gap over SOFW's after equal epochs
 */
public record SlowEpochs(DatasetRecord dataset, double seconds, double behind, double slowdown, double lead) {
    /** A smaller difference may be noise. */
    private static final double CLEARLY = 1.2;

    /** The largest such network. */
    public static Optional<SlowEpochs> of(Study study) {
        return study.datasets().stream()
                .flatMap(dataset -> Duel.of(study.on(dataset), Variant.HIERARCHY, "fw", "sofw").stream())
                .map(SlowEpochs::of)
                .filter(each -> each.behind > CLEARLY
                        && each.slowdown > CLEARLY
                        && each.lead > 0
                        && Double.isFinite(each.behind + each.slowdown + each.lead))
                .reduce((smaller, larger) -> larger);
    }

    private static SlowEpochs of(Duel duel) {
        double seconds = duel.end(Axis.SECONDS);
        double epochs = duel.end(Axis.EPOCHS);
        return new SlowEpochs(
                duel.baseline().dataset(),
                seconds,
                1 / duel.lead(seconds, Axis.SECONDS).median(),
                duel.challenger().secondsPerEpoch().median()
                        / duel.baseline().secondsPerEpoch().median(),
                duel.lead(epochs, Axis.EPOCHS).median());
    }
}
