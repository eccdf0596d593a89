package org.wardrop.io.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextFile;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.dialect.UnappliedColumns;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Guide;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.Adjacency;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;

/** Reads turns: rows of three nodes or of two links with a penalty, or GMNS's movements. */
public final class TurnReader {
    private static final int LINES_TO_HEADER = 20;
    private static final Pattern LINK_IDS = Pattern.compile("(?i)\\b(ib|from)[ _.]?link");

    /** From this penalty on, TAPLite bans a movement. */
    private static final double TAPLITE_BAN = 10;

    /** In seconds. A movement with so long a penalty is probably meant as a ban. */
    private static final double LIKELY_BAN = 999;

    /** From one link into the next. An infinite penalty is a ban. */
    public record Turn(int from, int to, double penalty) {}

    private final LinkTable links;
    private final Network network;
    private final Map<List<Integer>, Double> penalties = new LinkedHashMap<>();
    private final Map<String, List<Integer>> byId = new HashMap<>();

    private final Dialect dialect;

    /** Whether the file lists GMNS's movements, which are the only turns allowed at their nodes. */
    private boolean listsMovements;

    private boolean onlyBans = true;

    private @Nullable UnappliedColumns unapplied;

    private TurnReader(LinkTable links, Dialect dialect) {
        this.dialect = dialect;
        this.links = links;
        network = links.network();
    }

    public static List<Turn> read(Path file, LinkTable links, Guide guide, Dialect dialect) {
        TurnReader reader = new TurnReader(links, dialect);
        if (namesLinks(file)) {
            reader.readMovements(file, guide);
        } else {
            TableReader.forEachRow(file, Layout.TURNS, guide, reader::readTurn);
        }
        if (reader.penalties.isEmpty()) {
            guide.remarks().warn(file.getFileName() + ": holds no turns; if that is right, leave the file out");
        }
        return reader.penalties.entrySet().stream()
                .map(turn -> new Turn(turn.getKey().get(0), turn.getKey().get(1), turn.getValue()))
                .toList();
    }

    private static boolean namesLinks(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (TextFile text = TextFile.open(file)) {
            while (text.next() && text.lineNumber() <= LINES_TO_HEADER) {
                if (LINK_IDS.matcher(text.line()).find()) {
                    return true;
                }
            }
        }
        return false;
    }

    private void readTurn(TableReader row) {
        long from = row.identifier(Column.TURN_FROM);
        long via = row.identifier(Column.VIA);
        long to = row.identifier(Column.TURN_TO);
        double penalty = penalty(row, Units.UNKNOWN);
        if (from < 0 || via < 0 || to < 0) {
            return;
        }
        List<Integer> entries = between(from, via, row);
        for (int exit : between(via, to, row)) {
            for (int entry : entries) {
                Double earlier = penalties.put(List.of(entry, exit), penalty);
                if (earlier != null && earlier != penalty) {
                    row.fault("the turn was given before, with another penalty");
                }
            }
        }
    }

    /** In the unit of the links' times. {@code usual} is the file's unit if its header names none. Cube bans a turn with -1. */
    private double penalty(TableReader row, Units usual) {
        if (Decimals.parse(row.text(Column.PENALTY).replace(',', '.')) == -1) {
            row.note("a penalty of -1 bans the turn");
            return Double.POSITIVE_INFINITY;
        }
        double penalty = row.quantityOrInfinity(Column.PENALTY);
        String named = row.unit(Column.PENALTY);
        Units unit = Units.named("", "", named).over(usual);
        if (!named.isEmpty() && Units.named("", "", named).time() == null) {
            row.warn("the penalty's unit " + Faults.quote(named) + " is no unit of time, and is passed over");
        }
        if (unit.time() == null || unit.seconds() == links.units().seconds()) {
            return penalty;
        }
        String conversion = "penalties are converted from " + unit.time() + "s to "
                + Objects.requireNonNullElse(links.units().time(), "minute") + "s";
        if (links.units().time() == null && !named.isEmpty()) {
            row.warn(
                    conversion
                            + ", which the links' times are assumed to be in; name their unit in their header, as in 'free_flow_time (min)'");
        } else {
            row.note(conversion);
        }
        return penalty * unit.seconds() / links.units().seconds();
    }

    private List<Integer> between(long tail, long head, TableReader row) {
        List<Integer> found = network.node(tail) < 0
                ? List.of()
                : own(network.outLinks(), network.node(tail))
                        .filter(link -> network.head(link) == network.node(head))
                        .boxed()
                        .toList();
        if (found.isEmpty()) {
            row.fault("is no turn: the network has no link "
                    + Faults.quote(row.guide.name(tail) + "-" + row.guide.name(head)) + ", so its links do not meet");
        }
        return found;
    }

    /** Connectors that a reader added are left out, so turns into and out of them stay free. */
    private IntStream own(Adjacency adjacent, int node) {
        return IntStream.range(adjacent.first(node), adjacent.end(node))
                .map(adjacent::link)
                .filter(link -> link < links.labels().size());
    }

    private void readMovements(Path file, Guide guide) {
        if (!links.hasIds()) {
            throw new InputException(
                    file + ": names links by their ids, but " + links.file() + " has no column link_id");
        }
        IntStream.range(0, links.labels().size())
                .forEach(link -> byId.computeIfAbsent(links.labels().get(link).id(), id -> new ArrayList<>())
                        .add(link));
        TableReader.forEachRow(file, Layout.MOVEMENTS, guide, this::readMovement);
        if (!listsMovements) {
            return;
        }
        if (Convention.LISTED_BANS.appliesIn(dialect)) {
            Convention.LISTED_BANS.tell(guide.remarks());
            guide.remarks().note(file.getFileName() + ": as in TAPLite, " + Convention.LISTED_BANS.meaning);
            return;
        }
        if (onlyBans) {
            guide.remarks().note(file.getFileName() + ": lists only banned movements, so all others are allowed");
            return;
        }
        if (penalties.values().stream()
                .allMatch(penalty -> penalty * links.units().seconds() >= LIKELY_BAN)) {
            guide.remarks()
                    .warn(
                            file.getFileName()
                                    + ": every penalty is very long, as in a list of bans. But GMNS lists the movements that are allowed, so all others at their nodes are banned; to ban only these, write inf");
        }
        int listed = penalties.size();
        for (int node : penalties.keySet().stream()
                .map(turn -> network.head(turn.get(0)))
                .distinct()
                .toList()) {
            own(network.inLinks(), node)
                    .forEach(entry -> own(network.outLinks(), node)
                            .forEach(exit -> penalties.putIfAbsent(List.of(entry, exit), Double.POSITIVE_INFINITY)));
        }
        guide.remarks()
                .note(file.getFileName() + ": " + listed + " movements are allowed, and the "
                        + (penalties.size() - listed)
                        + " others at their nodes are banned");
    }

    /** A movement may have a row for each lane. A traveller takes the best. */
    private void readMovement(TableReader row) {
        long via = row.filled(Column.VIA) ? row.identifier(Column.VIA) : Decimals.NOT_WHOLE;
        unapplied = unapplied == null ? new UnappliedColumns(row, Place.TURNS) : unapplied;
        unapplied.check();
        listsMovements = row.spelling(Column.IB_LINK_ID).startsWith("ib");
        double penalty = movementPenalty(row);
        List<Integer> entries = withId(Column.IB_LINK_ID, row);
        List<Integer> exits = withId(Column.OB_LINK_ID, row);
        boolean met = entries.isEmpty() || exits.isEmpty();
        for (int entry : entries) {
            for (int exit : exits) {
                if (network.head(entry) == network.tail(exit)
                        && (via < 0 || network.node(via) == network.head(entry))) {
                    penalties.merge(List.of(entry, exit), penalty, Math::min);
                    met = true;
                }
            }
        }
        if (!met) {
            row.fault("is no turn: the links " + Faults.quote(row.text(Column.IB_LINK_ID)) + " and "
                    + Faults.quote(row.text(Column.OB_LINK_ID)) + " do not meet" + (via < 0 ? "" : " at its node"));
        }
    }

    private double movementPenalty(TableReader row) {
        double penalty = 0;
        if (!listsMovements) {
            penalty = penalty(row, Units.UNKNOWN);
        } else if (row.gives(Column.PENALTY) && Convention.LISTED_BANS.appliesIn(dialect)) {
            penalty = row.quantityOrInfinity(Column.PENALTY) >= TAPLITE_BAN ? Double.POSITIVE_INFINITY : 0;
        } else if (row.gives(Column.PENALTY)) {
            penalty = penalty(row, Units.named("", "", "second"));
        }
        onlyBans &= penalty == Double.POSITIVE_INFINITY;
        Uses uses = links.uses();
        long admitted = row.filled(Column.ALLOWED_USES)
                ? uses.admitted(uses.expand(Uses.split(row.text(Column.ALLOWED_USES))))
                : uses.classes().size();
        if (admitted > 0 && admitted < uses.classes().size()) {
            row.warn(
                    "allowed_uses admits only some of the classes, but a turn cannot depend on the class, so all may take it");
        }
        return admitted == 0 ? Double.POSITIVE_INFINITY : penalty;
    }

    private List<Integer> withId(Column column, TableReader row) {
        String id = row.text(column);
        List<Integer> found = byId.getOrDefault(id, byId.getOrDefault(id.replaceFirst("\\.0+$", ""), List.of()));
        if (found.isEmpty()) {
            row.fault(column.role() + " is " + Faults.quote(id) + ", which no link has");
        }
        return found;
    }
}
