package org.wardrop.gradient;

import java.util.Map;
import java.util.function.Supplier;
import org.wardrop.model.ZonePairs;

/**
 * The derivatives of one number that depends on an equilibrium, such as its total travel time. Each says how fast that number changes with
 * one input, once the traffic has settled again. Get it from {@code Result.gradient}. Every method returns a new array.
 */
public final class Gradient {

    final double[][] byLink;
    private final Supplier<double[]> toll;
    final ByTrips trips;
    private final Map<String, Double> byDispersion;

    /** {@code byLink} has the derivatives by cost, capacity, free-flow time, b and power. */
    Gradient(double[][] byLink, Supplier<double[]> toll, ByTrips trips) {
        this(byLink, toll, trips, Map.of());
    }

    /** The same with the derivatives by each class's dispersion, and by the problem's under the empty name. */
    public Gradient(double[][] byLink, Supplier<double[]> toll, ByTrips trips, Map<String, Double> byDispersion) {
        this.byDispersion = byDispersion;
        this.byLink = byLink;
        this.toll = toll;
        this.trips = trips;
    }

    /** The derivative by a cost that is added to each link for all classes. That cost is not travel time. */
    public double[] cost() {
        return byLink[0].clone();
    }

    public double[] capacity() {
        return byLink[1].clone();
    }

    public double[] freeFlowTime() {
        return byLink[2].clone();
    }

    public double[] b() {
        return byLink[3].clone();
    }

    public double[] power() {
        return byLink[4].clone();
    }

    /** Under the logit model, by one class's dispersion; otherwise NaN. The empty name stands for the problem's, which the classes without their own follow. */
    public double dispersion(String travelClass) {
        return byDispersion.getOrDefault(travelClass, Double.NaN);
    }

    /** The derivative by the network's tolls. They do not affect a class whose toll factor is 0, or that has tolls of its own. */
    public double[] toll() {
        return toll.get().clone();
    }

    /**
     * By one class's trips from each zone to each, in vehicles and in the problem's order of zones. It is 0 inside a zone and where there
     * is no path. The name is empty in a problem without classes. Each call searches from every zone.
     */
    public double[][] trips(String travelClass) {
        return trips.matrix(travelClass);
    }

    /** The same for these pairs alone, in time and memory that follow their number. */
    public double[] trips(String travelClass, ZonePairs pairs) {
        return trips.between(travelClass, pairs);
    }
}
