package org.wardrop.harness.compare;

import java.util.List;

/** All the runs of a case. */
record Traces(Case subject, List<Pair> pairs) {}
