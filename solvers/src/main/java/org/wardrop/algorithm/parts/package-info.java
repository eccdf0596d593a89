/** Small parts that the families of algorithms share. */
@NullMarked
package org.wardrop.algorithm.parts;

import org.jspecify.annotations.NullMarked;
