/** Runs what an experiment still lacks, each run in a JVM of its own, here or through Slurm. */
@NullMarked
package org.wardrop.harness.run;

import org.jspecify.annotations.NullMarked;
