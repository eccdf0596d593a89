/** Algorithms that are written in Python, and the Python processes that run them. */
@NullMarked
package org.wardrop.harness.python;

import org.jspecify.annotations.NullMarked;
