package org.wardrop.model;

import java.util.Optional;

/** Makes a link's delay function for other values: those of a link of another network, which may be the same link in a variant. */
record DelayRefit(Network before, int former, Network after, int link) {
    /** It refuses a change that the function would not notice. A function of the user's own may stay on a closed link. */
    DelayFunction of(DelayFunction given) {
        boolean sameTime = after.freeFlowTime(link) == before.freeFlowTime(former);
        boolean sameCapacity = after.capacity(link) == before.capacity(former);
        DelayFunction delay = withNewTerms(given);
        if ((sameTime && sameCapacity) || !(after.isOpen(link) || delay instanceof BuiltInDelay)) {
            return delay;
        }
        if (delay instanceof BuiltInDelay builtIn
                && (sameTime || !before.isOpen(former) || builtIn.freeFlowTime() == before.freeFlowTime(former))
                && (sameCapacity || builtIn.capacity() == before.capacity(former))) {
            return builtIn.with(
                    sameTime ? builtIn.freeFlowTime() : after.freeFlowTime(link),
                    sameCapacity ? builtIn.capacity() : after.capacity(link));
        }
        throw unused(sameCapacity ? "free-flow time" : "capacity");
    }

    private DelayFunction withNewTerms(DelayFunction delay) {
        if (after.b(link) == before.b(former) && after.power(link) == before.power(former)) {
            return delay;
        }
        return (delay instanceof BuiltInDelay own
                        ? own.withTerms(before.b(former), before.power(former), after.b(link), after.power(link))
                        : Optional.<DelayFunction>empty())
                .orElseThrow(() -> unused("b and power"));
    }

    private static InputException unused(String value) {
        return new InputException("its delay function does not use the network's " + value
                + ", so changing that would have no effect. Build a new problem with another function");
    }
}
