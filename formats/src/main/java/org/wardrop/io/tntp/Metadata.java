package org.wardrop.io.tntp;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Limit;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.table.Values;

/** The {@code <TAG> value} lines of a file. Tags that mean nothing to an assignment are passed over. */
public final class Metadata {
    /** The tags that matter. */
    public enum Tag {
        ZONES("<NUMBER OF ZONES>", "numberofzones"),
        NODES("<NUMBER OF NODES>", "numberofnodes"),
        LINKS("<NUMBER OF LINKS>", "numberoflinks"),
        FIRST_THRU_NODE("<FIRST THRU NODE>", "firstthrunode", "firstthroughnode"),
        TOTAL_FLOW("<TOTAL OD FLOW>", "totalodflow"),
        DEMAND_MULTIPLIER("<DEMAND MULTIPLIER>", "demandmultiplier"),
        TOLL_FACTOR("<TOLL FACTOR>", "tollfactor"),
        DISTANCE_FACTOR("<DISTANCE FACTOR>", "distancefactor");

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> spellings;

        Tag(String label, String... spellings) {
            this.label = label;
            this.spellings = List.of(spellings);
        }

        public String label() {
            return label;
        }
    }

    private record Entry(int line, String text) {}

    private static final String PADDING = ",;:=\"";

    private final Faults faults;
    private final Values values;
    private final Map<Tag, Entry> entries = new EnumMap<>(Tag.class);

    /** Takes the table's tags from now on. */
    public Metadata(TableReader table) {
        faults = table.faults;
        values = table.values;
        table.source.onTag(this::read);
    }

    public boolean isOfTrips() {
        return has(Tag.TOTAL_FLOW) && !has(Tag.LINKS);
    }

    /** Takes a line whose first mark is {@code <}. */
    public void read(String text, int line) {
        int close = text.indexOf('>');
        if (close < 0) {
            faults.add(line, "the tag " + Faults.quote(text) + " has no closing '>'");
            return;
        }
        String name = text.substring(0, close).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        if (name.startsWith("doctypehtml") || name.equals("html")) {
            throw faults.fatal("is a web page, not TNTP; download the raw file");
        }
        for (Tag tag : Tag.values()) {
            if (tag.spellings.contains(name)) {
                var entry = new Entry(line, Row.strip(Row.withoutComment(text.substring(close + 1)), PADDING));
                Entry earlier = entries.putIfAbsent(tag, entry);
                if (earlier != null && !earlier.text().equals(entry.text())) {
                    faults.add(line, tag.label + " contradicts line " + earlier.line());
                }
                checkLimit(tag, entry);
            }
        }
    }

    private void checkLimit(Tag tag, Entry entry) {
        long count = Decimals.parseWhole(entry.text());
        switch (tag) {
            case ZONES -> Limit.ZONES.check(count, entry.line(), faults);
            case NODES -> Limit.NODES.check(count, entry.line(), faults);
            case LINKS -> Limit.LINKS.check(count, entry.line(), faults);
            default -> {}
        }
    }

    public boolean has(Tag tag) {
        return entries.containsKey(tag);
    }

    /** A declared whole number. Some published files write -1 for one that they do not give. */
    public OptionalLong whole(Tag tag) {
        Entry entry = entries.get(tag);
        if (entry == null || entry.text().equals("-1")) {
            return OptionalLong.empty();
        }
        long value = values.identifier(entry.text(), entry.line(), tag.label);
        return value == Decimals.NOT_WHOLE ? OptionalLong.empty() : OptionalLong.of(value);
    }

    /**
     * A declared quantity, or NaN after a fault. A spreadsheet that rewrites the decimal marks of cells leaves tags
     * alone, so a tag's mark says nothing about the rest of the file.
     */
    public double quantity(Tag tag, double otherwise) {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return otherwise;
        }
        boolean plain = !Double.isNaN(Decimals.parse(entry.text()));
        return (plain ? new Values(faults) : values).quantity(entry.text(), entry.line(), tag.label);
    }

    public @Nullable String text(Tag tag) {
        Entry entry = entries.get(tag);
        return entry == null ? null : entry.text();
    }
}
