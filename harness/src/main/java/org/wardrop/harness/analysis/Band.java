package org.wardrop.harness.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wardrop.harness.results.Statistic;

/** The median or the mean curve of several seeds, with their range. */
public record Band(List<Point> points) {
    /** Points closer than this factor cannot be told apart in a figure. */
    private static final double LEAST_STEP = 1.06;

    /** The range covers the seeds that have a value at x. */
    public record Point(double x, double median, double min, double max) {
        public static Point of(double x, Spread y) {
            return new Point(x, y.median(), y.min(), y.max());
        }

        public static Point exact(double x, double y) {
            return new Point(x, y, y, y);
        }
    }

    /** Follows the checkpoints of the seed whose length is the median; a shorter seed keeps its last value. */
    public static Band of(List<Curve> seeds, Statistic statistic) {
        if (seeds.isEmpty()) {
            return new Band(List.of());
        }
        double[] followed = seeds.stream()
                .sorted(Comparator.comparingDouble(Curve::end))
                .toList()
                .get(seeds.size() / 2)
                .checkpoints();
        // The curve begins when enough seeds have a value, which may be after the first checkpoint that it follows.
        double[] starts = seeds.stream().mapToDouble(Curve::start).sorted().toArray();
        double start = starts[statistic == Statistic.MEAN ? starts.length - 1 : starts.length / 2];
        double[] xs = DoubleStream.of(followed)
                .map(x -> Math.max(x, start))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        List<Point> points = new ArrayList<>();
        double next = Double.MIN_VALUE;
        for (int i = 0; i < xs.length; i++) {
            double x = xs[i];
            DoubleStream values = seeds.stream().mapToDouble(seed -> seed.at(x));
            double centre = statistic == Statistic.MEAN
                    ? values.average().orElseThrow()
                    : Spread.of(values).median();
            boolean wanted = x >= next || (x > 0 && (i == xs.length - 1 || xs.length <= 20));
            if (wanted && Double.isFinite(centre)) {
                Spread started =
                        Spread.of(seeds.stream().mapToDouble(seed -> seed.at(x)).filter(Double::isFinite));
                points.add(new Point(x, centre, started.min(), started.max()));
                next = x * LEAST_STEP;
            }
        }
        return new Band(points);
    }
}
