package org.wardrop.harness.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.wardrop.harness.results.FigureRecord;

/**
 * The colour, marker and dash pattern of a line.
 *
 * @param dash 0 is solid
 */
public record CurveStyle(Color color, Symbol symbol, boolean hollow, int dash) {
    private static final float[][] DASHES = {
        {}, {16, 9}, {3.5f, 6}, {18, 6, 3.5f, 6}, {30, 9}, {14, 5, 3, 5, 3, 5}, {8, 14}
    };

    /** The patterns that curves may have. The last of all is kept for a line that is no measurement. */
    static final int DASH_PATTERNS = DASHES.length - 1;

    public static final CurveStyle GUIDE = new CurveStyle(new Color(0x777777), Symbol.CIRCLE, false, DASH_PATTERNS);

    /** The look of a spec's reference lines, by their order. */
    public static CurveStyle guide(int number) {
        return new CurveStyle(GUIDE.color, Symbol.NONE, false, DASH_PATTERNS - number % DASH_PATTERNS);
    }

    /** A regular polygon or star. The radii make all look about as heavy. */
    public enum Symbol {
        CIRCLE(0, 8, 8, 0),
        SQUARE(4, 10, 10, 45),
        DIAMOND(4, 10.5, 10.5, 0),
        UP(3, 11.5, 11.5, 0),
        DOWN(3, 11.5, 11.5, 180),
        STAR(10, 13, 6, 0),
        CROSS(8, 13, 5, 45),
        LEFT(3, 11.5, 11.5, 270),
        RIGHT(3, 11.5, 11.5, 90),
        PLUS(8, 13, 5, 0),
        PENTAGON(5, 10, 10, 0),
        THREE_POINTS(6, 13, 4.5, 0),
        NONE(0, 0, 0, 0);

        private final int corners;
        private final double outer;
        private final double inner;
        private final double degrees;

        Symbol(int corners, double outer, double inner, double degrees) {
            this.corners = corners;
            this.outer = outer;
            this.inner = inner;
            this.degrees = degrees;
        }

        Shape at(double x, double y) {
            if (corners == 0) {
                return new Ellipse2D.Double(x - outer, y - outer, 2 * outer, 2 * outer);
            }
            Path2D outline = new Path2D.Double();
            for (int corner = 0; corner < corners; corner++) {
                double angle = Math.toRadians(degrees + 360.0 * corner / corners);
                double radius = corner % 2 == 0 ? outer : inner;
                extend(outline, x + radius * Math.sin(angle), y - radius * Math.cos(angle));
            }
            outline.closePath();
            return outline;
        }
    }

    /** Starts an empty path, or continues it. */
    static void extend(Path2D path, double x, double y) {
        if (path.getCurrentPoint() == null) {
            path.moveTo(x, y);
        } else {
            path.lineTo(x, y);
        }
    }

    /** Replaces the parts of this look that a spec chose. */
    public CurveStyle with(FigureRecord.Choice choice) {
        return new CurveStyle(
                choice.color() == null ? color : Color.decode(choice.color()),
                choice.marker() == null
                        ? symbol
                        : Symbol.valueOf(choice.marker().name()),
                hollow && choice.marker() == null,
                choice.line() == null
                        ? dash
                        : List.of(FigureRecord.Dashes.values()).indexOf(choice.line()));
    }

    /** The lengths of its dashes and gaps, in the units of a drawing; none for a solid line. */
    public float[] dashes() {
        return DASHES[dash].clone();
    }

    void drawLine(Graphics2D canvas, Shape line) {
        canvas.setColor(color);
        canvas.setStroke(new BasicStroke(
                3.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dash == 0 ? null : DASHES[dash], 0));
        canvas.draw(line);
    }

    void drawMarker(Graphics2D canvas, double x, double y) {
        Shape marker = symbol.at(x, y);
        canvas.setColor(hollow ? Color.WHITE : color);
        canvas.fill(marker);
        if (hollow) {
            canvas.setColor(color);
            canvas.setStroke(new BasicStroke(2.4f));
            canvas.draw(marker);
        }
    }
}
