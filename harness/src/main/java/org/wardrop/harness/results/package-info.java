/** The records that a run leaves. See docs/results.md. */
@NullMarked
package org.wardrop.harness.results;

import org.jspecify.annotations.NullMarked;
