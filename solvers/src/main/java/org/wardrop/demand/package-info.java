/** Trips that respond to cost: what a demand model gives at some link flows, and the steps toward its equilibrium. */
@NullMarked
package org.wardrop.demand;

import org.jspecify.annotations.NullMarked;
