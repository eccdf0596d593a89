/** Packs a result folder with all that is needed to repeat it, and checks such an archive. */
@NullMarked
package org.wardrop.harness.archive;

import org.jspecify.annotations.NullMarked;
