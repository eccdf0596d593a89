package org.wardrop.measure;

/**
 * What some vehicles add up to. All four count vehicles, and not car equivalents. Preloads are not included.
 *
 * @param trips without those inside a zone or dropped
 * @param time on links, in queues and on turns
 * @param revenue the tolls paid
 */
public record Totals(double trips, double time, double distance, double revenue) {
    Totals plus(Totals other) {
        return new Totals(trips + other.trips, time + other.time, distance + other.distance, revenue + other.revenue);
    }
}
