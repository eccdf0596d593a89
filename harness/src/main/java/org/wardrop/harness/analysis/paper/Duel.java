package org.wardrop.harness.analysis.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Variant;

/** Two series on one dataset. The challenger's lead is the baseline's gap over its own after the same budget. */
record Duel(Series baseline, Series challenger) {
    /** The series of an algorithm on an oracle whose alpha, if it has one, is nearest the paper's. */
    static Optional<Series> pick(List<Series> series, String oracle, String algorithm) {
        return series.stream()
                .filter(each -> each.variant().algorithm().equals(algorithm)
                        && each.variant().oracle().equals(oracle)
                        && each.has(Axis.EPOCHS))
                .min(Comparator.comparingDouble(
                        each -> Math.abs(StrictMath.log(each.variant().alpha() / Variant.USUAL_ALPHA))));
    }

    static Optional<Duel> of(List<Series> series, String oracle, String baseline, String challenger) {
        return pick(series, oracle, baseline)
                .flatMap(first -> pick(series, oracle, challenger).map(second -> new Duel(first, second)));
    }

    /** The largest budget that every run of both covers. */
    double end(Axis axis) {
        return Math.min(baseline.end(axis), challenger.end(axis));
    }

    /** The least budget at which every run of both has a gap. */
    double start(Axis axis) {
        return Math.max(baseline.start(axis), challenger.start(axis));
    }

    /** The most epochs of the baseline that both cover, whether counted as epochs or as the seconds they took. */
    double commonEpochs() {
        return Math.floor(Math.min(end(Axis.EPOCHS), baseline.convert(end(Axis.SECONDS), Axis.SECONDS, Axis.EPOCHS)));
    }

    /** What the baseline spends on so many epochs. */
    double budgetOf(double epochs, Axis axis) {
        return baseline.convert(epochs, Axis.EPOCHS, axis);
    }

    /** A run with no gap yet is behind any that has one, so a rout is counted; NaN if neither side has a gap. */
    Spread lead(double budget, Axis axis) {
        return baseline.gapAt(budget, axis).over(challenger.gapAt(budget, axis));
    }
}
