package org.wardrop.routing;

/** The kernel in plain Java. It keeps two lanes in registers and selects by sign, as branches here are unpredictable. */
final class ScalarKernel implements Kernel {
    private static final int LANES = 4;

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void sweep(Arcs falling, long[] distances, long[] parents, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            for (int lane = 0; lane < LANES; lane += 2) {
                int at = slot * LANES + lane;
                long left = distances[at];
                long right = distances[at + 1];
                long leftParent = NO_PARENT;
                long rightParent = NO_PARENT;
                for (int arc = falling.first[slot]; arc < falling.first[slot + 1]; arc++) {
                    int tail = falling.ends[arc] * LANES + lane;
                    long leftChange = extend(distances[tail], falling.costs[arc]) - left;
                    long rightChange = extend(distances[tail + 1], falling.costs[arc]) - right;
                    left += leftChange & (leftChange >> 63);
                    right += rightChange & (rightChange >> 63);
                    leftParent += (arc - leftParent) & (leftChange >> 63);
                    rightParent += (arc - rightParent) & (rightChange >> 63);
                }
                distances[at] = left;
                distances[at + 1] = right;
                parents[at] = leftParent;
                parents[at + 1] = rightParent;
            }
        }
    }

    static long extend(long distance, double cost) {
        return Double.doubleToRawLongBits(Double.longBitsToDouble(distance) + cost);
    }

    @Override
    public void push(Arcs falling, long[] parents, long[] slotLoad, long[] arcLoad, int from, int to) {
        for (int at = to * LANES - 1; at >= from * LANES; at--) {
            int arc = (int) parents[at];
            if (arc != NO_PARENT) {
                arcLoad[arc] += slotLoad[at];
                slotLoad[falling.ends[arc] * LANES + (at & (LANES - 1))] += slotLoad[at];
            }
        }
    }
}
