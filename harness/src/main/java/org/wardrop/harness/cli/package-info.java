/** The entry points of the command line. */
@NullMarked
package org.wardrop.harness.cli;

import org.jspecify.annotations.NullMarked;
