package org.wardrop.harness.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.analysis.Band;
import org.wardrop.harness.results.FigureRecord;

/**
 * The part of a panel that is shown. NaN leaves a limit to the data.
 *
 * @param categories the labels of the places 1, 2 and so on, if the x axis shows no numbers; otherwise empty
 */
public record Window(boolean linearX, double xMin, double xMax, double yMin, double yMax, List<String> categories) {
    public Window(boolean linearX, double xMin, double xMax, double yMin, double yMax) {
        this(linearX, xMin, xMax, yMin, yMax, List.of());
    }

    public static Window ofCategories(List<String> names) {
        return new Window(true, 0.5, names.size() + 0.5, Double.NaN, Double.NaN, names);
    }

    public static final Window WHOLE = new Window(false, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    public static Window of(FigureRecord.Side x, FigureRecord.Side y) {
        return new Window(x.linear(), limit(x.min()), limit(x.max()), limit(y.min()), limit(y.max()));
    }

    private static double limit(@Nullable Double given) {
        return given == null ? Double.NaN : given;
    }

    /** The part of a line between the limits of x, with a point where it crosses one. None if it never comes between those of y. */
    List<Band.Point> cut(List<Band.Point> points, boolean linearY) {
        List<Band.Point> kept = new ArrayList<>();
        for (int at = 0; at < points.size(); at++) {
            Band.Point point = points.get(at);
            for (double limit : new double[] {xMin, xMax}) {
                if (at > 0 && points.get(at - 1).x() < limit && limit < point.x()) {
                    kept.add(between(points.get(at - 1), point, limit, linearY));
                }
            }
            if (!(point.x() < xMin || point.x() > xMax)) {
                kept.add(point);
            }
        }
        return kept.stream().allMatch(point -> point.median() > yMax)
                        || kept.stream().allMatch(point -> point.median() < yMin)
                ? List.of()
                : kept;
    }

    private Band.Point between(Band.Point from, Band.Point to, double x, boolean linearY) {
        double share =
                linearX ? (x - from.x()) / (to.x() - from.x()) : Math.log(x / from.x()) / Math.log(to.x() / from.x());
        DoubleBinaryOperator blend =
                (first, last) -> linearY ? first + share * (last - first) : first * Math.pow(last / first, share);
        return new Band.Point(
                x,
                blend.applyAsDouble(from.median(), to.median()),
                blend.applyAsDouble(from.min(), to.min()),
                blend.applyAsDouble(from.max(), to.max()));
    }
}
