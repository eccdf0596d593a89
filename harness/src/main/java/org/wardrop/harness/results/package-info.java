/** What a run leaves on disk, and how it is written safely and read back. See docs/results.md. */
@NullMarked
package org.wardrop.harness.results;

import org.jspecify.annotations.NullMarked;
