package org.wardrop.harness.analysis.paper;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Effect;

/**
 * One comparison that a claim implies, on every network that ran both of its sides.
 *
 * <p>A ratio is the baseline's gap divided by the challenger's, so above 1 the challenger is ahead.
 */
public record Contrast(Words words, Rule rule, Map<Axis, List<Evidence>> byAxis) {
    /**
     * What a report calls the comparison and its two sides.
     *
     * @param statement what the comparison is to show, as a clause
     * @param setting when or how the gaps are read, such as " at the start"; may be empty
     * @param networks the kind of network, such as "large network"
     */
    public record Words(String statement, String baseline, String challenger, String setting, String networks) {
        static Words of(String statement, String baseline, String challenger) {
            return new Words(statement, baseline, challenger, "", "network");
        }

        static Words beats(String challenger, String baseline) {
            return of(challenger + " beats " + baseline, baseline, challenger);
        }

        Words at(String when) {
            return new Words(statement, baseline, challenger, " " + when, networks);
        }

        Words on(String size) {
            return new Words(statement, baseline, challenger, setting, size + " network");
        }
    }

    /** Where a ratio must lie. */
    public enum Rule {
        AHEAD(1, Double.POSITIVE_INFINITY),
        NOT_TWICE_BEHIND(0.5, Double.POSITIVE_INFINITY),
        WITHIN_TWO(0.5, 2),
        /** The ratio is the factor by which the lead grows for each tenfold size. */
        RISING(1, Double.POSITIVE_INFINITY);

        private final double least;
        private final double most;

        Rule(double least, double most) {
            this.least = least;
            this.most = most;
        }

        public Support judge(Effect effect) {
            if (effect.low() > least && effect.high() < most) {
                return Support.SUPPORTED;
            }
            return effect.high() < least || effect.low() > most ? Support.CONTRADICTED : Support.NOT_SHOWN;
        }
    }

    static Contrast of(Words words, Rule rule, List<Duel> duels, ToDoubleBiFunction<Duel, Axis> budget) {
        Map<Axis, List<Evidence>> byAxis = new EnumMap<>(Axis.class);
        for (Axis axis : Axis.values()) {
            byAxis.put(
                    axis,
                    duels.stream()
                            .map(duel -> Evidence.of(duel, budget.applyAsDouble(duel, axis), axis))
                            .toList());
        }
        return new Contrast(words, rule, byAxis);
    }

    public String title() {
        return words.baseline + " / " + words.challenger + words.setting;
    }

    /** Smallest network first, and the same networks on both axes. */
    public List<Evidence> evidence(Axis axis) {
        return byAxis.getOrDefault(axis, List.of());
    }

    public List<Evidence> counted(Axis axis) {
        return evidence(axis).stream().filter(each -> each.effect().isPresent()).toList();
    }

    /** Empty with fewer than two networks, or four for a trend. */
    public Optional<Effect> effect(Axis axis) {
        List<Evidence> counted = counted(axis);
        if (counted.size() < (rule == Rule.RISING ? 4 : 2)) {
            return Optional.empty();
        }
        List<Effect> effects =
                counted.stream().flatMap(each -> each.effect().stream()).toList();
        return Optional.of(
                rule == Rule.RISING
                        ? Effect.trend(
                                counted.stream()
                                        .map(each -> each.dataset().size())
                                        .toList(),
                                effects)
                        : Effect.pooled(effects));
    }

    /** The ratio that the fitted line of a trend gives for a network of this size. */
    public double fitted(double size, Axis axis) {
        double slope = effect(axis).orElseThrow().log();
        return StrictMath.exp(counted(axis).stream()
                .mapToDouble(each -> each.effect().orElseThrow().log()
                        + slope * StrictMath.log10(size / each.dataset().size()))
                .average()
                .orElseThrow());
    }

    public Support verdict(Axis axis) {
        return effect(axis).map(rule::judge).orElse(Support.TOO_LITTLE_DATA);
    }
}
