package org.wardrop.routing;

import org.wardrop.model.FlowUnits;

/** Makes {@link OriginFlows} outside the oracle. */
public final class Loadings {
    private Loadings() {}

    /** Flows on these links, which are in rising order, with the copy that a class has at its offset. It clears the units. */
    public static OriginFlows of(int[] links, long[] linkUnits, FlowUnits units, int offset) {

        double[] flows = new double[links.length];
        for (int entry = 0; entry < links.length; entry++) {
            flows[entry] = units.trips(linkUnits[links[entry]]);
            linkUnits[links[entry]] = 0;
        }
        OriginFlows own = new OriginFlows(links, flows);
        return offset == 0 ? own : own.repeatedAt(offset);
    }
}
