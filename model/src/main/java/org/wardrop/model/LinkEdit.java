package org.wardrop.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Carries all that a problem says of its links over to other links. See {@link Problem#withLinks}. */
final class LinkEdit {
    private final ProblemParts before;
    private final Network roads;
    private final int[] formers;
    /** For each link, the earlier one whose turns and bans it takes: itself, or else a parallel one. */
    private final int[] patterns;

    LinkEdit(ProblemParts parts, Network links, long[] zoneIds) {
        before = parts.settled();
        roads = roads(parts.roads, links, zoneIds);
        formers = LinkMatch.formers(before.roads, roads);
        Map<List<String>, IntArrayList> parallel = LinkMatch.byEnds(before.roads);
        patterns = IntStream.range(0, formers.length)
                .map(link -> formers[link] >= 0
                        ? formers[link]
                        : parallel.getOrDefault(LinkMatch.ends(roads, link), IntArrayList.of(LinkMatch.NONE))
                                .getInt(0))
                .toArray();
    }

    /** The same ends in the same order keep the topology, and so the hierarchy. */
    private static Network roads(Network before, Network links, long[] zoneIds) {
        if (links.linkCount() == before.linkCount()
                && IntStream.range(0, links.linkCount())
                        .allMatch(link -> links.nodeId(links.tail(link)) == before.nodeId(before.tail(link))
                                && links.nodeId(links.head(link)) == before.nodeId(before.head(link)))) {
            return before.with(links.values);
        }
        Network.Builder roads =
                new NetworkCopy(links).renumbered(id -> id).builder().costFactors(before.costFactors());
        links.names.forEach(roads::nodeName);
        before.copyNodesTo(roads);
        LongStream.of(zoneIds).forEach(roads::zone);
        return roads.build();
    }

    /** A link's kind of delay is null if it stays, or for a new link if it is the one that all others have. */
    ProblemParts parts(IntFunction<@Nullable DelayKind> kinds) {
        return before.with(copy -> {
            copy.roads = roads;
            copy.built = roads;
            copy.delays.clear();
            copy.preloads.clear();
            copy.penalties = penalties();
            copy.classes.replaceAll(this::carried);
            Map<DelayKind, Integer> samples = samples();
            for (int link = 0; link < formers.length; link++) {
                int own = link;
                try {
                    delay(link, kinds.apply(link), samples).ifPresent(delay -> copy.delays.put(own, delay));
                } catch (InputException fault) {
                    throw roads.refusal(link, fault.getMessage());
                }
                Optional.ofNullable(before.preloads.get(formers[link]))
                        .ifPresent(preload -> copy.preloads.put(own, preload));
            }
        });
    }

    /** A link of each kind of delay that the earlier links have. Those of constant time could be of any kind. */
    private Map<DelayKind, Integer> samples() {
        Map<DelayKind, Integer> samples = new EnumMap<>(DelayKind.class);
        IntStream.range(0, before.roads.linkCount())
                .filter(link -> before.roads.isOpen(link)
                        && before.roads.b(link) > 0
                        && Double.isFinite(before.roads.capacity(link)))
                .forEach(link -> samples.putIfAbsent(DelayKind.of(before.delays.get(link)), link));
        return samples;
    }

    private Optional<DelayFunction> delay(int link, @Nullable DelayKind wanted, Map<DelayKind, Integer> samples) {
        DelayFunction own = before.delays.get(formers[link]);
        if (formers[link] >= 0 && (wanted == null || wanted == DelayKind.of(own))) {
            return Optional.ofNullable(own)
                    .filter(function -> !(function instanceof Bpr constant && constant.b() == 0))
                    .map(function -> fitted(formers[link], link));
        }
        if (wanted == null && samples.size() > 1 && roads.b(link) > 0) {
            throw new InputException("it is new, and the other links have several delay functions; name its own");
        }
        return switch (wanted != null
                ? wanted
                : samples.keySet().stream().findFirst().orElse(DelayKind.BPR)) {
            case BPR -> Optional.empty();
            case CONICAL ->
                Optional.of(DelayFunction.conical(roads.freeFlowTime(link), roads.capacity(link), roads.b(link)));
            case AKCELIK ->
                Optional.of(fitted(
                        Optional.ofNullable(samples.get(DelayKind.AKCELIK))
                                .orElseThrow(
                                        () -> new InputException(
                                                "Akcelik's function depends on the unit of time, so the problem must be loaded with it")),
                        link));
            case OWN ->
                throw new InputException(
                        "it is new, and cannot take over a delay function of your own; build a new problem");
        };
    }

    /** An earlier link's function under this link's values. */
    private DelayFunction fitted(int former, int link) {
        DelayFunction delay = Objects.requireNonNull(before.delays.get(former));
        return new DelayRefit(before.roads, former, roads, link).of(delay);
    }

    private Map<Long, Double> penalties() {
        int none = before.roads.linkCount();
        Adjacency heirs = new Adjacency(
                none + 1,
                IntStream.of(patterns).map(former -> former < 0 ? none : former).toArray());
        Map<Long, Double> penalties = new HashMap<>();
        before.penalties.forEach((key, penalty) -> {
            int[] links = TurnLinks.linksOf(key);
            for (int from = heirs.first(links[0]); from < heirs.end(links[0]); from++) {
                for (int to = heirs.first(links[1]); to < heirs.end(links[1]); to++) {
                    penalties.put(TurnLinks.key(heirs.link(from), heirs.link(to)), penalty);
                }
            }
        });
        return Map.copyOf(penalties);
    }

    private TravelClass carried(TravelClass each) {
        TravelClass banned = each.bannedOnlyFrom(IntStream.range(0, patterns.length)
                .filter(link -> patterns[link] >= 0 && each.banned.get(patterns[link]))
                .toArray());
        double[] tolls = each.tolls;
        return tolls == null
                ? banned
                : banned.tolls(IntStream.range(0, formers.length)
                        .mapToDouble(link -> formers[link] < 0 ? roads.toll(link) : tolls[formers[link]])
                        .toArray());
    }
}
