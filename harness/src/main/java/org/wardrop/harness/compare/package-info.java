/** Sets two builds, or their stored results, side by side, and says what got worse. */
@NullMarked
package org.wardrop.harness.compare;

import org.jspecify.annotations.NullMarked;
