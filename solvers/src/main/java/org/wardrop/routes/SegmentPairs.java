package org.wardrop.routes;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wardrop.model.Network;

/**
 * The pairs of segments between which trips choose: for two links into a node of a {@link Choice}, the ways back along the fullest links
 * until they meet. They approximate how the links' flows respond to the links' weights.
 *
 * <p>Many weights are redundant, and stay at 1. Those are the weights of a spanning forest, and all but one of any links that are in
 * the same pairs. The forest takes the fullest links, which keeps the other weights' effects apart. Turns have no weight.
 */
final class SegmentPairs {
    /** At a node with more links than this, each is paired only with the fullest. */
    private static final int MOST_LINKS_FULLY_PAIRED = 4;

    /** The links whose weights are fitted. */
    final int[] unknowns;

    /** For each distinct pair: the unknowns on one segment, and the complements of those on the other. */
    final List<int[]> pairs = new ArrayList<>();

    private final Choices choices;

    /** For each two links that are paired, in the order of {@link #forEachMeeting}. */
    private final IntArrayList pairOfMeeting = new IntArrayList();

    private interface Meeting {
        void visit(Choice choice, int node, int one, int other);
    }

    SegmentPairs(Network network, int roads, Choices choices, double[] flows) {
        this.choices = choices;
        BitSet free = outsideForest(network, roads, flows);
        Object2IntMap<IntArrayList> bySegments = new Object2IntOpenHashMap<>();
        Object2IntMap<IntArrayList> byLinks = new Object2IntOpenHashMap<>();
        IntArrayList segments = new IntArrayList();
        int[] signs = new int[network.linkCount()];
        long[] memberships = new long[roads];
        forEachMeeting((choice, node, one, other) -> {
            trace(choice, one, other, segments);
            int pair = bySegments.getOrDefault(segments, -1);
            if (pair < 0) {
                IntArrayList links = linksOf(segments, free, signs);
                pair = byLinks.getOrDefault(links, pairs.size());
                bySegments.put(segments.clone(), pair);
                if (pair == pairs.size()) {
                    byLinks.put(links, pair);
                    pairs.add(links.toIntArray());
                    long mark = HashCommon.murmurHash3(pair + 1L);
                    links.forEach(link -> memberships[link < 0 ? ~link : link] += link < 0 ? -mark : mark);
                }
            }
            pairOfMeeting.add(pair);
        });
        LongSet seen = new LongOpenHashSet(new long[] {0});
        unknowns = free.stream()
                .filter(link -> !seen.contains(-memberships[link]) && seen.add(memberships[link]))
                .toArray();
        int[] unknownOfLink = new int[roads];
        Arrays.fill(unknownOfLink, -1);
        IntStream.range(0, unknowns.length).forEach(unknown -> unknownOfLink[unknowns[unknown]] = unknown);
        pairs.replaceAll(pair -> IntStream.of(pair)
                .filter(link -> unknownOfLink[link < 0 ? ~link : link] >= 0)
                .map(link -> link < 0 ? ~unknownOfLink[~link] : unknownOfLink[link])
                .toArray());
    }

    private BitSet outsideForest(Network network, int roads, double[] flows) {
        BitSet chosen = new BitSet();
        choices.segments.forEach(segment -> IntStream.of(segment).forEach(chosen::set));
        int[] links = chosen.stream().toArray();
        IntToDoubleFunction priority = link -> link < roads ? flows[link] : Double.POSITIVE_INFINITY;
        IntArrays.stableSort(
                links, (one, other) -> Double.compare(priority.applyAsDouble(other), priority.applyAsDouble(one)));
        int[] trees = IntStream.range(0, network.nodeCount()).toArray();
        BitSet free = new BitSet();
        for (int link : links) {
            int one = tree(trees, network.tail(link));
            int other = tree(trees, network.head(link));
            trees[one] = other;
            free.set(link, one == other && link < roads);
        }
        return free;
    }

    private static int tree(int[] trees, int node) {
        int at = node;
        while (trees[at] != at) {
            trees[at] = trees[trees[at]];
            at = trees[at];
        }
        return at;
    }

    private void forEachMeeting(Meeting meeting) {
        for (Choice choice : choices.all()) {
            for (int node = 1; node < choice.nodeCount(); node++) {
                int first = choice.firstArc[node];
                int end = choice.firstArc[node + 1];
                for (int one = first; one < (end - first > MOST_LINKS_FULLY_PAIRED ? first + 1 : end); one++) {
                    for (int other = one + 1; other < end; other++) {
                        meeting.visit(choice, node, one, other);
                    }
                }
            }
        }
    }

    /** Lists the segments on one side, and the complements of those on the other. The order of the two arcs does not matter. */
    private static void trace(Choice choice, int one, int other, IntArrayList segments) {
        segments.clear();
        int first = choice.segments[one] < choice.segments[other] ? one : other;
        int second = one + other - first;
        segments.add(choice.segments[first]);
        segments.add(~choice.segments[second]);
        while (choice.tails[first] != choice.tails[second]) {
            if (choice.tails[first] > choice.tails[second]) {
                first = choice.firstArc[choice.tails[first]];
                segments.add(choice.segments[first]);
            } else {
                second = choice.firstArc[choice.tails[second]];
                segments.add(~choice.segments[second]);
            }
        }
    }

    /** The free links that only one side has, in rising order of link. The first has no minus sign. */
    private IntArrayList linksOf(IntArrayList segments, BitSet free, int[] signs) {
        IntArrayList links = new IntArrayList();
        for (int segment : segments) {
            for (int link : choices.segments.get(segment < 0 ? ~segment : segment)) {
                if (free.get(link)) {
                    signs[link] += segment < 0 ? -1 : 1;
                    links.add(link);
                }
            }
        }
        links.removeIf(link -> signs[link] == 0);
        IntArrays.quickSort(links.elements(), 0, links.size());
        int first = links.isEmpty() ? 0 : signs[links.getInt(0)];
        for (int at = 0; at < links.size(); at++) {
            int link = links.getInt(at);
            links.set(at, signs[link] == first ? link : ~link);
            signs[link] = 0;
        }
        return links;
    }

    /** For each pair, the trips that a unit of log weight moves between its segments, under the last weights. */
    double[] responses() {

        double[] responses = new double[pairs.size()];
        IntIterator pair = pairOfMeeting.iterator();
        forEachMeeting((choice, node, one, other) -> {
            boolean many = choice.firstArc[node + 1] - choice.firstArc[node] > MOST_LINKS_FULLY_PAIRED;
            responses[pair.nextInt()] += choice.arrivals[node] * choice.shares[other] * (many ? 1 : choice.shares[one]);
        });
        return responses;
    }
}
