package org.wardrop.routes;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wardrop.model.Network;
import org.wardrop.model.Sum;
import org.wardrop.routing.WorkerThreads;

/** Splits the origins' graphs into {@link Choice}s, and later gives them the shares that were fitted there. */
final class Choices {
    private static final int WORK_PER_ARC = 10;

    /** Equal for the same links in any order. */
    private record Key(long sum, long otherSum, int size) {}

    private final Network network;
    private final WorkerThreads workers;
    private final Map<Key, Choice> distinct = new LinkedHashMap<>();
    private final Map<RouteGraph, List<Choice>> ofGraph = new LinkedHashMap<>();
    private final Object2IntMap<IntArrayList> segmentNumbers = new Object2IntOpenHashMap<>();
    private final int[] parentLinks;
    private final int[] positions;
    private final int[] parts;
    private final int[] numbers;
    private final IntArrayList[] linksOfPart;

    /** The distinct segments of all choices, each with its links from the last to the first. */
    final List<int[]> segments = new ArrayList<>();

    /** The sum over the choices' links of the flow that is to be fitted. */
    double fittedFlow;

    /** The same for the flow that stays as the solver left it. */
    double keptFlow;

    /** The number of arcs in all choices. */
    private long size;

    private long segmentLinks;

    Choices(Network network, int threads) {
        this.network = network;
        workers = new WorkerThreads(threads);
        parentLinks = new int[network.nodeCount()];
        positions = new int[parentLinks.length];
        parts = new int[parentLinks.length];
        Arrays.fill(parts, -1);
        numbers = new int[parentLinks.length];
        linksOfPart = new IntArrayList[parentLinks.length];
    }

    /** {@code flows} are the graph's own, by link. The parts that hold one of the links to {@code keep} are not fitted. */
    void add(RouteGraph graph, double[] flows, int[] keep) {
        if (graph.cyclic) {
            keptFlow += IntStream.range(0, graph.entries.length)
                    .mapToDouble(entry -> flows[graph.link(entry)])
                    .sum();
            return;
        }
        IntArrayList members = findParts(graph);
        IntArrays.radixSort(members.elements(), 0, members.size());
        IntArrayList found = new IntArrayList();
        for (int position : members) {
            int node = graph.head(position);
            int part = part(node);
            if (linksOfPart[part] == null) {
                linksOfPart[part] = new IntArrayList();
                found.add(part);
            }
            for (int entry = positions[node]; entry < graph.entries.length && graph.head(entry) == node; entry++) {
                linksOfPart[part].add(graph.link(entry));
            }
        }
        IntSet kept = new IntOpenHashSet();
        IntStream.of(keep).map(network::head).filter(node -> parts[node] >= 0).forEach(node -> kept.add(part(node)));
        List<Choice> own = new ArrayList<>();
        for (int part : found) {
            if (kept.contains(part)) {
                keptFlow += sum(linksOfPart[part], flows);
            } else {
                fittedFlow += sum(linksOfPart[part], flows);
                own.add(join(linksOfPart[part], flows));
            }
            linksOfPart[part] = null;
        }
        members.forEach(position -> parts[graph.head(position)] = -1);
        ofGraph.put(graph, own);
    }

    /** Each further link into a node closes a cycle with the first links, and the nodes on it are in one part. Returns their positions. */
    private IntArrayList findParts(RouteGraph graph) {
        IntArrayList members = new IntArrayList();

        positions[graph.root] = -1;
        int node = -1;
        for (int entry = 0; entry < graph.entries.length; entry++) {
            if (graph.head(entry) != node) {
                node = graph.head(entry);
                positions[node] = entry;
                parentLinks[node] = graph.link(entry);
                continue;
            }
            for (int one = node, other = graph.tail(entry); one != other; ) {
                int later = positions[one] > positions[other] ? one : other;
                if (parts[later] < 0) {
                    members.add(positions[later]);
                    parts[later] = node;
                } else {
                    parts[part(later)] = node;
                }
                one = one == later ? network.tail(parentLinks[one]) : one;
                other = other == later ? network.tail(parentLinks[other]) : other;
            }
        }
        return members;
    }

    private int part(int node) {
        int at = node;
        while (parts[at] != at) {
            parts[at] = parts[parts[at]];
            at = parts[at];
        }
        return at;
    }

    private Choice join(IntArrayList links, double[] flows) {
        long sum = 0;
        long otherSum = 0;
        for (int at = 0; at < links.size(); at++) {
            long mixed = HashCommon.murmurHash3(links.getInt(at) + 1L);
            sum += mixed;
            otherSum += HashCommon.murmurHash3(mixed);
        }
        Choice choice = distinct.computeIfAbsent(new Key(sum, otherSum, links.size()), first -> create(links));
        for (int arc = 0; arc < choice.segments.length; arc++) {
            choice.startFlows[arc] += flows[lastLink(choice, arc)];
        }
        return choice;
    }

    private Choice create(IntArrayList links) {
        IntArrayList own = new IntArrayList();
        IntArrayList tails = new IntArrayList();
        IntArrayList heads = new IntArrayList();
        IntArrayList segment = new IntArrayList();
        numbers[network.tail(links.getInt(0))] = 0;
        int merges = 0;
        for (int first = 0, end = 0; first < links.size(); first = end) {
            int node = network.head(links.getInt(first));
            while (end < links.size() && network.head(links.getInt(end)) == node) {
                end++;
            }
            numbers[node] = end - first > 1 ? ++merges : -1;
            for (int at = first; at < end && end - first > 1; at++) {
                segment.clear();
                segment.add(links.getInt(at));
                while (numbers[network.tail(segment.topInt())] < 0) {
                    segment.add(parentLinks[network.tail(segment.topInt())]);
                }
                own.add(number(segment));
                tails.add(numbers[network.tail(segment.topInt())]);
                heads.add(merges);
            }
        }
        size += own.size();
        return new Choice(own.toIntArray(), tails.toIntArray(), heads.toIntArray());
    }

    private int number(IntArrayList segment) {
        int known = segmentNumbers.getOrDefault(segment, -1);
        if (known >= 0) {
            return known;
        }
        int[] links = segment.toIntArray();
        segmentNumbers.put(IntArrayList.wrap(links), segments.size());
        segments.add(links);
        segmentLinks += links.length;
        return segments.size() - 1;
    }

    private int lastLink(Choice choice, int arc) {
        return segments.get(choice.segments[arc])[0];
    }

    private static double sum(IntArrayList links, double[] flows) {
        double sum = 0;
        for (int at = 0; at < links.size(); at++) {
            sum += flows[links.getInt(at)];
        }
        return sum;
    }

    /** Call once, when all graphs have been added. It adds the solver's flows on the segments to a vector over all links. */
    void complete(double[] linkFlows) {
        double[] flows = new double[segments.size()];
        for (Choice choice : all()) {
            choice.complete();
            for (int arc = 0; arc < choice.segments.length; arc++) {
                flows[choice.segments[arc]] += choice.startFlows[arc];
            }
        }
        spread(flows, linkFlows);
    }

    Collection<Choice> all() {
        return distinct.values();
    }

    /** Does {@link Choice#load} for all choices, with log weights and flows by link. It overwrites the flows. */
    double load(double[] logWeights, double[] linkFlows) {
        double[] ofSegment = new double[segments.size()];
        workers.forEach(ofSegment.length, segment -> {
            double sum = 0;
            for (int link : segments.get(segment)) {
                sum += logWeights[link];
            }
            ofSegment[segment] = sum;
        });
        Choice[] choices = all().toArray(Choice[]::new);
        double[] values = new double[choices.length];
        workers.forEach(choices.length, at -> values[at] = choices[at].load(ofSegment));

        // The sums are made on one thread, so that the number of threads changes no bit.
        double[] flows = new double[ofSegment.length];
        Sum total = new Sum();
        for (int at = 0; at < choices.length; at++) {
            total.add(values[at]);
            choices[at].addFlows(flows);
        }
        Arrays.fill(linkFlows, 0);
        spread(flows, linkFlows);
        return total.value();
    }

    /** About the number of multiplications that take as long as a loading. */
    long loadingWork() {
        return WORK_PER_ARC * size + 2 * segmentLinks + network.linkCount();
    }

    private void spread(double[] flows, double[] linkFlows) {
        for (int segment = 0; segment < flows.length; segment++) {
            for (int link : segments.get(segment)) {
                linkFlows[link] += flows[segment];
            }
        }
    }

    /** Gives each graph the shares of its choices' last loading. */
    void passSharesOn() {
        double[] byLink = new double[network.linkCount()];
        ofGraph.forEach((graph, choices) -> {
            graph.copyShares(byLink);
            for (Choice choice : choices) {
                for (int arc = 0; arc < choice.segments.length; arc++) {
                    byLink[lastLink(choice, arc)] = choice.shares[arc];
                }
            }
            int share = 0;
            for (int entry : graph.entries) {
                if (entry < 0) {
                    graph.shares[share++] = byLink[~entry];
                }
            }
        });
    }
}
