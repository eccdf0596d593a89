/** The commands that work on one problem. */
@NullMarked
package org.wardrop.harness.cli.problem;

import org.jspecify.annotations.NullMarked;
