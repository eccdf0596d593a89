/** Reading, writing and locking a folder of results. */
@NullMarked
package org.wardrop.harness.results.folder;

import org.jspecify.annotations.NullMarked;
