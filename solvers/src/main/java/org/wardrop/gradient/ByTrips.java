package org.wardrop.gradient;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wardrop.model.Problem;
import org.wardrop.model.ZonePairs;

/** The derivatives by one vehicle of a class, which are found when they are asked for. */
public interface ByTrips {
    double[][] matrix(String travelClass);

    double[] between(String travelClass, ZonePairs pairs);

    static ByTrips ofPairs(Problem problem, BiFunction<String, ZonePairs, double[]> values) {
        return new ByTrips() {
            @Override
            public double[][] matrix(String travelClass) {
                int zones = problem.zoneCount();
                double[] cells = between(travelClass, ZonePairs.all(problem));
                return IntStream.range(0, zones)
                        .mapToObj(row -> Arrays.copyOfRange(cells, row * zones, (row + 1) * zones))
                        .toArray(double[][]::new);
            }

            @Override
            public double[] between(String travelClass, ZonePairs pairs) {
                return values.apply(travelClass, pairs.checked(problem));
            }
        };
    }

    /** For a problem that is so small that a list of pairs may be taken from the matrix. */
    static ByTrips of(Problem problem, Function<String, double[][]> matrices) {
        long[] ids = IntStream.range(0, problem.zoneCount())
                .mapToLong(problem::zoneId)
                .toArray();
        return new ByTrips() {
            @Override
            public double[][] matrix(String travelClass) {
                return matrices.apply(travelClass);
            }

            @Override
            public double[] between(String travelClass, ZonePairs pairs) {
                double[][] all = matrix(travelClass);
                return IntStream.range(0, pairs.checked(problem).count())
                        .mapToDouble(pair -> all[Arrays.binarySearch(ids, pairs.origins()[pair])][
                                Arrays.binarySearch(ids, pairs.destinations()[pair])])
                        .toArray();
            }
        };
    }
}
