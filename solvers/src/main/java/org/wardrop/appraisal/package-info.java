/** Compares the equilibrium of a project with that of its base. */
@NullMarked
package org.wardrop.appraisal;

import org.jspecify.annotations.NullMarked;
