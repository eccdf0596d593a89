package org.wardrop.io.network;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wardrop.io.dialect.Convention;
import org.wardrop.io.dialect.Dialect;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Row;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Remedy;

/** The current row of a table of links, for one direction of its road. A faulty value is NaN. */
record LinkRow(TableReader table, boolean reverse, LinkOptions options, LinkMarks marks, MostRows mostRows) {
    /** This direction's own column, if it has a value or is the only one. */
    Column own(Column both, Column forth, Column back) {
        Column own = reverse ? back : forth;
        return table.filled(own) || (table.columns.has(forth) && !table.columns.has(both)) ? own : both;
    }

    boolean hasGmnsNames() {
        return table.context.isGmns()
                || table.columns.spelling(Column.INIT_NODE).equals("fromnodeid");
    }

    boolean isAequilibraes() {
        return options.dialect() == Dialect.AEQUILIBRAE
                || table.columns.spelling(Column.INIT_NODE).equals("anode");
    }

    double capacity() {
        return new LinkCapacity(this, table, options).value();
    }

    /** The factor that a special event puts on the capacity. */
    double capacityRatio() {
        Map<String, Double> ratios = options.folder().capacityRatios();
        return ratios.isEmpty() ? 1 : ratios.getOrDefault(table.text(Column.LINK_ID), 1.0);
    }

    LinkTime time() {
        return new LinkTime(this, table, options);
    }

    /** Whether the link is closed, and its capacity and time are not to be read. One that no class may use needs neither. */
    boolean isClosed() {
        if (hasNoLane() || marks.closesLink() || capacityRatio() == 0) {
            return true;
        }
        if (table.columns.has(Column.DRIVE_ACCESS)
                && !table.truth(Column.DRIVE_ACCESS).orElse(true)) {
            table.note(
                    "links whose drive_access is false are closed",
                    InputOption.COLUMN.to("open them", "drive_access=none"));
            return true;
        }
        Column capacity = own(Column.CAPACITY, Column.CAPACITY_AB, Column.CAPACITY_BA);
        boolean lacks = isBlank(capacity)
                || (table.columns.has(capacity) && Decimals.parse(table.text(capacity)) == 0)
                || isBlank(time().column())
                || isBlank(own(Column.SPEED, Column.SPEED_AB, Column.SPEED_BA))
                || isBlank(bColumn())
                || isBlank(powerColumn());
        if (lacks && options.uses().admitted(uses()) == 0) {
            table.note("links that lack values, and whose allowed_uses admit no class, are closed");
            return true;
        }
        return lacks && Decimals.parseOrInfinity(table.text(time().column())) == Double.POSITIVE_INFINITY;
    }

    private boolean isBlank(Column column) {
        return table.columns.has(column) && !table.filled(column);
    }

    /** A class's own toll in this direction; NaN if the table has no such column. */
    double toll(String name) {
        String way = reverse ? "ba" : "ab";
        int own = Math.max(table.columns.claim(name + "_" + way), table.columns.claim(way + "_" + name));
        int both = table.columns.claim(name) >= 0
                ? table.columns.claim(name)
                : table.columns.claim(
                        "vdf_" + name + Math.max(1, options.folder().period()));
        int position = own >= 0 && (both < 0 || !table.textAt(own).isEmpty()) ? own : both;
        if (position < 0) {
            return Double.NaN;
        }
        return table.textAt(position).isEmpty() && Convention.SHARED_TOLL.appliesIn(options.dialect())
                ? toll()
                : table.quantityAt(position);
    }

    /** The units that the header names. */
    Units units() {
        return Units.named(
                table.columns.unit(own(Column.LENGTH, Column.LENGTH_AB, Column.LENGTH_BA)),
                table.columns.unit(own(Column.SPEED, Column.SPEED_AB, Column.SPEED_BA)),
                table.columns.unit(time().column()));
    }

    /** GMNS counts only the lanes for motor vehicles. */
    private boolean hasNoLane() {
        boolean none = hasGmnsNames()
                && !isAequilibraes()
                && table.filled(Column.LANES)
                && Decimals.parse(table.text(Column.LANES)) == 0;
        if (none && Decimals.parseOrInfinity(table.text(time().column())) != Double.POSITIVE_INFINITY) {
            table.note("links with 0 lanes are closed", InputOption.COLUMN.to("open them", "lanes=none"));
        }
        return none;
    }

    double length() {
        Column column = own(Column.LENGTH, Column.LENGTH_AB, Column.LENGTH_BA);
        return optional(column, !time().isOwn() || (options.weighsLength() && table.columns.has(column)));
    }

    double toll() {
        return optional(own(Column.TOLL, Column.TOLL_AB, Column.TOLL_BA), false);
    }

    private double optional(Column column, boolean needed) {
        return table.gives(column) || needed ? table.quantity(column) : 0;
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

    /** BPR's power is the larger of its terms. A table that has them the other way round may have their names exchanged. */
    void doubtTerms(double b, double power) {
        if (b > 0
                && table.columns.has(Column.B)
                && !table.columns.has(Column.DELAY)
                && !table.context.speaksOf(Column.B)
                && !table.context.speaksOf(Column.POWER)) {
            mostRows.count(
                    b >= 2 && power > 0 && power < 1,
                    "b is 2 or more and power is below 1, so the two may be exchanged",
                    () -> {
                        String first = table.columns.name(Column.B).isEmpty()
                                ? "6"
                                : Names.printable(table.columns.name(Column.B));
                        String second = table.columns.name(Column.POWER).isEmpty()
                                ? "7"
                                : Names.printable(table.columns.name(Column.POWER));
                        return new Remedy[] {
                            InputOption.COLUMN.to("exchange them", "b=" + second),
                            InputOption.COLUMN.to("exchange them", "power=" + first),
                            InputOption.COLUMN.to("keep them", "b=" + first)
                        };
                    });
        }
    }

    private boolean isConical() {
        return table.columns.has(Column.DELAY) && delayName().equals("conical");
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
        if (table.gives(column)
                || !table.context.isGmns()
                || (!table.columns.has(column)
                        && table.supply(column).option() == InputOption.COLUMN
                        && !table.columns.isTold(column))) {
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
                reverse || (options.dialect() == Dialect.AEQUILIBRAE && RoadDirections.isReversedFlag(table)));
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
        if (Decimals.parse(name) != 0) {
            table.fault(
                    table.columns.name(Column.DELAY) + " is " + Faults.quote(name) + ", not bpr, conical or akcelik",
                    TableReader.ignoring(table.columns.name(Column.DELAY)));
        }
        return "";
    }

    private List<String> uses() {
        return marks.narrowed(listedUses());
    }

    private List<String> listedUses() {
        String text = table.text(Column.ALLOWED_USES);
        if (text.isEmpty()) {
            return List.of();
        }
        // AequilibraE gives each mode one letter, and writes them with nothing between.
        boolean letters = options.dialect() == Dialect.AEQUILIBRAE
                || (isAequilibraes()
                        && table.columns.spelling(Column.ALLOWED_USES).equals("modes"));
        return options.uses()
                .expand(letters ? text.chars().mapToObj(Character::toString).toList() : Uses.split(text));
    }
}
