package org.wardrop.routes;

/** The values of {@link RouteFlows#skims} for a list of pairs, in its order. */
@SuppressWarnings("ArrayRecordComponent")
public record PairSkims(double[] cost, double[] time, double[] distance, double[] toll) {
    /** In the order of the components. */
    public double[][] all() {
        return new double[][] {cost, time, distance, toll};
    }
}
