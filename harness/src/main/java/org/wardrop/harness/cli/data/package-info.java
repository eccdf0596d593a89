/** The commands that fetch and generate datasets. */
@NullMarked
package org.wardrop.harness.cli.data;

import org.jspecify.annotations.NullMarked;
