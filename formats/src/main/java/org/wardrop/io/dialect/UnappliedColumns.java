package org.wardrop.io.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Remedy;

/** Refuses, or warns of, those columns of a table that would change the model in another tool, and that no reader has claimed. */
public final class UnappliedColumns {
    private record Watched(Convention convention, String name, int position, String firstValue) {}

    private final TableReader table;
    private final List<Watched> watched = new ArrayList<>();

    /**
     * Make it once the first row is placed, and its columns are claimed.
     *
     * @param period the number of the one that is solved, or 0 if that is not known
     */
    public UnappliedColumns(TableReader table, Stream<Convention> conventions, int period) {
        this.table = table;
        List<Convention> all = conventions.toList();
        for (String name : table.columns.openNames()) {
            table.columns
                    .positions(name)
                    .forEach(position -> all.stream()
                            .filter(each -> each.member(name)
                                            .filter(member -> !member.isBeside(period))
                                            .isPresent()
                                    && !table.choosesRowsBy(position))
                            .forEach(each -> watched.add(new Watched(each, name, position, table.textAt(position)))));
        }
    }

    /** Call for each row that is used. */
    public void check() {
        for (Watched each : watched) {
            String value = table.textAt(each.position);
            if (each.convention.place == Place.LISTS) {
                if (!value.equalsIgnoreCase(each.firstValue)) {
                    table.faultOnce(mixes(each.name), toSeparate(each.name));
                }
            } else if (!each.convention.isHarmless(value)) {
                complain(each);
            }
        }
    }

    private void complain(Watched column) {
        String complaint = column.convention.complaint(column.name);
        if (column.convention.outcome == Convention.Outcome.WARNED) {
            table.warn(complaint);
        } else if (column.convention == Convention.OTHER_TOLLS) {
            table.faultOnce(
                    Names.printable(column.name) + " may be a toll",
                    InputOption.COLUMN.to("charge it", "toll=" + Names.printable(column.name)),
                    TableReader.ignoring(column.name));
        } else {
            table.faultOnce(complaint, TableReader.ignoring(column.name));
        }
    }

    public static String mixes(String column) {
        return "the rows differ in the column " + Faults.quote(column) + ", so they may not belong together";
    }

    public static Remedy[] toSeparate(String column) {
        return new Remedy[] {
            InputOption.WHERE.to("choose some of them", Names.printable(column) + "=VALUE"),
            InputOption.IGNORE.to("take them all together", Names.printable(column))
        };
    }
}
