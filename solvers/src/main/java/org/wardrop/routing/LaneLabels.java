package org.wardrop.routing;

import org.jspecify.annotations.Nullable;

/** The distances of a batch of origins: a node's are {@link Bits} from {@code offsetOfNode[node]}, one for each lane.
 * They are final only once {@code unsettled}, if there is one, has settled them. */
@SuppressWarnings("ArrayRecordComponent")
record LaneLabels(
        long[] values,
        int[] offsetOfNode,
        Kernel kernel,
        @Nullable Sweeper unsettled) {}
