package org.wardrop.generate;

import java.util.List;
import java.util.Random;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;

/**
 * A synthetic city in its morning peak: ten nodes a zone, four classes of road, and gravity demand. Lengths are in
 * kilometres and times in minutes. Zones are closed to through traffic, and every trip has a path.
 *
 * @param positions where each node lies, by its index in the network
 */
public record City(Network network, Demand demand, List<Position> positions) {
    /** Kilometres from the centre. */
    public record Position(double east, double north) {}

    /** The fewest zones that a city can have. */
    public static final int MIN_ZONES = 20;

    /** The most zones that a city can have. */
    public static final int MAX_ZONES = 40_000;

    /**
     * Generates a city. The same arguments give the same bits on any JVM: only {@link Random}, whose sequence is
     * specified, and exactly specified arithmetic are used.
     */
    public static City generate(int zones, long seed) {
        if (zones < MIN_ZONES || zones > MAX_ZONES) {
            throw new InputException("a generated city has " + MIN_ZONES + " to " + MAX_ZONES + " zones, not " + zones);
        }
        var random = new Random(seed);
        var blocks = new CityBlocks(zones);
        var roads = new Roads(blocks, random);
        Demand demand = new Gravity(blocks, random).demand(utilisation(zones) * roads.capacityKilometres());
        return new City(roads.network(), demand, roads.positions());
    }

    /**
     * Traffic as a share of what all roads could carry. It gathers on the main roads, and overloads some of them. A
     * large city has more ways round a jam, so it takes more traffic to congest it as much.
     */
    private static double utilisation(int zones) {
        return 0.45 + 0.2 * zones / (zones + 500);
    }
}
