/** The one judge of every algorithm's flows: objective, gaps, feasibility and zone-to-zone costs. */
@NullMarked
package org.wardrop.measure;

import org.jspecify.annotations.NullMarked;
