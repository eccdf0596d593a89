package org.wardrop.harness.report.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.wardrop.picture.Lettering;

/** The key to a figure's lines, in columns under its panels. */
final class Legend {
    private static final int SAMPLE = 76;
    private static final int BEFORE_LABEL = 10;
    private static final int BETWEEN_COLUMNS = 26;

    private record Key(String label, CurveStyle look, boolean marked) {}

    private final List<List<Key>> columns;

    Legend(Figure figure, int room) {
        List<List<Key>> byAlgorithm = List.copyOf(figure.panels().stream()
                .flatMap(panel -> panel.lines().stream())
                .map(line -> new Key(
                        Lettering.LEGEND.fit(
                                figure.format().shown(line.label()).replace(" alpha=", " α="),
                                room - SAMPLE - BEFORE_LABEL),
                        line.look(),
                        line.style() != Figure.Style.GUIDE))
                .distinct()
                .collect(Collectors.groupingBy(
                        key -> List.<Object>of(key.look().symbol(), key.look().hollow()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        List<Key> keys = byAlgorithm.stream().flatMap(List::stream).toList();
        // A column for each algorithm reads best. Failing that, take the fewest rows that fit.
        List<List<Key>> layout = byAlgorithm;
        for (int rows = 1; (width(layout) > room || rows(layout) > Math.max(5, rows)) && rows <= keys.size(); rows++) {
            layout = split(keys, rows);
        }
        columns = layout;
    }

    int size() {
        return columns.stream().mapToInt(List::size).sum();
    }

    int height() {
        return rows(columns) * Lettering.LEGEND.lineHeight();
    }

    void paint(Graphics2D canvas, double centre, int top) {
        double x = Math.rint(centre - width(columns) / 2);
        for (List<Key> column : columns) {
            int y = top + 22;
            for (Key key : column) {
                key.look().drawLine(canvas, new Line2D.Double(x, y, x + SAMPLE, y));
                if (key.marked()) {
                    key.look().drawMarker(canvas, x + SAMPLE / 2.0, y);
                }
                Lettering.LEGEND.draw(canvas, key.label(), x + SAMPLE + BEFORE_LABEL, y + 9);
                y += Lettering.LEGEND.lineHeight();
            }
            x += Math.ceil(width(List.of(column))) + BETWEEN_COLUMNS;
        }
    }

    private static List<List<Key>> split(List<Key> keys, int rows) {
        List<List<Key>> columns = new ArrayList<>();
        for (int first = 0; first < keys.size(); first += rows) {
            columns.add(keys.subList(first, Math.min(keys.size(), first + rows)));
        }
        return columns;
    }

    private static int rows(List<List<Key>> columns) {
        return columns.stream().mapToInt(List::size).max().orElse(0);
    }

    private static double width(List<List<Key>> columns) {
        double width = -BETWEEN_COLUMNS;
        for (List<Key> column : columns) {
            double label = column.stream()
                    .mapToDouble(key -> Lettering.LEGEND.width(key.label()))
                    .max()
                    .orElse(0);
            width += SAMPLE + BEFORE_LABEL + label + BETWEEN_COLUMNS;
        }
        return width;
    }
}
