package org.wardrop.io.dialect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.table.TableReader;

/** Warns of those columns of a table that would change the model in another tool, and that play no role here. */
public final class UnappliedColumns {
    private record Watched(Convention convention, String name, int position, String firstValue) {}

    private final TableReader table;
    private final Place place;
    private @Nullable List<Watched> watched;

    public UnappliedColumns(TableReader table, Place place) {
        this.table = table;
        this.place = place;
    }

    /** Call for each row, once it is placed. */
    public void check() {
        if (watched == null) {
            watched = table.unusedNames().stream()
                    .flatMap(name -> Convention.notApplied(place)
                            .filter(each -> each.isCalled(name))
                            .map(each ->
                                    new Watched(each, name, table.position(name), table.textAt(table.position(name)))))
                    .toList();
        }
        for (Watched each : watched) {
            String value = table.textAt(each.position);
            if (place == Place.TRIPS ? !value.equalsIgnoreCase(each.firstValue) : !each.convention.isHarmless(value)) {
                table.warn(each.convention.warning(each.name));
            }
        }
    }
}
