package org.wardrop.harness.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.report.figure.CurveStyle.Symbol;

/**
 * One colour and marker for each algorithm, the same in every experiment, and one dash pattern for each of its
 * variants. The colours are from Okabe and Ito's and Paul Tol's schemes for colour-blind readers. No scheme keeps so many apart for everyone, so each built-in algorithm also has a marker of its own.
 */
public final class Palette {
    private static final Map<String, CurveStyle> BUILT_IN = Map.ofEntries(
            Map.entry("fw", look(0x000000, Symbol.CIRCLE, false)),
            Map.entry("msa", look(0x888888, Symbol.CIRCLE, true)),
            Map.entry("cfw", look(0x999933, Symbol.DIAMOND, true)),
            Map.entry("bfw", look(0x009E73, Symbol.UP, false)),
            Map.entry("nfw", look(0x332288, Symbol.UP, true)),
            Map.entry("sofw", look(0x0072B2, Symbol.SQUARE, false)),
            Map.entry("sofw-w", look(0xD55E00, Symbol.DIAMOND, false)),
            Map.entry("sofw-blocks", look(0x56B4E9, Symbol.SQUARE, true)),
            Map.entry("sofw-bfw", look(0xE69F00, Symbol.DOWN, false)),
            Map.entry("sofw-nfw", look(0x661100, Symbol.DOWN, true)),
            Map.entry("sofw-pairwise", look(0x6644CC, Symbol.LEFT, true)),
            Map.entry("sofw-msa", look(0x6699CC, Symbol.PENTAGON, true)),
            Map.entry("newton", look(0x994455, Symbol.PENTAGON, false)),
            Map.entry("ustm", look(0xCC79A7, Symbol.CROSS, false)),
            Map.entry("stochastic-dual", look(0x44AA99, Symbol.LEFT, false)),
            Map.entry("saddle-point", look(0x882255, Symbol.RIGHT, false)),
            Map.entry("lagrangian", look(0xEE3377, Symbol.PLUS, false)),
            Map.entry("bush", look(0x117733, Symbol.STAR, true)),
            Map.entry("gp", look(0xAA4499, Symbol.STAR, false)),
            Map.entry("tapas", look(0xCC3311, Symbol.CROSS, true)));
    private static final List<Color> SPARE_COLOURS = Stream.of(
                    0x0072B2, 0x009E73, 0xE69F00, 0xAA4499, 0x000000, 0x56B4E9, 0x882255, 0x999933, 0x332288, 0xCC6677,
                    0x888888, 0x661100)
            .map(Color::new)
            .toList();

    private static final List<Symbol> SYMBOLS =
            Stream.of(Symbol.values()).filter(each -> each != Symbol.NONE).toList();

    private final Map<String, CurveStyle> looks = new HashMap<>(BUILT_IN);

    /** An algorithm that is not built in gets the colour and the marker that are least like those of the others in the list. */
    public Palette(List<String> algorithms) {
        List<CurveStyle> taken = algorithms.stream()
                .distinct()
                .flatMap(name -> Stream.ofNullable(BUILT_IN.get(name)))
                .collect(Collectors.toCollection(ArrayList::new));
        for (String name : algorithms) {
            if (!looks.containsKey(name)) {
                Color color = Collections.max(
                        SPARE_COLOURS,
                        Comparator.comparingDouble(spare -> taken.stream()
                                .mapToDouble(other -> distance(spare, other.color()))
                                .min()
                                .orElse(0)));
                CurveStyle look = Stream.of(false, true)
                        .flatMap(hollow -> SYMBOLS.stream().map(symbol -> new CurveStyle(color, symbol, hollow, 0)))
                        .min(Comparator.comparingInt(spare -> taken.stream()
                                .mapToInt(other -> likeness(spare, other))
                                .sum()))
                        .orElseThrow();
                looks.put(name, look);
                taken.add(look);
            }
        }
    }

    private static double distance(Color one, Color other) {
        return Math.hypot(
                Math.hypot(one.getRed() - other.getRed(), one.getGreen() - other.getGreen()),
                one.getBlue() - other.getBlue());
    }

    private static int likeness(CurveStyle one, CurveStyle other) {
        return one.symbol() != other.symbol() ? 0 : one.hollow() != other.hollow() ? 1 : 3;
    }

    /** The look of each series, which is the same in every figure of the study's report. */
    public static Function<Series, CurveStyle> of(Study study) {
        Palette palette =
                new Palette(study.variants().stream().map(Variant::algorithm).toList());
        Map<Variant, Integer> patterns = LineStyles.of(study);
        Map<Variant, CurveStyle> looks = new HashMap<>();
        int scales = 0;
        for (List<Variant> siblings : study.byAlgorithm()) {
            SweepColours sweep = SweepColours.of(siblings);
            for (Variant variant : siblings) {
                CurveStyle look = palette.of(variant.algorithm(), patterns.getOrDefault(variant, 0));
                looks.put(
                        variant,
                        new CurveStyle(
                                sweep.colourOf(variant, look.color(), scales),
                                look.symbol(),
                                look.hollow(),
                                look.dash()));
            }
            scales += sweep.hasScale() ? 1 : 0;
        }
        return series -> looks.getOrDefault(series.variant(), CurveStyle.GUIDE);
    }

    /** When the dash patterns run out, the marker changes too. */
    public CurveStyle of(String algorithm, int variant) {
        CurveStyle first = looks.getOrDefault(algorithm, CurveStyle.GUIDE);
        return new CurveStyle(
                first.color(),
                after(first.symbol(), variant / CurveStyle.DASH_PATTERNS),
                first.hollow(),
                variant % CurveStyle.DASH_PATTERNS);
    }

    private static Symbol after(Symbol symbol, int steps) {
        return SYMBOLS.get((SYMBOLS.indexOf(symbol) + steps) % SYMBOLS.size());
    }

    private static CurveStyle look(int rgb, Symbol symbol, boolean hollow) {
        return new CurveStyle(new Color(rgb), symbol, hollow, 0);
    }
}
