package org.wardrop.harness.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What one class's vehicles add up to on the links and turns.
 *
 * @param name empty in a problem without classes
 * @param selectedTrips those that use a selected link; null if none was selected
 */
public record ClassTotal(
        String name,
        double trips,
        double time,
        double distance,
        double toll,
        @Nullable Double selectedTrips) implements Serializable {}
