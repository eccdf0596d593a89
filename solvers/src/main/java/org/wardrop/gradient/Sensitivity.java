package org.wardrop.gradient;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;

/**
 * Differentiates an equilibrium, as Tobin and Friesz (1988) do, but for one weighted sum of the flows and all inputs at once. The same
 * routes stay in use; {@link Kinks} looks at the inputs for which they do not.
 *
 * <p>If the links' costs rise by c, the flows change by Rc, for a symmetric matrix R. So the sum with the weights w changes by c'Rw, and one
 * product y = Rw gives its derivative by every link's cost. A further trip changes it by the sum of w + Sy along a used route, where S
 * holds the links' slopes. With z origins and m links, finding the {@link TiedSegments} that span R takes O(zm).
 */
public final class Sensitivity {
    final Equilibrium at;

    /** They differ from the weights only by what cancels on every pair of segments. */
    final double[] rises;

    /** What a further trip on each link adds to the sum, once the others have settled. */
    final double[] perTrip;

    private final Equilibrium routes;
    private final Function<Equilibrium, Terms> sum;
    final Terms terms;
    private final double[] byCost;
    private final double[] byToll;
    private final TiedSegments tied;

    /** The slopes are those of {@code at}. The routes in use are those of {@code routes}, which is the same or a nearby equilibrium. */
    private Sensitivity(Equilibrium at, Equilibrium routes, Function<Equilibrium, Terms> sum) {
        this.at = at;
        this.routes = routes;
        this.sum = sum;
        terms = sum.apply(routes);
        rises = terms.rises();
        requireFixedSum();
        tied = routes.ties(routes::isUsed);
        ShiftSolver solver = new ShiftSolver(tied.pairs, at.slopes);
        double[] shifts = solver.solve(rises);
        byCost = solver.spread(shifts);
        Arrays.setAll(shifts, pair -> shifts[pair] * tied.tollFactors.getDouble(pair));
        byToll = solver.spread(shifts);
        perTrip = at.perLink(link -> terms.flows()[link] + at.slopes[link] * byCost[link]);
    }

    /** The derivatives here, on the side where the routes of a nearby equilibrium are in use. */
    Sensitivity toward(Equilibrium nearby) {
        return new Sensitivity(at, nearby, sum);
    }

    /** The gradient of a weighted sum. Without {@code sided}, a small problem too gets the derivatives for changes that bring no route into use. */
    public static Gradient of(FurtherSolve solve, Weights weights, boolean sided) {
        weights.check(solve.problem().given());
        Equilibrium at = exact(solve);
        Sensitivity smooth = new Sensitivity(at, at, Terms.of(weights, at));
        return sided ? smooth.withKinks() : smooth.gradient();
    }

    /** The gradient of the sum of flow times time, over links and turns. */
    public static Gradient ofTravelTime(FurtherSolve solve) {
        Equilibrium at = exact(solve);
        Terms terms = Terms.ofTravelTime(at);
        return new Sensitivity(at, at, any -> terms).withKinks();
    }

    private static Equilibrium exact(FurtherSolve solve) {
        Problem given = solve.problem().given();
        if (given.isStableDynamics() || given.demandModel().responds()) {
            throw new InputException("there is no gradient under "
                    + (given.isStableDynamics() ? "stable dynamics" : "demand that responds to cost"));
        }
        return Equilibrium.from(solve);
    }

    private Gradient withKinks() {
        return Kinks.areAffordable(at.compiled.given()) ? new Kinks(this).gradient() : gradient();
    }

    /** An empty link of constant cost could as well have been the used one, so the sum must not depend on that. */
    private void requireFixedSum() {
        int[] constant = IntStream.range(0, rises.length)
                .filter(link -> at.problem.network().isOpen(link) && at.isConstant(link))
                .toArray();
        if (IntStream.of(constant).anyMatch(link -> rises[link] != 0)
                && !IntStream.of(constant).allMatch(routes::isUsed)) {
            TiedSegments possible = routes.ties(link -> routes.isUsed(link) || at.isConstant(link));
            new ShiftSolver(possible.pairs, at.slopes).requireMinimum(rises);
        }
    }

    Gradient gradient() {
        double[] tolls = roads(at.perLink(link -> byToll[link] + terms.tolls()[link]));
        boolean jumps = terms.byClass() && tied.mixesTollFactors();
        double[] flows = routes.equals(at) ? at.flows : flowsOnThisSide();
        return new Gradient(
                LinkChain.of(at.compiled, flows, byCost, terms.times().apply(flows), terms.costs()),
                () -> {
                    if (jumps) {
                        throw new InputException(
                                "a class's flows have no derivative by the tolls here: classes with different toll factors share a choice of routes, so the least toll makes their flows jump");
                    }
                    return tolls;
                },
                terms.further().apply(new TripSums(routes, perTrip)));
    }

    /**
     * The least change can make trips jump between links of constant cost. Flow on a link with a delay moves only gradually, so this takes
     * the nearby flows and moves that part back.
     */
    private double[] flowsOnThisSide() {
        double[] gradual = at.perLink(
                link -> at.slopes[link] > 0 || (at.isAllButEmpty(link) && routes.flows[link] > at.flows[link]) ? 1 : 0);
        ShiftSolver solver = new ShiftSolver(tied.pairs, gradual);
        double[] moved = at.perLink(link -> gradual[link] * (routes.flows[link] - at.flows[link]));
        double[] back = solver.spread(
                solver.solve(at.perLink(link -> Math.abs(moved[link]) > at.negligible ? moved[link] : 0)));
        return at.perLink(link -> gradual[link] > 0 ? at.flows[link] : Math.max(0, routes.flows[link] + back[link]));
    }

    /** The derivative by one pair's trips, along a route that its origin has in the nearby equilibrium. */
    double byOwnTrips(int layer, int from, int to) {
        return at.layers.pce(layer) * routes.sumOnOwnRoute(layer, from, to, perTrip);
    }

    private double[] roads(double[] values) {
        return Arrays.copyOf(values, at.compiled.roadCount());
    }
}
