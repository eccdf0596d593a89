/** Turns analysed results into figures, tables and pages. See docs/reference/report.md. */
@NullMarked
package org.wardrop.harness.report;

import org.jspecify.annotations.NullMarked;
