/** The records that a run leaves. See docs/reference/results.md. */
@NullMarked
package org.wardrop.harness.results;

import org.jspecify.annotations.NullMarked;
