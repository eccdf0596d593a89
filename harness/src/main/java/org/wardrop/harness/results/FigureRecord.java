package org.wardrop.harness.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A figure or table that the spec asks for. It is stored with the results, so that a report needs no spec. Null, and an empty
 * list, leave the choice to the report.
 *
 * @param gaps the levels of a profile or a table
 * @param ranges whether the range over runs is shown
 * @param texLabels whether its title and labels are TeX
 */
public record FigureRecord(
        String name,
        Kind kind,
        @Nullable String title,
        List<String> datasets,
        List<Choice> curves,
        Axis axis,
        @Nullable Quantity measure,
        List<Double> gaps,
        boolean ranges,
        Side x,
        Side y,
        Size size,
        Statistic statistic,
        List<Guide> references,
        boolean footnote,
        boolean texLabels) {
    /** Gap against cost, a performance profile, or a table of the cost of each gap. */
    public enum Kind {
        GAP,
        PROFILE,
        TABLE
    }

    /** A line's dash pattern. */
    public enum Dashes {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        LONG_DASH,
        DASH_DOT_DOT
    }

    /** A line's marker. */
    public enum Mark {
        CIRCLE,
        SQUARE,
        DIAMOND,
        UP,
        DOWN,
        STAR,
        CROSS,
        NONE
    }

    /**
     * The curves that {@link CurveName#answersTo} a name, and their look.
     *
     * @param color as {@code #rrggbb}
     */
    public record Choice(
            String name,
            @Nullable String label,
            @Nullable String color,
            @Nullable Dashes line,
            @Nullable Mark marker) {}

    /**
     * A line that is no measurement: a formula, or else a slope on logarithmic axes.
     *
     * @param curve the one whose values the formula takes, or through whose end the slope goes; null for the panel's first
     */
    public record Guide(
            String label,
            @Nullable Quantity formula,
            @Nullable Double slope,
            @Nullable String curve) {}

    /** One axis. */
    public record Side(
            @Nullable String label,
            boolean linear,
            @Nullable Double min,
            @Nullable Double max) {}

    /**
     * The size in print.
     *
     * @param width in column widths, as the height is
     * @param columns of the grid of panels
     * @param fontSize in points
     */
    public record Size(
            double width, @Nullable Double height, @Nullable Integer columns, double fontSize) {
        public static final double POINTS_PER_COLUMN = 250;

        /** A narrower panel has no room for its labels. */
        public static final double LEAST_LETTERS_PER_PANEL = 15;

        public int mostColumns() {
            return (int) (width * POINTS_PER_COLUMN / fontSize / LEAST_LETTERS_PER_PANEL);
        }
    }
}
