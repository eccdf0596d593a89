/** The entry point of the library. {@link org.wardrop.Wardrop} says what is promised. */
@NullMarked
package org.wardrop;

import org.jspecify.annotations.NullMarked;
