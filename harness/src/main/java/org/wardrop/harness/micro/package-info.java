/** JMH benchmarks of the solvers' parts. They are public because JMH's generated code extends them. */
@NullMarked
package org.wardrop.harness.micro;

import org.jspecify.annotations.NullMarked;
