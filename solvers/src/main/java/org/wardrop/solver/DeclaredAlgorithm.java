package org.wardrop.solver;

import java.util.List;
import java.util.Set;

/** A built-in algorithm, which says all about itself in one {@link Declaration}. */
public interface DeclaredAlgorithm extends Algorithm {
    /** The answers to the methods of {@link Algorithm}. */
    record Declaration(
            String name, String description, Set<Capability> supports, boolean randomized, List<Parameter> parameters) {
        public Declaration(String name, String description, Set<Capability> supports, Parameter... parameters) {
            this(name, description, supports, true, List.of(parameters));
        }

        /** For an algorithm that uses no seed. */
        public Declaration deterministic() {
            return new Declaration(name, description, supports, false, parameters);
        }
    }

    Declaration declaration();

    @Override
    default String name() {
        return declaration().name;
    }

    @Override
    default String description() {
        return declaration().description;
    }

    @Override
    default List<Parameter> parameters() {
        return declaration().parameters;
    }

    @Override
    default boolean randomized() {
        return declaration().randomized;
    }

    @Override
    default boolean solvesClasses() {
        return declaration().supports.contains(Capability.CLASSES);
    }

    @Override
    default boolean solvesAnyDelay() {
        return declaration().supports.contains(Capability.ANY_DELAY);
    }

    @Override
    default boolean solvesStableDynamics() {
        return declaration().supports.contains(Capability.STABLE_DYNAMICS);
    }
}
