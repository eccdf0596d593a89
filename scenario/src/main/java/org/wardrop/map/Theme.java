package org.wardrop.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a map shows by colour and by width. The colours are from ColorBrewer's red, yellow and blue, which colour-blind
 * readers can tell apart.
 *
 * @param shades in the legend's order
 * @param shade of each link; a negative one is drawn as a faint line
 * @param faint what a faint line stands for
 * @param amount what a link's width stands for
 */
record Theme(
        String title,
        List<Shade> shades,
        IntUnaryOperator shade,
        String faint,
        String widthTitle,
        IntToDoubleFunction amount) {
    /** Of two shades, the one with more weight is drawn on top. */
    record Shade(String label, int rgb, int weight) {}

    private static final double[] LOADS = {0.5, 0.75, 1, 1.25};

    static Theme ofLoad(LinkResults results) {
        return new Theme(
                "Volume over capacity",
                List.of(
                        new Shade("under 0.5", 0x91BFDB, 0),
                        new Shade("0.5 to 0.75", 0x4575B4, 1),
                        new Shade("0.75 to 1", 0xFDAE61, 2),
                        new Shade("1 to 1.25", 0xE6452F, 3),
                        new Shade("over 1.25", 0x7F0020, 4)),
                link -> results.volume(link) == 0
                        ? -1
                        : (int) DoubleStream.of(LOADS)
                                .filter(least -> results.load(link) >= least)
                                .count(),
                "no flow",
                "Volume",
                link -> results.volume(link));
    }

    static Theme ofSelection(double[] selected, Set<Integer> links) {
        double least = 1e-6 * DoubleStream.of(selected).max().orElse(0);
        return new Theme(
                "Selected trips",
                List.of(
                        new Shade("on a selected link", 0xC4201F, 1),
                        new Shade("on the rest of their routes", 0x4575B4, 0)),
                link -> links.contains(link) ? 0 : selected[link] > least ? 1 : -1,
                "none of them",
                "Volume",
                link -> selected[link]);
    }

    /** With a scale, the colours depend on it alone. */
    static Theme ofChange(LinkResults results, @Nullable Double scale) {
        double most = scale != null
                ? scale
                : IntStream.range(0, results.count())
                        .mapToDouble(link -> Math.abs(results.change(link)))
                        .max()
                        .orElse(0);
        double volume = scale != null
                ? 0
                : IntStream.range(0, results.count())
                        .mapToDouble(results::volume)
                        .max()
                        .orElse(0);
        // Less than this is what two solutions of one problem may differ by.
        double least = round(Math.max(most / 100, Math.max(1e-9, volume * 1e-5)));
        double large = round(Math.max(most / 4, 10 * least));
        List<Shade> shades = new ArrayList<>(List.of(
                new Shade("down " + number(large) + " or more", 0x2C4FA0, 1),
                new Shade("down " + number(least) + " or more", 0x74ADD1, 0),
                new Shade("up " + number(least) + " or more", 0xFDAE61, 0),
                new Shade("up " + number(large) + " or more", 0xC4201F, 1)));
        int added = shades.size();
        if (IntStream.range(0, results.count()).anyMatch(results::isAdded)) {
            shades.add(new Shade("new", 0x1B9E4B, 2));
        }
        int removed = shades.size();
        if (IntStream.range(0, results.count()).anyMatch(results::isRemoved)) {
            shades.add(new Shade("removed", 0x000000, 2));
        }
        return new Theme(
                "Change in volume",
                shades,
                link -> {
                    if (results.isAdded(link) || results.isRemoved(link)) {
                        return results.isAdded(link) ? added : removed;
                    }
                    double change = results.change(link);
                    return Math.abs(change) < least
                            ? -1
                            : change <= -large ? 0 : change < 0 ? 1 : change < large ? 2 : 3;
                },
                "smaller",
                "Size of change",
                link -> Math.abs(results.change(link)));
    }

    /** Down to 1, 2 or 5 times a power of ten. */
    static double round(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
