/** Methods that keep link flows, in total or for fixed blocks of origins. */
@NullMarked
package org.wardrop.algorithm.link;

import org.jspecify.annotations.NullMarked;
