package org.wardrop.io.convert;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wardrop.io.OutputFile;
import org.wardrop.io.TextCell;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.tntp.Writers;
import org.wardrop.io.trips.Pairs;
import org.wardrop.model.Capability;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Model;
import org.wardrop.model.Network;
import org.wardrop.model.NetworkCopy;
import org.wardrop.model.Problem;

/**
 * A network and its trips as every TNTP program expects them: nodes numbered from 1 with no gap, zones first, and those
 * that no path may pass through before the others. Links keep their order, and numbers that are already so stay.
 *
 * @param oldIds of the nodes numbered from 1
 * @param classes their trips add up to {@code demand}; empty for a problem without classes
 */
public record TntpExport(Network network, Demand demand, List<Long> oldIds, List<ClassTrips> classes) {
    /** TNTP cannot close a link, and other programs fail on an infinite time. No route takes a link with this one. */
    public static final double CLOSED_TIME = 1e9;

    public static final String NETWORK = "net.tntp";

    /** One class's trip file, in car equivalents. */
    public record ClassTrips(String file, Demand demand, CostFactors factors) {}

    /**
     * A whole problem. Its turns are further links after the given ones, and each class has a trip file with its own cost factors.
     *
     * @param demand all trips in car equivalents, which may include some that load no link
     */
    public static TntpExport of(Problem problem, Demand demand) {
        CompiledProblem compiled = CompiledProblem.of(problem);
        obstacle(compiled).ifPresent(what -> {
            throw new InputException("TNTP files cannot hold this problem's " + what);
        });
        TntpExport all = of(
                new NetworkCopy(compiled.flat().network())
                        .builder()
                        .costFactors(problem.costFactors())
                        .build(),
                demand,
                IntStream.range(0, problem.zoneCount())
                        .mapToLong(problem::zoneId)
                        .toArray());
        Map<Long, Long> numbers = new HashMap<>();
        all.oldIds.forEach(id -> numbers.put(id, numbers.size() + 1L));
        ClassLayers layers = problem.layers();
        return new TntpExport(
                all.network,
                all.demand,
                all.oldIds,
                IntStream.range(0, problem.classes().size())
                        .mapToObj(layer -> new ClassTrips(
                                "trips_" + layers.name(layer) + ".tntp",
                                Pairs.renumbered(
                                        ClassLayers.served(problem, layer).build(),
                                        id -> Objects.requireNonNull(numbers.get(id))),
                                layers.factors(layer)))
                        .toList());
    }

    /** What the problem has that TNTP cannot express, if anything. */
    public static Optional<String> obstacle(CompiledProblem compiled) {
        Problem problem = compiled.given();
        if (problem.demandModel().responds()) {
            return Optional.of("demand that responds to cost");
        }
        if (problem.model() != Model.BECKMANN || compiled.hasDelayFunctions()) {
            return Optional.of(Capability.describe(
                    problem.model() == Model.BECKMANN
                            ? Set.of(Capability.ANY_DELAY)
                            : problem.model().needs(),
                    ""));
        }
        ClassLayers layers = problem.layers();
        Network network = problem.network();
        for (int layer = 0; layer < problem.classes().size(); layer++) {
            for (int link = 0; link < network.linkCount(); link++) {
                boolean ownToll = layers.toll(layer, link) != network.toll(link)
                        && layers.factors(layer).toll() != 0;
                if (network.isOpen(link) && (ownToll || !layers.admits(layer, link))) {
                    return Optional.of((ownToll ? "own tolls" : "bans") + " of the class " + layers.name(layer));
                }
            }
        }
        return Optional.empty();
    }

    public static TntpExport of(Network network, Demand demand, long... furtherZones) {
        Set<Long> zones = LongStream.concat(Pairs.zones(demand), LongStream.of(furtherZones))
                .boxed()
                .collect(Collectors.toSet());
        LongPredicate isZone = id -> zones.contains(id) || network.node(id) < 0 || network.isZone(network.node(id));
        LongPredicate isClosed =
                id -> network.node(id) < 0 ? id < network.firstThruNode() : !network.isThrough(network.node(id));
        List<Long> order = Stream.of(
                        IntStream.range(0, network.nodeCount()).mapToLong(network::nodeId),
                        LongStream.rangeClosed(1, network.zoneCount()),
                        zones.stream().mapToLong(id -> id))
                .flatMap(LongStream::boxed)
                .distinct()
                .sorted(Comparator.comparingInt((Long id) -> isClosed.test(id) ? 0 : isZone.test(id) ? 1 : 2)
                        .thenComparing(id -> id))
                .toList();
        Long2LongOpenHashMap numbers = new Long2LongOpenHashMap();
        order.forEach(id -> numbers.put((long) id, numbers.size() + 1L));
        Network renumbered = new NetworkCopy(network)
                .renumbered(numbers::get)
                .finite(CLOSED_TIME)
                .builder()
                .zones((int) order.stream()
                        .filter(isZone::test)
                        .mapToLong(id -> numbers.get((long) id))
                        .max()
                        .orElse(0))
                .firstThruNode(1 + order.stream().filter(isClosed::test).count())
                .build();
        return new TntpExport(renumbered, Pairs.renumbered(demand, numbers::get), order, List.of());
    }

    /** The network, and then the trip files in the order of the classes. */
    public Map<String, OutputFile.Content> problemFiles() {
        Map<String, OutputFile.Content> files = new LinkedHashMap<>();
        files.put(NETWORK, out -> Writers.network(out, network, oldIds.size()));
        if (classes.isEmpty()) {
            files.put("trips.tntp", out -> Writers.trips(out, demand, network.zoneCount()));
        }
        classes.forEach(each -> files.put(each.file, out -> {
            Writers.factors(out, each.factors);
            Writers.trips(out, each.demand, network.zoneCount());
        }));
        return files;
    }

    /** The files to write. They include the nodes' places if there are any, and the old names of nodes and zones that were renumbered. */
    public Map<String, OutputFile.Content> files(
            NodeTable places, LongFunction<String> nodeName, LongFunction<String> zoneName) {
        Map<String, OutputFile.Content> files = problemFiles();
        if (!places.nodes().isEmpty()) {
            files.put(
                    "node.tntp",
                    out -> perNode(
                            out,
                            "node\tx\ty",
                            id -> places.placed(id)
                                    .map(at -> "\t" + Decimals.format(at.x()) + "\t" + Decimals.format(at.y()))));
        }
        if (IntStream.range(0, oldIds.size())
                .anyMatch(at -> oldIds.get(at) != at + 1
                        || !List.of("", String.valueOf(at + 1)).contains(zoneName.apply(oldIds.get(at))))) {
            files.put(
                    "ids.csv",
                    out -> perNode(
                            out,
                            "node,node_id,zone_id",
                            id -> Optional.of(
                                    "," + TextCell.of(nodeName.apply(id)) + "," + TextCell.of(zoneName.apply(id)))));
        }
        return files;
    }

    private void perNode(Writer out, String header, LongFunction<Optional<String>> cells) throws IOException {
        out.write(header + "\n");
        for (int at = 0; at < oldIds.size(); at++) {
            Optional<String> row = cells.apply(oldIds.get(at));
            out.write(row.isEmpty() ? "" : (at + 1) + row.get() + "\n");
        }
    }
}
