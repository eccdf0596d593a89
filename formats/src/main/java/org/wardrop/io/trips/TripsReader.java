package org.wardrop.io.trips;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Frame;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.Limit;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Reading;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.io.tntp.Metadata;
import org.wardrop.io.tntp.Metadata.Tag;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;

/** Reads one trip table: TNTP's blocks of pairs under each origin, a {@link VendorMatrix}, or else {@link PlainTrips}. */
public final class TripsReader {
    private static final Pattern PAIR = Pattern.compile("\\d++[\\s,]*+:[\\s,]*+[\\d.]++\\s*+(;.*)?");
    private static final long NO_ORIGIN_YET = -2;
    private static final int MOST_LEADING_LINES = 1000;

    private final Path file;

    private final Faults faults;
    private final Metadata metadata;
    private final TableReader table;
    private final PairScanner scanner;
    private final TripList list;
    private final PlainTrips plain;
    private final Demand.Builder demand = Demand.builder();
    private final LongSet zones = new LongOpenHashSet();
    private final TripTotal total = new TripTotal();
    private long origin = NO_ORIGIN_YET;

    private TripsReader(Path file, ReadContext context) {
        this.file = file;

        table = new TableReader(file, Layout.PAIRS, context);
        faults = table.faults;
        metadata = new Metadata(table);
        scanner = new PairScanner(table.values);
        list = new TripList(table, this::addPair);
        plain = new PlainTrips(table, list);
    }

    /**
     * Reads the trips of a network that declares so many zones, or 0 if that is not known.
     *
     * @param pinned whether a hash has shown the file to be whole, so that a wrong declared total is only a warning
     */
    public static Reading<TripTable> read(Path file, int networkZones, boolean pinned, ReadContext context) {
        try {
            return new TripsReader(file, context).readAll(networkZones, pinned);
        } catch (InputException fatal) {
            return new Reading<>(null, fatal);
        }
    }

    private Reading<TripTable> readAll(int networkZones, boolean pinned) {
        Optional<TripTable> matrix =
                table.source.frame().isPresent() ? read(table.source.frame().get()) : readText(networkZones);
        matrix.ifPresent(found -> Pairs.forEach(found.demand(), (from, to, trips) -> total.add(trips)));
        table.finish();
        if (zones.isEmpty() && matrix.isEmpty() && faults.isEmpty() && metadata.quantity(Tag.TOTAL_FLOW, 1) > 0) {
            rejectNetwork();
            faults.add("holds no trips: there is no line 'Origin N', no row under a header 'origin destination trips',"
                    + " and no matrix");
        }
        total.check(metadata).ifPresent(mismatch -> {
            if (pinned) {
                table.context
                        .remarks()
                        .warn(file.getFileName() + ": " + mismatch
                                + "; the file is the pinned one, so the trips found are used");
            } else {
                faults.add(mismatch + (total.fallsShort(metadata) ? "; is the file cut short?" : ""));
            }
        });
        OptionalLong declared = metadata.whole(Tag.ZONES);
        if (declared.isPresent() && declared.getAsLong() < zones.size()) {
            faults.add(declared.getAsLong() + " zones declared, " + zones.size() + " found");
        }
        ZoneList listed = ZoneList.rising(zones.longStream()).upTo(declared.orElse(0), zones.size());
        return faults.reading(withTags(
                matrix.map(TripTable::demand).orElseGet(demand::build),
                matrix.map(TripTable::zones).orElse(listed)));
    }

    /** A matrix's trips. Those of a list go to {@link #addPair}. */
    private Optional<TripTable> readText(int networkZones) {
        for (boolean more = readStart(); more; more = table.source.text().next()) {
            readLine();
        }
        return plain.finish(file, networkZones);
    }

    /** Reads a frame as {@link #readText} reads a file. */
    private Optional<TripTable> read(Frame frame) {
        if (!frame.isMatrix()) {
            while (table.source.nextRow()) {
                list.read();
            }
            return Optional.empty();
        }
        long[] ids = frame.names().stream()
                .mapToLong(name -> table.identifier(name, 1, "a zone"))
                .toArray();
        faults.throwIfAny();
        for (int row = 0; row < ids.length; row++) {
            for (int column = 0; column < ids.length; column++) {
                double trips = frame.number(column, row);
                if (!(trips >= 0 && Double.isFinite(trips))) {
                    String cell = frame.text(column, row);
                    trips = table.values.quantity(
                            cell.isEmpty() ? table.context.defaults().getOrDefault(Column.TRIPS, "") : cell,
                            row + 2,
                            "trips to " + frame.names().get(column));
                }
                if (trips > 0) {
                    demand.add(ids[row], ids[column], trips);
                }
            }
        }
        return Optional.of(TripTable.of(file, "", demand.build(), ZoneList.ofMatrix(ids, ids)));
    }

    private int lineNumber() {
        return table.source.frame().isPresent()
                ? table.line()
                : table.source.text().lineNumber();
    }

    /** The declared total is of the trips as they stand, before the multiplier. */
    private TripTable withTags(Demand found, ZoneList declared) {
        double multiplier = factor(Tag.DEMAND_MULTIPLIER).orElse(1);
        Demand scaled = found;
        if (!Double.isFinite(multiplier * found.total())) {
            faults.add("the trips add up to more than a number can hold");
        } else {
            scaled = Pairs.scaled(found, multiplier);
        }
        if (origin != NO_ORIGIN_YET) {
            table.detail("form", "blocks under 'Origin N'");
        }
        boolean tntp = origin != NO_ORIGIN_YET && multiplier == 1;
        return new TripTable(
                file,
                String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", ""),
                scaled,
                declared,
                factor(Tag.TOLL_FACTOR),
                factor(Tag.DISTANCE_FACTOR),
                list.classRows(),
                tntp);
    }

    private OptionalDouble factor(Tag tag) {
        double value = metadata.quantity(tag, Double.NaN);
        if (Double.isNaN(value)) {
            return OptionalDouble.empty();
        }
        table.note("has " + tag.label() + " " + Decimals.format(value));
        return OptionalDouble.of(value);
    }

    /** Reads all of a vendor's matrix. For any other file, says whether it has come to a line that is still to be read. */
    private boolean readStart() {
        VendorMatrix vendor = new VendorMatrix(table.source.text(), table, this::addPair);
        Map<Integer, String> leading = new LinkedHashMap<>();
        boolean more = table.source.text().next();
        for (;
                more && vendor.mayPrecede() && leading.size() < MOST_LEADING_LINES;
                more = table.source.text().next()) {
            leading.put(table.source.text().lineNumber(), table.source.text().line());
        }
        Optional<String> form = more ? vendor.read() : Optional.empty();
        if (form.isPresent()) {
            table.detail("form", form.get());
            return false;
        }
        leading.forEach((number, line) -> {
            if (table.source.offer(line, number)) {
                plain.read(line, number);
            }
        });
        return more;
    }

    private void addPair(long from, long to, double trips) {
        countZone(from);
        if (trips == Double.POSITIVE_INFINITY) {
            faults.add(lineNumber(), "the trips are more than a number can hold");
        } else {
            add(from, to, trips);
        }
    }

    private void readLine() {
        boolean marked = scanner.start(table.source.text());
        if (origin == NO_ORIGIN_YET && !(marked && scanner.atOrigin() && !headsMatrix())) {
            readOutsideBlocks(table.source.text().line());
        } else if (marked
                && scanner.peek() == '<'
                && !table.source.text().line().contains(";")) {
            metadata.read(table.source.text().line(), table.source.text().lineNumber());
        } else if (marked) {
            if (scanner.atOrigin()) {
                origin = scanner.origin();
                countZone(origin);
            }
            readPairs();
        }
    }

    /** Whether the line is the header of a matrix, such as {@code origin,1,2,3} or {@code origin/destination,1,2}. */
    private boolean headsMatrix() {
        List<String> cells =
                Row.split(Row.withoutComment(table.source.text().line())).filledCells();
        return !table.hasTags()
                && !table.source.text().line().contains(":")
                && cells.size() > 2
                && cells.stream()
                        .skip(1)
                        .limit(2)
                        .allMatch(cell -> Decimals.parseWhole(cell) >= 0
                                || table.context.textIds().knows(cell));
    }

    private void readPairs() {
        while (scanner.hasPair()) {
            long destination = scanner.destination();
            if (destination == Decimals.NOT_WHOLE) {
                total.add(Double.NaN);
                return;
            }
            add(origin, destination, scanner.trips());
        }
    }

    private void readOutsideBlocks(String line) {
        if (line.indexOf(':') >= 0 && PAIR.matcher(Row.strip(line, ",\"")).matches()) {
            faults.add(table.source.text().lineNumber(), "has trips before any line 'Origin N'");
            total.add(Double.NaN);
        } else if (!plain.readsHeaderOfMatrix(line, table.source.text().lineNumber())
                && table.source.offer(table.source.text())) {
            if (!plain.started()) {
                rejectNetwork();
            }
            plain.read(line, table.line());
        }
    }

    private void rejectNetwork() {
        if (metadata.has(Tag.LINKS) || (table.headerNames(Column.CAPACITY) && !table.headerNames(Column.TRIPS))) {
            throw faults.fatal("the trip table looks like a network; are the two files swapped?");
        }
    }

    private void add(long from, long to, double trips) {
        countZone(to);
        total.add(trips);
        if (from >= 0 && to >= 0 && trips > 0) {
            demand.add(from, to, trips);
        }
    }

    private void countZone(long zone) {
        if (zone >= 0 && zones.add(zone)) {
            Limit.ZONES.check(zones.size(), lineNumber(), faults);
        }
    }
}
