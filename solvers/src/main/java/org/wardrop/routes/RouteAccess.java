package org.wardrop.routes;

/** What Wardrop's other packages need of {@link RouteFlows} beyond its promised methods. */
public final class RouteAccess {
    private RouteAccess() {}

    /** The class's flow on each link and then on each turn that is a link, in car equivalents. It must not be changed. */
    public static double[] flows(RouteFlows routes, int layer) {
        return routes.flows(layer);
    }

    public static SelectedTrips select(RouteFlows routes, int layer, int[] links) {
        return SelectedTrips.of(routes.matching(), layer, routes.roadCount(), links);
    }
}
