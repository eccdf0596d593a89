package org.wardrop.routes;

import java.util.List;

/**
 * One route between two zones.
 *
 * @param links their indexes, in the order in which they are driven
 * @param flow in vehicles
 */
public record Route(List<Integer> links, double flow) {}
