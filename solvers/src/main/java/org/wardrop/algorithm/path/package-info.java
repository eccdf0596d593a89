/** Gradient projection, which keeps the paths of every pair. */
@NullMarked
package org.wardrop.algorithm.path;

import org.jspecify.annotations.NullMarked;
