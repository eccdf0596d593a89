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
 * @param wording a clause with {@code %s} for the ratio
 */
public record Contrast(String title, String wording, Rule rule, Map<Axis, List<Evidence>> byAxis) {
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

    static Contrast of(
            String title, String wording, Rule rule, List<Duel> duels, ToDoubleBiFunction<Duel, Axis> budget) {
        Map<Axis, List<Evidence>> byAxis = new EnumMap<>(Axis.class);
        for (Axis axis : Axis.values()) {
            byAxis.put(
                    axis,
                    duels.stream()
                            .map(duel -> Evidence.of(duel, budget.applyAsDouble(duel, axis), axis))
                            .toList());
        }
        return new Contrast(title, wording, rule, byAxis);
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

    public Support verdict(Axis axis) {
        return effect(axis).map(rule::judge).orElse(Support.TOO_LITTLE_DATA);
    }
}
