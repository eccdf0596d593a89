package org.wardrop.routes;

/** The flow from one link into another that starts where it ends. Links are known by their indexes. */
public record TurnFlow(int fromLink, int toLink, double flow) {}
