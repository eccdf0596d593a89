package org.wardrop.harness.report.words;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.paper.Contrast;
import org.wardrop.harness.analysis.paper.Support;

/** Verdicts and their exceptions, in plain words. */
public final class Sentences {
    private Sentences() {}

    /** Such as "2.5 (2.3 to 2.8)". */
    public static String of(Effect effect) {
        int digits = Numbers.significant(effect.low(), 2).equals(Numbers.significant(effect.high(), 2)) ? 3 : 2;
        String low = Numbers.significant(effect.low(), digits);
        String high = Numbers.significant(effect.high(), digits);
        return Numbers.significant(effect.ratio(), digits) + (low.equals(high) ? "" : " (" + low + " to " + high + ")");
    }

    /** One sentence with the ratio of each part. */
    public static String finding(List<Contrast> parts, Axis axis) {
        List<Contrast> known =
                parts.stream().filter(part -> part.effect(axis).isPresent()).toList();
        if (known.isEmpty()) {
            return "At equal " + axis + " there is evidence from "
                    + Numbers.count(
                            parts.stream()
                                    .mapToInt(part -> part.counted(axis).size())
                                    .max()
                                    .orElse(0),
                            "network")
                    + ".";
        }
        IntSummaryStatistics networks =
                known.stream().mapToInt(part -> part.counted(axis).size()).summaryStatistics();
        return "At equal " + axis + " on " + (networks.getMin() < networks.getMax() ? networks.getMin() + " to " : "")
                + networks.getMax() + " networks, "
                + known.stream()
                        .map(part -> part.wording()
                                .replace("%s", of(part.effect(axis).orElseThrow())))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    /** The networks that do not say what their comparison says as a whole, and those that were left out. */
    public static List<String> exceptions(List<Contrast> parts, Axis axis) {
        List<String> lines = new ArrayList<>();
        for (Contrast part : parts) {
            for (Support own : List.of(Support.SUPPORTED, Support.CONTRADICTED, Support.NOT_SHOWN)) {
                String networks = listed(part, axis, effect -> part.rule().judge(effect) == own);
                if (!networks.isEmpty() && own != part.verdict(axis) && part.rule() != Contrast.Rule.RISING) {
                    lines.add((parts.size() > 1 ? part.title() + " is " : "It is ") + own + " on " + networks + ".");
                }
            }
        }
        parts.stream()
                .flatMap(part -> part.evidence(axis).stream())
                .filter(each -> !each.flaw().isEmpty())
                .collect(Collectors.groupingBy(
                        each -> each.flaw() + (each.effect().isPresent() ? "." : ", which leaves it out."),
                        LinkedHashMap::new,
                        Collectors.mapping(each -> each.dataset().name(), Collectors.toCollection(LinkedHashSet::new))))
                .forEach((flaw, names) -> lines.add("On " + and(List.copyOf(names)) + " "
                        + (names.size() > 1 ? flaw.replace("leaves it", "leaves them") : flaw)));
        return lines;
    }

    /** The chosen networks, each with its ratio; empty if there are none. */
    public static String listed(Contrast part, Axis axis, Predicate<Effect> chosen) {
        return and(part.evidence(axis).stream()
                .flatMap(each ->
                        each
                                .effect()
                                .filter(chosen)
                                .map(effect -> each.dataset().name() + " at " + of(effect))
                                .stream())
                .toList());
    }

    public static String and(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
