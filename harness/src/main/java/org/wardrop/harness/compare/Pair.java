package org.wardrop.harness.compare;

/** Both sides' runs of one case with the same seed. */
record Pair(long seed, Run base, Run head) {}
