/** The paper's methods, which sample origins afresh and keep each origin's link flows. */
@NullMarked
package org.wardrop.algorithm.origin;

import org.jspecify.annotations.NullMarked;
