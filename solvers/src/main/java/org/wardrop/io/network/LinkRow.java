package org.wardrop.io.network;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;

/** The current row of a table of links, for one direction of its road. A faulty value is NaN. */
record LinkRow(TableReader table, boolean reverse, boolean gmnsFolder, LinkOptions options) {
    /** A peak load factor outside these is no such factor. DTALite also ignores any above 1. */
    private static final double LEAST_PEAK_FACTOR = 0.1;

    private static final double MOST_PEAK_FACTOR = 5;

    private static final double MOST_A_LANE = 3000;
    private static final double LEAST_SPEED = 1;
    private static final double MOST_SPEED = 200;
    private static final Set<String> ANY_TIME =
            Set.of("time", "traveltime", "timeab", "traveltimeab", "abtime", "abtraveltime");

    /** This direction's own column, if it has a value or is the only one. */
    private Column own(Column both, Column forth, Column back) {
        Column own = reverse ? back : forth;
        return table.filled(own) || (table.has(forth) && !table.has(both)) ? own : both;
    }

    private boolean hasGmnsNames() {
        return gmnsFolder || table.spelling(Column.INIT_NODE).equals("fromnodeid");
    }

    /** Of all lanes together, over the whole period. */
    double capacity() {
        return hourlyCapacity() * options.hours() * peakLoadFactor();
    }

    private double peakLoadFactor() {
        double factor = table.gives(Column.PEAK_LOAD_FACTOR)
                ? Decimals.parse(table.text(Column.PEAK_LOAD_FACTOR).replace(',', '.'))
                : 1;
        if (!(factor >= LEAST_PEAK_FACTOR && factor <= (options.dialect() == Dialect.DTALITE ? 1 : MOST_PEAK_FACTOR))) {
            table.warn(
                    "the peak load factor vdf_plf is implausible, and is not applied",
                    InputOption.COLUMN.to("ignore the column", "peak_load_factor=none"));
            return 1;
        }
        if (factor != 1) {
            table.note(
                    "capacity is multiplied by the peak load factor vdf_plf",
                    InputOption.COLUMN.to("leave that out", "peak_load_factor=none"));
        }
        return factor;
    }

    private double hourlyCapacity() {
        Column column = own(Column.CAPACITY, Column.CAPACITY_AB, Column.CAPACITY_BA);
        if (table.filled(Column.VDF_CAPACITY) && !table.guide.settles(Column.CAPACITY)) {
            return table.quantityOrInfinity(Column.VDF_CAPACITY);
        }
        double capacity = table.quantityOrInfinity(column);
        Column lanes = own(Column.LANES, Column.LANES_AB, Column.LANES_BA);
        if (!table.has(lanes) && !table.gives(lanes)) {
            return capacity;
        }
        String name = table.spelling(column);
        if (!table.guide.settles(Column.LANES)
                && !name.contains("lane")
                && table.has(lanes)
                && (!hasGmnsNames() || name.startsWith("total") || name.startsWith("link"))) {
            if (!table.hasTags() && !name.startsWith("total") && Decimals.parse(table.text(lanes)) > 1) {
                table.warn(
                        "capacity is taken for that of all lanes together",
                        InputOption.COLUMN.to("confirm that", "lanes=none"),
                        InputOption.COLUMN.to("take it as per lane", "lanes=NAME"));
            }
            return capacity;
        }
        return perLane(capacity, lanes);
    }

    private double perLane(double capacity, Column column) {
        table.note(
                "capacity is per lane, and is multiplied by lanes",
                InputOption.COLUMN.to("keep it unchanged", "lanes=none"));
        if (!table.gives(column)) {
            table.warn(
                    "lanes is empty, and is taken for 1",
                    InputOption.DEFAULT.suggestedTo("confirm or change that", "lanes=1"));
            return capacity;
        }
        double lanes = table.quantity(column);
        if (lanes > 1 && capacity > MOST_A_LANE && !table.guide.settles(Column.LANES)) {
            table.warn(
                    "capacity is multiplied by lanes, but is implausibly high for one lane",
                    InputOption.COLUMN.to("take it as the link's total", "lanes=none"));
        }
        return lanes == 0 ? 0 : capacity * lanes;
    }

    /** Whether the link is closed, and its capacity and time are not to be read. One that no class may use needs neither. */
    boolean isClosed() {
        if (hasNoLane()) {
            return true;
        }
        if (table.has(Column.DRIVE_ACCESS) && !table.truth(Column.DRIVE_ACCESS).orElse(true)) {
            table.note(
                    "links whose drive_access is false are closed",
                    InputOption.COLUMN.to("open them", "drive_access=none"));
            return true;
        }
        Column capacity = own(Column.CAPACITY, Column.CAPACITY_AB, Column.CAPACITY_BA);
        boolean lacks = isBlank(capacity)
                || (table.has(capacity) && Decimals.parse(table.text(capacity)) == 0)
                || isBlank(timeColumn())
                || isBlank(own(Column.SPEED, Column.SPEED_AB, Column.SPEED_BA))
                || isBlank(bColumn())
                || isBlank(powerColumn());
        if (lacks && options.uses().admitted(uses()) == 0) {
            table.note("links that lack values, and whose allowed_uses admit no class, are closed");
            return true;
        }
        return lacks && Decimals.parseOrInfinity(table.text(timeColumn())) == Double.POSITIVE_INFINITY;
    }

    private boolean isBlank(Column column) {
        return table.has(column) && !table.filled(column);
    }

    /** Whether the row says that its road is two-way, in a column that makes no second link. */
    boolean deniesOneWay() {
        return table.has(Column.ONEWAY) && table.text(Column.ONEWAY).matches("(?i)false|f|no|n|0(\\.0*)?");
    }

    /** A class's own toll in this direction; NaN if the table has no such column. */
    double toll(String name) {
        String way = reverse ? "ba" : "ab";
        int own = Math.max(table.claim(name + "_" + way), table.claim(way + "_" + name));
        int both = table.claim(name);
        int position = own >= 0 && (both < 0 || !table.textAt(own).isEmpty()) ? own : both;
        if (position < 0) {
            return Double.NaN;
        }
        return table.textAt(position).isEmpty() && Convention.SHARED_TOLL.appliesIn(options.dialect())
                ? toll()
                : table.quantityAt(position);
    }

    /** As the header names them. */
    Units units() {
        return Units.named(
                table.unit(own(Column.LENGTH, Column.LENGTH_AB, Column.LENGTH_BA)),
                table.unit(own(Column.SPEED, Column.SPEED_AB, Column.SPEED_BA)),
                table.unit(timeColumn()));
    }

    /** A value of time joins the unit of the tolls to that of the times. */
    void tellOfUnitsForClasses() {
        String time = table.unit(timeColumn());
        if (!time.isEmpty() && units().time() == null) {
            table.warn("the times' unit " + Faults.quote(time)
                    + " is not known, so a value of time takes them for minutes; write s, min or h");
        }
        if (table.unit(Column.TOLL).matches("cents?|ct|pence")) {
            table.note("tolls are in cents, so a value of time is in cents an hour too");
        }
    }

    /** GMNS counts only the lanes for motor vehicles. */
    private boolean hasNoLane() {
        boolean none = hasGmnsNames() && table.filled(Column.LANES) && Decimals.parse(table.text(Column.LANES)) == 0;
        if (none && Decimals.parseOrInfinity(table.text(timeColumn())) != Double.POSITIVE_INFINITY) {
            table.warn("lanes is 0, so the link is closed", InputOption.COLUMN.to("open it", "lanes=none"));
        }
        return none;
    }

    double length() {
        return optional(own(Column.LENGTH, Column.LENGTH_AB, Column.LENGTH_BA), !hasOwnTime());
    }

    double toll() {
        return optional(own(Column.TOLL, Column.TOLL_AB, Column.TOLL_BA), false);
    }

    private double optional(Column column, boolean needed) {
        if (table.gives(column) || needed) {
            return table.quantity(column);
        }
        if (table.has(column) && !(hasGmnsNames() && column == Column.TOLL)) {
            table.warn(
                    column.role() + " is empty, and is taken for 0",
                    InputOption.DEFAULT.to("say otherwise", column.bothWays().role() + "=VALUE"));
        }
        return 0;
    }

    private Column timeColumn() {
        return own(Column.FREE_FLOW_TIME, Column.FREE_FLOW_TIME_AB, Column.FREE_FLOW_TIME_BA);
    }

    /** Otherwise its time is length over speed. Only in GMNS may some rows have their own and others not. */
    boolean hasOwnTime() {
        Column speed = own(Column.SPEED, Column.SPEED_AB, Column.SPEED_BA);
        return table.gives(timeColumn())
                || (table.has(timeColumn()) && !hasGmnsNames())
                || !(table.has(speed) || table.gives(speed));
    }

    double time() {
        String name = table.spelling(timeColumn());
        if (ANY_TIME.contains(name) && !table.guide.settles(Column.FREE_FLOW_TIME)) {
            table.warn(
                    "the column of times is taken for free_flow_time",
                    InputOption.COLUMN.to("confirm or change that", "free_flow_time=NAME"));
        }
        return table.quantityOrInfinity(timeColumn());
    }

    /** Infinite for a link that cannot be travelled. */
    double over(double length) {
        double speed = table.quantity(own(Column.SPEED, Column.SPEED_AB, Column.SPEED_BA));
        if (speed == 0) {
            table.warn("speed is 0, so the link is closed; give it a speed or a free_flow_time to open it");
            return Double.POSITIVE_INFINITY;
        }
        if (speed < LEAST_SPEED || speed > MOST_SPEED) {
            table.warn(
                    "speed is below 1 or above 200, which is implausible for a road",
                    InputOption.SPEED_UNIT.to("say what unit it is in", "UNIT"));
        }
        return length / speed;
    }

    private Column bColumn() {
        return own(Column.B, Column.B_AB, Column.B_BA);
    }

    private Column powerColumn() {
        return own(Column.POWER, Column.POWER_AB, Column.POWER_BA);
    }

    double b() {
        return isConical() && positive(Column.CONIC_A) > 0 ? positive(Column.CONIC_A) : delayTerm(bColumn());
    }

    private boolean isConical() {
        return table.has(Column.DELAY) && delayName().equals("conical");
    }

    private double positive(Column column) {
        return table.gives(column) ? table.quantity(column) : 0;
    }

    /** 0 if it follows from the function's first term. */
    private double conicalBeta() {
        boolean inPower = isConical() && Row.isNumber(table.text(Column.DELAY)) && positive(Column.CONIC_A) == 0;
        return positive(Column.CONIC_B) == 0 && inPower ? positive(powerColumn()) : positive(Column.CONIC_B);
    }

    double power() {
        return isConical() && !table.gives(powerColumn()) ? 0 : delayTerm(powerColumn());
    }

    private double delayTerm(Column column) {
        if (table.gives(column) || !gmnsFolder) {
            return table.quantity(column);
        }
        String usual = column.customary().orElseThrow();
        table.warn(
                "gives no " + column.role() + " for the BPR function, so the customary " + usual + " is assumed",
                table.supply(column));
        return Decimals.parse(usual);
    }

    LinkLabel label() {
        LinkLabel label = new LinkLabel(
                table.text(Column.LINK_ID),
                table.text(Column.NAME),
                uses(),
                table.text(Column.GEOMETRY),
                table.text(Column.GEOMETRY_ID),
                delay(),
                conicalBeta(),
                preload(),
                reverse);
        return label.equals(LinkLabel.NONE) ? LinkLabel.NONE : label;
    }

    private double preload() {
        Column column = own(Column.PRELOAD, Column.PRELOAD_AB, Column.PRELOAD_BA);
        return table.gives(column) ? table.quantity(column) : 0;
    }

    private String delayName() {
        String name = table.text(Column.DELAY).toLowerCase(Locale.ROOT).replace('ç', 'c');
        double number = !name.isEmpty() && Convention.NUMBERED_DELAY.appliesIn(options.dialect())
                ? Decimals.parse(name)
                : Double.NaN;
        return number == 0 ? "bpr" : number == 1 ? "conical" : name;
    }

    private String delay() {
        String name = delayName();
        if (name.isEmpty() || List.of("bpr", "conical", "akcelik").contains(name)) {
            return name;
        }
        if (Row.isNumber(name)) {
            table.warn(
                    (Convention.NUMBERED_DELAY.appliesIn(options.dialect())
                                    ? "vdf_type names a delay function of TAPLite that Wardrop lacks"
                                    : "delay is a number, not the name of a delay function")
                            + ", and is ignored",
                    InputOption.COLUMN.to("confirm that", "delay=none"));
        } else {
            table.fault(
                    "delay is " + Faults.quote(name) + ", not bpr, conical or akcelik",
                    InputOption.COLUMN.to("ignore the column", "delay=none"));
        }
        return "";
    }

    private List<String> uses() {
        String text = table.text(Column.ALLOWED_USES);
        if (text.isEmpty()) {
            return List.of();
        }
        // AequilibraE gives each mode one letter, and writes them with nothing between.
        boolean letters = table.spelling(Column.ALLOWED_USES).equals("modes")
                && table.spelling(Column.INIT_NODE).equals("anode");
        return options.uses()
                .expand(letters ? text.chars().mapToObj(Character::toString).toList() : Uses.split(text));
    }
}
