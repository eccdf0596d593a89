package org.wardrop.algorithm.origin;

import java.util.Arrays;
import org.wardrop.routing.LinkVisitor;
import org.wardrop.routing.OriginFlows;

/**
 * One origin's flows on the links that it has ever used, in the order in which it came to use them. A move changes them
 * in place, so it needs no merge of sorted lists and leaves no garbage.
 */
final class OwnFlows {
    private int[] links = {};
    private double[] flows = {};
    private int size;

    /** Adds {@code factor} times these flows to a vector over all links, and notes each link's entry in {@code entries}. */
    void addTo(double[] linkFlows, double factor, int[] entries) {
        for (int entry = 0; entry < size; entry++) {
            linkFlows[links[entry]] += factor * flows[entry];
            entries[links[entry]] = entry;
        }
    }

    /**
     * Gives every link of the target an entry, and returns them in the target's order.
     *
     * @param entries as {@link #addTo} left them; what they hold for other links is stale
     */
    int[] place(OriginFlows target, int[] entries) {
        int[] places = new int[target.size()];
        int known = size;
        for (int at = 0; at < places.length; at++) {
            int entry = entries[target.link(at)];
            places[at] = entry < known && links[entry] == target.link(at)
                    ? entry
                    : append(target.link(at), places.length - at);
        }
        return places;
    }

    private int append(int link, int mostToCome) {
        if (size == links.length) {
            int room = size + (size == 0 ? mostToCome : size / 4 + 1);
            links = Arrays.copyOf(links, room);
            flows = Arrays.copyOf(flows, room);
        }
        links[size] = link;
        return size++;
    }

    /** Goes a share {@code step}, from 0 to 1, of the way to the target. */
    void move(OriginFlows target, int[] places, double step) {
        double kept = 1 - step;
        for (int entry = 0; entry < size; entry++) {
            flows[entry] *= kept;
        }
        for (int at = 0; at < places.length; at++) {
            flows[places[at]] += step * target.flow(at);
        }
    }

    void forEachLink(LinkVisitor visitor) {
        for (int entry = 0; entry < size; entry++) {
            visitor.visit(links[entry], flows[entry]);
        }
    }

    long bytes() {
        return (long) size * (Integer.BYTES + Double.BYTES);
    }
}
