/** The commands that run, report and compare experiments. */
@NullMarked
package org.wardrop.harness.cli.experiment;

import org.jspecify.annotations.NullMarked;
