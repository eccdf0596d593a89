package org.wardrop.solver;

import java.util.List;

/**
 * A method of traffic assignment. An implementation is public, has a constructor without arguments and holds no state:
 * that belongs to the {@link Iterate}.
 */
public interface Algorithm {
    /** The name in specs and on the command line. */
    String name();

    /** One line for the list of algorithms. */
    String description();

    default List<Parameter> parameters() {
        return List.of();
    }

    /** Whether the seed matters. If not, an experiment runs the algorithm once. */
    default boolean randomized() {
        return true;
    }

    /** Whether it works on vectors of {@link org.wardrop.model.LinkCosts#size} entries. If not, it is refused classes. */
    default boolean solvesClasses() {
        return false;
    }

    /**
     * Whether it takes costs from {@link org.wardrop.model.LinkCosts} alone, and not from the network's BPR terms. If not, it is
     * refused preloads and other delay functions. Turns need no support: they are links of the network that it is given.
     */
    default boolean solvesAnyDelay() {
        return false;
    }

    /** Whether it keeps flows within capacities, and gives {@link Iterate#queues}, where the problem asks for that. */
    default boolean solvesStableDynamics() {
        return false;
    }

    /** Whether it finds flows that equal the oracle's loading at their own costs, also if that is the logit one. A line search on Beckmann's objective does not. */
    default boolean solvesLogit() {
        return false;
    }

    /**
     * Whether it starts from {@link Context#startFlows}, and returns an {@link OriginIterate}. If not, it is refused warm starts,
     * saved states, select link and demand that responds to cost.
     */
    default boolean tracksOrigins() {
        return false;
    }

    /** Finds the start point. The clock is running. One search from each origin is epoch 0, and every further one counts. */
    Iterate start(Context context);
}
