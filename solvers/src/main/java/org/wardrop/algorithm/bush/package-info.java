/** Dial's Algorithm B: each origin's flow lives on an acyclic subnetwork, its bush. */
@NullMarked
package org.wardrop.algorithm.bush;

import org.jspecify.annotations.NullMarked;
