package org.wardrop.harness.report.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.paper.Contrast;
import org.wardrop.harness.analysis.paper.Support;

/** Verdicts and their exceptions, in plain words. */
public final class Sentences {
    private Sentences() {}

    /** Such as "2.5 times as long (interval 2.3 to 2.8)", where the words in the middle are given. */
    public static String withInterval(Effect effect, String words) {
        String interval = interval(effect);
        return ratio(effect) + words + (interval.isEmpty() ? "" : " (" + interval + ")");
    }

    private static String ratio(Effect effect) {
        return Numbers.significant(effect.ratio(), digits(effect));
    }

    /** Empty if the runs did not differ. */
    private static String interval(Effect effect) {
        String low = Numbers.significant(effect.low(), digits(effect));
        String high = Numbers.significant(effect.high(), digits(effect));
        return low.equals(high) ? "" : "interval " + low + " to " + high;
    }

    /** Enough to tell the ends of the interval from each other, and each number from 1. */
    private static int digits(Effect effect) {
        String low = Numbers.significant(effect.low(), 2);
        String high = Numbers.significant(effect.high(), 2);
        return low.equals(high)
                        || List.of(low, high, Numbers.significant(effect.ratio(), 2))
                                .contains("1")
                ? 3
                : 2;
    }

    /** One sentence with the ratio over all networks. */
    public static String finding(Contrast part, Axis axis) {
        String networks = Numbers.count(part.counted(axis).size(), part.words().networks());
        return part.effect(axis)
                .map(effect -> "After equal " + axis + " on " + networks + ", " + comparison(part, effect) + ".")
                .orElse(
                        part.counted(axis).isEmpty()
                                ? "No " + part.words().networks() + " here can show whether "
                                        + part.words().statement() + " after equal " + axis + "."
                                : "Only " + networks + " here can show whether "
                                        + part.words().statement() + " after equal " + axis + ", which is too few.");
    }

    private static String comparison(Contrast part, Effect effect) {
        Contrast.Words words = part.words();
        if (part.rule() == Contrast.Rule.RISING) {
            return "the lead on a network ten times as large is " + withInterval(effect, " times as great");
        }
        if (effect.low() <= 1 && effect.high() >= 1) {
            return "the gaps of " + words.baseline() + " and " + words.challenger() + words.setting()
                    + " do not differ measurably (ratio " + ratio(effect)
                    + (interval(effect).isEmpty() ? "" : ", " + interval(effect)) + ")";
        }
        return gapOf(words) + withInterval(aboveOne(effect), " times " + thanBaseline(words, effect.ratio() > 1));
    }

    private static String gapOf(Contrast.Words words) {
        return "the gap of " + words.challenger() + words.setting() + " is ";
    }

    private static String thanBaseline(Contrast.Words words, boolean smaller) {
        return (smaller ? "smaller" : "larger") + " than that of " + words.baseline();
    }

    private static Effect aboveOne(Effect effect) {
        return effect.ratio() < 1 ? effect.toThe(-1) : effect;
    }

    /** The networks that clearly say something else than all of them together. A trend has no verdict on a single network. */
    public static List<String> dissent(Contrast part, Axis axis) {
        List<String> lines = new ArrayList<>();
        for (boolean smaller : List.of(true, false)) {
            String networks = listed(
                    part,
                    axis,
                    effect -> (effect.ratio() > 1) == smaller
                            && part.rule().judge(effect) != Support.NOT_SHOWN
                            && part.rule().judge(effect) != part.verdict(axis));
            if (!networks.isEmpty() && part.rule() != Contrast.Rule.RISING) {
                lines.add("T" + gapOf(part.words()).substring(1) + thanBaseline(part.words(), smaller) + " on "
                        + networks + ".");
            }
        }
        return lines;
    }

    /** The networks that point the other way than a clear verdict, but only within their noise. */
    public static Optional<String> weakDissent(Contrast part, Axis axis) {
        Support verdict = part.verdict(axis);
        boolean smaller = verdict == Support.CONTRADICTED;
        return Optional.of(listed(
                        part,
                        axis,
                        effect -> part.rule().judge(effect) == Support.NOT_SHOWN && (effect.ratio() > 1) == smaller))
                .filter(networks -> !networks.isEmpty()
                        && part.rule() == Contrast.Rule.AHEAD
                        && (smaller || verdict == Support.SUPPORTED))
                .map(networks -> "T" + gapOf(part.words()).substring(1) + thanBaseline(part.words(), smaller) + " on "
                        + networks + ", though that may be noise.");
    }

    /** Where the challenger is ahead and where it is behind, and where that may be chance. */
    public static String standing(Contrast part, Axis axis) {
        String ahead = listed(part, axis, effect -> effect.ratio() > 1);
        String behind = listed(part, axis, effect -> effect.ratio() <= 1);
        String unsure = undecided(part, axis);
        return part.words().challenger() + " is " + (ahead.isEmpty() ? "behind " : "ahead of ")
                + part.words().baseline()
                + " on " + ahead + (ahead.isEmpty() || behind.isEmpty() ? "" : ", and behind on ") + behind + "."
                + (unsure.isEmpty() ? "" : " On " + unsure + " the difference may be noise.");
    }

    private static String undecided(Contrast part, Axis axis) {
        return and(part.counted(axis).stream()
                .filter(each -> part.rule().judge(each.effect().orElseThrow()) == Support.NOT_SHOWN)
                .map(each -> each.dataset().name())
                .toList());
    }

    /** The networks that leave a clear verdict open, and those that were left out. */
    public static List<String> reservations(List<Contrast> parts, Axis axis) {
        List<String> lines = new ArrayList<>();
        for (Contrast part : parts) {
            String networks = undecided(part, axis);
            if (!networks.isEmpty() && part.verdict(axis) != Support.NOT_SHOWN && part.rule() != Contrast.Rule.RISING) {
                lines.add("On " + networks + ", the runs do not show whether "
                        + part.words().statement() + ".");
            }
        }
        parts.stream()
                .flatMap(part -> part.evidence(axis).stream())
                .filter(each -> !each.flaw().isEmpty())
                .collect(Collectors.groupingBy(
                        each -> each.flaw() + (each.effect().isPresent() ? "." : ", so it is left out."),
                        LinkedHashMap::new,
                        Collectors.mapping(each -> each.dataset().name(), Collectors.toCollection(LinkedHashSet::new))))
                .forEach((flaw, names) -> lines.add("On " + and(List.copyOf(names)) + " "
                        + (names.size() > 1
                                ? flaw.replace("so it is", "so these networks are")
                                : flaw.replace("so it is", "so this network is"))));
        return lines;
    }

    /** The chosen networks, each with the factor between the two gaps; empty if there are none. */
    public static String listed(Contrast part, Axis axis, Predicate<Effect> chosen) {
        return and(part.counted(axis).stream()
                .filter(each -> chosen.test(each.effect().orElseThrow()))
                .map(each -> each.dataset().name() + " (by a factor of "
                        + ratio(aboveOne(each.effect().orElseThrow())) + ")")
                .toList());
    }

    /** Turns a sentence into an objection to the one before it. */
    public static String but(String sentence) {
        return "But " + Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }

    public static String and(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
