package org.wardrop.io.network;

import java.util.List;
import org.wardrop.io.dialect.Dialect;

/**
 * What a table of links is read with, beside its {@link Guide}.
 *
 * @param given the units that the user gave. They count before those in the header, which count before {@code declared}.
 * @param hours the factor on hourly capacities
 * @param tollColumns further columns, with the tolls of classes
 * @param keepsColumns whether to keep the {@link LinkTable#columns}
 */
public record LinkOptions(
        Units given,
        Units declared,
        Dialect dialect,
        double hours,
        Uses uses,
        List<String> tollColumns,
        boolean keepsColumns) {
    public static LinkOptions plain(Units units) {
        return new LinkOptions(units, Units.UNKNOWN, Dialect.GMNS, 1, Uses.OF_CARS, List.of(), false);
    }
}
