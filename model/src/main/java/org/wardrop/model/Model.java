package org.wardrop.model;

import java.util.Set;
import java.util.TreeSet;

/** How travellers choose their routes, and how links respond to them. */
public enum Model {
    /** A link's time grows with its flow. */
    BECKMANN(Set.of(), Set.of()),

    /** A link takes its free-flow time below capacity, and a queue keeps its flow from going above. */
    STABLE_DYNAMICS(
            Set.of(Capability.STABLE_DYNAMICS),
            Set.of(
                    Capability.TURNS,
                    Capability.CLASSES,
                    Capability.ANY_DELAY,
                    Capability.RESPONSIVE_DEMAND,
                    Capability.SYSTEM_OBJECTIVE)),
    /** A link's time grows with its flow, and dearer routes get a share of the trips too. */
    LOGIT(Set.of(Capability.LOGIT), Set.of(Capability.RESPONSIVE_DEMAND, Capability.SYSTEM_OBJECTIVE));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Capability> needs;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Capability> lacks;

    Model(Set<Capability> needs, Set<Capability> lacks) {
        this.needs = needs;
        this.lacks = lacks;
    }

    /** What every algorithm for it must support. */
    public Set<Capability> needs() {
        return needs;
    }

    /** Refuses those of a problem's features that this model cannot have. */
    public void admit(Set<Capability> features) {
        Set<Capability> refused = new TreeSet<>(lacks);
        refused.retainAll(features);
        if (!refused.isEmpty()) {
            throw new InputException(Capability.describe(needs, "") + " cannot be combined with "
                    + Capability.describe(refused, " or ") + "; leave out one of the two");
        }
    }
}
