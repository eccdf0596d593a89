/** Reads an experiment file and checks all of it before anything runs. */
@NullMarked
package org.wardrop.harness.spec;

import org.jspecify.annotations.NullMarked;
