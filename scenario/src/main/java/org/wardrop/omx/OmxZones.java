package org.wardrop.omx;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.TextIds;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;

/**
 * Chooses the lookup that numbers the zones of an OMX file's matrices.
 *
 * @param lookup the name that the user gave; empty if the file is to decide
 * @param networkZones those that the network declares, or 0
 */
record OmxZones(Path file, Map<String, Dataset> lookups, String lookup, int networkZones, ReadContext context) {
    /** The zones of the rows, for axis 0, or of the columns. */
    long[] of(int axis, int[] shape) {
        boolean none = lookup.equals(ReadContext.NONE) && !lookups.containsKey(lookup);
        Map<String, Dataset> fitting = new TreeMap<>(
                none
                        ? Map.of()
                        : lookup.isEmpty() ? lookups : Map.of(lookup, Hdf.named(file, lookups, lookup, "lookup")));
        fitting.values().removeIf(list -> !fits(list, axis, shape[axis]));
        Set<String> attributes = new TreeSet<>(fitting.keySet());
        fitting.entrySet().removeIf(list -> lookup.isEmpty() && isAttribute(list.getKey(), list.getValue()));
        if (fitting.isEmpty() && (none || (!attributes.isEmpty() && shape[0] == shape[1]))) {
            if (!none) {
                context.remarks()
                        .warn(
                                file.getFileName() + ": the lookup " + Hdf.quoted(attributes)
                                        + " describes the zones but does not number them, so they are taken for zones 1 to "
                                        + shape[0],
                                InputOption.LOOKUP.suggestedTo("confirm that", ReadContext.NONE));
            }
            return LongStream.rangeClosed(1, shape[axis]).toArray();
        }
        if (fitting.values().stream().anyMatch(Hdf::isNumeric)) {
            fitting.values().removeIf(list -> !Hdf.isNumeric(list));
        }
        if (fitting.isEmpty()) {
            if (!lookups.isEmpty() || shape[0] != shape[1]) {
                throw InputException.of(
                        file,
                        "has no " + (lookup.isEmpty() ? "" : "such ") + "lookup with a zone for each of the matrix's "
                                + shape[axis] + (axis == 0 ? " rows" : " columns"));
            }
            if (shape[0] != networkZones) {
                context.remarks()
                        .warn(file.getFileName() + ": has no lookup, so its rows and columns are taken for zones 1 to "
                                + shape[0] + "; add one to say otherwise");
            }
            return LongStream.rangeClosed(1, shape[0]).toArray();
        }
        List<List<String>> lists =
                fitting.values().stream().map(OmxZones::texts).distinct().toList();
        String first = fitting.keySet().iterator().next();
        if (lists.size() > 1) {
            throw InputException.of(
                    file,
                    "has several lookups, " + Hdf.quoted(fitting.keySet()),
                    InputOption.LOOKUP.suggestedTo("choose the zone numbers", Names.printable(first)));
        }
        context.remarks().detail(file.getFileName() + " lookup", Faults.quote(first));
        long[] ids = lists.get(0).stream().mapToLong(text -> id(text, first)).toArray();
        if (LongStream.of(ids).distinct().count() < ids.length) {
            throw InputException.of(file, "the lookup " + Faults.quote(first) + " has a zone twice");
        }
        return ids;
    }

    /** Whether it cannot be the zones' ids, since it has repeats or fractions or is text, and its name does not say that it should. */
    private boolean isAttribute(String name, Dataset list) {
        List<String> texts = texts(list);
        TextIds textIds = context.textIds();
        boolean ids = Set.copyOf(texts).size() == texts.size()
                && texts.stream()
                        .allMatch(text -> Decimals.parseWhole(text) != Decimals.NOT_WHOLE
                                || (!Hdf.isNumeric(list) && (textIds.areFree() || textIds.knows(text))));
        return !ids && !name.matches("(?i)(main_?)?(zones?|taz|centroids?|index|mapping)?[_ ]?(ids?|nos?|numbers?)?");
    }

    private static boolean fits(Dataset list, int axis, int length) {
        Attribute only = list.getAttribute("DIM");
        return Arrays.equals(list.getDimensionsAsLong(), new long[] {length})
                && list.getDataType().getSize() <= 1024
                && !list.isEmpty()
                && (only == null || only.getSize() != 1 || Hdf.number(Hdf.first(only)) != 1 - axis);
    }

    private static List<String> texts(Dataset list) {
        Object items = list.getData();
        return IntStream.range(0, Array.getLength(items))
                .mapToObj(at -> Array.get(items, at))
                .map(item -> item instanceof Double || item instanceof Float
                        ? Decimals.format(Hdf.number(item))
                        : item.toString().strip())
                .toList();
    }

    private long id(String text, String list) {
        long id = context.textIds().find(text);
        if (id == Decimals.NOT_WHOLE) {
            throw InputException.of(
                    file,
                    "the lookup " + Faults.quote(list) + " has the zone " + Faults.quote(text)
                            + ", which is neither a whole number from 0 up nor the name of a node");
        }
        return id;
    }
}
