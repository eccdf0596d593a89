/** Follows an experiment over a range of commits, and finds where its work or its time changed. */
@NullMarked
package org.wardrop.harness.compare.history;

import org.jspecify.annotations.NullMarked;
