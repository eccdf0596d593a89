/** Shortest paths and all-or-nothing loading, by Dijkstra's algorithm or on a customizable contraction hierarchy. */
@NullMarked
package org.wardrop.routing;

import org.jspecify.annotations.NullMarked;
