package org.wardrop.harness.report.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Writes a name beside each of some points, where it covers least of the other names, markers and lines. */
final class PointNames {
    private static final double CLEARANCE = 16;

    /** A line through a name is as bad as this much covered area. */
    private static final double CROSSING = 150;

    /** A marker at {@code x, y}, with an error bar from {@code top} to {@code bottom}. All are in the canvas's units. */
    record Point(String name, double x, double y, double top, double bottom) {}

    private PointNames() {}

    static void paint(Graphics2D canvas, List<Point> points, List<Line2D> guides, Rectangle2D frame) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Point point : points) {
            taken.add(new Rectangle2D.Double(point.x - 12, point.y - 12, 24, 24));
            taken.add(new Rectangle2D.Double(point.x - 3, point.top, 6, point.bottom - point.top));
        }
        for (Point point : points) {
            Rectangle2D place = Collections.min(
                    places(point),
                    Comparator.comparingDouble(box -> CROSSING
                                    * guides.stream()
                                            .filter(box::intersectsLine)
                                            .count()
                            + 10 * (overlap(box, box) - overlap(box, frame))
                            + taken.stream()
                                    .mapToDouble(other -> overlap(box, other))
                                    .sum()));
            taken.add(place);
            Lettering.NOTE.draw(canvas, point.name, place.getX(), place.getMaxY() - 8);
        }
    }

    /** The nearest come first: beside the marker, then above and below its error bar. */
    private static List<Rectangle2D> places(Point point) {
        double width = Math.ceil(Lettering.NOTE.width(point.name));
        double height = Lettering.NOTE.lineHeight();
        List<Rectangle2D> places = new ArrayList<>();
        for (double y : List.of(point.y - height / 2, point.y - height, point.y)) {
            for (double x : List.of(point.x + CLEARANCE, point.x - CLEARANCE - width)) {
                places.add(new Rectangle2D.Double(Math.rint(x), Math.rint(y), width, height));
            }
        }
        for (double x : List.of(point.x - width / 2, point.x - CLEARANCE, point.x + CLEARANCE - width)) {
            for (double y : List.of(
                    Math.min(point.top, point.y - CLEARANCE) - height - 1,
                    Math.max(point.bottom, point.y + CLEARANCE) + 1)) {
                places.add(new Rectangle2D.Double(Math.rint(x), Math.rint(y), width, height));
            }
        }
        return places;
    }

    private static double overlap(Rectangle2D one, Rectangle2D other) {
        Rectangle2D shared = one.createIntersection(other);
        return shared.isEmpty() ? 0 : shared.getWidth() * shared.getHeight();
    }
}
