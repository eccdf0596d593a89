package org.wardrop.routing;

/** Is shown the links that one origin uses. Among the links into a node, the weights are in proportion to the origin's flows. */
public interface LinkVisitor {
    void visit(int link, double weight);
}
