package org.wardrop.model;

/** The link costs at which the logit model measures how far each node is from an origin. Routes may only lead away from it. */
public enum LogitRoutes {
    /** Those of the deterministic equilibrium. */
    EQUILIBRIUM,
    FREE_FLOW
}
