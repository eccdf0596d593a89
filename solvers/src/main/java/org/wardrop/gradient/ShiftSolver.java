package org.wardrop.gradient;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.wardrop.model.Sum;
import org.wardrop.routing.ShortestTree;

/**
 * Finds how much flow moves on each pair of segments if the links' costs rise by given amounts. With S the links' slopes, that is the y
 * that minimises y'Sy / 2 + w'y over the span of the pairs. It uses conjugate gradients, with the diagonal as the preconditioner.
 */
final class ShiftSolver {
    /** These are shares of the first residual. */
    private static final double WANTED = 1e-10;

    private static final double ACCEPTED = 1e-6;

    /** The pairs depend on each other, so rounding makes the residual grow again once it is as small as it can be. */
    private static final double REGROWN = 1e4;

    private static final int MOST_STEPS = 20_000;

    private final List<int[]> pairs;
    private final double[] slopes;
    private final double[] diagonal;
    private final double[] onLinks;

    ShiftSolver(List<int[]> pairs, double[] slopes) {
        this.pairs = pairs;
        this.slopes = slopes;
        onLinks = new double[slopes.length];
        diagonal = pairs.stream().mapToDouble(pair -> sizeOn(pair, slopes)).toArray();
    }

    private static double sizeOn(int[] pair, double[] values) {
        return IntStream.of(pair)
                .mapToDouble(link -> Math.abs(values[link < 0 ? ~link : link]))
                .sum();
    }

    /** Empty if there is no minimum. Flow could then move without end between routes of constant cost. */
    Optional<double[]> solve(double[] rises) {
        double[] residual = new double[diagonal.length];
        differences(rises, residual);
        for (int pair = 0; pair < residual.length; pair++) {
            double size = sizeOn(pairs.get(pair), rises);
            if (diagonal[pair] == 0 && Math.abs(residual[pair]) > WANTED * size) {
                return Optional.empty();
            }
            residual[pair] = Math.abs(residual[pair]) <= ShortestTree.ROUNDING * size ? 0 : -residual[pair];
        }
        double[] shifts = new double[residual.length];
        double[] best = shifts.clone();
        double[] direction = new double[residual.length];
        double[] change = new double[residual.length];
        double first = square(residual);
        double least = first;
        double before = Double.POSITIVE_INFINITY;
        double now = first;
        for (int step = 0; step < MOST_STEPS && least > WANTED * WANTED * first; step++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the gradient was interrupted");
            }
            double kept = now / before;
            Arrays.setAll(direction, pair -> scaled(residual, pair) + kept * direction[pair]);
            spread(direction, onLinks);
            Arrays.setAll(onLinks, link -> slopes[link] * onLinks[link]);
            differences(onLinks, change);
            double length = now / Sum.ofProducts(direction, change);
            for (int pair = 0; pair < shifts.length; pair++) {
                shifts[pair] += length * direction[pair];
                residual[pair] -= length * change[pair];
            }
            before = now;
            now = square(residual);
            if (now < least) {
                least = now;
                best = shifts.clone();
            } else if (!Double.isFinite(now) || (now > REGROWN * least && least <= ACCEPTED * ACCEPTED * first)) {
                break;
            }
        }
        return least <= ACCEPTED * ACCEPTED * first ? Optional.of(best) : Optional.empty();
    }

    private double scaled(double[] residual, int pair) {
        return diagonal[pair] > 0 ? residual[pair] / diagonal[pair] : 0;
    }

    private double square(double[] residual) {
        double sum = 0;
        for (int pair = 0; pair < residual.length; pair++) {
            sum += residual[pair] * scaled(residual, pair);
        }
        return sum;
    }

    /** Sets each link's change of flow under these shifts. */
    void spread(double[] shifts, double[] flows) {
        Arrays.fill(flows, 0);
        for (int pair = 0; pair < shifts.length; pair++) {
            double shift = shifts[pair];
            for (int link : pairs.get(pair)) {
                int sign = link >> 31;
                flows[link ^ sign] += (sign | 1) * shift;
            }
        }
    }

    /** Sets each pair's sum of the values on one segment, less that on the other. */
    private void differences(double[] values, double[] sums) {
        for (int pair = 0; pair < sums.length; pair++) {
            double sum = 0;
            for (int link : pairs.get(pair)) {
                int sign = link >> 31;
                sum += (sign | 1) * values[link ^ sign];
            }
            sums[pair] = sum;
        }
    }
}
