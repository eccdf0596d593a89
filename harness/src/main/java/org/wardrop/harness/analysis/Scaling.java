package org.wardrop.harness.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wardrop.harness.results.DatasetRecord;

/**
 * One variant over generated cities of several sizes. One city whose trips are spread in several ways has one size.
 *
 * @param series smallest city first
 */
public record Scaling(List<Series> series) {
    private static final int LEAST_SIZES = 3;

    public static List<Scaling> of(Study study) {
        return study.variants().stream()
                .map(variant -> study.series().stream()
                        .filter(each -> each.variant().equals(variant)
                                && each.dataset().source() == DatasetRecord.Source.GENERATED
                                && each.dataset().size() > 0
                                && each.secondsPerEpoch().median() > 0)
                        .toList())
                .filter(cities -> cities.stream()
                                .map(each -> each.dataset().links())
                                .distinct()
                                .count()
                        >= LEAST_SIZES)
                .map(Scaling::new)
                .toList();
    }

    public SimpleRegression timeBySize() {
        return fit(each -> each.dataset().size(), each -> each.secondsPerEpoch().median());
    }

    public SimpleRegression storedBySize() {
        return fit(each -> each.dataset().size(), each -> each.storedBytes().median());
    }

    public SimpleRegression peakByStored() {
        return fit(
                each -> each.storedBytes().median(),
                each -> each.peakMemoryBytes().median());
    }

    /** Least squares on logarithms, so the slope is the power of x at which y grows; NaN if either is unknown. */
    private SimpleRegression fit(ToDoubleFunction<Series> x, ToDoubleFunction<Series> y) {
        SimpleRegression fit = new SimpleRegression();
        series.forEach(
                each -> fit.addData(StrictMath.log(x.applyAsDouble(each)), StrictMath.log(y.applyAsDouble(each))));
        return fit;
    }
}
