package org.wardrop.routing;

/** The links that each origin uses, in any order, each with its flow in any unit. */
public interface OriginLinks {
    void forEachLink(int origin, LinkVisitor visitor);

    /** False for a solver that knows them only if it was asked to keep them, and was not. */
    default boolean knowsOrigins() {
        return true;
    }

    /** The algorithm's own state, if this only wraps it. */
    default OriginLinks solver() {
        return this;
    }
}
