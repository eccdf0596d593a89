package org.wardrop.measure;

/**
 * How near link flows are to equilibrium. Under the system objective the two costs are marginal costs.
 *
 * @param objective Beckmann's potential, or the total cost under the system objective
 * @param totalCost TSTT: what the flows cost
 * @param shortestPathCost SPTT: what the trips would cost on shortest paths, at the same link costs
 * @param relativeGap the model's measure of the distance from equilibrium
 */
public record Score(double objective, double totalCost, double shortestPathCost, double relativeGap) {
    /** With the gap (TSTT - SPTT) / TSTT. The logit model has a gap of its own, and no SPTT. */
    public Score(double objective, double totalCost, double shortestPathCost) {
        this(
                objective,
                totalCost,
                shortestPathCost,
                totalCost == shortestPathCost ? 0 : (totalCost - shortestPathCost) / totalCost);
    }

    /** No feasible flow has a lower objective. */
    public double lowerBound() {
        return objective - (totalCost - shortestPathCost);
    }

    /** The gap to the best lower bound known; NaN while that is not positive. */
    public double boundGap(double bestLowerBound) {
        return bestLowerBound > 0 ? (objective - bestLowerBound) / bestLowerBound : Double.NaN;
    }
}
