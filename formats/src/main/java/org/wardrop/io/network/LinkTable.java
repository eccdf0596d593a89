package org.wardrop.io.network;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Header;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.CostFactors;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.NetworkCopy;
import org.wardrop.model.Remedy;

/**
 * A network as it was read.
 *
 * @param labels one for each link from the file; any further links are connectors that a reader added
 * @param roles those that a column or a default serves
 * @param unused the header's other names
 * @param extras the values of those further columns that were asked for and are there
 * @param columns if they were asked for: the cells of the file's named columns for each link, but for ids, ends, names and geometry
 * @param units as far as they are known or were assumed
 * @param tntp whether any program that reads TNTP would read the same from the file
 */
public record LinkTable(
        Path file,
        Network network,
        List<LinkLabel> labels,
        Set<Column> roles,
        List<String> unused,
        Map<String, double[]> extras,
        Map<String, List<String>> columns,
        Units units,
        Uses uses,
        TableTraits traits,
        boolean tntp) {
    /** The id of a link that a reader has added for a zone. */
    public static final String CONNECTOR = "connector";

    static final Remedy TO_GIVE_TIME_UNIT =
            InputOption.TIME_UNIT.to("say whether it is second, minute or hour", "UNIT");

    /** Describes a network that was not read from a table. */
    public static LinkTable of(Path name, Network network, List<LinkLabel> labels, Set<Column> roles) {
        return new LinkTable(
                name,
                network,
                labels,
                roles,
                List.of(),
                Map.of(),
                Map.of(),
                Units.UNKNOWN,
                Uses.OF_CARS,
                TableTraits.NONE,
                false);
    }

    /** The table of a variant with other links. Its units stay. */
    public LinkTable edited(
            Network other,
            List<LinkLabel> otherLabels,
            Map<String, List<String>> otherColumns,
            List<String> otherUnused) {
        return new LinkTable(
                file, other, otherLabels, roles, otherUnused, Map.of(), otherColumns, units, uses, traits, false);
    }

    public LinkTable with(Units known) {
        return new LinkTable(file, network, labels, roles, unused, extras, columns, known, uses, traits, tntp);
    }

    public LinkTable withColumns(Map<String, List<String>> others) {
        return new LinkTable(file, network, labels, roles, unused, extras, others, units, uses, traits, false);
    }

    /** The seconds in the unit of its times. It refuses the table if that unit is in doubt, and says that this depends on it. */
    public double secondsInItsUnit(String dependent) {
        if (!traits.timeDoubt().isEmpty()) {
            throw InputException.of(
                    file, traits.timeDoubt() + ", and " + dependent + " depends on their unit", TO_GIVE_TIME_UNIT);
        }
        return units.seconds();
    }

    public LinkTable with(Network changed) {
        return new LinkTable(file, changed, labels, roles, unused, extras, columns, units, uses, traits, tntp);
    }

    /** The links that a user means by {@code FROM-TO}, or else by an id. Parallel ones count together. */
    public int[] named(String text) {
        int[] byEnds = IntStream.range(0, labels.size())
                .filter(link -> text.equals(nodeName(network.tail(link)) + "-" + nodeName(network.head(link))))
                .toArray();
        int[] found = byEnds.length > 0
                ? byEnds
                : IntStream.range(0, labels.size())
                        .filter(link -> labels.get(link).id().equals(text))
                        .toArray();
        if (found.length == 0) {
            throw new InputException(file + " has no link " + Faults.quote(text) + "; name one as FROM-TO"
                    + (hasIds() ? ", or by its id" : ""));
        }
        return found;
    }

    private String nodeName(int node) {
        return network.nodeName(network.nodeId(node));
    }

    /** The link's own id, or else its position from 1. */
    public String id(int link) {
        return link >= labels.size() || labels.get(link).id().equals(CONNECTOR)
                ? CONNECTOR
                : hasIds() ? labels.get(link).id() : Integer.toString(link + 1);
    }

    public boolean hasIds() {
        return roles.contains(Column.LINK_ID);
    }

    /** The network for trips of no named class, which are taken for cars. */
    public LinkTable forCars(Remarks remarks) {
        IntPredicate barred = link -> link < labels.size()
                && !labels.get(link).uses().isEmpty()
                && Collections.disjoint(labels.get(link).uses(), Uses.CARS);
        int[] closed = IntStream.range(0, labels.size()).filter(barred).toArray();
        if (closed.length == 0) {
            return this;
        }
        requireKnownUses(closed, "it is not clear whether cars may use it");
        remarks.note(
                file.getFileName() + ": " + closed.length + " links are closed, since their allowed_uses name no car"
                        + " (the first has "
                        + Faults.quote(String.join(";", labels.get(closed[0]).uses()))
                        + ")",
                InputOption.COLUMN.to("open them", "allowed_uses=none"));
        return new LinkTable(
                file,
                new NetworkCopy(network).closing(barred).builder().build(),
                labels,
                roles,
                unused,
                extras,
                columns,
                units,
                uses,
                traits,
                false);
    }

    /** Refuses a name in the uses of these links that stands for no class, and for no traffic that the model is known to lack. */
    public void requireKnownUses(int[] links, String consequence) {
        Set<String> checked = new HashSet<>();
        for (int link : links) {
            for (String use : labels.get(link).uses()) {
                if (checked.add(use) && !uses.isKnown(use)) {
                    throw InputException.of(
                            file,
                            "the allowed_uses of link " + Names.ofLink(network, link) + " name the unknown class "
                                    + Faults.quote(use) + ", so " + consequence
                                    + ". Correct it, or list it under a class's 'uses'",
                            InputOption.COLUMN.to("open all links to all classes", "allowed_uses=none"));
                }
            }
        }
    }

    /** Refuses a factor whose column seems to stand under another name, and warns of one that has nothing to weigh. */
    public void check(CostFactors factors, Remarks remarks) {
        checkFactor("toll", factors.toll(), Column.TOLL, remarks);
        checkFactor("distance", factors.distance(), Column.LENGTH, remarks);
    }

    private void checkFactor(String name, double factor, Column column, Remarks remarks) {
        if (factor != 0 && !roles.contains(column)) {
            String cause = "the " + name + " factor " + Decimals.format(factor)
                    + " does nothing, since no column is known as " + column.role();
            unused.stream()
                    .filter(other -> column == Column.LENGTH && column.resembles(Header.spelling(other)))
                    .forEach(other -> {
                        throw InputException.of(
                                file,
                                cause,
                                InputOption.COLUMN.suggestedTo("name one", "length=" + Names.printable(other)),
                                TableReader.ignoring(other));
                    });
            remarks.warn(file.getFileName() + ": " + cause, InputOption.COLUMN.to("name one", column.role() + "=NAME"));
        }
    }
}
