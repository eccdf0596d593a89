package org.wardrop.harness.analysis.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.results.DatasetRecord;

/**
 * A stochastic variant's lead over FW on each oracle: FW's gap over its gap, after what FW spends on the same number of
 * epochs on that oracle.
 *
 * @param inEpochs the lead at equal epochs on Dijkstra, which is what free bookkeeping would give
 */
public record OracleLead(
        DatasetRecord dataset,
        String algorithm,
        double epochs,
        Spread inEpochs,
        Spread onDijkstra,
        Spread onHierarchy) {

    public static List<OracleLead> of(Study study) {
        List<OracleLead> leads = new ArrayList<>();
        List<String> stochastic = study.variants().stream()
                .filter(variant -> variant.alpha() > 0)
                .map(Variant::algorithm)
                .distinct()
                .toList();
        for (String algorithm : stochastic) {
            for (DatasetRecord dataset : study.datasets()) {
                Optional<Duel> slow = Duel.of(study.on(dataset), Variant.DIJKSTRA, "fw", algorithm);
                Optional<Duel> fast = Duel.of(study.on(dataset), Variant.HIERARCHY, "fw", algorithm);
                if (slow.isPresent() && fast.isPresent()) {
                    double epochs =
                            Math.min(slow.get().commonEpochs(), fast.get().commonEpochs());
                    OracleLead lead = new OracleLead(
                            dataset,
                            algorithm,
                            epochs,
                            slow.get().lead(epochs, Axis.EPOCHS),
                            inSeconds(slow.get(), epochs),
                            inSeconds(fast.get(), epochs));
                    if (epochs > 0
                            && fast.get().budgetOf(epochs, Axis.SECONDS) >= Evidence.LEAST_SECONDS
                            && !Double.isNaN(lead.onDijkstra.median() + lead.onHierarchy.median())) {
                        leads.add(lead);
                    }
                }
            }
        }
        return leads;
    }

    /** The lead on the hierarchy divided by the lead on Dijkstra. */
    public double remaining() {
        return onHierarchy.median() / onDijkstra.median();
    }

    private static Spread inSeconds(Duel duel, double epochs) {
        return duel.lead(duel.budgetOf(epochs, Axis.SECONDS), Axis.SECONDS);
    }
}
