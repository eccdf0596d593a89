package org.wardrop.io.network;

import java.util.Set;
import java.util.function.Supplier;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Remedy;

/** The free-flow time of a row's link: its own, or else its length over its speed. It is NaN after a fault. */
record LinkTime(LinkRow row, TableReader table, LinkOptions options) {
    /** Most links of a road network take between these minutes. */
    private static final double LEAST_MINUTES = 0.01;

    private static final double MOST_MINUTES = 60;

    /** Beside lengths in meters, lower speeds may be meters a second. */
    private static final double LEAST_KPH = 30;

    private static final Set<String> ANY_TIME =
            Set.of("time", "traveltime", "timeab", "traveltimeab", "abtime", "abtraveltime");
    private static final Units MILES = new Units("mile", "mph", null);

    Column column() {
        return row.own(Column.FREE_FLOW_TIME, Column.FREE_FLOW_TIME_AB, Column.FREE_FLOW_TIME_BA);
    }

    Column speedColumn() {
        return row.own(Column.SPEED, Column.SPEED_AB, Column.SPEED_BA);
    }

    /** Only in GMNS may some rows have their own and others not. */
    boolean isOwn() {
        return table.gives(column())
                || (table.columns.has(column()) && !row.hasGmnsNames())
                || !(table.columns.has(speedColumn()) || table.gives(speedColumn()));
    }

    double own() {
        boolean mayBeLoaded = ANY_TIME.contains(table.columns.spelling(column()))
                && !table.context.settles(Column.FREE_FLOW_TIME)
                && !row.isAequilibraes()
                && !table.isCustomary();
        if (mayBeLoaded
                && (table.columns.has(Column.VOLUME)
                        || (table.columns.has(speedColumn()) && table.columns.has(Column.LENGTH)))) {
            String name = Names.printable(table.columns.name(column()));
            table.faultOnce(
                    name + " may be the time on an empty link or on a loaded one",
                    InputOption.COLUMN.to("take it for the first", "free_flow_time=" + name),
                    TableReader.ignoring(name));
        }
        return table.quantityOrInfinity(column());
    }

    /** The time in minutes. It is infinite for a link that cannot be travelled. */
    double over(double length, Units known) {
        double miles = valueIn("vdf_length_mi", Column.LENGTH);
        double mph = valueIn("vdf_free_speed_mph", Column.SPEED);
        Units units = new Units(miles >= 0 ? MILES.length() : null, mph >= 0 ? MILES.speed() : null, null)
                .over(known.withUsualSpeed());
        double speed = mph >= 0 ? mph : table.quantity(speedColumn());
        if (units.length() == null || units.speed() == null) {
            table.faultOnce(
                    "the times are length over speed, but nothing says whether the lengths are in mile, km, meter or foot",
                    InputOption.LENGTH_UNIT.to("say so", "UNIT"));
            return Double.NaN;
        }
        if (units.hasStrangeSpeed()) {
            table.faultOnce(
                    "the unit of speed " + Faults.quote(units.speed())
                            + " is none of mph, km/h and m/s; convert the speeds",
                    InputOption.SPEED_UNIT.to("say that it means one of those", "UNIT"));
            return Double.NaN;
        }
        if (speed == 0) {
            String standIn = table.context.defaults().get(Column.SPEED);
            if (standIn == null) {
                table.fault(
                        "speed is 0, so the link is closed or its speed is not known",
                        InputOption.DEFAULT.to("close such links", "speed=0"),
                        InputOption.DEFAULT.to("give them a speed", "speed=VALUE"));
            }
            speed = standIn == null ? 0 : Decimals.parse(standIn);
        }
        double minutes =
                speed == 0 ? Double.POSITIVE_INFINITY : units.minutes() * ((miles >= 0 ? miles : length) / speed);
        if (minutes > 0 && Double.isFinite(minutes)) {
            doubtUnits(minutes, speed, known.speed() == null && mph < 0 && "meter".equals(units.length()));
        }
        return minutes;
    }

    /** The value in one of TAPLite's columns that count before the role's own; negative if there is none. */
    private double valueIn(String name, Column role) {
        int position = table.context.settles(role) || table.columns.name(role).equalsIgnoreCase(name)
                ? -1
                : table.columns.claim(name);
        return position < 0 || table.isEmptyAt(position) ? -1 : table.quantityAt(position);
    }

    private void doubtUnits(double minutes, double speed, boolean mayBeMetersASecond) {
        if (options.given().length() == null) {
            Supplier<Remedy[]> remedies =
                    () -> new Remedy[] {InputOption.LENGTH_UNIT.to("correct or confirm it", "UNIT")};
            row.mostRows()
                    .count(
                            minutes > MOST_MINUTES,
                            "length over speed is more than an hour, so the declared unit of length may be wrong",
                            remedies);
            row.mostRows()
                    .count(
                            minutes < LEAST_MINUTES,
                            "length over speed is less than a second, so the declared unit of length may be wrong",
                            remedies);
        }
        if (mayBeMetersASecond) {
            row.mostRows()
                    .count(
                            speed < LEAST_KPH,
                            "the speed is so low that it may be in mps or mph as well as in kph",
                            () -> new Remedy[] {InputOption.SPEED_UNIT.to("say which", "UNIT")});
        }
    }
}
