package org.wardrop.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells which links of two networks are the same. */
public final class LinkMatch {
    public static final int NONE = -1;

    private LinkMatch() {}

    /**
     * For each link of the second network its index in the first, or {@link #NONE}. Links are matched by the names of their ends. Among parallel ones,
     * those with the same values are matched first, and the others in order.
     */
    public static int[] formers(Network before, Network after) {
        Map<List<String>, IntArrayList> unmatched = byEnds(before);
        int[] formers = new int[after.linkCount()];
        Arrays.fill(formers, NONE);
        for (boolean alike : List.of(true, false)) {
            for (int link = 0; link < formers.length; link++) {
                IntArrayList free = formers[link] == NONE ? unmatched.get(ends(after, link)) : null;
                for (int at = 0; free != null && at < free.size() && formers[link] == NONE; at++) {
                    if (!alike || haveSameValues(before, free.getInt(at), after, link)) {
                        formers[link] = free.removeInt(at);
                    }
                }
            }
        }
        return formers;
    }

    static Map<List<String>, IntArrayList> byEnds(Network network) {
        Map<List<String>, IntArrayList> links = new HashMap<>();
        IntStream.range(0, network.linkCount())
                .forEach(link -> links.computeIfAbsent(ends(network, link), first -> new IntArrayList(1))
                        .add(link));
        return links;
    }

    static List<String> ends(Network network, int link) {
        return List.of(
                network.nodeName(network.nodeId(network.tail(link))),
                network.nodeName(network.nodeId(network.head(link))));
    }

    private static boolean haveSameValues(Network before, int former, Network after, int link) {
        return before.freeFlowTime(former) == after.freeFlowTime(link)
                && before.capacity(former) == after.capacity(link)
                && before.length(former) == after.length(link)
                && before.toll(former) == after.toll(link)
                && before.b(former) == after.b(link)
                && before.power(former) == after.power(link);
    }
}
