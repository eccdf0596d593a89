/** Algorithms that users bring in jars. */
@NullMarked
package org.wardrop.plugin;

import org.jspecify.annotations.NullMarked;
