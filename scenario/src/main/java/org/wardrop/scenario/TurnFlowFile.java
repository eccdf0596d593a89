package org.wardrop.scenario;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wardrop.io.TextCell;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.Adjacency;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.routes.TurnFlow;

/**
 * Turn flows as CSV: {@code from,via,to,volume}, by nodes, and {@code volume_NAME} for each class. A turn without flow has no row.
 * The turns of parallel links share one row, unless their penalties differ. Then each has a row, in the network's order.
 *
 * <p>Flows are given by column: that of all classes under the empty name, and each class's under its own.
 */
public final class TurnFlowFile {
    private record Nodes(int from, int via, int to) {}

    private record Turn(int from, int to) {}

    private final CompiledProblem compiled;
    private final Network network;

    public TurnFlowFile(Problem problem) {
        compiled = CompiledProblem.of(problem);
        network = problem.network();
    }

    public void write(Writer out, Map<String, List<TurnFlow>> columns) throws IOException {
        Map<Nodes, Map<Turn, double[]>> rows = new LinkedHashMap<>();
        out.write("from,via,to");
        int column = 0;
        for (Map.Entry<String, List<TurnFlow>> each : columns.entrySet()) {
            out.write("," + header(each.getKey()));
            for (TurnFlow turn : each.getValue()) {
                rows.computeIfAbsent(
                                        new Nodes(
                                                network.tail(turn.fromLink()),
                                                network.head(turn.fromLink()),
                                                network.head(turn.toLink())),
                                        first -> new LinkedHashMap<>())
                                .computeIfAbsent(
                                        new Turn(turn.fromLink(), turn.toLink()), first -> new double[columns.size()])[
                                column] =
                        turn.flow();
            }
            column++;
        }
        out.write("\n");
        for (Map.Entry<Nodes, Map<Turn, double[]>> row : rows.entrySet()) {
            Nodes nodes = row.getKey();
            List<Turn> turns = turns(nodes);
            int together = shareRow(turns) ? turns.size() : 1;
            for (int first = 0; first < turns.size(); first += together) {
                out.write(name(nodes.from) + "," + name(nodes.via) + "," + name(nodes.to));
                for (int at = 0; at < columns.size(); at++) {
                    double sum = 0;
                    for (Turn turn : turns.subList(first, first + together)) {
                        sum += row.getValue().getOrDefault(turn, new double[columns.size()])[at];
                    }
                    out.write("," + Decimals.format(sum));
                }
                out.write("\n");
            }
        }
    }

    private static String header(String column) {
        return column.isEmpty() ? "volume" : "volume_" + column;
    }

    private String name(int node) {
        return TextCell.of(network.nodeName(network.nodeId(node)));
    }

    private List<Turn> turns(Nodes nodes) {
        List<Turn> turns = new ArrayList<>();
        for (int from : between(nodes.from, nodes.via)) {
            between(nodes.via, nodes.to).forEach(to -> turns.add(new Turn(from, to)));
        }
        return turns;
    }

    private List<Integer> between(int tail, int head) {
        List<Integer> links = new ArrayList<>();
        Adjacency out = network.outLinks();
        for (int at = tail < 0 ? 0 : out.first(tail); tail >= 0 && at < out.end(tail); at++) {
            if (network.head(out.link(at)) == head) {
                links.add(out.link(at));
            }
        }
        return links;
    }

    private boolean shareRow(List<Turn> turns) {
        return turns.size() == 1
                || turns.stream()
                                .mapToDouble(turn -> compiled.turnPenalty(turn.from, turn.to))
                                .distinct()
                                .count()
                        == 1;
    }

    /**
     * Reads the columns for which there are link flows, as far as the file has them. A row of parallel links is shared among them in
     * proportion to those flows.
     */
    public Map<String, List<TurnFlow>> read(Path file, Map<String, double[]> linkFlows, ReadContext context) {
        Map<String, List<TurnFlow>> columns = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        Map<Nodes, Integer> seen = new HashMap<>();
        TableReader.forEachRow(file, Layout.TURN_FLOWS, context.withoutOptions(), row -> {
            row.values.tolerate(FlowUnits.tolerance(compiled.given().totalTrips()));
            List<Turn> turns = turnsOfRow(row, seen);
            linkFlows.forEach((column, flows) -> {
                int position = row.columns.position(header(column));
                if (column.isEmpty() || position >= 0) {
                    double volume = column.isEmpty() ? row.quantity(Column.VOLUME) : row.quantityAt(position);
                    shareOut(volume, turns, flows, columns.computeIfAbsent(column, first -> new ArrayList<>()));
                }
            });
        });
        return columns;
    }

    private List<Turn> turnsOfRow(TableReader row, Map<Nodes, Integer> seen) {
        long[] ids = Stream.of(Column.TURN_FROM, Column.VIA, Column.TURN_TO)
                .mapToLong(row::identifier)
                .toArray();
        if (LongStream.of(ids).anyMatch(id -> id == Decimals.NOT_WHOLE)) {
            return List.of();
        }
        Nodes nodes = new Nodes(network.node(ids[0]), network.node(ids[1]), network.node(ids[2]));
        List<Turn> turns = turns(nodes);
        int before = seen.merge(nodes, 1, Integer::sum) - 1;
        if (turns.isEmpty() || before >= (shareRow(turns) ? 1 : turns.size())) {
            String name =
                    Faults.quote(LongStream.of(ids).mapToObj(row.context::name).collect(Collectors.joining("-")));
            row.fault(turns.isEmpty() ? "the network has no turn " + name : "the turn " + name + " was given before");
            return List.of();
        }
        return shareRow(turns) ? turns : List.of(turns.get(before));
    }

    private static void shareOut(double volume, List<Turn> turns, double[] flows, List<TurnFlow> column) {
        double all = turns.stream()
                .mapToDouble(turn -> flows[turn.from] * flows[turn.to])
                .sum();
        for (Turn turn : turns) {
            column.add(new TurnFlow(
                    turn.from,
                    turn.to,
                    volume * (all > 0 ? flows[turn.from] * flows[turn.to] / all : 1.0 / turns.size())));
        }
    }
}
