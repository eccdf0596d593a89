/** The derivatives of an equilibrium by the links' values and the trips. */
@NullMarked
package org.wardrop.gradient;

import org.jspecify.annotations.NullMarked;
