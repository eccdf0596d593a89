package org.wardrop.routing;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One origin's link flows, immutable and sparse: entries in ascending order of link. */
public final class OriginFlows {
    private final int[] links;
    private final double[] flows;

    OriginFlows(int[] links, double[] flows) {
        this.links = links;
        this.flows = flows;
    }

    /** The entries of a vector over all links that are above 0. */
    public static OriginFlows of(double[] linkFlows) {
        int[] links = IntStream.range(0, linkFlows.length)
                .filter(link -> linkFlows[link] > 0)
                .toArray();
        return new OriginFlows(
                links, IntStream.of(links).mapToDouble(link -> linkFlows[link]).toArray());
    }

    /** The flows that {@code source} shows to a visitor, each link once and in any order. */
    public static OriginFlows of(Consumer<LinkVisitor> source) {
        IntArrayList links = new IntArrayList();
        DoubleArrayList flows = new DoubleArrayList();
        source.accept((link, flow) -> {
            if (flow > 0) {
                links.add(link);
                flows.add(flow);
            }
        });
        int[] order = IntStream.range(0, links.size()).toArray();
        IntArrays.radixSortIndirect(order, links.toIntArray(), false);
        return new OriginFlows(
                IntStream.of(order).map(links::getInt).toArray(),
                IntStream.of(order).mapToDouble(flows::getDouble).toArray());
    }

    /** With the copy that a class has at its offset in a vector. */
    public OriginFlows repeatedAt(int offset) {
        int[] both = Arrays.copyOf(links, 2 * links.length);
        double[] twice = Arrays.copyOf(flows, both.length);
        for (int entry = 0; entry < links.length; entry++) {
            both[links.length + entry] = offset + links[entry];
            twice[links.length + entry] = flows[entry];
        }
        return new OriginFlows(both, twice);
    }

    public int size() {
        return links.length;
    }

    public int link(int entry) {
        return links[entry];
    }

    public double flow(int entry) {
        return flows[entry];
    }

    /** Adds {@code factor} times these flows to a vector over all links. */
    public void addTo(double[] linkFlows, double factor) {
        for (int entry = 0; entry < links.length; entry++) {
            linkFlows[links[entry]] += factor * flows[entry];
        }
    }

    /** The flows a share {@code step}, from 0 to 1, of the way to {@code target}. */
    public OriginFlows toward(OriginFlows target, double step) {
        if (step == 0 || step == 1) {
            return step == 0 ? this : target;
        }
        int[] merged = union(target.links);
        double[] blend = new double[merged.length];
        spread(merged, blend, 1 - step);
        target.spread(merged, blend, step);
        return new OriginFlows(merged, blend);
    }

    /** Most steps bring few new links or none, and then the list of links is shared. */
    private int[] union(int[] others) {
        int[] merged = new int[links.length + others.length];
        int size = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < links.length && theirs < others.length) {
            int difference = links[mine] - others[theirs];
            merged[size++] = Math.min(links[mine], others[theirs]);
            // Signs, not branches: which list is behind is a coin toss.
            mine += (difference - 1) >>> 31;
            theirs += (-difference - 1) >>> 31;
        }
        System.arraycopy(links, mine, merged, size, links.length - mine);
        size += links.length - mine;
        System.arraycopy(others, theirs, merged, size, others.length - theirs);
        size += others.length - theirs;
        return size == links.length ? links : Arrays.copyOf(merged, size);
    }

    private void spread(int[] superset, double[] sums, double factor) {
        int entry = 0;
        for (int at = 0; entry < links.length; at++) {
            int matches = (links[entry] - superset[at] - 1) >>> 31;
            sums[at] += matches * factor * flows[entry];
            entry += matches;
        }
    }
}
