package org.wardrop.model;

/** The numbers that each link has, in the order of {@link Network.Builder#link}. */
public enum LinkValue {
    CAPACITY("capacity", "capacities"),
    LENGTH("length", "lengths"),
    FREE_FLOW_TIME("free-flow time", "free-flow times"),
    B("b", "values of b"),
    POWER("power", "powers"),
    TOLL("toll", "tolls");

    final String singular;
    final String plural;

    LinkValue(String singular, String plural) {
        this.singular = singular;
        this.plural = plural;
    }

    /** A new array with this value of each link. */
    public double[] of(Network network) {
        return network.values.all()[ordinal()].clone();
    }
}
