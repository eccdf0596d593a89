package org.wardrop.measure;

/**
 * Whether link flows can carry the demand.
 *
 * @param imbalance the largest failure of conservation at a node, in trips
 * @param reason what is wrong, and where; empty if the flows are feasible
 */
public record Feasibility(boolean feasible, double imbalance, String reason) {}
