package org.wardrop.logit;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;

/**
 * Newton's method on flows = loading(costs(flows)). Each step is solved only as exactly as the gap is small, and is shortened until Sheffi and Powell's
 * objective falls. Its own point may have negative flows on the way.
 */
public final class NewtonSteps {
    /** A step's equations may leave the root of the gap of their residual, within these limits. */
    private static final double LOOSEST = 0.3;

    private static final double TIGHTEST = 1e-3;
    private static final int MOST_PRODUCTS = 400;
    private static final int MOST_TRIALS = 30;
    /** A change of the objective below this share of the total cost may be rounding. */
    private static final double ROUNDING = 1e-13;

    final LogitLoading loading;
    private final Problem problem;
    private final int links;
    private final LongConsumer passes;
    private Point point;

    @SuppressWarnings("ArrayRecordComponent")
    private record Point(double[] flows, double[] costs, double[] loaded, double objective, double gap) {}

    /** It starts at the costs of these total flows, and tells {@code passes} of each loading and each product with H. */
    public NewtonSteps(LogitLoading loading, double[] start, LongConsumer passes) {
        this.loading = loading;
        this.passes = passes;
        problem = loading.problem;
        links = problem.network().linkCount();
        double[] flows = Arrays.copyOf(start, problem.costs().size());
        Arrays.setAll(flows, at -> problem.costs().cost(at, 0) < Double.POSITIVE_INFINITY ? flows[at] : 0);
        point = at(flows);
        for (int at = links; at < flows.length && start.length == links; at++) {
            double total = point.loaded[at % links];
            flows[at] = flows[at % links] * (total > 0 ? point.loaded[at] / total : at < 2 * links ? 1 : 0);
        }
    }

    private Point at(double[] flows) {
        double[] costs = loading.costsAt(flows);
        double[] loaded = new double[flows.length];
        double expected = loading.load(costs, problem.origins(), loaded);
        passes.accept(1);
        return new Point(flows, costs, loaded, loading.objective(flows, costs, expected), loading.gap(flows, loaded));
    }

    public void step() {
        double[] slopes = slopes();
        double[] residual = point.loaded.clone();
        FlowResponse.add(residual, -1, point.flows);
        FlowResponse response = FlowResponse.to(
                loading,
                slopes,
                point.loaded,
                residual,
                Math.max(TIGHTEST, Math.min(LOOSEST, Math.sqrt(point.gap))),
                MOST_PRODUCTS);
        passes.accept(response.products());
        double[] move = descent(slopes, residual, response.move()) >= 0 && response.residualShare() < 1
                ? response.move()
                : residual;
        point = searchAlong(move, descent(slopes, residual, move));
    }

    double[] slopes() {
        return IntStream.range(0, links)
                .mapToDouble(link -> point.flows[link] > 0 ? problem.costs().slope(link, point.flows[link]) : 0)
                .toArray();
    }

    /** How fast the objective falls along a move. */
    private double descent(double[] slopes, double[] residual, double[] move) {
        return IntStream.range(0, links)
                .mapToDouble(link -> slopes[link] * residual[link] * move[link])
                .sum();
    }

    /** It ends on the last point that it tries, since the loading then has that point's shares. */
    private Point searchAlong(double[] move, double descent) {
        double rounding = ROUNDING * (Math.abs(point.objective) + Math.abs(Sum.ofProducts(point.loaded, point.costs)));
        double length = 1;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            double[] flows = point.flows.clone();
            FlowResponse.add(flows, length, move);
            Point next = at(flows);
            double rise = next.objective - point.objective;
            if (rise <= rounding - 1e-4 * length * descent) {
                return next;
            }
            // The least of the parabola through both ends, within limits.
            double least = descent * length / (2 * (rise + descent * length));
            length *= least > 0.1 ? Math.min(0.5, least) : 0.1;
        }
        return at(point.flows);
    }

    /** The gap of its own point. */
    double gap() {
        return point.gap;
    }

    public double[] costs() {
        return point.costs;
    }

    /** Its own point without negative flows, if that carries the trips. Otherwise it is the loading there, which does, but has a larger gap. */
    public double[] flows() {
        double[] flows =
                Arrays.stream(point.flows).map(flow -> Math.max(0, flow)).toArray();
        ClassLayers layers = problem.layers();
        for (int link = 0; link < links && layers.named(); link++) {
            flows[link] = 0;
            for (int layer = 0; layer < layers.count(); layer++) {
                flows[link] += flows[layers.offset(layer) + link];
            }
        }
        return IntStream.range(0, layers.count()).allMatch(layer -> isConserved(flows, layers.offset(layer)))
                ? flows
                : point.loaded;
    }

    private boolean isConserved(double[] flows, int offset) {
        Network network = problem.network();
        double[] surplus = new double[network.nodeCount()];
        for (int link = 0; link < links; link++) {
            double more = flows[offset + link] - point.loaded[offset + link];
            surplus[network.head(link)] += more;
            surplus[network.tail(link)] -= more;
        }
        double tolerance = FlowUnits.tolerance(problem.totalTrips()) / 10;
        return Arrays.stream(surplus).allMatch(each -> Math.abs(each) <= tolerance);
    }
}
