/** What an algorithm implements, and the driver that owns the clock, the checkpoints and the decision to stop. */
@NullMarked
package org.wardrop.solver;

import org.jspecify.annotations.NullMarked;
