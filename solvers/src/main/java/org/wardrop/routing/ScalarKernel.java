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
    public void climb(Arcs rising, int slot, long[] distances, long[] parents) {
        for (int lane = 0; lane < LANES; lane++) {
            long distance = distances[slot * LANES + lane];
            for (int arc = rising.first[slot]; distance != Bits.INFINITE && arc < rising.first[slot + 1]; arc++) {
                int at = rising.ends[arc] * LANES + lane;
                long change = Bits.plus(distance, rising.costs[arc]) - distances[at];
                distances[at] += change & (change >> 63);
                parents[at] += (arc - parents[at]) & (change >> 63);
            }
        }
    }

    @Override
    public void sweep(Arcs falling, int[] slots, int from, int to, long[] distances, long[] parents) {
        for (int next = from; next < to; next++) {
            int slot = slots[next];
            for (int lane = 0; lane < LANES; lane += 2) {
                int at = slot * LANES + lane;
                long left = distances[at];
                long right = distances[at + 1];
                long leftParent = NO_PARENT;
                long rightParent = NO_PARENT;
                for (int arc = falling.first[slot]; arc < falling.first[slot + 1]; arc++) {
                    int tail = falling.ends[arc] * LANES + lane;
                    long leftChange = Bits.plus(distances[tail], falling.costs[arc]) - left;
                    long rightChange = Bits.plus(distances[tail + 1], falling.costs[arc]) - right;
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

    @Override
    public void push(Arcs falling, int[] slots, int from, int to, long[] parents, long[] slotLoad, long[] arcLoad) {
        for (int next = to - 1; next >= from; next--) {
            for (int lane = 0; lane < LANES; lane++) {
                int at = slots[next] * LANES + lane;
                int arc = (int) parents[at];
                if (arc != NO_PARENT) {
                    arcLoad[arc] += slotLoad[at];
                    slotLoad[falling.ends[arc] * LANES + lane] += slotLoad[at];
                }
            }
        }
    }

    @Override
    public void measure(Arcs falling, int[] slots, int from, int to, long[] distances) {
        int[] firstArcs = falling.first;
        int[] tails = falling.ends;
        double[] costs = falling.costs;
        for (int next = from; next < to; next++) {
            int slot = slots[next];
            int at = slot * LANES;
            long first = distances[at];
            long second = distances[at + 1];
            long third = distances[at + 2];
            long fourth = distances[at + 3];
            for (int arc = firstArcs[slot], end = firstArcs[slot + 1]; arc < end; arc++) {
                int tail = tails[arc] * LANES;
                double cost = costs[arc];
                first = Bits.min(first, Bits.plus(distances[tail], cost));
                second = Bits.min(second, Bits.plus(distances[tail + 1], cost));
                third = Bits.min(third, Bits.plus(distances[tail + 2], cost));
                fourth = Bits.min(fourth, Bits.plus(distances[tail + 3], cost));
            }
            distances[at] = first;
            distances[at + 1] = second;
            distances[at + 2] = third;
            distances[at + 3] = fourth;
        }
    }

    @Override
    public void fill(int[] slots, int count, long[] values, long value) {
        for (int at = 0; at < count; at++) {
            for (int lane = 0; lane < LANES; lane++) {
                values[slots[at] * LANES + lane] = value;
            }
        }
    }

    @Override
    public void findSlack(Distances distances, int word) {
        long[] labels = distances.labels;
        long first = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        for (int place = LinkOrder.WORD * (word + 1) - 1; place >= LinkOrder.WORD * word; place--) {
            int tail = distances.tailOffsets[place];
            int head = distances.headOffsets[place];
            double cost = distances.costs[place];
            first = 2 * first + isSlack(labels[tail], cost, labels[head]);
            second = 2 * second + isSlack(labels[tail + 1], cost, labels[head + 1]);
            third = 2 * third + isSlack(labels[tail + 2], cost, labels[head + 2]);
            fourth = 2 * fourth + isSlack(labels[tail + 3], cost, labels[head + 3]);
        }
        distances.slack[word * LANES] = first;
        distances.slack[word * LANES + 1] = second;
        distances.slack[word * LANES + 2] = third;
        distances.slack[word * LANES + 3] = fourth;
    }

    static long isSlack(long tail, double cost, long head) {
        return (head + Distances.ROUNDING - Bits.plus(tail, cost)) >>> 63;
    }
}
