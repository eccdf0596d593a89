package org.wardrop.harness.run;

import java.io.Serializable;

/** A run whose data is at hand: all that a worker needs. */
record Job(Task task, Inputs inputs) implements Serializable {}
