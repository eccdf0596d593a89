/** The universal method of similar triangles, on the dual problem. */
@NullMarked
package org.wardrop.algorithm.ustm;

import org.jspecify.annotations.NullMarked;
