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

    /** Finds the start point, which is epoch 0. The clock is running. */
    Iterate start(Context context);
}
