package org.wardrop.solver;

import org.wardrop.routing.LinkVisitor;
import org.wardrop.routing.OriginFlows;

/** An algorithm that solves every kind of problem, starts from a saved state, and can tell each origin's flows. */
public interface FullModelAlgorithm extends Algorithm {
    /** Its state at work. */
    interface ByOrigin extends Iterate {
        /**
         * A vector of the problem, of which only the links' total entries count. It needs {@link Origins#wanted}. Once the run has
         * ended, several threads may call it at once.
         */
        OriginFlows flowsOf(int origin);

        /** Shows the entries of {@link #flowsOf}, in any order. */
        default void forEachLink(int origin, LinkVisitor visitor) {
            OriginFlows flows = flowsOf(origin);
            for (int entry = 0; entry < flows.size(); entry++) {
                visitor.visit(flows.link(entry), flows.flow(entry));
            }
        }
    }

    @Override
    ByOrigin start(Context context);

    @Override
    default boolean solvesClasses() {
        return true;
    }

    @Override
    default boolean solvesAnyDelay() {
        return true;
    }
}
