package org.wardrop.python.bridge;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.TextIds;
import org.wardrop.model.DelayKind;
import org.wardrop.model.InputException;
import org.wardrop.model.LinkMatch;
import org.wardrop.model.Message;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.ProblemData;
import org.wardrop.model.TravelClass;
import org.wardrop.model.VariantBuilder;
import org.wardrop.scenario.LoadedScenario;

/**
 * An edited frame of links. Texts are joined, and a cell that is empty or NaN takes its default.
 *
 * @param values in the order of {@link LinkValue}
 * @param texts by column: the two ends, those of a link's label, and the user's own
 * @param rules by column: {@code preload}, and {@code toll_} or {@code banned_} with the name of a class
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinkRows(double[][] values, Map<String, String> texts, Map<String, double[]> rules, boolean[] reversed) {
    private static final Set<String> OF_LABELS = Set.of("init_node", "term_node", "link_id", "name", "geometry");

    private List<String> cells(String column) {
        String joined = texts.get(column);
        return joined == null
                ? Collections.nCopies(reversed.length, "")
                : List.of(joined.split(OpenProblem.SEPARATOR, -1));
    }

    /** For each row, the link that it was. Only the ends need to be right for that. */
    public Call formers(OpenProblem base) {
        return new Call(call -> LinkMatch.formers(base.loaded.problem().network(), network(base.loaded, true)));
    }

    private Network network(LoadedScenario loaded, boolean leniently) {
        Network before = loaded.problem().network();
        Map<String, Long> known = new HashMap<>();
        IntStream.range(0, before.nodeCount())
                .mapToLong(before::nodeId)
                .forEach(id -> known.put(before.nodeName(id), id));
        Network.Builder network = Network.builder();
        List<List<String>> ends = List.of(cells("init_node"), cells("term_node"));
        for (int link = 0; link < reversed.length; link++) {
            int row = link;
            long[] ids = ends.stream()
                    .mapToLong(column -> id(column.get(row).strip(), row, known, loaded, network))
                    .toArray();
            double[] own = Stream.of(values)
                    .mapToDouble(column -> leniently && Double.isNaN(column[row]) ? 1 : column[row])
                    .toArray();
            try {
                network.link(ids[0], ids[1], own[0], own[1], own[2], own[3], own[4], own[5]);
            } catch (InputException fault) {
                throw new InputException(
                        "links, row " + row + ": "
                                + String.valueOf(fault.getMessage()).replaceFirst("^link [^:]*: ", ""),
                        fault);
            }
        }
        return network.build();
    }

    private static long id(
            String name, int row, Map<String, Long> known, LoadedScenario loaded, Network.Builder network) {
        if (name.isEmpty() || Decimals.parse(name) < 0 || Decimals.parse(name) % 1 > 0) {
            throw new InputException("links, row " + row + ": a node needs a name or a whole number from 0, but is '"
                    + Names.printable(name) + "'");
        }
        long id = known.computeIfAbsent(name, loaded.context().textIds()::id);
        if (TextIds.isText(id)) {
            network.nodeName(id, name);
        }
        return id;
    }

    void applyTo(VariantBuilder variant, LoadedScenario loaded) {
        Network network = network(loaded, false);
        List<String> delays = cells("delay");
        variant.links(network, link -> kind(delays.get(link), link));
        double[] preloads = rules.getOrDefault("preload", new double[0]);
        IntStream.range(0, preloads.length)
                .filter(link -> !Double.isNaN(preloads[link]))
                .forEach(link -> variant.preload(link, preloads[link]));
        if (!variant.classes().isEmpty()) {
            variant.classes(variant.classes().stream()
                    .map(each -> withRules(each, network))
                    .toList());
        }
    }

    private static @Nullable DelayKind kind(String cell, int row) {
        return cell.isBlank()
                ? null
                : Stream.of(DelayKind.BPR, DelayKind.CONICAL, DelayKind.AKCELIK)
                        .filter(kind -> kind.name().equalsIgnoreCase(cell.strip()))
                        .findFirst()
                        .orElseThrow(() -> new InputException("links, row " + row
                                + ": delay must be bpr, conical or akcelik, but is '" + Names.printable(cell) + "'"));
    }

    private TravelClass withRules(TravelClass each, Network network) {
        double[] tolls = rules.get("toll_" + each.name());
        double[] bans = rules.get("banned_" + each.name());
        TravelClass tolled = tolls == null
                ? each
                : each.tolls(IntStream.range(0, tolls.length)
                        .mapToDouble(link -> Double.isNaN(tolls[link]) ? network.toll(link) : tolls[link])
                        .toArray());
        return bans == null
                ? tolled
                : tolled.bannedOnlyFrom(IntStream.range(0, bans.length)
                        .filter(link -> Double.isNaN(bans[link]) ? each.isBannedFrom(link) : bans[link] != 0)
                        .toArray());
    }

    /** What an edit has done that its author may not have meant. */
    static List<Message> oddities(Problem before, Problem after) {
        Network earlier = before.network();
        Network network = after.network();
        List<Message> found = new ArrayList<>();
        IntStream.range(0, network.nodeCount())
                .filter(node -> earlier.node(network.nodeId(node)) < 0 && !network.isZone(node))
                .filter(node -> Stream.of(network.inLinks(), network.outLinks())
                        .anyMatch(links -> links.first(node) == links.end(node)))
                .findFirst()
                .ifPresent(node -> found.add(new Message("links: no route can pass through the new node "
                        + Names.ofNode(network, network.nodeId(node)) + ", since it lacks a link in or out")));
        int[] formers = LinkMatch.formers(earlier, network);
        IntSet kept = new IntOpenHashSet(formers);
        LongSet joined = new LongOpenHashSet(IntStream.range(0, formers.length)
                .filter(link -> formers[link] < 0)
                .flatMap(link -> IntStream.of(network.tail(link), network.head(link)))
                .mapToLong(network::nodeId)
                .toArray());
        ProblemData.TurnData.of(before).stream()
                .filter(turn -> !(kept.contains(turn.fromLink()) && kept.contains(turn.toLink())))
                .map(turn -> earlier.nodeId(earlier.head(turn.fromLink())))
                .filter(id -> joined.contains((long) id))
                .findFirst()
                .ifPresent(id -> found.add(
                        new Message("links: a removed link had turn rules at node " + Names.ofNode(earlier, id)
                                + ", which do not pass to the new link there; give them with turns=")));
        return found;
    }

    /** A link that is known keeps its line, unless the frame gives one. */
    LinkTable table(LinkTable before, Network network) {
        int[] formers = LinkMatch.formers(before.network(), network);
        List<List<String>> own =
                Stream.of("link_id", "name", "geometry").map(this::cells).toList();
        List<LinkLabel> labels = IntStream.range(0, formers.length)
                .mapToObj(link -> {
                    LinkLabel earlier = formers[link] >= 0
                                    && formers[link] < before.labels().size()
                            ? before.labels().get(formers[link])
                            : LinkLabel.NONE;
                    String id = formers[link] >= before.labels().size()
                            ? LinkTable.CONNECTOR
                            : texts.containsKey("link_id") ? own.get(0).get(link) : earlier.id();
                    String geometry = own.get(2).get(link);
                    return new LinkLabel(
                            id,
                            texts.containsKey("name") ? own.get(1).get(link) : earlier.name(),
                            earlier.uses(),
                            geometry.isEmpty() ? earlier.geometry() : geometry,
                            earlier.geometryId(),
                            earlier.delay(),
                            earlier.conicalBeta(),
                            preload(link, earlier),
                            reversed[link]);
                })
                .toList();
        Map<String, List<String>> columns = new LinkedHashMap<>();
        texts.keySet().stream()
                .filter(name -> !OF_LABELS.contains(name))
                .forEach(name -> columns.put(name, cells(name)));
        return before.edited(
                network,
                labels,
                columns,
                columns.keySet().stream()
                        .filter(name -> before.unused().contains(name)
                                || !before.columns().containsKey(name))
                        .toList());
    }

    private double preload(int link, LinkLabel earlier) {
        double[] preloads = rules.get("preload");
        return preloads == null || Double.isNaN(preloads[link]) ? earlier.preload() : preloads[link];
    }
}
