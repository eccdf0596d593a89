package org.wardrop.io.network;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.TableReader;

/** Finds the units of a table of links. Those that the user gives count first, then the header's, then the folder's. */
final class LinkUnits {
    /** Most links of a road network take between these minutes. Other times may be in another unit. */
    private static final double LEAST_USUAL_MINUTES = 0.05;

    private static final double MOST_USUAL_MINUTES = 30;

    private final TableReader table;
    private final LinkOptions options;
    private final Set<Boolean> waysSeen = new HashSet<>();
    private String timeUnit = "";
    private Units ofHeader = Units.UNKNOWN;
    private Units units = Units.UNKNOWN;

    LinkUnits(TableReader table, LinkOptions options) {
        this.table = table;
        this.options = options;
    }

    /** Those that are known so far. */
    Units known() {
        return units;
    }

    /** Only the first link of each direction counts. Each direction may have columns of its own. */
    void read(LinkRow row) {
        if (!waysSeen.add(row.reverse())) {
            return;
        }
        Units own = row.units();
        if (!own.over(ofHeader).equals(ofHeader.over(own))) {
            table.fault("the columns of the two directions have different units; convert one of them");
        }
        ofHeader = ofHeader.over(own);
        units = options.given().over(ofHeader).over(options.folder().units());
        timeUnit = table.columns.unit(row.time().column());
        if (!options.tollColumns().isEmpty() && table.columns.unit(Column.TOLL).matches("cents?|ct|pence")) {
            table.note("tolls are in cents, so a value of time is in cents an hour too");
        }
    }

    /** Why the times that the table gives may not be minutes; empty if there is no doubt. GMNS's tools define theirs as minutes. */
    String timeDoubt(DoubleStream ownTimes) {
        double[] times = ownTimes.filter(time -> time > 0 && Double.isFinite(time))
                .sorted()
                .toArray();
        if (units.time() != null || times.length == 0) {
            return "";
        }
        if (!timeUnit.isEmpty()) {
            return "the unit of the times, " + Faults.quote(timeUnit) + ", is not known";
        }
        double median = times[times.length / 2];
        return (median < LEAST_USUAL_MINUTES || median > MOST_USUAL_MINUTES)
                        && !table.columns.spelling(Column.FREE_FLOW_TIME).startsWith("vdf")
                ? "the median time of a link is " + Decimals.brief(median) + ", so the times may not be minutes"
                : "";
    }

    /** Call last, with the number of links whose time is length over speed. They need a unit of time that is certain. */
    void finish(long madeTimes, String timeDoubt) {
        if (madeTimes > 0 && !timeDoubt.isEmpty()) {
            table.faults.add(
                    timeDoubt + ", and those made of lengths and speeds must go with them",
                    LinkTable.TO_GIVE_TIME_UNIT);
        } else if (madeTimes > 0 && table.faults.isEmpty()) {
            units = units.withUsualSpeed().over(Units.named("", "", "minute"));
            table.note("the times of " + madeTimes + " links are length (" + units.length() + ") over speed ("
                    + units.speed() + "), in " + units.time() + "s");
        }
    }
}
