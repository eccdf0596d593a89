/** Numbers drawn from stored results: medians over seeds, budgets to a gap, profiles and verdicts. No files, no plots. */
@NullMarked
package org.wardrop.harness.analysis;

import org.jspecify.annotations.NullMarked;
