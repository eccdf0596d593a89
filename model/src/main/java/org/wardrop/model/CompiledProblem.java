package org.wardrop.model;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A problem in the form that algorithms and judges work on.
 *
 * @param given the problem as its user built it
 * @param flat an ordinary problem with the same equilibrium, whose turns are links. The given links keep their indexes and come
 *     first. Its classes are layers of its vectors; see {@link ClassLayers}.
 * @param turns which turn each further link stands for; empty if there are no further links
 */
public record CompiledProblem(Problem given, Problem flat, Optional<TurnLinks> turns) {
    public static CompiledProblem of(Problem given) {
        TurnLinks turns = given.turns;
        return new CompiledProblem(given, turns == null ? given : given.flattened(turns), Optional.ofNullable(turns));
    }

    /** Refuses a demand model, for a caller that takes the problem's table to be its trips. */
    public CompiledProblem requireFixedDemand(String advice) {
        if (given.demandModel().responds()) {
            throw new InputException("the problem's trips respond to cost; " + advice);
        }
        return this;
    }

    /** The number of links that are not turns. */
    public int roadCount() {
        return given.network().linkCount();
    }

    /** A ban on U-turns is a rule even where it needs no link. */
    public boolean hasTurnRules() {
        return !given.parts.penalties.isEmpty() || given.parts.bansUTurns;
    }

    /** The given problem's one value of this type. It is made on first use, and again if memory ran short. Threads may share it. */
    public <T> T derive(Class<T> type, Supplier<T> make) {
        synchronized (given.derived) {
            SoftReference<Object> kept = given.derived.get(type);
            Object value = kept == null ? null : kept.get();
            if (value == null) {
                value = make.get();
                given.derived.put(type, new SoftReference<>(value));
            }
            return type.cast(value);
        }
    }

    public boolean bansUTurns() {
        return given.parts.bansUTurns;
    }

    public boolean dropsUnreachable() {
        return given.parts.dropUnreachable;
    }

    /** The flow that congests one of the given links, but is not assigned. */
    public double preload(int link) {
        return given.parts.preloads.getOrDefault(link, 0.0);
    }

    /** Whether any link's time is other than the network's BPR function of the assigned flow. */
    public boolean hasDelayFunctions() {
        return !given.curves.isEmpty();
    }

    /** Whether it was made from another problem by one of the {@code with} methods. */
    public boolean isVariant() {
        return given.isVariant;
    }

    /** The penalty between two of the given links that meet. It is infinite for a banned turn, and for any turn at a node that no path may pass through. */
    public double turnPenalty(int fromLink, int toLink) {
        Network roads = given.network();
        if (!roads.isThrough(roads.head(fromLink))) {
            return Double.POSITIVE_INFINITY;
        }
        boolean banned = given.parts.bansUTurns && roads.tail(fromLink) == roads.head(toLink);
        return given.parts.penalties.getOrDefault(
                TurnLinks.key(fromLink, toLink), banned ? Double.POSITIVE_INFINITY : 0.0);
    }
}
