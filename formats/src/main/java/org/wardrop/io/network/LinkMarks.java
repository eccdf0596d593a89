package org.wardrop.io.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.Adjacency;
import org.wardrop.model.Names;
import org.wardrop.model.Network;

/** Applies the columns that close a link, keep classes off it, or ban turns at its end. */
final class LinkMarks {
    private static final List<Convention> APPLIED = List.of(
            Convention.CLOSED,
            Convention.OPEN,
            Convention.STATUS,
            Convention.ACCESS,
            Convention.ONLY,
            Convention.RESTRICTED_TURNS,
            Convention.NO_U_TURN);
    private static final Set<Convention> CLOSING = Set.of(Convention.CLOSED, Convention.OPEN, Convention.STATUS);
    private static final Pattern BETWEEN_NODES = Pattern.compile("[;,|\\s\\[\\]]+");

    /** {@code use} is the class that the column's name begins with, if it does. */
    private record Mark(Convention convention, String name, int position, String use) {}

    /** A link may not be followed by one to this node. */
    private record Ban(int link, String node, int line) {}

    private final TableReader table;
    private final Uses uses;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Ban> bans = new ArrayList<>();

    /** Make it once the first row is placed. It claims its columns. */
    LinkMarks(TableReader table, LinkOptions options) {
        this.table = table;
        uses = options.uses();
        int period = Math.max(1, options.folder().period());
        for (String name : table.columns.openNames()) {
            for (Convention convention : APPLIED) {
                convention
                        .member(name)
                        .filter(member -> member.variant().isEmpty() || member.period() == period)
                        .ifPresent(member -> table.columns
                                .claimAll(name)
                                .forEach(position -> marks.add(new Mark(
                                        convention,
                                        name,
                                        position,
                                        member.stem().replaceFirst("(access|only)$", "")))));
            }
        }
    }

    /** Whether the mark's cell in the current row differs from the value that changes nothing. */
    private boolean isSet(Mark mark) {
        if (mark.convention == Convention.STATUS) {
            return !mark.convention.isHarmless(table.textAt(mark.position));
        }
        boolean harmless = mark.convention == Convention.OPEN || mark.convention == Convention.ACCESS;
        return table.truthAt(mark.position).orElse(harmless) != harmless;
    }

    boolean closesLink() {
        boolean closed = false;
        for (Mark mark : marks) {
            if (CLOSING.contains(mark.convention) && isSet(mark)) {
                table.note(
                        "the column " + Faults.quote(mark.name) + " closes some links",
                        TableReader.ignoring(mark.name));
                closed = true;
            }
        }
        return closed;
    }

    /** The link's uses, less the classes that its marks keep off it. */
    List<String> narrowed(List<String> listed) {
        List<String> left = listed;
        for (Mark mark : marks) {
            boolean only = mark.convention == Convention.ONLY;
            if ((only || (mark.convention == Convention.ACCESS && !uses.isHarmlessToBar(mark.use))) && isSet(mark)) {
                if (!uses.isKnown(mark.use)) {
                    table.faultOnce(
                            Names.printable(mark.name) + " is about " + Faults.quote(mark.use)
                                    + ", which is no class and among no class's 'uses'",
                            TableReader.ignoring(mark.name));
                }
                table.note(
                        "the column " + Faults.quote(mark.name) + " keeps classes off some links",
                        TableReader.ignoring(mark.name));
                left = uses.keeping(left, names -> uses.means(mark.use, names) == only);
            }
        }
        return left;
    }

    /** Notes the turns that the current row bans after this link, which starts at the node with this name. */
    void readBans(int link, String tail) {
        for (Mark mark : marks) {
            String cell = table.textAt(mark.position);
            if (mark.convention == Convention.NO_U_TURN && isSet(mark)) {
                bans.add(new Ban(link, tail, table.line()));
            } else if (mark.convention == Convention.RESTRICTED_TURNS && !mark.convention.isHarmless(cell)) {
                BETWEEN_NODES
                        .splitAsStream(cell)
                        .filter(node -> !node.isEmpty())
                        .forEach(node -> bans.add(new Ban(link, node, table.line())));
            }
        }
    }

    List<TurnReader.Turn> bannedTurns(Network network) {
        List<TurnReader.Turn> turns = new ArrayList<>();
        Adjacency out = network.outLinks();
        for (Ban ban : bans) {
            int toward = network.node(table.context.textIds().find(ban.node));
            if (toward < 0) {
                table.faults.add(
                        ban.line, "bans the turn toward " + Faults.quote(ban.node) + ", which is no node of any link");
            }
            IntStream.range(out.first(network.head(ban.link)), out.end(network.head(ban.link)))
                    .map(out::link)
                    .filter(next -> network.head(next) == toward)
                    .forEach(next -> turns.add(new TurnReader.Turn(ban.link, next, Double.POSITIVE_INFINITY)));
        }
        if (!turns.isEmpty()) {
            table.note("its columns ban " + turns.size() + " turns");
        }
        return turns;
    }
}
