package org.wardrop.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.dialect.Place;
import org.wardrop.io.dialect.UnappliedColumns;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.Adjacency;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.Remedy;

/** Reads turns: rows of three nodes or of two links with a penalty, or GMNS's movements. */
public final class TurnReader {

    private static final List<Convention> MARKS = List.of(Convention.BANNED, Convention.PERMITTED);

    /** From this penalty on, TAPLite bans a movement. */
    private static final double TAPLITE_BAN = 10;

    /** A movement with a penalty of this many seconds is probably meant as a ban. */
    private static final double LIKELY_BAN = 999;

    /** A turn from one link into the next. An infinite penalty is a ban. */
    public record Turn(int from, int to, double penalty) {}

    private final LinkTable links;
    private final Network network;
    private final Map<Long, Double> penalties = new LinkedHashMap<>();

    private final Map<List<Integer>, List<Integer>> byEnds = new HashMap<>();
    private final Dialect dialect;
    private final Map<Integer, Convention> marks = new LinkedHashMap<>();

    /** Whether the file lists GMNS's movements, which are the only turns allowed at their nodes. */
    private boolean listsMovements;

    private boolean onlyBans = true;

    private @Nullable UnappliedColumns unapplied;

    private TurnReader(LinkTable links, Dialect dialect) {
        this.dialect = dialect;
        this.links = links;
        network = links.network();
        // Connectors that a reader added are left out, so turns into and out of them stay free.
        for (int link = 0; link < links.labels().size(); link++) {
            byEnds.computeIfAbsent(List.of(network.tail(link), network.head(link)), ends -> new ArrayList<>())
                    .add(link);
        }
    }

    public static List<Turn> read(Path file, LinkTable links, ReadContext context, Dialect dialect) {
        TurnReader reader = new TurnReader(links, dialect);
        List<String> header = TableReader.headerOf(file, Layout.BANS, context);
        boolean hasNodes = context.settles(Column.TURN_FROM) || header.stream().anyMatch(Column.TURN_FROM::answersTo);
        if (!hasNodes
                && (context.settles(Column.IB_LINK_ID)
                        || TableReader.headerOf(file, Layout.MOVEMENTS, context).stream()
                                .anyMatch(Column.IB_LINK_ID::answersTo))) {
            reader.readMovements(file, context);
        } else {
            boolean marked = header.stream()
                    .anyMatch(name ->
                            MARKS.stream().anyMatch(mark -> mark.member(name).isPresent()));
            TableReader.forEachRow(file, marked ? Layout.BANS : Layout.TURNS, context, reader::readTurn);
        }
        if (reader.penalties.isEmpty()) {
            context.remarks().warn(file.getFileName() + ": holds no turns; if that is right, leave the file out");
        }
        return reader.penalties.entrySet().stream()
                .map(turn -> new Turn(
                        reader.entry(turn.getKey()),
                        (int) (turn.getKey() % reader.network.linkCount()),
                        turn.getValue()))
                .toList();
    }

    private void readTurn(TableReader row) {
        long from = row.identifier(Column.TURN_FROM);
        long via = row.identifier(Column.VIA);
        long to = row.identifier(Column.TURN_TO);
        double penalty = isMarkedBanned(row)
                ? Double.POSITIVE_INFINITY
                : marks.isEmpty() || row.gives(Column.PENALTY) ? penalty(row, Units.UNKNOWN) : 0;
        if (from < 0 || via < 0 || to < 0) {
            return;
        }
        List<Integer> entries = chosen(between(from, via, row), Column.IB_LINK_ID, row);
        for (int exit : chosen(between(via, to, row), Column.OB_LINK_ID, row)) {
            for (int entry : entries) {
                Double earlier = penalties.put(key(entry, exit), penalty);
                if (earlier != null && earlier != penalty) {
                    row.fault(
                            "the turn was given before, with another penalty",
                            row.columns.unusedNames().stream()
                                    .map(name -> UnappliedColumns.toSeparate(name)[0])
                                    .toArray(Remedy[]::new));
                }
            }
        }
    }

    /** The penalty in the unit of the links' times. {@code usual} is the file's unit if its header names none. Cube bans a turn with -1. */
    private double penalty(TableReader row, Units usual) {
        if (Decimals.parse(row.text(Column.PENALTY).replace(',', '.')) == -1) {
            row.note("a penalty of -1 bans the turn");
            return Double.POSITIVE_INFINITY;
        }
        double penalty = row.quantityOrInfinity(Column.PENALTY);
        String named = row.columns.unit(Column.PENALTY);
        Units unit = Units.named("", "", named).over(usual);
        if (!named.isEmpty() && Units.named("", "", named).time() == null && !row.context.settles(Column.PENALTY)) {
            row.faultOnce(
                    "the penalty's unit " + Faults.quote(named) + " is none of s, min and h",
                    InputOption.COLUMN.to(
                            "pass over that unit", "penalty=" + Names.printable(row.columns.name(Column.PENALTY))));
        }
        if (unit.time() == null
                || penalty == 0
                || Double.isInfinite(penalty)
                || unit.seconds() == links.secondsInItsUnit("the turns' penalty")) {
            return penalty;
        }
        String conversion = "penalties are converted from " + unit.time() + "s to "
                + Objects.requireNonNullElse(links.units().time(), "minute") + "s";
        if (links.units().time() == null && !named.isEmpty()) {
            row.warn(
                    conversion + ", the customary unit of the links' times",
                    InputOption.TIME_UNIT.to("confirm or change that", "minute"));
        } else {
            row.note(conversion);
        }
        return penalty * unit.seconds() / links.units().seconds();
    }

    private List<Integer> between(long tail, long head, TableReader row) {
        List<Integer> found = byEnds.getOrDefault(List.of(network.node(tail), network.node(head)), List.of());
        if (found.isEmpty()) {
            row.fault("is no turn: the network has no link "
                    + Faults.quote(row.context.name(tail) + "-" + row.context.name(head))
                    + ", so its links do not meet");
        }
        return found;
    }

    /** Among parallel links, a further column may choose one: by its id, or by its position from 0, as Python's table of turns gives it. */
    private List<Integer> chosen(List<Integer> parallel, Column column, TableReader row) {
        if (parallel.size() < 2 || !row.filled(column)) {
            return parallel;
        }
        String cell = row.text(column);
        List<Integer> found = parallel.stream()
                .filter(link -> links.labels().get(link).id().equals(cell)
                        || (Decimals.parseWhole(cell) == link
                                && !(links.hasIds()
                                        && row.columns.spelling(column).endsWith("id"))))
                .toList();
        if (found.size() != 1) {
            row.fault(row.columns.name(column) + " is " + Faults.quote(cell)
                    + (found.isEmpty()
                            ? ", which is none of the links between these nodes"
                            : ", which is the id of one parallel link and the position of another"));
        }
        return found;
    }

    private long key(int entry, int exit) {
        return (long) entry * network.linkCount() + exit;
    }

    private int entry(long key) {
        return (int) (key / network.linkCount());
    }

    /** Call once for each row. It also checks the columns that play no role. */
    private boolean isMarkedBanned(TableReader row) {
        if (unapplied == null) {
            row.columns
                    .openNames()
                    .forEach(name -> MARKS.stream()
                            .filter(mark -> mark.member(name)
                                    .filter(member -> member.variant().isEmpty())
                                    .isPresent())
                            .forEach(
                                    mark -> row.columns.claimAll(name).forEach(position -> marks.put(position, mark))));
            unapplied = new UnappliedColumns(
                    row, Stream.of(Place.TURNS, Place.LISTS).flatMap(Convention::in), 0);
        }
        unapplied.check();
        boolean banned = false;
        for (Map.Entry<Integer, Convention> mark : marks.entrySet()) {
            boolean harmless = mark.getValue() == Convention.PERMITTED;
            banned |= row.truthAt(mark.getKey()).orElse(harmless) != harmless;
        }
        return banned;
    }

    private IntStream own(Adjacency adjacent, int node) {
        return IntStream.range(adjacent.first(node), adjacent.end(node))
                .map(adjacent::link)
                .filter(link -> link < links.labels().size());
    }

    private void readMovements(Path file, ReadContext context) {
        LinksById byId = new LinksById(links, file);
        TableReader.forEachRow(file, Layout.MOVEMENTS, context, row -> readMovement(row, byId));
        if (!listsMovements) {
            return;
        }
        if (Convention.LISTED_BANS.appliesIn(dialect)) {
            Convention.LISTED_BANS.tell(context.remarks());
            context.remarks().note(file.getFileName() + ": as in TAPLite, " + Convention.LISTED_BANS.meaning);
            return;
        }
        if (onlyBans) {
            context.remarks().note(file.getFileName() + ": lists only banned movements, so all others are allowed");
            return;
        }
        if (penalties.values().stream()
                .allMatch(penalty -> penalty * links.units().seconds() >= LIKELY_BAN)) {
            throw InputException.of(
                    file,
                    "every penalty is very long, as in a list of bans, but GMNS lists the movements that are allowed. For a list of bans, write inf",
                    InputOption.IGNORE.to("allow only these movements", file.getFileName() + ":penalty"));
        }
        int listed = penalties.size();
        for (int node : penalties.keySet().stream()
                .map(turn -> network.head(entry(turn)))
                .distinct()
                .toList()) {
            own(network.inLinks(), node)
                    .forEach(entry -> own(network.outLinks(), node)
                            .forEach(exit -> penalties.putIfAbsent(key(entry, exit), Double.POSITIVE_INFINITY)));
        }
        context.remarks()
                .note(file.getFileName() + ": " + listed + " movements are allowed, and the "
                        + (penalties.size() - listed)
                        + " others at their nodes are banned");
    }

    /** A movement may have a row for each lane. A traveller takes the best. */
    private void readMovement(TableReader row, LinksById byId) {
        long via = row.filled(Column.VIA) ? row.identifier(Column.VIA) : Decimals.NOT_WHOLE;

        listsMovements = row.columns.spelling(Column.IB_LINK_ID).startsWith("ib");
        double penalty = movementPenalty(row);
        List<Integer> entries = byId.find(row.text(Column.IB_LINK_ID), Column.IB_LINK_ID, row);
        List<Integer> exits = byId.find(row.text(Column.OB_LINK_ID), Column.OB_LINK_ID, row);
        boolean met = entries.isEmpty() || exits.isEmpty();
        for (int entry : entries) {
            for (int exit : exits) {
                if (network.head(entry) == network.tail(exit)
                        && (via < 0 || network.node(via) == network.head(entry))) {
                    penalties.merge(key(entry, exit), penalty, Math::min);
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
        if (isMarkedBanned(row)) {
            penalty = Double.POSITIVE_INFINITY;
        } else if (!listsMovements) {
            penalty = marks.isEmpty() || row.gives(Column.PENALTY) ? penalty(row, Units.UNKNOWN) : 0;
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
            row.faultOnce(
                    "allowed_uses admits only some of the classes, but a turn cannot depend on the class",
                    InputOption.IGNORE.to(
                            "let all take it", row.fileName() + ":" + row.columns.name(Column.ALLOWED_USES)));
        }
        return admitted == 0 ? Double.POSITIVE_INFINITY : penalty;
    }
}
