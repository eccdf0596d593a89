package org.wardrop.logit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Solves d + HSd = r, where H is the product of {@link LogitLoading#respond} and S has the links' slopes. So d is how far the equilibrium moves if the
 * loading moves by r. The method is that of conjugate residuals, with each direction made orthogonal to all that are remembered.
 *
 * <p>It has no preconditioner, because then d is made only of r and of products with H. If r conserves flow, so does d.
 */
@SuppressWarnings("ArrayRecordComponent")
record FlowResponse(double[] move, double residualShare, int products) {
    /** Two vectors are kept for each direction, and all together have at most this many entries. */
    private static final int MOST_ENTRIES = 8_000_000;
    /** HS is symmetric under the weights S. Entries without a slope count with this share of a typical weight. */
    private static final double WEIGHT_OF_THE_REST = 1e-2;

    /** It ends when the residual is this share of r. The flows only scale the residual's entries. */
    static FlowResponse to(
            LogitLoading loading, double[] slopes, double[] flows, double[] side, double share, int mostProducts) {
        double[] weights = weights(slopes, flows);
        List<double[]> directions = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        double[] move = new double[side.length];
        double[] residual = side.clone();
        double first = dot(side, side, weights);
        double left = first;
        int products = 0;
        for (; left > share * share * first && products < mostProducts; products++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the solve was interrupted");
            }
            double[] direction = residual.clone();
            double[] rates = IntStream.range(0, slopes.length)
                    .mapToDouble(link -> slopes[link] * direction[link])
                    .toArray();
            double[] image = loading.respond(layer -> rates);
            add(image, 1, direction);
            for (int at = 0; at < images.size(); at++) {
                double part = dot(image, images.get(at), weights);
                add(image, -part, images.get(at));
                add(direction, -part, directions.get(at));
            }
            double size = Math.sqrt(dot(image, image, weights));
            if (!(size > 0 && Double.isFinite(size))) {
                return new FlowResponse(move, Math.sqrt(left / first), products + 1);
            }
            Arrays.setAll(image, at -> image[at] / size);
            Arrays.setAll(direction, at -> direction[at] / size);
            double length = dot(residual, image, weights);
            add(move, length, direction);
            add(residual, -length, image);
            left = dot(residual, residual, weights);
            if (2L * side.length * images.size() > MOST_ENTRIES && images.size() > 1) {
                images.remove(0);
                directions.remove(0);
            }
            images.add(image);
            directions.add(direction);
        }
        return new FlowResponse(move, first == 0 ? 0 : Math.sqrt(left / first), products);
    }

    private static double[] weights(double[] slopes, double[] flows) {
        double all = Arrays.stream(flows, 0, slopes.length).map(Math::abs).sum();
        double delay = IntStream.range(0, slopes.length)
                        .mapToDouble(link -> slopes[link] * flows[link] * flows[link])
                        .sum()
                / all;
        double typical = delay > 0 && Double.isFinite(delay) ? delay : 1;
        return IntStream.range(0, flows.length)
                .mapToDouble(at -> (at < slopes.length ? slopes[at] : 0)
                        + WEIGHT_OF_THE_REST * typical / (Math.abs(flows[at]) + all / slopes.length))
                .toArray();
    }

    private static double dot(double[] one, double[] other, double[] weights) {
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += one[at] * other[at] * weights[at];
        }
        return sum;
    }

    static void add(double[] sum, double factor, double[] values) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += factor * values[at];
        }
    }
}
