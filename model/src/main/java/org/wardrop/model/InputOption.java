package org.wardrop.model;

import java.util.Locale;

/** The options that a message can recommend. */
public enum InputOption {
    COLUMN,
    DEFAULT,
    WHERE,
    IGNORE,
    TIME_UNIT,
    TOLL_FACTOR,
    LENGTH_UNIT,
    SPEED_UNIT,
    CENTROIDS,
    DEMAND_SCALE,
    CAPACITY_SCALE,
    TRIPS,
    SAVE_STATE,
    MATRIX,
    LOOKUP,
    UNREACHABLE,
    CLASSES,
    DEMAND_MODEL,
    SENSITIVITY,
    NODES,
    SELECT_LINK,
    ROUTES,
    ROUTE_PAIR,
    MAP,
    LINKS,
    MAP_EXTENT,
    DISPERSION,
    MODEL,
    GAP,
    MAX_EPOCHS,
    MAX_SECONDS,
    MIRROR;

    /** Its name as a key of a file. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Remedy to(String purpose, String value) {
        return new Remedy(purpose, this, value, false);
    }

    public Remedy suggestedTo(String purpose, String value) {
        return new Remedy(purpose, this, value, true);
    }
}
