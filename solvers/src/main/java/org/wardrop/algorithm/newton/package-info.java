/** Newton's method for the logit model. */
@NullMarked
package org.wardrop.algorithm.newton;

import org.jspecify.annotations.NullMarked;
