package org.wardrop.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.table.TextIds;
import org.wardrop.io.tntp.FlowReader;
import org.wardrop.model.InputException;
import org.wardrop.model.LinkMatch;
import org.wardrop.model.Network;
import org.wardrop.scenario.LoadedScenario;

/**
 * Earlier flows to compare with. They may be of a network that had other links.
 *
 * @param volumes for each link from the user's file; NaN for one that was added
 * @param removed the base's links that are gone
 */
@SuppressWarnings("ArrayRecordComponent")
public record BaseFlows(double[] volumes, List<FlowReader.Listed> removed) {
    /** Links are matched by their ends. Parallel ones are matched by their ids where both sides have those, and else in order. */
    public static BaseFlows read(Path file, LoadedScenario loaded) {
        LinkTable links = loaded.links();
        Network network = loaded.problem().network();
        List<FlowReader.Listed> rows =
                new ArrayList<>(FlowReader.list(file, network, loaded.problem().totalTrips(), loaded.context()));
        rows.removeIf(row -> row.id().equals(LinkTable.CONNECTOR)
                || (row.id().isEmpty()
                        && Stream.of(row.from(), row.to())
                                .map(loaded.context()::name)
                                .anyMatch(name -> name.startsWith(TextIds.ADDED_CENTROID))));
        int listed = rows.size();
        Map<List<Long>, List<Integer>> unmatched = new HashMap<>();
        double[] volumes = new double[links.labels().size()];
        Arrays.fill(volumes, Double.NaN);
        for (int link = 0; link < volumes.length; link++) {
            unmatched
                    .computeIfAbsent(
                            List.of(network.nodeId(network.tail(link)), network.nodeId(network.head(link))),
                            first -> new ArrayList<>())
                    .add(link);
        }
        Set<List<Long>> byOrder = new HashSet<>();
        for (boolean byId : List.of(true, false)) {
            rows.removeIf(row -> {
                List<Integer> free = unmatched.getOrDefault(ends(row), new ArrayList<>());
                Optional<Integer> link = free.stream()
                        .filter(each ->
                                !byId || (links.hasIds() && links.id(each).equals(row.id())))
                        .findFirst();
                link.ifPresent(found -> {
                    volumes[found] = row.volume();
                    free.remove(/* element */ found);
                    if (!byId) {
                        byOrder.add(ends(row));
                    }
                });
                return link.isPresent();
            });
        }
        int matched = listed - rows.size();
        if (2 * matched < Math.max(listed, volumes.length)) {
            throw new InputException(file + ": is of another network: only " + matched + " of its " + listed
                    + " links are among these " + volumes.length + ", by their nodes' ids");
        }
        Remarks remarks = loaded.context().remarks();
        if (matched < Math.max(listed, volumes.length)) {
            remarks.note(file.getFileName() + ": lacks " + (volumes.length - matched)
                    + " of the links, which count as added, and has " + rows.size()
                    + " others, which count as removed");
        }
        Stream.concat(
                        rows.stream().map(BaseFlows::ends),
                        unmatched.entrySet().stream()
                                .filter(ends -> !ends.getValue().isEmpty())
                                .map(Map.Entry::getKey))
                .filter(byOrder::contains)
                .findFirst()
                .ifPresent(
                        ends -> remarks.warn(
                                file.getFileName() + ": has another number of parallel links from "
                                        + Faults.quote(loaded.context().name(ends.get(0))) + " to "
                                        + Faults.quote(loaded.context().name(ends.get(1)))
                                        + ", and they are matched in order; to match them by their link_id, use a table of links as the base"));
        return new BaseFlows(volumes, List.copyOf(rows));
    }

    /** The flows of a base that is loaded too. Its nodes are matched by name. */
    public static BaseFlows of(LoadedScenario base, double[] flows, LoadedScenario loaded) {
        Network before = base.problem().network();
        int[] formers = LinkMatch.formers(before, loaded.problem().network());
        BitSet kept = new BitSet();
        IntStream.of(formers).filter(former -> former >= 0).forEach(kept::set);
        IntToLongFunction id = node -> loaded.context().textIds().id(before.nodeName(before.nodeId(node)));
        return new BaseFlows(
                IntStream.of(formers)
                        .limit(loaded.links().labels().size())
                        .mapToDouble(former -> former < 0 ? Double.NaN : flows[former])
                        .toArray(),
                IntStream.range(0, base.links().labels().size())
                        .filter(link -> !kept.get(link))
                        .mapToObj(link -> new FlowReader.Listed(
                                id.applyAsLong(before.tail(link)),
                                id.applyAsLong(before.head(link)),
                                base.links().id(link),
                                flows[link]))
                        .toList());
    }

    private static List<Long> ends(FlowReader.Listed row) {
        return List.of(row.from(), row.to());
    }
}
