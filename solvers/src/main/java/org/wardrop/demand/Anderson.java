package org.wardrop.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Anderson's acceleration (1965) of a fixed-point iteration. It combines the last few points so that their residuals nearly cancel, and
 * steps on from there. It does not ensure progress, so its user must.
 */
final class Anderson {
    /** Added to the diagonal of the scaled equations, since the residuals become nearly dependent. */
    private static final double RIDGE = 1e-11;

    private final int depth;

    /** The earlier points and their residuals, the oldest first. They are never changed. */
    private final List<double[]> points = new ArrayList<>();

    private final List<double[]> residuals = new ArrayList<>();

    Anderson(int depth) {
        this.depth = depth;
    }

    void clear() {
        points.clear();
        residuals.clear();
    }

    boolean isEmpty() {
        return points.isEmpty();
    }

    /** Remembers the point, and returns the next. {@code mixing} is the share of the combined residual that is added. */
    double[] next(double[] point, double[] residual, IntToDoubleFunction weight, double mixing) {
        double[] shares = shares(residual, weight);
        double[] next = new double[point.length];
        Arrays.setAll(next, at -> point[at] + mixing * residual[at]);
        for (int earlier = 0; earlier < shares.length; earlier++) {
            double[] before = points.get(earlier);
            double[] left = residuals.get(earlier);
            for (int at = 0; at < next.length; at++) {
                next[at] += shares[earlier] * (before[at] - point[at] + mixing * (left[at] - residual[at]));
            }
        }
        points.add(point);
        residuals.add(residual);
        if (points.size() > depth) {
            points.remove(0);
            residuals.remove(0);
        }
        return next;
    }

    /** The share of each earlier point that gives the least weighted square of the residual. */
    private double[] shares(double[] residual, IntToDoubleFunction weight) {
        int count = points.size();
        double[][] earlier = residuals.toArray(double[][]::new);
        double[][] equations = new double[count][count + 1];
        double[] change = new double[count];
        for (int at = 0; at < residual.length && count > 0; at++) {
            double own = weight.applyAsDouble(at);
            for (int row = 0; row < count; row++) {
                change[row] = earlier[row][at] - residual[at];
                double weighted = own * change[row];
                equations[row][count] -= weighted * residual[at];
                for (int column = 0; column <= row; column++) {
                    equations[row][column] += weighted * change[column];
                }
            }
        }
        return solve(equations);
    }

    /** Takes the lower triangle of symmetric equations, with their right side in the last column. */
    private static double[] solve(double[][] equations) {
        int count = equations.length;
        for (int row = 0; row < count; row++) {
            equations[row][row] = equations[row][row] * (1 + RIDGE) + Double.MIN_NORMAL;
            for (int column = row + 1; column < count; column++) {
                equations[row][column] = equations[column][row];
            }
        }
        for (int pivot = 0; pivot < count; pivot++) {
            for (int row = 0; row < count; row++) {
                double factor = row == pivot ? 0 : equations[row][pivot] / equations[pivot][pivot];
                for (int column = pivot; column <= count; column++) {
                    equations[row][column] -= factor * equations[pivot][column];
                }
            }
        }
        double[] shares = IntStream.range(0, count)
                .mapToDouble(row -> equations[row][count] / equations[row][row])
                .toArray();
        return Arrays.stream(shares).allMatch(Double::isFinite) ? shares : new double[count];
    }
}
