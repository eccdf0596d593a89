package org.wardrop.model;

import java.util.List;

/** The numbers that each link has, in the order of {@link Network.Builder#link}. */
public enum LinkValue {
    CAPACITY("capacity", "capacities"),
    LENGTH("length", "lengths"),
    FREE_FLOW_TIME("free-flow time", "free-flow times"),
    B("b", "values of b"),
    POWER("power", "powers"),
    TOLL("toll", "tolls");

    static final List<LinkValue> ALL = List.of(values());

    final String singular;
    final String plural;

    LinkValue(String singular, String plural) {
        this.singular = singular;
        this.plural = plural;
    }

    /** A new array with this value of each link. */
    public double[] of(Network network) {
        return network.values.all()[position()].clone();
    }

    @SuppressWarnings("EnumOrdinal")
    int position() {
        return ordinal();
    }
}
